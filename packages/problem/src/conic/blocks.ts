import type { ConicBlock, ConicProblem } from "./types.ts";

/** How many numbers a point holds for this block. */
export const blockLength = ({ cone, size }: ConicBlock): number =>
  cone === "semidefinite" ? size * size : size;

export const totalLength = (blocks: readonly ConicBlock[]): number =>
  blocks.reduce((sum, block) => sum + blockLength(block), 0);

/** Entry (row, column) of block b is at `row + column * strides[b]`. */
export const columnStrides = (blocks: readonly ConicBlock[]): Int32Array =>
  Int32Array.from(blocks, ({ cone, size }) => (cone === "semidefinite" ? size : 0));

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

/** Σ Fᵢ xᵢ − weight · F₀. The weight is 1 for a point and 0 for a ray. */
export function slackAt(problem: ConicProblem, x: ArrayLike<number>, weight = 1): Float64Array[] {
  const { matrix, block, row, column, value } = problem.entries;
  const strides = columnStrides(problem.blocks);
  const slack = zeroBlocks(problem.blocks);
  for (let e = 0; e < value.length; e++) {
    const s = slack[block[e]];
    const n = strides[block[e]];
    const term = value[e] * (matrix[e] === 0 ? -weight : x[matrix[e] - 1]);
    s[row[e] + column[e] * n] += term;
    if (row[e] !== column[e]) s[column[e] + row[e] * n] += term;
  }
  return slack;
}

/** ⟨F₀, Y⟩, ⟨F₁, Y⟩, …, ⟨Fₘ, Y⟩. */
export function innerProducts(problem: ConicProblem, dual: readonly Float64Array[]): Float64Array {
  const { matrix, block, row, column, value } = problem.entries;
  const strides = columnStrides(problem.blocks);
  const products = new Float64Array(problem.objective.length + 1);
  for (let e = 0; e < value.length; e++) {
    const y = dual[block[e]][row[e] + column[e] * strides[block[e]]];
    products[matrix[e]] += (row[e] === column[e] ? 1 : 2) * value[e] * y;
  }
  return products;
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
