import type { WholeMatrices } from "./cones/cone.ts";
import type { Field } from "./field.ts";

/** A change of x, S and Y. */
export interface Step {
  readonly x: Float64Array;
  readonly slack: Field;
  readonly dual: Field;
}

/** A way back to an earlier state of a step. It takes memory only once it is used. */
export class StepCopy {
  readonly #live: readonly Float64Array[];
  #saved: readonly Float64Array[] | undefined;

  constructor({ x, slack, dual }: Step, wholes: readonly WholeMatrices[]) {
    this.#live = [x, slack.flat, dual.flat, ...wholes.map(({ dualStep }) => dualStep)];
  }

  save(): void {
    this.#saved ??= this.#live.map(({ length }) => new Float64Array(length));
    for (const [k, saved] of this.#saved.entries()) saved.set(this.#live[k]);
  }

  restore(): void {
    for (const [k, saved] of (this.#saved ?? []).entries()) this.#live[k].set(saved);
  }
}
