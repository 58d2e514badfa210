// Predicted seconds on one core. Only their ratios decide anything.
import type { ConicProblem } from "@loewner/problem";

/** Multiplications a second in the dense kernels, and operations a second in sparse loops. */
const DENSE_RATE = 4.5e10;
export const SPARSE_RATE = 6e9;
const SECONDS_PER_ENTRY = 2e-8;
export const IPM_ITERATIONS = 20;

/** Below this, no method saves the time that it takes to load. */
const NEGLIGIBLE_SECONDS = 0.015;

/** The largest matrix block, which decides among the methods. */
export interface LargestMatrix {
  readonly block: number;
  readonly order: number;
  /** How many variables have an entry in it: the order of its dense Schur complement. */
  readonly variables: number;
  /** The entries of all matrices in it. */
  readonly entries: number;
}

export function largestMatrix({ objective, blocks, entries }: ConicProblem): LargestMatrix {
  const order = blocks.reduce((n, b) => (b.cone === "semidefinite" ? Math.max(n, b.size) : n), 0);
  const b = blocks.findIndex(({ cone, size }) => cone === "semidefinite" && size === order);
  const isCoupled = new Uint8Array(objective.length + 1);
  let count = 0;
  for (let e = 0; e < entries.block.length; e++) {
    if (entries.block[e] !== b) continue;
    isCoupled[entries.matrix[e]] = 1;
    count++;
  }
  const variables = isCoupled.subarray(1).reduce((sum, flag) => sum + flag, 0);
  return { block: b, order, variables, entries: count };
}

/** What the interior point method spends on that matrix and its Schur complement. */
export function ipmSeconds({ order: n, variables: m }: LargestMatrix): number {
  const dense = (m ** 3 / 6 + 2 * n ** 3) / DENSE_RATE;
  return IPM_ITERATIONS * (dense + SECONDS_PER_ENTRY * (n ** 2 + m ** 2 / 4));
}

/** Whether the interior point method is too quick for any other to be worth a thought. */
export const isNegligible = (matrix: LargestMatrix): boolean =>
  ipmSeconds(matrix) < NEGLIGIBLE_SECONDS;

/** In how many of F₁ … Fₘ the place of a typical entry of that matrix occurs. */
export function overlap({ entries }: ConicProblem, { block, order }: LargestMatrix): number {
  const { row, column } = entries;
  const places = new Float64Array(row.length);
  let [count, pairs] = [0, 0];
  for (let e = 0; e < row.length; e++) {
    if (entries.block[e] !== block || entries.matrix[e] === 0) continue;
    places[count++] = Math.max(row[e], column[e]) + Math.min(row[e], column[e]) * order;
  }
  places.subarray(0, count).sort();
  for (let p = 0, earlier = 0; p < count; p++) {
    earlier = places[p] === places[p - 1] ? earlier + 1 : 0;
    pairs += 2 * earlier + 1;
  }
  return pairs / count;
}
