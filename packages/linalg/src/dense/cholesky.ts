import type { DenseMatrix } from "../matrix.ts";
import type { MatrixLike } from "./convert.ts";
import { type DenseOptions, kernelsOf, lowerCopy, rightHandSide } from "./operands.ts";

/** A = L Lᵀ. */
export interface DenseCholesky {
  readonly lower: DenseMatrix;
  /** A⁻¹ b, as a new array. */
  solve(b: ArrayLike<number>): Float64Array;
}

/** The Cholesky factorisation of a symmetric matrix; undefined unless it is positive definite. */
export function denseCholesky(
  matrix: MatrixLike,
  options: DenseOptions = {},
): DenseCholesky | undefined {
  const kernels = kernelsOf(options);
  const lower = lowerCopy(matrix);
  const { rows: n, values: l } = lower;
  if (!kernels.cholesky(n, l, n)) return undefined;
  return {
    lower,
    solve(b) {
      const x = rightHandSide(b, n);
      kernels.trsm("left", false, n, 1, l, n, x, n);
      kernels.trsm("left", true, n, 1, l, n, x, n);
      return x;
    },
  };
}
