import type { Run } from "./run.ts";

/** How many times longer the restarts go on while no feasible point is known. */
const PERSISTENCE = 3;
/** This many random starts in a row that all lead back to the champion show that it is alone. */
const RETURNS = 5;

/** What may be spent after an improvement: base + n⁴/32 evaluations, and so many restarts. */
const FOUND_AGAIN = { base: 180, restarts: 80 };
/** A champion that no random start leads back to has a small basin, and so may a better one. */
const FOUND_ONCE = { base: 280, restarts: 240 };

/** Decides when restarting has stopped paying. */
export class Patience {
  readonly #run: Run;
  #failures = 0;
  #returns = 0;
  #allowance = FOUND_ONCE;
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
    this.#allowance = FOUND_ONCE;
    this.#effortAtGain = this.#effort;
  }

  /** `returned` says whether a random start led back to the champion. */
  failed(returned?: boolean): void {
    this.#failures++;
    if (returned !== undefined) this.#returns = returned ? this.#returns + 1 : 0;
    if (returned) this.#allowance = FOUND_AGAIN;
  }

  isSpent(feasible: boolean): boolean {
    const { settings, space } = this.#run;
    if (settings.restarts !== undefined) return this.#failures >= settings.restarts;
    const { base, restarts } = this.#allowance;
    const factor = feasible ? 1 : PERSISTENCE;
    const n = space.continuous.length + space.integers.length;
    // A restart that meets only known points costs nothing, yet must not be repeated for ever.
    const spent = this.#effort - this.#effortAtGain + this.#failures * (n + 1);
    return (
      this.#returns >= factor * RETURNS ||
      this.#failures >= factor * restarts ||
      spent >= factor * (base + n ** 4 / 32)
    );
  }
}
