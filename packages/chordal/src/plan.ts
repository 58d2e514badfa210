// Decides which matrix blocks to cut, by the predicted time of an interior point iteration.
import { type ConicProblem, checkConicProblem } from "@loewner/problem";
import { canonicalProblem, keyStarts } from "@loewner/problem/toolkit";
import { type Cut, cutBlock, forEachVariable } from "./cut.ts";
import { type BlockCost, triangle } from "./merge.ts";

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
const HANDICAP = 4;

/** Operations a second in the dense kernels. */
const FLOPS = 4e10;

/** Bookkeeping, step lengths, loops and products; then the block's Schur complement and its factor. */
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

/**
 * The Schur complement is factored clique by clique. A variable that occurs in distant cliques stays
 * in the frontal matrix of all those between, and many such variables make the factor full.
 */
function cutSeconds({ rows, separators, parent, homes }: Cut, matrix: Int32Array): number {
  const ties = separators.map(({ length }) => triangle(length));
  const variables = ties.slice();
  for (const [k, p] of parent.entries()) if (p >= 0) variables[p] += ties[k];
  const [counted, own, entering, leaving] = [0, 1, 2, 3].map(() => new Int32Array(rows.length));
  forEachVariable(matrix, (from, to) => {
    let [first, last] = [homes[from], homes[from]];
    for (const k of homes.subarray(from, to)) {
      if (counted[k] !== to) own[k]++;
      counted[k] = to;
      [first, last] = [Math.min(first, k), Math.max(last, k)];
    }
    entering[first]++;
    leaving[last]++;
  });
  let [seconds, open] = [0, 0];
  for (const [k, { length }] of rows.entries()) {
    open += entering[k];
    const [present, front] = [variables[k] + own[k], variables[k] + open];
    const eliminated = variables[k] - ties[k] + leaving[k];
    seconds += blockSeconds(length, present) + (eliminated * (front ** 2 - present ** 2)) / FLOPS;
    open -= leaving[k];
  }
  return seconds;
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
    const decomposed = found ? HANDICAP * cutSeconds(found.cut, matrix) : whole;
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
