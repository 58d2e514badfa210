/**
 * The penalty-barrier method of Ben-Tal and Zibulevsky (1997), in the matrix form of Kočvara and
 * Stingl (2003): minimise the augmented Lagrangian roughly, move the multipliers, lower the
 * penalty parameter, and repeat.
 */
import type { Step } from "@loewner/newton";
import { maxAbs } from "@loewner/problem/toolkit";
import type { AugmentedLagrangian } from "./lagrangian.ts";

/** How one minimisation ended. */
export type Outcome = "converged" | "unfinished" | "stuck" | "diverging";

export const MIN_PENALTY = 1e-8;

const MAX_STEPS = 30;
/** A shorter step than this leaves the point too far from where its decrement was measured. */
const NEARLY_FULL = 0.5;
/** The growth of x within one minimisation that counts as divergence. */
const RUNAWAY = 1e6;
/** How many iterations may pass without progress. An unfinished one counts several times. */
const PATIENCE = 15;

/**
 * Steps towards a minimum of the augmented Lagrangian, and yields before each step. It stops once
 * a step gains less than the gap, since the next update changes the function by as much.
 */
export function* minimise(
  lagrangian: AugmentedLagrangian,
  step: () => Step,
  hasStrayed: () => boolean = () => false,
): Generator<undefined, Outcome, unknown> {
  const farthest = RUNAWAY * (1 + maxAbs(lagrangian.x));
  for (let steps = 0; steps < MAX_STEPS; steps++) {
    yield;
    lagrangian.beginStep();
    const { length, decrement } = step();
    if (length === 0) return "stuck";
    if (maxAbs(lagrangian.x) > farthest || hasStrayed()) return "diverging";
    if (decrement <= lagrangian.noise) return "converged";
    if (length >= NEARLY_FULL && decrement <= lagrangian.gap()) return "converged";
  }
  return "unfinished";
}

/** Watches successive iterates, to tell when there is no more progress. */
export class StallWatch {
  #error = Number.POSITIVE_INFINITY;
  #size = 0;
  #value = Number.POSITIVE_INFINITY;
  #idle = 0;

  /**
   * Besides a lower error, there are two kinds of progress: an iterate that runs along a ray, and
   * a long minimisation that is still going downhill.
   */
  isStalled(error: number, outcome: Outcome, { fields, objective, value }: AugmentedLagrangian) {
    const size = Math.max(maxAbs(fields.predicted), Math.abs(objective));
    const isLong = outcome === "unfinished";
    const descending = isLong && this.#value - value > 1e-5 * Math.abs(value);
    if (error < 0.7 * this.#error) [this.#error, this.#idle] = [error, 0];
    else if (!(size > 1.5 * this.#size || descending)) this.#idle += isLong ? 3 : 1;
    [this.#size, this.#value] = [Math.max(size, this.#size / 2), value];
    return this.#idle > PATIENCE;
  }
}
