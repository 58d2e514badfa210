import { type Assessment, INACCURATE_RESIDUAL } from "@loewner/problem";

/** Iterations without progress that are borne near a solution, and far from one. */
const NEAR_PATIENCE = 24;
const FAR_PATIENCE = 40;

/**
 * An iterate that has strayed from the central path takes many short steps to return. One whose step
 * was spoilt by rounding seldom recovers, so near a solution it counts as this many.
 */
const SPOILT = 4;

/** A figure makes progress when it falls below this share of its record. */
const PROGRESS = 0.8;

/**
 * Notices when the errors have stopped falling. Far from a solution a falling μ is progress too,
 * since the relative gap stays near 1 while both objectives shrink from huge values.
 */
export class StallWatch {
  #error = Number.POSITIVE_INFINITY;
  #μ = Number.POSITIVE_INFINITY;
  #idle = 0;

  stalled({ error }: Assessment, μ: number, spoilt: boolean): boolean {
    const near = this.#error < INACCURATE_RESIDUAL;
    this.#idle += near && spoilt ? SPOILT : 1;
    if (error < PROGRESS * this.#error) [this.#error, this.#idle] = [error, 0];
    if (!near && μ < PROGRESS * this.#μ) [this.#μ, this.#idle] = [μ, 0];
    return this.#idle > (near ? NEAR_PATIENCE : FAR_PATIENCE);
  }
}
