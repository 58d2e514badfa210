import { dot } from "@loewner/linalg/vectors";
import type { SchurTerms } from "@loewner/schur";
import { EQUALITIES } from "../program.ts";
import type { Fields, Parameters, Term } from "./term.ts";

/** μ as a share of the penalty parameter. */
const STIFFNESS = 1e-2;
const MIN_MU = 1e-10;
/** The error of a differenced gradient grows as 1 / μ. */
const MIN_MU_FOR_DIFFERENCES = 1e-4;

/** ψ(h) = −uᵀh + ‖h‖² / 2μ. Its rows border the Hessian, which makes that a KKT matrix. */
export class EqualityTerm implements Term {
  readonly rowWeights: Float64Array;
  readonly #fields: Fields;
  readonly #leastMu: number;
  #mu = 1;

  constructor(fields: Fields, differenced: boolean) {
    this.#leastMu = differenced ? MIN_MU_FOR_DIFFERENCES : MIN_MU;
    this.#fields = fields;
    this.rowWeights = new Float64Array(fields.slack.length);
  }

  tune({ penalty, emphasis = 1 }: Parameters): boolean {
    this.#mu = Math.max(this.#leastMu, STIFFNESS * penalty) / emphasis;
    return true;
  }

  value(): number {
    const { trial: h, multiplier: u } = this.#fields;
    let sum = 0;
    for (let i = 0; i < h.length; i++) sum += h[i] * (h[i] / (2 * this.#mu) - u[i]);
    return sum;
  }

  differentiate(): void {
    const { trial: h, multiplier: u, implied } = this.#fields;
    for (let i = 0; i < h.length; i++) implied[i] = u[i] - h[i] / this.#mu;
  }

  settle(): void {
    this.rowWeights.fill(1 / this.#mu);
  }

  maxStep(limit: number): number {
    return limit;
  }

  predict(): void {
    const { slack: h, multiplier: u, change, predicted } = this.#fields;
    for (let i = 0; i < h.length; i++) predicted[i] = u[i] - (h[i] + change[i]) / this.#mu;
  }

  gap(): number {
    return dot(this.#fields.slack, this.#fields.slack) / this.#mu;
  }

  multiply(): void {
    const { change, image } = this.#fields;
    for (let i = 0; i < change.length; i++) image[i] = change[i] / this.#mu;
  }

  addHessian(schur: SchurTerms): void {
    schur.addDiagonal(EQUALITIES, this.rowWeights);
  }

  updateMultiplier(): void {
    this.#fields.multiplier.set(this.#fields.predicted);
  }
}
