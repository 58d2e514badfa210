/**
 * The penalty-barrier method of Ben-Tal and Zibulevsky (1997), in the matrix form of Kočvara and
 * Stingl (2003): minimise the augmented Lagrangian roughly, move the multipliers, lower the
 * penalty parameter, and repeat.
 */

import { maxAbs } from "@loewner/linalg/vectors";
import type { Step } from "@loewner/newton";
import type { AugmentedLagrangian } from "./lagrangian.ts";

/** How one minimisation ended. */
export type Outcome = "converged" | "unfinished" | "stuck" | "diverging";

export const MIN_PENALTY = 1e-8;
/** The strictness at which a minimisation goes as far as rounding allows. */
export const EXACT = 1e16;

const MAX_STEPS = 30;
/** A shorter step than this leaves the point too far from where its decrement was measured. */
const NEARLY_FULL = 0.5;
/** From this step on, one that gains this share of the gap is held back by rounding: more are futile. */
const CRAWL = { step: 4, share: 0.2 };
/** The growth of x within one minimisation that counts as divergence. */
const RUNAWAY = 1e6;
/** How many iterations may pass without progress. An unfinished one counts several times. */
const PATIENCE = 15;

/**
 * A step that gains less than the gap is enough, since the next update changes the function by as
 * much. But near the tip of a linear cone steps are short however far the minimum is, so the predicted
 * multipliers must also balance the objective's gradient, whose size is 1, at least roughly.
 */
function isNearMinimum(lagrangian: AugmentedLagrangian, decrement: number, step: number): boolean {
  const gap = lagrangian.gap();
  if (!(decrement / 2 <= gap)) return false;
  if (!lagrangian.program.affine) return true;
  const isCrawling = step >= CRAWL.step && decrement <= CRAWL.share * gap;
  if (isCrawling && lagrangian.systems === "factored") return true;
  return lagrangian.dualResidual() <= Math.max(0.5, 0.1 * maxAbs(lagrangian.fields.predicted));
}

/** Steps towards a minimum of the augmented Lagrangian, and yields before each step. */
export function* minimise(
  lagrangian: AugmentedLagrangian,
  step: () => Step,
  hasStrayed: () => boolean = () => false,
  strictness = 1,
): Generator<undefined, Outcome, unknown> {
  const farthest = RUNAWAY * (1 + maxAbs(lagrangian.x));
  const from = lagrangian.x.slice();
  for (let steps = 0; steps < MAX_STEPS; steps++) {
    yield;
    lagrangian.beginStep(steps);
    const { length, decrement } = step();
    if (length === 0) return "stuck";
    if (maxAbs(lagrangian.x) > farthest || hasStrayed()) return "diverging";
    if (decrement <= lagrangian.noise) return "converged";
    if (length >= NEARLY_FULL && isNearMinimum(lagrangian, strictness * decrement, steps))
      return "converged";
  }
  return leap(lagrangian, from) ? "diverging" : "unfinished";
}

/** Along a ray Newton's steps lose their digits and crawl. This goes far on in the direction they took. */
function leap(lagrangian: AugmentedLagrangian, from: Float64Array): boolean {
  if (!lagrangian.program.convex) return false;
  const direction = lagrangian.x.map((entry, i) => entry - from[i]);
  if (lagrangian.maxStep(direction, RUNAWAY) < RUNAWAY) return false;
  const enough = lagrangian.value - Math.abs(lagrangian.value);
  return lagrangian.probe(direction, RUNAWAY) < enough && lagrangian.advance();
}

/** Watches successive iterates, to tell when there is no more progress. */
export class StallWatch {
  #error = Number.POSITIVE_INFINITY;
  #size = 0;
  #value = Number.POSITIVE_INFINITY;
  #gap = Number.POSITIVE_INFINITY;
  #idle = 0;

  /**
   * Besides a lower error, there are three kinds of progress: a gap that is falling towards the size
   * of the objective, an iterate that runs along a ray, and a long minimisation going downhill.
   */
  isStalled(error: number, outcome: Outcome, lagrangian: AugmentedLagrangian): boolean {
    const { fields, objective, value } = lagrangian;
    const gap = Math.max(lagrangian.gap(), 1e-3 * (1 + Math.abs(objective)));
    const size = Math.max(maxAbs(fields.predicted), Math.abs(objective));
    const isLong = outcome === "unfinished";
    const descending = isLong && this.#value - value > 1e-5 * Math.abs(value);
    if (error < 0.7 * this.#error || gap < 0.5 * this.#gap) {
      [this.#error, this.#gap] = [Math.min(error, this.#error), Math.min(gap, this.#gap)];
      this.#idle = 0;
    } else if (!(size > 1.5 * this.#size || descending)) this.#idle += isLong ? 3 : 1;
    [this.#size, this.#value] = [Math.max(size, this.#size / 2), value];
    return this.#idle > PATIENCE;
  }
}
