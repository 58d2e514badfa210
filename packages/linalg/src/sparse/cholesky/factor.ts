import type { CholeskySystem, SymmetricMatrix } from "../linear-solver.ts";

/** A Cholesky factor in some storage. Its arguments have been checked. */
export interface CholeskyFactor {
  /** The rows whose pivots were replaced, or nothing on failure. */
  factor(matrix: SymmetricMatrix, shift: number | Float64Array): number[] | undefined;
  solveLower(b: Float64Array, count: number): void;
  solveUpper(b: Float64Array, count: number): void;
  triangle: CholeskySystem["triangle"];
}
