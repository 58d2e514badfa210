/** The pieces in which the objective and the limits hand their derivatives to Newton's method. */
import type { CholeskySystem, SparseMatrix } from "@loewner/linalg";
import type { Columns } from "../model/columns.ts";
import type { Price } from "./prices.ts";

/** The term Bᵀ A⁻¹ B of the Hessian, where A has the pattern of the stiffness matrix. */
export interface Field {
  readonly columns: Columns;
  readonly matrix: SparseMatrix;
  /** The factor of A. */
  readonly system: CholeskySystem;
  /** A diagonal matrix that bounds the term, at least roughly. */
  readonly bound: Float64Array;
  /** The multiplier times the energy, in units of the objective. */
  readonly importance: number;
}

/** The term weight · g gᵀ of the Hessian. */
export interface Row {
  readonly gradient: Float64Array;
  readonly weight: number;
}

/** value + gradientᵀ(t − t₀), where t₀ holds the sizes of the iterate. */
export interface Affine {
  value: number;
  readonly gradient: Float64Array;
}

/** The multipliers that a step predicts, and what they make of the problem. */
export interface Forecast {
  readonly multipliers: number[];
  /** In a convex problem, nowhere above the objective. */
  readonly objective?: Affine;
  /** In a convex problem, nowhere positive on a design that meets the limits. */
  readonly excess: Affine;
}

export interface Part {
  readonly gradient: Float64Array;
  readonly fields: readonly Field[];
  readonly rows: readonly Row[];
  /** out ← out + H x, for the term H that the fields only approximate. Without it they are exact. */
  addProduct?(x: Float64Array, out: Float64Array): void;
  forecast(step: Float64Array): Forecast;
  /** What the multiplier of each lower bound must exceed, for the forecast to give a close bound. */
  shortfall?(): Float64Array;
}

const MOST_DISTRUST = 30;

/**
 * The ratio of a multiplier that the last step predicted to the one that the slack implies. Scaling
 * the Hessian by it makes the method primal-dual. Multipliers below `small` count for little.
 */
export function dualRatio({ multiplier }: Price, predicted = multiplier, small = 0): number {
  const ratio = (predicted + small) / (multiplier + small);
  return Math.min(MOST_DISTRUST, Math.max(1 / MOST_DISTRUST, ratio));
}
