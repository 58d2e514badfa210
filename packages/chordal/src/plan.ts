import { sparseFromTriplets, symbolicFactor } from "@loewner/linalg";
import { type ConicProblem, checkConicProblem } from "@loewner/problem";
import { canonicalProblem, keyStarts } from "@loewner/problem/toolkit";
import { type CliqueTree, findCliques } from "./cliques.ts";
import { type BlockCost, mergeCliques, triangle } from "./merge.ts";

/** A matrix block cut into cliques, each before its parent, in the block's own rows. */
export interface Cut {
  /** The rows of each clique, and those that its parent has too. Both ascend. */
  readonly rows: readonly Int32Array[];
  readonly separators: readonly Int32Array[];
  readonly parent: Int32Array;
  /** The clique that gets each of the block's entries: the last one that can hold it. */
  readonly homes: Int32Array;
}

/** Seconds of an interior point iteration on one core, predicted from structure alone. */
export interface ChordalCost {
  /** For the matrix blocks as they are. */
  readonly whole: number;
  /** With those cut that gain by it, and with an allowance for more iterations. At most `whole`. */
  readonly decomposed: number;
  /** The number of blocks that the cut ones become; 0 if none is worth cutting. */
  readonly cliques: number;
}

/** Blocks of a lower order take too little time to matter. */
const LEAST_ORDER = 200;

/** A block stays whole if it has more than this share of its triangle, in the data or in a factor. */
const MOST_FILL = 0.25;

/** A decomposed problem takes more iterations, and its last digits are harder to get. */
const HANDICAP = 2;

const FLOPS = 4e10;

const blockSeconds: BlockCost = (n, variables) =>
  2e-5 +
  1.5e-7 * n * Math.min(n, 100) +
  2e-8 * n * n +
  (3 * n ** 3) / FLOPS +
  8e-9 * variables ** 2 +
  variables ** 3 / (4 * FLOPS);

/** A sparse factor of S replaces the products of a whole block, where that is cheaper. */
function wholeSeconds(n: number, variables: number, fill: number): number {
  const saved = Math.max(0, (2.5 * n ** 3) / FLOPS - 1e-9 * n * fill);
  return blockSeconds(n, variables) - saved;
}

function inRows(tree: CliqueTree, order: Int32Array, homes: Int32Array): Cut {
  const separators = tree.separators.map((rows) => rows.map((k) => order[k]).sort());
  const rows = separators.map((separator) => Array.from(separator));
  for (const [place, k] of tree.owner.entries()) rows[k].push(order[place]);
  const sorted = rows.map((list) => Int32Array.from(list).sort());
  return { rows: sorted, separators, parent: tree.parent, homes };
}

/** Calls `visit` with the range of each variable's entries. */
function forEachVariable(matrix: Int32Array, visit: (from: number, to: number) => void): void {
  for (let from = 0, to = 0; from < matrix.length; from = to) {
    while (to < matrix.length && matrix[to] === matrix[from]) to++;
    if (matrix[from] > 0) visit(from, to);
  }
}

function cutSeconds({ rows, separators, parent, homes }: Cut, matrix: Int32Array, cost: BlockCost) {
  const variables = separators.map(({ length }) => triangle(length));
  for (const [k, p] of parent.entries()) if (p >= 0) variables[p] += triangle(separators[k].length);
  const counted = new Int32Array(rows.length).fill(-1);
  forEachVariable(matrix, (from, to) => {
    for (let e = from; e < to; e++) {
      if (counted[homes[e]] !== from) variables[homes[e]]++;
      counted[homes[e]] = from;
    }
  });
  return rows.reduce((sum, { length }, k) => sum + cost(length, variables[k]), 0);
}

/** The canonical entries of one block. */
interface BlockEntries {
  readonly matrix: Int32Array;
  readonly row: Int32Array;
  readonly column: Int32Array;
}

/** The merged cliques of a block, and the entries of its factor; nothing if that is too full. */
export function cutBlock(n: number, entries: BlockEntries, cost: BlockCost, mostFill: number) {
  const { matrix, row: rowIndex, column: columnIndex } = entries;
  const values = new Float64Array(matrix.length);
  const shape = { rows: n, columns: n, symmetric: true };
  const pattern = sparseFromTriplets({ ...shape, rowIndex, columnIndex, values });
  if (pattern.columnStart[n] > mostFill) return undefined;
  const factor = symbolicFactor(pattern);
  const fill = factor.height.reduce((sum, height) => sum + height, 0);
  if (fill > mostFill) return undefined;

  const place = new Int32Array(n);
  for (const [k, i] of factor.order.entries()) place[i] = k;
  const firstPlace = rowIndex.map((i, e) => Math.min(place[i], place[columnIndex[e]]));
  const cliques = findCliques(pattern, factor, place);
  const shares = new Float64Array(cliques.parent.length);
  forEachVariable(matrix, (from, to) => {
    for (let e = from; e < to; e++) shares[cliques.owner[firstPlace[e]]] += 1 / (to - from);
  });
  const merged = mergeCliques(cliques, shares, cost);
  return {
    cut: inRows(
      merged,
      factor.order,
      firstPlace.map((k) => merged.owner[k]),
    ),
    fill,
  };
}

/** For each block of a canonical problem: its costs, and its cut if that pays. */
export function planCuts({ blocks, entries }: ConicProblem) {
  const start = keyStarts(entries.block, blocks.length);
  return blocks.map(({ cone, size: n }, b): { whole: number; decomposed: number; cut?: Cut } => {
    if (cone !== "semidefinite") return { whole: 0, decomposed: 0 };
    const part = (values: Int32Array) => values.subarray(start[b], start[b + 1]);
    const matrix = part(entries.matrix);
    let variables = 0;
    forEachVariable(matrix, () => variables++);
    const own = { matrix, row: part(entries.row), column: part(entries.column) };
    const found =
      n < LEAST_ORDER ? undefined : cutBlock(n, own, blockSeconds, MOST_FILL * triangle(n));
    const whole = wholeSeconds(n, variables, found?.fill ?? triangle(n));
    const decomposed = found ? HANDICAP * cutSeconds(found.cut, matrix, blockSeconds) : whole;
    return decomposed < whole
      ? { whole, decomposed, cut: found?.cut }
      : { whole, decomposed: whole };
  });
}

/** What `chordalMethod` would gain on a problem. It takes about as long as ordering each large block. */
export function chordalCost(problem: ConicProblem): ChordalCost {
  checkConicProblem(problem);
  const plans = planCuts(canonicalProblem(problem));
  return {
    whole: plans.reduce((sum, { whole }) => sum + whole, 0),
    decomposed: plans.reduce((sum, { decomposed }) => sum + decomposed, 0),
    cliques: plans.reduce((sum, { cut }) => sum + (cut?.rows.length ?? 0), 0),
  };
}
