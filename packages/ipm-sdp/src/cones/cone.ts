import type { SchurTerms } from "@loewner/schur";

/** The slack S or the dual Y. */
export type Side = "slack" | "dual";

/** One block's part of the flat arrays S, Y and S⁻¹. */
export interface BlockViews {
  readonly index: number;
  readonly size: number;
  readonly slack: Float64Array;
  readonly dual: Float64Array;
  readonly inverse: Float64Array;
}

/** S and Y in full, for a block whose views hold only the entries on its pattern. */
export interface WholeMatrices {
  readonly slack: Float64Array;
  readonly dual: Float64Array;
  readonly dualStep: Float64Array;
  start(slack: Float64Array, dual: Float64Array): void;
  /** ΔY ← μ S⁻¹ − Y − T, where T is the last result of `apply`. */
  setStep(μ: number): void;
  /** ΔY ← ΔY − α T. */
  amendStep(α: number): void;
  /** Y ← Y + length · ΔY. */
  move(length: number): void;
}

/** What the iteration needs of one block, whose equation is ΔY + E(ΔS) + C = μ S⁻¹ − Y. */
export interface ConeState {
  /** ⟨S, Y⟩ / μ on the central path. */
  readonly degree: number;
  readonly whole?: WholeMatrices;
  /** Adds a multiple of the cone's identity. */
  shift(side: Side, amount: number): void;
  /** Prepares for `largestStep` and `linearise`. False if the point is not in the interior. */
  factor(side: Side): boolean;
  /** Computes S⁻¹ and E, and adds the block's terms to the Schur complement. */
  linearise(schur: SchurTerms, unsymmetric: Float64Array | undefined): void;
  /** As those of a `Linearisation`. */
  predict(slackStep: Float64Array, dualStep: Float64Array): void;
  apply(d: Float64Array, out: Float64Array, corrected: boolean, partial: boolean): void;
  /** The longest step, up to `limit`, that stays in the cone, to a relative `accuracy`. */
  largestStep(side: Side, step: Float64Array, limit: number, accuracy: number): number;
}
