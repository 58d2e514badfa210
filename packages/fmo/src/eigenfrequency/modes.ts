/* The columns V of the multiplier W = V Vᵀ, and the choice of their number, the rank. */
import { denseEigen, type SparseMatrix, sparseMultiply } from "@loewner/linalg";
import { axpy, dot } from "@loewner/linalg/vectors";
import type { Pencil, Spectrum } from "./pencil.ts";

/** The weight of a column's barrier, against that of a limit. */
export const MODE_WEIGHT = 0.2;

/** The rank grows by at most this much at a time. */
export const RANK_STEP = 2;
const MOST_RANK = 32;

/** A mode is taken up within this share of λ, or within twice the root of the gap if that is less. */
const WIDEST_MARGIN = 0.2;
/** A column is dropped beyond this many margins. */
const DROP = 3;
/** A mode is new if this share of its mass lies outside the columns. */
const NEW_SHARE = 0.5;
/** A new column's size is that of a mode at least this share away from λ. */
const LEAST_DISTANCE = 0.1;

function times(matrix: SparseMatrix, x: Float64Array): Float64Array {
  const y = new Float64Array(x.length);
  sparseMultiply(matrix, x, y);
  return y;
}

export const rayleighQuotient = ({ stiffness, mass }: Pencil, v: Float64Array): number =>
  dot(v, times(stiffness, v)) / dot(v, times(mass, v));

/** Rotates the columns, which leaves W as it is, until they are orthogonal in M; the largest first. */
export function orthogonalise(columns: readonly Float64Array[], mass: SparseMatrix) {
  const r = columns.length;
  const images = columns.map((column) => times(mass, column));
  const gram = columns.map((_, j) =>
    columns.map((_, k) => dot(columns[Math.max(j, k)], images[Math.min(j, k)])),
  );
  const { vectors } = denseEigen(gram);
  return columns.map((_, k) => {
    const rotated = new Float64Array(mass.rows);
    columns.forEach((column, j) => {
      axpy(vectors.values[j + (r - 1 - k) * r], column, rotated);
    });
    return rotated;
  });
}

/** What the choice of columns knows of an iterate. */
export interface Standing {
  readonly columns: readonly Float64Array[];
  readonly quotients: readonly number[];
  readonly spectrum: Spectrum;
  readonly lambda: number;
  readonly mu: number;
  /** The complementarity, as a share of the objective. */
  readonly gap: number;
}

/**
 * Other columns, if the present ones will not do. A low mode that they lack shows that no stationary
 * point of this rank is a global optimum, and becomes a column. One that has risen well clear of λ is
 * dropped if `mayDrop`, since the cost grows with the cube of the rank.
 */
export function betterColumns(standing: Standing, mass: SparseMatrix, mayDrop: boolean) {
  const { columns, quotients, spectrum, lambda, mu, gap } = standing;
  const margin = Math.min(WIDEST_MARGIN, 2 * Math.sqrt(gap));
  const chosen = columns.filter(
    (_, k) => k === 0 || !mayDrop || quotients[k] < lambda * (1 + DROP * margin),
  );
  let changed = chosen.length < columns.length;
  // Far below the limit, the modes above all the columns can wait for those to rise.
  const ceiling = Math.min(lambda, Math.max(...quotients)) * (1 + margin);
  const most = Math.min(columns.length + RANK_STEP, MOST_RANK);
  spectrum.values.forEach((value, k) => {
    if (value > ceiling || chosen.length >= most) return;
    const image = times(mass, spectrum.modes[k]);
    const rest = spectrum.modes[k].slice();
    for (const column of chosen) {
      axpy(-dot(column, image) / dot(column, times(mass, column)), column, rest);
    }
    const share = dot(rest, image);
    if (share < NEW_SHARE) return;
    const distance = Math.max(Math.abs(value - lambda), LEAST_DISTANCE * lambda);
    const amplitude = Math.sqrt((MODE_WEIGHT * mu) / (distance * share));
    chosen.push(rest.map((entry) => amplitude * entry));
    changed = true;
  });
  return changed ? chosen : undefined;
}
