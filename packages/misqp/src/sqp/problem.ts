import type { LinearConstraint, Range } from "../checks.ts";

/** A continuous, integer or binary variable, or one that takes values from a catalogue. */
export type Variable =
  | (Range & { readonly type?: "continuous" | "integer" | "binary" })
  /** One of a list of numbers. Neighbours in ascending order should behave alike. */
  | { readonly type?: "catalogue"; readonly values: ArrayLike<number> };

/** The functions' values at a point. A bare number is the objective. */
export type Evaluation =
  number | { readonly objective?: number; readonly constraints?: ArrayLike<number> };

/**
 * Derivatives with one entry for each variable; those of discrete variables are ignored. An entry,
 * a row or a part that is `undefined` or NaN is found by differences.
 */
export interface Derivatives {
  readonly gradient?: ArrayLike<number | undefined>;
  /** One row for each of `constraints`. */
  readonly jacobian?: readonly (ArrayLike<number | undefined> | undefined)[];
}

/** A mixed-integer problem without its functions, which is all that ask-and-tell needs. */
export interface MisqpOutline {
  readonly variables: readonly Variable[];
  /** The range of each constraint value that an evaluation gives. */
  readonly constraints?: readonly Range[];
  /** Constraints that cost no evaluation. */
  readonly linear?: readonly LinearConstraint[];
  /** Default `"minimize"`. `"feasibility"` ignores the objective and ends at a feasible point. */
  readonly sense?: "minimize" | "maximize" | "feasibility";
}

/** A mixed-integer nonlinear problem, with the callbacks that evaluate it. */
export interface MisqpProblem extends MisqpOutline {
  /** Called only inside the bounds, with each discrete variable at one of its values. */
  readonly evaluate: (x: Float64Array) => Evaluation | PromiseLike<Evaluation>;
  /** Called only at points that `evaluate` has succeeded at. */
  readonly derivatives?: (x: Float64Array) => Derivatives | PromiseLike<Derivatives>;
}
