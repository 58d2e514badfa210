/**
 * A presolved problem as matrix inequalities alone. A scalar row is a matrix of order 1, and a
 * second-order cone holds s exactly when the arrow matrix [s₀ s̄ᵀ; s̄ s₀ I] is semidefinite.
 */
import type { ConicPoint, ConicProblem } from "@loewner/problem";
import { zeroBlocks } from "@loewner/problem/toolkit";
import { narrow, type Wide, widen, zeros } from "./arithmetic.ts";
import { Block, type Entry } from "./block.ts";

/** Where a block comes from: a whole block of the problem, or one row of it. */
interface Origin {
  readonly block: number;
  readonly row: number;
}

export interface Program {
  readonly problem: ConicProblem;
  /** The equalities first, each as a block of order 1 whose S is zero and whose Y is free. */
  readonly blocks: readonly Block[];
  readonly equalities: number;
  readonly origins: readonly Origin[];
}

export interface WidePoint {
  readonly x: Wide;
  readonly slack: readonly Wide[];
  readonly dual: readonly Wide[];
}

const isScalar = (block: number): boolean => block < 2;

export function programOf(problem: ConicProblem): Program {
  const { matrix, block, row, column, value } = problem.entries;
  const origins: Origin[] = [];
  const first = problem.blocks.map(({ size }, block) => {
    const count = isScalar(block) ? size : 1;
    for (let row = 0; row < count; row++) origins.push({ block, row });
    return origins.length - count;
  });
  const lists = origins.map((): Entry[] => []);
  for (const [e, b] of block.entries()) {
    const { cone, size } = problem.blocks[b];
    const add = (i: number, j: number) =>
      lists[first[b] + (isScalar(b) ? row[e] : 0)].push([matrix[e], i, j, value[e]]);
    if (isScalar(b)) add(0, 0);
    else if (cone === "semidefinite") add(row[e], column[e]);
    else if (row[e] > 0) add(row[e], 0);
    else for (let i = 0; i < size; i++) add(i, i);
  }
  const blocks = origins.map(
    ({ block: b }, k) => new Block(isScalar(b) ? 1 : problem.blocks[b].size, lists[k]),
  );
  return { problem, blocks, equalities: problem.blocks[0].size, origins };
}

/** The point of the problem, rounded to doubles. */
export function roundedPoint({ problem, origins }: Program, point: WidePoint): ConicPoint {
  const [slack, dual] = [zeroBlocks(problem.blocks), zeroBlocks(problem.blocks)];
  for (const [k, { block: b, row }] of origins.entries()) {
    const [s, y] = [narrow(point.slack[k]), narrow(point.dual[k])];
    const { cone, size: n } = problem.blocks[b];
    const isArrow = cone === "second-order";
    slack[b].set(isArrow ? s.subarray(0, n) : s, row);
    dual[b].set(isArrow ? y.subarray(0, n).map((entry) => 2 * entry) : y, row);
    if (isArrow) dual[b][0] = y.reduce((trace, entry, p) => trace + (p % (n + 1) ? 0 : entry), 0);
  }
  return { x: narrow(point.x), slack, dual };
}

function arrow(s: Float64Array): Float64Array {
  const n = s.length;
  const matrix = new Float64Array(n * n);
  for (let i = 0; i < n; i++) [matrix[i], matrix[i * n], matrix[i * (n + 1)]] = [s[i], s[i], s[0]];
  return matrix;
}

/** The matrix of rank one whose trace is y₀ + (‖ȳ‖ − y₀)₊ and whose first column gives ȳ. */
function arrowDual(y: Float64Array): Float64Array {
  const n = y.length;
  const tail = Math.hypot(...y.subarray(1));
  const corner = (y[0] + Math.sqrt(Math.max(0, y[0] ** 2 - tail ** 2))) / 2;
  const v = y.map((entry, i) => (i === 0 ? corner : entry / 2));
  return new Float64Array(n * n).map((_, p) => (v[p % n] * v[Math.floor(p / n)]) / corner || 0);
}

/** A point of the problem as one of the program; by default, zero. */
export function widePoint({ problem, blocks, origins }: Program, point?: ConicPoint): WidePoint {
  const side = (values: readonly Float64Array[] | undefined, ofCone: typeof arrow): Wide[] =>
    origins.map(({ block: b, row }, k) => {
      if (!values) return zeros(blocks[k].order ** 2);
      if (isScalar(b)) return widen([values[b][row]]);
      return widen(problem.blocks[b].cone === "semidefinite" ? values[b] : ofCone(values[b]));
    });
  const x = point ? widen(point.x) : zeros(problem.objective.length);
  return { x, slack: side(point?.slack, arrow), dual: side(point?.dual, arrowDual) };
}
