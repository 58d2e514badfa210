import type { ConicBlock, ConicProblem } from "./types.ts";

/** How many numbers a point holds for this block. */
export const blockLength = ({ cone, size }: ConicBlock): number =>
  cone === "semidefinite" ? size * size : size;

/** How many numbers S holds in all, with its matrices in full. */
export const totalLength = (blocks: readonly ConicBlock[]): number =>
  blocks.reduce((sum, block) => sum + blockLength(block), 0);

/** Entry (row, column) of block b is at `row + column * strides[b]`. */
export const columnStrides = (blocks: readonly ConicBlock[]): Int32Array =>
  Int32Array.from(blocks, ({ cone, size }) => (cone === "semidefinite" ? size : 0));

/** Where the rows of each block begin, with all blocks laid end to end; then their number. */
export function firstRows(blocks: readonly ConicBlock[]): Int32Array {
  const first = new Int32Array(blocks.length + 1);
  for (const [b, { size }] of blocks.entries()) first[b + 1] = first[b] + size;
  return first;
}

/** One array of zeros per block, all in one buffer. */
export function zeroBlocks(blocks: readonly ConicBlock[]): Float64Array[] {
  const storage = new Float64Array(totalLength(blocks));
  let end = 0;
  return blocks.map((block) => {
    const start = end;
    end += blockLength(block);
    return storage.subarray(start, end);
  });
}

/** Adds the terms of Σ Fᵢ xᵢ − weight · F₀ from a run of entries of one block to that block, `s`. */
export function addSlack(
  { blocks, entries }: ConicProblem,
  from: number,
  to: number,
  x: ArrayLike<number>,
  weight: number,
  s: Float64Array,
): void {
  if (from === to) return;
  const { matrix, block, row, column, value } = entries;
  const { cone, size } = blocks[block[from]];
  const n = cone === "semidefinite" ? size : 0;
  for (let e = from; e < to; e++) {
    const term = value[e] * (matrix[e] === 0 ? -weight : x[matrix[e] - 1]);
    s[row[e] + column[e] * n] += term;
    if (row[e] !== column[e]) s[column[e] + row[e] * n] += term;
  }
}

/** Σ Fᵢ xᵢ − weight · F₀. The weight is 1 for a point and 0 for a ray. */
export function slackAt(problem: ConicProblem, x: ArrayLike<number>, weight = 1): Float64Array[] {
  const { block } = problem.entries;
  const slack = zeroBlocks(problem.blocks);
  for (let from = 0, to = 0; from < block.length; from = to) {
    while (to < block.length && block[to] === block[from]) to++;
    addSlack(problem, from, to, x, weight, slack[block[from]]);
  }
  return slack;
}

/** The largest magnitude in each of F₀, F₁, …, Fₘ. */
export function matrixSizes(problem: ConicProblem): Float64Array {
  const { matrix, value } = problem.entries;
  const sizes = new Float64Array(problem.objective.length + 1);
  for (let e = 0; e < value.length; e++) {
    sizes[matrix[e]] = Math.max(sizes[matrix[e]], Math.abs(value[e]));
  }
  return sizes;
}
