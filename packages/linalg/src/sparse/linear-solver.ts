import type { DenseMatrix, SparseMatrix } from "../matrix.ts";

/** A symmetric matrix, of which only the lower triangle is read. */
export type SymmetricMatrix = DenseMatrix | SparseMatrix;

/** Where a symmetric matrix has entries. `{ rows, columns }` alone stands for a full matrix. */
export type SymmetricPattern = Omit<DenseMatrix, "values"> | Omit<SparseMatrix, "values">;

/** The numbers of positive, negative and zero eigenvalues. */
export interface Inertia {
  readonly positive: number;
  readonly negative: number;
  readonly zero: number;
}

/** How a factorisation ended. */
export interface FactorResult {
  /** `solve` may follow "factored", and "singular" where the system is consistent. */
  readonly status: "factored" | "not-positive-definite" | "singular" | "not-finite";
  /** Given by the solvers that learn it: LDLᵀ, and a Cholesky that replaced no pivot. */
  readonly inertia?: Inertia;
  /** The rows, as the caller numbers them, whose pivots a Cholesky replaced. */
  readonly replacedPivots?: readonly number[];
}

/** The systems of one pattern. The memory is allocated by the first `factor`, and then reused. */
export interface LinearSystem {
  readonly order: number;
  /** The predicted floating-point operations of one `factor`. */
  readonly flops: number;
  /** The predicted memory of the factor and its workspace. */
  readonly bytes: number;
  /** Factors A + shift I, or A + diag(shift). A has the analysed pattern and is not changed. */
  factor(matrix: SymmetricMatrix, shift?: number | Float64Array): FactorResult;
  /**
   * B ← A⁻¹ B, for one right-hand side or several laid end to end. False when an iterative solver
   * fell short of its tolerance; B then holds its last iterate.
   */
  solve(b: Float64Array): boolean;
}

/** A way to solve symmetric systems: analyse a pattern once, then factor and solve many times. */
export interface LinearSolver<System extends LinearSystem = LinearSystem> {
  readonly name: string;
  analyse(pattern: SymmetricPattern): System;
}

/** A system factored as A = G Gᵀ, where G is a lower triangle with permuted rows. */
export interface CholeskySystem extends LinearSystem {
  /** B ← G⁻¹ B. */
  solveLower(b: Float64Array): void;
  /** B ← G⁻ᵀ B. */
  solveUpper(b: Float64Array): void;
  /** A copy of the factor, without its zeros: row k of `lower` is row `permutation[k]` of G. */
  triangle(): { readonly lower: SparseMatrix; readonly permutation: Int32Array };
}
