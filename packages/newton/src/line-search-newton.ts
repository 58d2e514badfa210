/**
 * Newton's method with a line search. Where the Hessian H is not positive definite, the direction
 * comes from H + shift · I, and the two methods here differ in how they choose that shift.
 */

import { InputError, rejectUnknownKeys } from "@loewner/linalg/input";
import { dot, scaleInto } from "@loewner/linalg/vectors";
import { extrapolation, type LineSearch } from "./line-search.ts";
import { type InnerSolver, NO_STEP } from "./merit.ts";
import { leaveSaddle } from "./negative-curvature.ts";

/** The options of `lineSearchNewton` and `levenbergMarquardt`. */
export interface LineSearchOptions {
  /** Default `extrapolation`. */
  readonly lineSearch?: LineSearch;
}

/**
 * Finds a positive shift for which `attempt` succeeds, and leaves that as the last attempt.
 * `previous` is the last such shift, or 0. Returns ∞ if there is none.
 */
type ShiftRule = (attempt: (shift: number) => boolean, previous: number) => number;

const FIRST_SHIFT = 1e-4;
const MIN_SHIFT = 1e-20;
const MAX_SHIFT = 1e40;
/** A decrement below this share of the value marks a stationary point. */
const STATIONARY = 1e-7;

function raise(attempt: (shift: number) => boolean, first: number, factor: number): number {
  for (let shift = first; shift < MAX_SHIFT; shift *= factor) if (attempt(shift)) return shift;
  return Number.POSITIVE_INFINITY;
}

/** The inertia correction of Wächter and Biegler (2006). */
const correctInertia: ShiftRule = (attempt, previous) =>
  previous > 0
    ? raise(attempt, Math.max(MIN_SHIFT, previous / 4), 8)
    : raise(attempt, FIRST_SHIFT, 100);

/** A shift between −λ and −2λ for the least eigenvalue λ, as in Kočvara and Stingl (2004). */
const bracketEigenvalue: ShiftRule = (attempt, previous) => {
  let shift = previous || FIRST_SHIFT;
  if (!attempt(shift)) return raise(attempt, 2 * shift, 2);
  for (let halvings = 0; halvings < 8 && shift > MIN_SHIFT; halvings++, shift /= 2) {
    if (!attempt(shift / 2)) return raise(attempt, shift, 2);
  }
  return shift;
};

function shiftedNewton(name: string, rule: ShiftRule, options: LineSearchOptions): InnerSolver {
  rejectUnknownKeys(options, ["lineSearch"]);
  const { lineSearch = extrapolation } = options;
  if (typeof lineSearch !== "function") {
    throw new InputError('option "lineSearch" must be a function, such as armijo');
  }
  return {
    name,
    begin(merit) {
      const direction = new Float64Array(merit.x.length);
      const attempt = (shift: number) => merit.curvature.solve(shift, merit.gradient, direction);
      let previous = 0;
      return () => {
        const shift = attempt(0) ? 0 : rule(attempt, previous);
        if (shift === Number.POSITIVE_INFINITY) return NO_STEP;
        if (shift > 0) previous = shift;
        const decrement = dot(merit.gradient, direction);
        const stationary = decrement <= STATIONARY * (1 + Math.abs(merit.value));
        if (shift > 0 && stationary && leaveSaddle(merit, shift)) return { ...NO_STEP, length: 1 };
        scaleInto(-1, direction, direction);
        const length = lineSearch(merit, direction, -decrement);
        return shift === 0 || stationary ? { length, decrement } : { ...NO_STEP, length };
      };
    },
  };
}

/** Newton's method with a line search, and a quickly found shift where the inertia is wrong. */
export const lineSearchNewton = (options: LineSearchOptions = {}): InnerSolver =>
  shiftedNewton("line-search-newton", correctInertia, options);

/** Newton's method with a line search, and a shift within a factor of two of the least possible. */
export const levenbergMarquardt = (options: LineSearchOptions = {}): InnerSolver =>
  shiftedNewton("levenberg-marquardt", bracketEigenvalue, options);
