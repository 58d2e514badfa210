/** Solves the problem of one step through its dual, by Newton's method over a cone. */
import { dot, maxAbs } from "@loewner/linalg/vectors";
import type { Asymptotes } from "./asymptotes.ts";
import type { SeparableModel } from "./model.ts";

/** Where the multipliers lie. */
export interface MultiplierCone {
  /** The nearest point of the cone. */
  project(point: Float64Array): Float64Array;
  /** The point λ + Δ of the cone that maximises gradientᵀΔ − ΔᵀMΔ / 2. M is positive definite. */
  newtonPoint(lambda: Float64Array, gradient: Float64Array, M: Float64Array): Float64Array;
}

const MOST_STEPS = 100;
const MOST_TRIALS = 40;
/** A search ends where the slope has fallen to this share. */
const FLAT = 0.3;
/** The damping keeps a step within about 1 / this times the size of the multipliers. */
const DAMPING = 0.01;

/** Moves λ towards `target` until the concave dual function is nearly level. False if it cannot rise. */
function search(
  model: SeparableModel,
  asymptotes: Asymptotes,
  lambda: Float64Array,
  target: Float64Array,
): boolean {
  const from = lambda.slice();
  const direction = target.map((value, i) => value - from[i]);
  const first = dot(direction, model.residuals);
  if (!(first > 0)) return false;
  const slopeAt = (length: number) => {
    for (let i = 0; i < from.length; i++) lambda[i] = from[i] + length * direction[i];
    model.minimise(lambda, asymptotes);
    return dot(direction, model.residuals);
  };
  let low = { length: 0, slope: first };
  let high = { length: 1, slope: slopeAt(1) };
  if (high.slope >= -0.1 * FLAT * first) return true;
  for (let trial = 0; trial < MOST_TRIALS; trial++) {
    const secant = low.slope / (low.slope - high.slope);
    const share = trial % 2 === 1 ? 0.5 : Math.min(0.95, Math.max(0.05, secant));
    const length = low.length + share * (high.length - low.length);
    const slope = slopeAt(length);
    if (slope <= FLAT * first && slope >= -0.1 * FLAT * first) return true;
    if (slope > 0) low = { length, slope };
    else high = { length, slope };
  }
  slopeAt(low.length);
  return low.length > 0;
}

/**
 * Moves `lambda` to the multipliers of the model, until its rows hold within the tolerance or no
 * step gains. The model is left with their step.
 */
export function maximiseDual(
  model: SeparableModel,
  asymptotes: Asymptotes,
  cone: MultiplierCone,
  lambda: Float64Array,
  tolerance: number,
): void {
  const { rows: m, residuals } = model;
  model.minimise(lambda, asymptotes);
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    const ahead = cone.project(lambda.map((value, i) => value + residuals[i]));
    const error = maxAbs(ahead.map((value, i) => value - lambda[i]));
    if (!(error > tolerance + 4 * Number.EPSILON * maxAbs(lambda))) return;
    const M = model.dualCurvature.slice();
    const damping = (DAMPING * error) / (1 + maxAbs(lambda));
    for (let i = 0; i < m; i++) M[i * m + i] += 1e-12 * M[i * m + i] + damping;
    if (!search(model, asymptotes, lambda, cone.newtonPoint(lambda, residuals, M))) return;
  }
}
