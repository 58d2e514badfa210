import type { Entries } from "@loewner/newton/toolkit";
import type { BlockMap } from "@loewner/schur";

export const EQUALITIES = 0;
export const INEQUALITIES = 1;

/**
 * A scaled problem as the method sees it: minimise f(x) subject to S(x) lying in the cones of some
 * blocks. Block 0 holds the equalities and block 1 the scalar inequalities; the others are matrices
 * and plain second-order cones. S and its multipliers are flat arrays in the layout of `jacobian`.
 */
export interface Program {
  /** d ↦ S′(x) d, at the point last differentiated. */
  readonly jacobian: BlockMap;
  /** S is affine. */
  readonly affine: boolean;
  readonly convex: boolean;
  /** Which scalar inequalities, and which blocks, must hold strictly at every point. */
  readonly strictRows: Uint8Array;
  readonly strictBlocks: Uint8Array;
  /** The Hessian of the Lagrangian, as last computed by `curve`. */
  readonly secondDerivatives: readonly Entries[];
  /** Fills `slack` with S(x) and returns f(x); NaN where a function is undefined. */
  evaluate(x: Float64Array, slack: Float64Array): number;
  /** Fills `gradient` with ∇f(x) and renews `jacobian`. False where either is undefined. */
  differentiate(x: Float64Array, gradient: Float64Array): boolean;
  /** Computes the Hessian of f − ⟨multipliers, S⟩. False where it is undefined. */
  curve(x: Float64Array, multipliers: Float64Array): boolean;
}
