import type { Kernels } from "@loewner/linalg";
import { checkFinite } from "./check.ts";
import type { Model } from "./model.ts";

/**
 * An earlier design's tensors as blocks of this model: made symmetric, rid of negative eigenvalues,
 * and brought within the trace bounds.
 */
export function earlierBlocks(
  model: Model,
  tensors: ArrayLike<number>,
  kernels: Kernels,
): Float64Array {
  const { size: s, designed, lower, units } = model;
  checkFinite("start.tensors", tensors, model.blockOf.length * s * s);
  const blocks = new Float64Array(designed.length * s * s);
  const vectors = new Float64Array(s * s);
  const values = new Float64Array(s);
  designed.forEach((e, i) => {
    for (let k = 0; k < s * s; k++) vectors[k] = tensors[e * s * s + k] / units.tensor;
    kernels.symmetricEigen(s, vectors, s, values, true);
    const amount = values.reduce((sum, value) => sum + Math.max(0, value), 0);
    for (let k = 0; k < s; k++) {
      const value = Math.max(0, values[k]) / Math.max(1, amount) + Math.max(0, lower - amount) / s;
      for (let b = 0; b < s; b++) {
        for (let a = 0; a < s; a++) {
          blocks[(i * s + b) * s + a] += value * (vectors[a + k * s] * vectors[b + k * s]);
        }
      }
    }
  });
  return blocks;
}
