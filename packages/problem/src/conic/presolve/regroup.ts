import { blockLength } from "../blocks.ts";
import { isCompact, vectorAt } from "../compact/matrix.ts";
import { canonicalProblem, keyStarts } from "../entries.ts";
import type { ConicBlock, ConicProblem, DualBlock, MatrixPiece } from "../types.ts";
import { EQUALITIES, INEQUALITIES, type Reduction } from "./reduction.ts";

/** The new block of each row of an old block, and its row there. */
interface Destination {
  readonly block: Int32Array;
  readonly row: Int32Array;
  /** The new block, if the old one moves there as it is. */
  readonly whole?: number;
}

/** A new block. A matrix lists the old rows that it is made of. */
interface Part {
  readonly cone: ConicBlock["cone"];
  size: number;
  readonly origins?: number[];
}

/** A matrix of a higher order that falls apart is not put together again in full. */
const LARGEST_MERGED = 1000;

/** For each row of a matrix block, the first row of its connected component. */
function components(size: number, row: Int32Array, column: Int32Array): Int32Array {
  const parent = new Int32Array(size).map((_, i) => i);
  const root = (start: number): number => {
    let i = start;
    while (parent[i] !== i) i = parent[i] = parent[parent[i]];
    return i;
  };
  for (let e = 0; e < row.length; e++) {
    const a = root(row[e]);
    const b = root(column[e]);
    parent[Math.max(a, b)] = Math.min(a, b);
  }
  return parent.map((_, i) => root(i));
}

function plan(problem: ConicProblem): { blocks: Part[]; destinations: Destination[] } {
  const { entries } = problem;
  const start = keyStarts(entries.block, problem.blocks.length);
  const blocks: Part[] = [
    { cone: "zero", size: 0 },
    { cone: "diagonal", size: 0 },
  ];
  const destinations = problem.blocks.map(({ cone, size }, b): Destination => {
    const block = new Int32Array(size).fill(cone === "zero" ? EQUALITIES : INEQUALITIES);
    if (cone === "second-order" && size > 1) block.fill(blocks.push({ cone, size: 0 }) - 1);
    if (cone === "semidefinite") {
      const first = components(
        size,
        entries.row.subarray(start[b], start[b + 1]),
        entries.column.subarray(start[b], start[b + 1]),
      );
      for (let i = 0; i < size; i++) {
        if (first[i] === i) continue;
        if (block[first[i]] === INEQUALITIES) {
          block[first[i]] = blocks.push({ cone, size: 0, origins: [first[i]] }) - 1;
        }
        block[i] = block[first[i]];
        blocks[block[i]].origins?.push(i);
      }
    }
    const row = block.map((target) => blocks[target].size++);
    const whole = block[0] > INEQUALITIES && blocks[block[0]].size === size;
    return { block, row, whole: whole ? block[0] : undefined };
  });
  return { blocks, destinations };
}

/** The parts of an old matrix block of Y, as its pieces. */
function piecesOf(to: Destination, parts: Part[], dual: readonly DualBlock[]): MatrixPiece[] {
  return Array.from(to.block).flatMap((part, i) => {
    const [{ origins }, y, row] = [parts[part], dual[part], to.row[i]];
    if (!origins)
      return { rows: Int32Array.of(i), values: vectorAt(dual, part).slice(row, row + 1) };
    if (row > 0) return [];
    if (!isCompact(y)) return { rows: Int32Array.from(origins), values: y };
    return y.pieces.map((piece) => ({ ...piece, rows: piece.rows.map((k) => origins[k]) }));
  });
}

/**
 * Splits each matrix block into its connected components, and gathers all equalities in block 0
 * and all scalar inequalities in block 1.
 */
export function regroupBlocks(problem: ConicProblem): Reduction {
  const { blocks, destinations } = plan(problem);
  const { entries } = problem;
  const block = entries.block.slice();
  const row = entries.row.slice();
  const column = entries.column.slice();
  for (let e = 0; e < block.length; e++) {
    const destination = destinations[block[e]];
    block[e] = destination.block[row[e]];
    row[e] = destination.row[row[e]];
    column[e] = destination.row[column[e]];
  }

  /** Copies the parts of old block b to the new blocks, or back. */
  const copy = (b: number, old: Float64Array, fresh: readonly Float64Array[], back: boolean) => {
    const { block, row } = destinations[b];
    const stride = problem.blocks[b].cone === "semidefinite" ? block.length : 0;
    for (let j = 0; j < block.length; j++) {
      const part = fresh[block[j]];
      const origins = blocks[block[j]].origins;
      if (!origins) {
        if (back) old[j + j * stride] = part[row[j]];
        else part[row[j]] = old[j + j * stride];
        continue;
      }
      const shift = row[j] * origins.length;
      for (let k = 0; k < origins.length; k++) {
        if (back) old[origins[k] + j * stride] = part[k + shift];
        else part[k + shift] = old[origins[k] + j * stride];
      }
    }
  };
  const merge = (b: number, fresh: readonly DualBlock[]): Float64Array => {
    const { whole } = destinations[b];
    if (whole !== undefined) return fresh[whole] as Float64Array;
    const old = new Float64Array(blockLength(problem.blocks[b]));
    copy(b, old, fresh as readonly Float64Array[], true);
    return old;
  };
  const staysApart = (b: number, dual: readonly DualBlock[]): boolean => {
    const { block, whole } = destinations[b];
    if (whole !== undefined || problem.blocks[b].cone !== "semidefinite") return false;
    return block.length > LARGEST_MERGED || block.some((part) => isCompact(dual[part]));
  };
  const restoreDual = (b: number, dual: readonly DualBlock[]): DualBlock =>
    staysApart(b, dual)
      ? { order: problem.blocks[b].size, pieces: piecesOf(destinations[b], blocks, dual) }
      : merge(b, dual);
  const split = (old: readonly Float64Array[]): Float64Array[] => {
    const fresh: Float64Array[] = blocks.map((block) => new Float64Array(blockLength(block)));
    for (const [b, { whole }] of destinations.entries()) {
      if (whole === undefined) copy(b, old[b], fresh, false);
      else fresh[whole] = old[b];
    }
    return fresh;
  };
  return {
    problem: canonicalProblem({
      ...problem,
      blocks: blocks.map(({ cone, size }) => ({ cone, size })),
      entries: { ...entries, block, row, column },
    }),
    restore({ x, slack, dual }) {
      const restored = destinations.map((_, b) => restoreDual(b, dual));
      if (!slack || restored.some(isCompact)) return { x, dual: restored };
      return { x, slack: destinations.map((_, b) => merge(b, slack)), dual: restored };
    },
    reduce: ({ x, slack, dual }) => ({ x, slack: split(slack), dual: split(dual) }),
  };
}
