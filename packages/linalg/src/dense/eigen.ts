import type { DenseMatrix } from "../matrix.ts";
import type { MatrixLike } from "./convert.ts";
import { type DenseOptions, kernelsOf, lowerCopy } from "./operands.ts";

/** A = V diag(values) Vᵀ, with the values ascending and V orthogonal. */
export interface DenseEigen {
  readonly values: Float64Array;
  readonly vectors: DenseMatrix;
}

/** The eigenvalues and eigenvectors of a symmetric matrix. */
export function denseEigen(matrix: MatrixLike, options: DenseOptions = {}): DenseEigen {
  const vectors = lowerCopy(matrix);
  const values = new Float64Array(vectors.rows);
  kernelsOf(options).symmetricEigen(vectors.rows, vectors.values, vectors.rows, values, true);
  return { values, vectors };
}

/** The ascending eigenvalues of a symmetric matrix, at a fraction of the cost of `denseEigen`. */
export function denseEigenvalues(matrix: MatrixLike, options: DenseOptions = {}): Float64Array {
  const { rows: n, values: a } = lowerCopy(matrix);
  const values = new Float64Array(n);
  kernelsOf(options).symmetricEigen(n, a, n, values, false);
  return values;
}
