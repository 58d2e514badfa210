import type { ConicIterate, ConicPoint, ConicProblem, DualBlock } from "../types.ts";

/** A simpler, equivalent problem, with the maps between its points and those of the given one. */
export interface Reduction {
  readonly problem: ConicProblem;
  /** The weight of c and F₀ is 1 for a point, and 0 for a ray or a certificate. */
  restore(point: ConicIterate, weight: number): ConicIterate;
  reduce(point: ConicPoint): ConicPoint;
}

/** Evidence that there is no solution: Y proves infeasibility, or x is an improving ray. */
export type Verdict =
  { readonly certificate: readonly DualBlock[] } | { readonly ray: Float64Array };

/** What a presolve step gives; `undefined` where it has nothing to do. */
export type StepOutcome = Reduction | Verdict | undefined;

/** After regrouping, all equalities are in block 0 and all scalar inequalities in block 1. */
export const EQUALITIES = 0;
export const INEQUALITIES = 1;

/** Differences below this share of the data's size are put down to rounding. */
export const ROUNDING = 1e-11;

/** The positions in 0 … count − 1 that pass a test. */
export function positions(count: number, passes: (i: number) => boolean): Int32Array {
  const passed = new Int32Array(count);
  let found = 0;
  for (let i = 0; i < count; i++) if (passes(i)) passed[found++] = i;
  return passed.slice(0, found);
}

/** The inverse of a list of positions, with −1 for those that it omits. */
export function inversePositions(kept: ArrayLike<number>, count: number): Int32Array {
  const inverse = new Int32Array(count).fill(-1);
  for (let k = 0; k < kept.length; k++) inverse[kept[k]] = k;
  return inverse;
}

export function gather(values: Float64Array, kept: ArrayLike<number>): Float64Array {
  const picked = new Float64Array(kept.length);
  for (let k = 0; k < kept.length; k++) picked[k] = values[kept[k]];
  return picked;
}

export function scatter(
  values: Float64Array,
  kept: ArrayLike<number>,
  into: Float64Array,
): Float64Array {
  for (let k = 0; k < kept.length; k++) into[kept[k]] = values[k];
  return into;
}
