import type { Kernels } from "@loewner/linalg";
import { checkFinite } from "./check.ts";
import type { Model } from "./model.ts";
import type { FreeMaterialDesign } from "./types.ts";

/**
 * An earlier design's tensors as cells of this model: made symmetric, rid of negative eigenvalues,
 * and brought within the trace bounds.
 */
export function earlierCells(
  model: Model,
  design: FreeMaterialDesign,
  kernels: Kernels,
): Float64Array {
  const { layup, designed, shares, lower, units } = model;
  const { orders, starts, entries, plyOf, plies } = layup;
  const cells = new Float64Array(shares.length * entries);
  orders.forEach((s, b) => {
    const name = b === 0 ? "tensors" : "shearTensors";
    const tensors = design[name] as ArrayLike<number>;
    checkFinite(`start.${name}`, tensors, model.blockOf.length * plyOf.length * s * s);
    const vectors = new Float64Array(s * s);
    const values = new Float64Array(s);
    for (let cell = 0; cell < shares.length; cell++) {
      const e = designed[Math.floor(cell / plies.length)];
      const from = (e * plyOf.length + plyOf.indexOf(cell % plies.length)) * s * s;
      for (let k = 0; k < s * s; k++) vectors[k] = tensors[from + k] / units.tensor;
      kernels.symmetricEigen(s, vectors, s, values, true);
      for (let k = 0; k < s; k++) {
        const value = Math.max(0, values[k]);
        for (let c = 0, at = cell * entries + starts[b]; c < s; c++) {
          for (let a = 0; a < s; a++)
            cells[at++] += value * (vectors[a + k * s] * vectors[c + k * s]);
        }
      }
    }
  });
  for (let at = 0; at < cells.length; at += entries) {
    const amount = layup.trace(cells, at);
    for (let k = at; k < at + entries; k++) cells[k] /= Math.max(1, amount);
    layup.shift(cells, at, Math.max(0, lower - amount) / layup.diagonal.length);
  }
  return cells;
}
