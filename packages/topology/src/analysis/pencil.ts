/**
 * The greatest eigenvalues ν of Q v = ν K v, for a definite K and any symmetric Q. With the mass
 * matrix for Q they are the reciprocals of the lowest ω²; with −G, of the lowest buckling factors.
 */
import {
  type CholeskySystem,
  type Kernels,
  type SparseMatrix,
  sparseEigen,
  sparseMultiply,
} from "@loewner/linalg";
import { dot, scaleInto } from "@loewner/linalg/vectors";

export interface Pencil {
  readonly K: SparseMatrix;
  /** With the pattern of K. */
  readonly Q: SparseMatrix;
}

export interface Mode {
  readonly nu: number;
  /** With vᵀKv = 1. */
  readonly vector: Float64Array;
}

/** σ K − Q, which is positive definite exactly if σ lies above every eigenvalue. */
export function shifted({ K, Q }: Pencil, sigma: number): SparseMatrix {
  const values = new Float64Array(K.values.length);
  for (let k = 0; k < values.length; k++) values[k] = sigma * K.values[k] - Q.values[k];
  return { ...K, values };
}

/** The greatest eigenvalues first, by Lanczos's method. `system` holds the factor of σ K − Q. */
export function greatestModes(
  { K, Q }: Pencil,
  system: CholeskySystem,
  count: number,
  kernels?: Kernels,
): Mode[] {
  const n = K.rows;
  const work = new Float64Array(n);
  const apply = (x: Float64Array, y: Float64Array) => {
    work.set(x);
    system.solveUpper(work);
    sparseMultiply(K, work, y);
    system.solveLower(y);
  };
  const operator = { rows: n, columns: n, apply };
  const { vectors } = sparseEigen(operator, { count, which: "largest", kernels });
  system.solveUpper(vectors.values);
  return Array.from({ length: vectors.columns }, (_, j) => {
    const vector = vectors.values.subarray(j * n, (j + 1) * n);
    sparseMultiply(K, vector, work);
    scaleInto(1 / Math.sqrt(dot(vector, work)), vector, vector);
    sparseMultiply(Q, vector, work);
    return { nu: dot(vector, work), vector };
  }).sort((a, b) => b.nu - a.nu);
}

const STRIDE = 4;

/**
 * Leaves `system` with the factor of σ K − Q for a σ a little above the greatest eigenvalue, and
 * returns σ. Zero if no eigenvalue is above `negligible`, and Infinity if K is not definite.
 */
export function factorAbove(pencil: Pencil, system: CholeskySystem, guess: number, negligible = 0) {
  const isAbove = (sigma: number) => system.factor(shifted(pencil, sigma)).status === "factored";
  let sigma = guess;
  if (isAbove(sigma)) {
    if (isAbove(negligible)) return 0;
    while (sigma > negligible && isAbove(sigma / STRIDE)) sigma /= STRIDE;
  } else {
    do sigma *= STRIDE;
    while (sigma < 1e30 * guess && !isAbove(sigma));
  }
  return isAbove(1.25 * sigma) ? 1.25 * sigma : Infinity;
}
