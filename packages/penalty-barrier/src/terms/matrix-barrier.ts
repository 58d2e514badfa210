import { ResolventTerm } from "./resolvent.ts";
import type { Parameters, Term } from "./term.ts";

/** ψ(S) = −κ log det S, which keeps a strict block positive definite. Then W = κ Z. */
export class MatrixBarrierTerm extends ResolventTerm implements Term {
  protected readonly power = 1;
  protected p = 0;
  #kappa = 0;

  tune({ barrier }: Parameters): boolean {
    this.#kappa = barrier;
    return this.block.isDefinite(this.block.fields.slack, 0);
  }

  value(): number {
    return -this.#kappa * this.invert();
  }

  differentiate(): void {
    const { implied } = this.block.fields;
    for (let k = 0; k < implied.length; k++) implied[k] = this.#kappa * this.trialZ[k];
  }

  predict(): void {
    const { implied, predicted, image: step } = this.block.fields;
    this.multiply(false);
    for (let k = 0; k < step.length; k++) step[k] = implied[k] - step[k] - predicted[k];
    const share = this.block.safeLength(predicted, 0, step, 1);
    if (share === 0) predicted.set(implied);
    else for (let k = 0; k < step.length; k++) predicted[k] += share * step[k];
  }

  gap(): number {
    return this.#kappa * this.block.n;
  }

  updateMultiplier(): void {}
}
