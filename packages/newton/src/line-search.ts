import type { Merit } from "./merit.ts";

/**
 * Moves the merit function's point along a descent direction whose directional derivative is
 * `slope`, and returns the length taken: 0 if it found none.
 */
export type LineSearch = (merit: Merit, direction: Float64Array, slope: number) => number;

const MAX_TRIALS = 60;
const SUFFICIENT_DECREASE = 1e-4;
const GOLDSTEIN = 0.1;
const MAX_EXPANSION = 16;
/** A quadratic gains half of what its slope promises; a function that gains more is flattening. */
const FLATTENING = 0.58;

/** The minimiser of the parabola through what is known, kept well inside the interval. */
function shorter(length: number, change: number, slope: number): number {
  if (!Number.isFinite(change)) return length / 2;
  const vertex = (-slope * length) / (2 * (change - slope * length));
  return length * (vertex > 0.1 ? Math.min(vertex, 0.6) : 0.1);
}

type Test = (change: number, linear: number, noise: number) => boolean;

const decreasesEnough: Test = (change, linear, noise) =>
  change <= SUFFICIENT_DECREASE * linear + noise;

/** Doubles a unit step for as long as the value falls, and leaves the best one probed. */
function stretch(merit: Merit, direction: Float64Array, unitChange: number): number {
  const limit = merit.maxStep(direction, MAX_EXPANSION);
  let length = 1;
  for (let best = unitChange; 2 * length <= limit; length *= 2) {
    const change = merit.probe(direction, 2 * length) - merit.value;
    if (!(change < best)) {
      merit.probe(direction, length);
      break;
    }
    best = change;
  }
  return length;
}

function backtracking(isEnough: Test, mayStretch = false): LineSearch {
  return (merit, direction, slope) => {
    let length = merit.maxStep(direction, 1);
    for (let trial = 0; trial < MAX_TRIALS && length > 0; trial++) {
      const change = merit.probe(direction, length) - merit.value;
      const enough = isEnough(change, length * slope, merit.noise);
      const isFlattening = trial === 0 && length === 1 && change < FLATTENING * slope - merit.noise;
      if (mayStretch && isFlattening) length = stretch(merit, direction, change);
      if (enough && merit.advance()) return length;
      length = shorter(length, enough ? Number.NaN : change, slope);
    }
    return 0;
  };
}

/** The unit step, shortened only to stay in the domain. For convex functions near their minimum. */
export const fullStep: LineSearch = /* @__PURE__ */ backtracking(Number.isFinite);

/** Backtracking by interpolation, until the value falls by a share of what the slope promises. */
export const armijo: LineSearch = /* @__PURE__ */ backtracking(decreasesEnough);

/**
 * As `armijo`, but where the function is flatter than its quadratic model, the step is doubled for
 * as long as the value falls. From a pole, unit Newton steps retreat only by a fixed factor each.
 */
export const extrapolation: LineSearch = /* @__PURE__ */ backtracking(decreasesEnough, true);

/** As `armijo`, but it also lengthens a step that gains nearly all that the slope promises. */
export const goldstein: LineSearch = (merit, direction, slope) => {
  const limit = merit.maxStep(direction, MAX_EXPANSION);
  let tooShort = 0;
  let tooLong = Number.POSITIVE_INFINITY;
  let length = Math.min(1, limit);
  for (let trial = 0; trial < MAX_TRIALS && length > 0; trial++) {
    const change = merit.probe(direction, length) - merit.value;
    const enough = change <= GOLDSTEIN * length * slope + merit.noise;
    const roomLeft = length < Math.min(limit, 0.9 * tooLong);
    if (enough && roomLeft && change < (1 - GOLDSTEIN) * length * slope - merit.noise) {
      tooShort = length;
      length = Math.min(limit, 2 * length, (length + tooLong) / 2);
      continue;
    }
    if (enough && merit.advance()) return length;
    tooLong = length;
    if (tooShort > 0.9 * tooLong) tooShort = 0;
    length = tooShort > 0 ? (tooShort + tooLong) / 2 : shorter(length, change, slope);
  }
  return 0;
};
