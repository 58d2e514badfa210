import type { LinearOperator, MatrixLike, SparseMatrix, SymmetricMatrix } from "@loewner/linalg";
import type { KrylovWorkspace } from "./workspace.ts";

/** A square matrix, or the bare product y ← A x. */
export type KrylovOperator =
  LinearOperator | SparseMatrix | MatrixLike | ((x: Float64Array, y: Float64Array) => void);

/** An approximate inverse M⁻¹. Only `apply` is required. */
export interface Preconditioner {
  /** z ← M⁻¹ r. The two arrays are distinct. */
  apply(r: Float64Array, z: Float64Array): void;
  /** Takes new values of the matrix, in the same pattern. False if they cannot be used. */
  update?(matrix: SymmetricMatrix): boolean;
  /** Conjugate gradients report each direction p and its product A p here, in reused arrays. */
  observe?(direction: Float64Array, product: Float64Array): void;
  /** Called when conjugate gradients end. M may change here, but not before. */
  finish?(): void;
}

/** A preconditioner that follows a matrix as its values change. */
export interface MatrixPreconditioner extends Preconditioner {
  update(matrix: SymmetricMatrix): boolean;
}

/** The options that every Krylov method takes. */
export interface KrylovOptions {
  /** Stop at ‖b − A x‖ ≤ tolerance ‖b‖ in the Euclidean norm. Default 1e-8. */
  readonly tolerance?: number;
  /** Default: 10 times the order, and at least 100. */
  readonly maxIterations?: number;
  /** In seconds. */
  readonly timeLimit?: number;
  /** The first iterate. Default 0. */
  readonly start?: ArrayLike<number>;
  /** Sees the estimate of the relative residual at each iteration; "stop" ends the solve. */
  readonly monitor?: (progress: { iteration: number; residual: number }) => unknown;
  readonly preconditioner?: Preconditioner;
  /** Receives the solution, in place of a new array. It may be `start`. */
  readonly out?: Float64Array;
  /** Keeps the method's vectors from one solve to the next. */
  readonly workspace?: KrylovWorkspace;
  /** Default true. False trusts the residual of the recurrence, and saves the last product. */
  readonly verify?: boolean;
}

/** Why a Krylov method ended. Only "converged" means that the tolerance was met. */
export type KrylovStatus =
  | "converged"
  | "negative-curvature"
  | "boundary"
  | "stagnated"
  | "breakdown"
  | "iteration-limit"
  | "time-limit"
  | "stopped";

/** The last iterate of a Krylov method, and how good it is. */
export interface KrylovResult {
  readonly status: KrylovStatus;
  readonly x: Float64Array;
  readonly iterations: number;
  /** ‖b − A x‖ / ‖b‖, recomputed from x. */
  readonly residual: number;
  /** With "negative-curvature": a direction p with pᵀ A p ≤ 0. */
  readonly direction?: Float64Array;
}

/** A Krylov method, such as `conjugateGradient`. */
export type KrylovMethod = (
  a: KrylovOperator,
  b: ArrayLike<number>,
  options?: KrylovOptions,
) => KrylovResult;
