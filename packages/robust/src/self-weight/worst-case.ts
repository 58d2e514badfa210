/**
 * The worst compliance over an ellipsoid of accelerations (Holmberg, Thore and Klarbring, 2015).
 *
 * Let H hold the mutual compliances of the accelerations along the semi-axes. Then the worst is the
 * largest eigenvalue of H. A fixed load adds a last row and column, and by the S-lemma the worst is
 * the least, over σ, of the largest eigenvalue of 2 H + σ diag(−1, …, −1, 1).
 */
import { denseEigenvalues } from "@loewner/linalg";
import { dot, scaleInto } from "@loewner/linalg/vectors";
import { type Body, type Equilibrium, pack, type Response } from "@loewner/topology/simp-toolkit";
import { sphereMaximiser } from "../sphere.ts";

/** The lower triangle of a matrix of mutual compliances, row by row. */
export type Mutuals = readonly (readonly Response[])[];

/** The rows that `states` add to those of `earlier`. */
export function mutualRows(
  body: Body,
  states: readonly Equilibrium[],
  earlier: readonly Equilibrium[] = [],
): Mutuals {
  return states.map((state, i) =>
    body.mutualCompliances(state, [...earlier, ...states.slice(0, i + 1)]),
  );
}

/** The whole matrix. */
export const valuesOf = (H: Mutuals) =>
  H.map((_, i) => H.map((_, k) => H[Math.max(i, k)][Math.min(i, k)].value));

/** wᵀ H w. */
export const quadraticForm = (H: readonly (readonly number[])[], w: readonly number[]) =>
  H.reduce((sum, row, i) => sum + w[i] * row.reduce((inner, h, k) => inner + h * w[k], 0), 0);

/** The weights of the worst load: a point of the unit sphere, and then 1 for a fixed load. */
export function worstWeights(H: readonly (readonly number[])[], axes: number): number[] {
  const fixed = H.length > axes ? [1] : [];
  if (axes === 0) return fixed;
  const rows = H.slice(0, axes).map((row) => Float64Array.from(row.slice(0, axes)));
  const coupling = Float64Array.from(rows, (_, i) => H[i][axes] ?? 0);
  return [
    ...sphereMaximiser((r) => Float64Array.from(rows, (row) => dot(row, r)), coupling),
    ...fixed,
  ];
}

/** H, or 2 H with the direction of σ where there is a fixed load. */
export function smoothMatrix(mutuals: Mutuals, axes: number): Omit<Response, "value"> {
  const order = mutuals.length;
  const isShifted = axes > 0 && order > axes;
  const factor = isShifted ? 2 : 1;
  const gradients = mutuals.flatMap((row, i) =>
    row.map(({ gradients: [gradient] }, k) => {
      const scale = factor * (i === k ? 1 : Math.SQRT2);
      const scaled = new Float64Array(gradient.length);
      scaleInto(scale, gradient, scaled);
      return scaled;
    }),
  );
  const matrix = pack(order, (i, k) => factor * mutuals[i][k].value);
  const freeShift = isShifted
    ? pack(order, (i, k) => (i !== k ? 0 : i < axes ? -1 : 1))
    : undefined;
  return { order, matrix, gradients, freeShift };
}

/** The worst compliance, as the largest eigenvalue of a smooth matrix. */
export function worstCase(mutuals: Mutuals, axes: number): Response {
  const H = valuesOf(mutuals);
  const smooth = smoothMatrix(mutuals, axes);
  const { order, matrix, freeShift } = smooth;
  if (!freeShift) return { ...smooth, value: denseEigenvalues(H)[order - 1] };
  const w = worstWeights(H, axes);
  const value = quadraticForm(H, w);
  // The best σ makes w an eigenvector.
  const sigma = value - 2 * H[axes].reduce((sum, h, k) => sum + h * w[k], 0);
  return { ...smooth, value, matrix: matrix.map((h, k) => h + sigma * freeShift[k]) };
}
