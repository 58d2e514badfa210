import type { Preconditioner } from "@loewner/pcg";

/** The Hessian H of a merit function at the current point, or a model of it. */
export interface Curvature {
  /** out ← H v. */
  multiply(v: Float64Array, out: Float64Array): void;
  /** out ← (H + shift I)⁻¹ b. False when that matrix turns out not to be positive definite. */
  solve(shift: number, b: Float64Array, out: Float64Array): boolean;
  /** A positive definite approximation of H⁻¹, for a method that runs conjugate gradients itself. */
  preconditioner(): Preconditioner | undefined;
}

/** A function being minimised, seen from its current point. */
export interface Merit {
  readonly x: Float64Array;
  readonly value: number;
  readonly gradient: Float64Array;
  readonly curvature: Curvature;
  /** The rounding error to expect in `value`. */
  readonly noise: number;
  /** A length, at most `limit`, up to which a step keeps clear of the edge of the domain. */
  maxStep(direction: Float64Array, limit: number): number;
  /** The value at x + length · direction; infinite where the function is undefined. */
  probe(direction: Float64Array, length: number): number;
  /** Moves to the point last probed. False, with no move, if its derivatives are undefined. */
  advance(): boolean;
}

/** What one step of an inner solver did. */
export interface Step {
  /** The share of the proposed step that was taken; 0 if no step lowers the value. */
  readonly length: number;
  /** −gradientᵀ direction for a Newton direction, which tends to 0 at a minimum; otherwise ∞. */
  readonly decrement: number;
}

/** A method of unconstrained minimisation. */
export interface InnerSolver {
  readonly name: string;
  /** Returns a function that moves the merit function's point by one step at each call. */
  begin(merit: Merit): () => Step;
}

export const NO_STEP: Step = { length: 0, decrement: Number.POSITIVE_INFINITY };
