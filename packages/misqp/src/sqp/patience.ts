import type { Run } from "./run.ts";

/** How many times longer the restarts go on while no feasible point is known. */
const PERSISTENCE = 3;
const BASE_EFFORT = 180;
const MOST_FAILURES = 80;
/** This many random starts in a row that all lead back to the champion show that it is alone. */
const RETURNS = 5;

/**
 * Decides when restarting has stopped paying. By default it allows 180 + n³/4 evaluations after the
 * last improvement, but ends sooner when random starts keep leading to the same point.
 */
export class Patience {
  readonly #run: Run;
  #failures = 0;
  #returns = 0;
  #effortAtGain: number;

  constructor(run: Run) {
    this.#run = run;
    this.#effortAtGain = this.#effort;
  }

  /** In evaluations. Supplied derivatives count as the differences that they replace. */
  get #effort(): number {
    const { evaluator, space } = this.#run;
    return evaluator.counts.values + evaluator.counts.derivatives * space.continuous.length;
  }

  improved(): void {
    this.#failures = this.#returns = 0;
    this.#effortAtGain = this.#effort;
  }

  /** `returned` says whether a random start led back to the champion. */
  failed(returned?: boolean): void {
    this.#failures++;
    if (returned !== undefined) this.#returns = returned ? this.#returns + 1 : 0;
  }

  isSpent(feasible: boolean): boolean {
    const { settings, space } = this.#run;
    const factor = feasible ? 1 : PERSISTENCE;
    if (settings.restarts !== undefined) return this.#failures >= settings.restarts;
    const n = space.continuous.length + space.integers.length;
    // A restart that meets only known points costs nothing, yet must not be repeated for ever.
    const spent = this.#effort - this.#effortAtGain + this.#failures * (n + 1);
    return (
      this.#returns >= factor * RETURNS ||
      spent >= factor * (BASE_EFFORT + n ** 3 / 4) ||
      this.#failures >= factor * MOST_FAILURES
    );
  }
}
