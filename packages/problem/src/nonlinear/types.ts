import type { Result } from "../result.ts";

/** The places of a sparse matrix's entries, counted from 0, in any order. Repeats add up. */
export interface Pattern {
  readonly row: ArrayLike<number>;
  readonly column: ArrayLike<number>;
}

/**
 * A callback that gives numbers. It either writes them into `out`, which arrives filled with zeros,
 * or returns them as an array, flat or nested. It must not change or keep its arguments.
 */
export type Evaluate = (x: Float64Array, out: Float64Array) => unknown;

/**
 * A twice differentiable function of x with one value. A derivative that is left out is replaced by
 * finite differences.
 */
export interface SmoothFunction {
  readonly value: (x: Float64Array) => number;
  /** One number for each variable. */
  readonly gradient?: Evaluate;
  /** The entries on `hessianPattern`; without one, the full symmetric matrix. */
  readonly hessian?: Evaluate;
  /** An entry off the diagonal stands for itself and its mirror image. */
  readonly hessianPattern?: Pattern;
  /** The function is affine: it has no Hessian. */
  readonly linear?: boolean;
  /** The Hessian is the same at every x. */
  readonly quadratic?: boolean;
}

/** A twice differentiable function of x with several values v₀(x), v₁(x), …. */
export interface SmoothMap {
  readonly values: Evaluate;
  /** The entries on `jacobianPattern`; without one, the gradient of each value in turn. */
  readonly jacobian?: Evaluate;
  /** `row` is the value and `column` the variable. */
  readonly jacobianPattern?: Pattern;
  /**
   * Σ weights[k] ∇²vₖ(x), this map's share of the Hessian of the Lagrangian: the entries on
   * `hessianPattern`, or without one the full symmetric matrix.
   */
  readonly hessian?: (x: Float64Array, weights: Float64Array, out: Float64Array) => unknown;
  /** An entry off the diagonal stands for itself and its mirror image. */
  readonly hessianPattern?: Pattern;
  /** `true` when every value is affine in x; or one flag (nonzero for affine) for each value. */
  readonly linear?: boolean | ArrayLike<number | boolean>;
}

/** lower ≤ v(x) ≤ upper. Equal bounds make an equality, and an infinite one is absent. */
export interface Constraints extends SmoothMap {
  readonly count: number;
  /** One number for all rows, or one for each. Default −∞. */
  readonly lower?: number | ArrayLike<number>;
  /** Default +∞. */
  readonly upper?: number | ArrayLike<number>;
  /** The inequalities that must hold strictly at every iterate, and so at the start. */
  readonly strict?: ArrayLike<number>;
  readonly names?: readonly string[];
}

/**
 * A(x) ⪰ 0 for a symmetric matrix A(x).
 *
 * With `pattern`, value k of the map is the entry (`row[k]`, `column[k]`), and off the diagonal its
 * mirror image too. Without it the values, and the weights of `hessian`, are a full matrix, and
 * `jacobian` gives the full matrix ∂A/∂xⱼ for each variable in turn.
 */
export interface MatrixInequality extends SmoothMap {
  readonly order: number;
  readonly pattern?: Pattern;
  /** Keep A(x) positive definite at every iterate. The start must then be so too. */
  readonly strict?: boolean;
  readonly name?: string;
}

/** v₀ ≥ ‖(v₁, v₂, …)‖; when `rotated`, 2 v₀ v₁ ≥ ‖(v₂, v₃, …)‖² with v₀, v₁ ≥ 0. */
export interface ConeConstraint extends SmoothMap {
  readonly size: number;
  readonly rotated?: boolean;
  readonly name?: string;
}

/**
 * A symmetric matrix made of the variables from `x[first]` on: its lower triangle column by column,
 * or the entries on `pattern`, with zeros elsewhere.
 */
export interface MatrixVariable {
  readonly order: number;
  readonly first: number;
  readonly pattern?: Pattern;
  /** The least eigenvalue allowed. Default −∞. */
  readonly lower?: number;
  /** The greatest eigenvalue allowed. Default +∞. */
  readonly upper?: number;
  /** Keep the eigenvalues strictly inside their bounds at every iterate. */
  readonly strict?: boolean;
  readonly name?: string;
}

/** Minimise or maximise a smooth function under bounds and smooth constraints. */
export interface NonlinearProblem {
  readonly kind: "nonlinear";
  /** The length of x, the entries of matrix variables included. */
  readonly variables: number;
  /** One number for all variables, or one for each. Default −∞. Equal bounds fix a variable. */
  readonly lower?: number | ArrayLike<number>;
  /** Default +∞. */
  readonly upper?: number | ArrayLike<number>;
  /** Default: zeros. */
  readonly start?: ArrayLike<number>;
  /** The positions in x that must be whole numbers. */
  readonly integers?: ArrayLike<number>;
  readonly names?: readonly string[];
  /** Default `"minimize"`. */
  readonly sense?: "minimize" | "maximize";
  /** Left out, any feasible point will do. */
  readonly objective?: SmoothFunction;
  readonly constraints?: Constraints;
  readonly matrixInequalities?: readonly MatrixInequality[];
  readonly cones?: readonly ConeConstraint[];
  readonly matrixVariables?: readonly MatrixVariable[];
  /** A promise that the problem is convex, so that a KKT point is `optimal`. */
  readonly convex?: boolean;
}

/**
 * The multipliers of the Lagrangian
 * f − boundsᵀx − constraintsᵀv(x) − Σ ⟨U, A(x)⟩ − Σ ⟨u, cone(x)⟩ − Σ ⟨lower − upper, Y⟩,
 * where f is the objective, negated for `"maximize"`. Those of bounds and constraints are positive
 * at a lower bound and negative at an upper one. Matrices are full and positive semidefinite.
 */
export interface NonlinearMultipliers {
  readonly bounds: Float64Array;
  readonly constraints: Float64Array;
  readonly matrixInequalities: readonly Float64Array[];
  readonly cones: readonly Float64Array[];
  readonly matrixVariables: readonly {
    readonly lower: Float64Array;
    readonly upper: Float64Array;
  }[];
}

/** A warm start. An earlier result is one. */
export interface NonlinearStart {
  readonly x: ArrayLike<number>;
  readonly multipliers?: Partial<NonlinearMultipliers>;
}

/** How far a point is from the Karush-Kuhn-Tucker conditions. */
export interface KktResiduals {
  /** The largest entry of the Lagrangian's gradient, over max(1, the objective's largest). */
  readonly stationarity: number;
  /** The largest violation of a bound (over max(1, |bound|)), of a cone or of an eigenvalue. */
  readonly feasibility: number;
  /** The largest product of a multiplier and its slack, over max(1, |objective|). */
  readonly complementarity: number;
  /** The largest violation of a multiplier's sign or cone, scaled as `stationarity` is. */
  readonly dualFeasibility: number;
}

/** The best point found, with its multipliers and recomputed residuals. */
export interface NonlinearResult extends Result {
  readonly multipliers: NonlinearMultipliers;
  readonly residuals: KktResiduals;
  /** The value of each matrix variable, as a full matrix. */
  readonly matrices: readonly Float64Array[];
  /** With `unbounded`: a direction from the feasible `x` along which the objective improves. */
  readonly ray?: Float64Array;
}
