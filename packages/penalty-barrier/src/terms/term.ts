import type { SchurTerms } from "@loewner/schur";

/** Arrays of the shape of the slack S: of all blocks end to end, or of one block. */
export interface Fields {
  /** S at the current point. */
  readonly slack: Float64Array;
  /** S at the point last evaluated. */
  readonly trial: Float64Array;
  /** U: the multiplier that is held fixed during a minimisation. */
  readonly multiplier: Float64Array;
  /** W = −∂ψ/∂S at the point last differentiated: the multiplier that this point implies. */
  readonly implied: Float64Array;
  /**
   * Ŵ: the multiplier that the Newton steps predict. It stands for W in the Hessian, which makes
   * the steps primal-dual, and it meets the dual equations far better than W does.
   */
  readonly predicted: Float64Array;
  /** ΔS: the change of S along a direction. */
  readonly change: Float64Array;
  /** The term's Hessian applied to ΔS. */
  readonly image: Float64Array;
}

/** What is lowered from one minimisation to the next. */
export interface Parameters {
  /** p. A term takes a larger one where this would put the current point outside its domain. */
  readonly penalty: number;
  /** κ: the weight of the barrier of strict constraints, and the least u p of any other row. */
  readonly barrier: number;
  /** Stiffens the equalities, to keep up with cones whose multipliers are unusually large. Default 1. */
  readonly emphasis?: number;
}

/** One block's share ψ(S) of the augmented Lagrangian. */
export interface Term {
  /** Chooses the parameters for `slack`. False if a strict constraint does not hold there. */
  tune(parameters: Parameters): boolean;
  /** ψ(`trial`); infinite outside the domain. */
  value(): number;
  /** Fills `implied`, for the point last valued. */
  differentiate(): void;
  /** Takes the Hessian at the point last differentiated, which is now in `slack`. */
  settle(): void;
  /** The longest step along `change`, up to `limit`, that keeps clear of the domain's edge. */
  maxStep(limit: number): number;
  /** Sets `predicted` to W as it will be, to first order, after the whole of `change`, of which x took `length`. */
  predict(length: number): void;
  /** Called after `multiplier` and `predicted` were both set to a new U. */
  adoptMultiplier?(): void;
  /** Called after `predicted` was set to W. */
  forgetPrediction?(): void;
  /** Fills `image` from `change`. Only the places that the Jacobian touches need be right. */
  multiply(): void;
  addHessian(schur: SchurTerms): void;
  /** The weights of a vector block's rows in the Hessian. */
  readonly rowWeights?: Float64Array;
  /** Adds a matrix block's share of the Hessian's diagonal. */
  addDiagonal?(out: Float64Array): void;
  /**
   * Σ w s² / (|s| + p) over the eigenvalues: the complementarity of the inactive ones, and for the
   * active ones what the next update of U will change ψ by.
   */
  gap(): number;
  /** Moves U towards Ŵ, keeping at least the share `damping` of it. */
  updateMultiplier(damping: number): void;
}

/** The share of the way to the edge of its domain that a step of S or Ŵ may go. */
export const TO_EDGE = 0.8;
/** A violation may be this share of the way to the pole of a newly tuned penalty. */
export const POLE_MARGIN = 0.6;

/** A prediction that would leave the cone keeps this share of the multiplier instead. */
export const LEAST_SHARE = 0.01;

/** into ← into + share · (target − into). */
export function blend(share: number, target: Float64Array, into: Float64Array): void {
  for (let k = 0; k < into.length; k++) into[k] += share * (target[k] - into[k]);
}

/** The penalty parameter nearest to `wanted` that leaves room for a violation; it never rises. */
export function roomyPenalty(wanted: number, current: number, needed: number): number {
  return Math.max(wanted, Math.min(current, needed / POLE_MARGIN));
}
