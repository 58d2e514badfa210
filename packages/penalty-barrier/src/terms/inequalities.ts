import type { SchurTerms } from "@loewner/schur";
import type { ScalarPenalty } from "../penalties.ts";
import { INEQUALITIES } from "../program.ts";
import {
  type Fields,
  LEAST_SHARE,
  type Parameters,
  roomyPenalty,
  type Term,
  TO_EDGE,
} from "./term.ts";

const TO_BARRIER = 0.99;
/** How far ŵ may stray from w, as a factor, where it stands for w in the Hessian. */
const STRAY = 1e4;
/** The most that an update may multiply a multiplier by. */
const GROWTH = 100;
const MIN_MULTIPLIER = 1e-40;

/** ψ(s) = Σ uᵢ pᵢ φ(−sᵢ / pᵢ), with −κ log sᵢ in its place for each strict row. */
export class InequalityTerm implements Term {
  readonly rowWeights: Float64Array;
  readonly #fields: Fields;
  readonly #phi: ScalarPenalty;
  readonly #limit: number;
  readonly #strict: Uint8Array;
  readonly #p: Float64Array;
  /** w at the current point. */
  readonly #implied: Float64Array;
  #kappa = 1;

  constructor(fields: Fields, phi: ScalarPenalty, strict: Uint8Array) {
    this.#fields = fields;
    this.#phi = phi;
    this.#limit = phi.limit ?? Number.POSITIVE_INFINITY;
    this.#strict = strict;
    this.#p = new Float64Array(strict.length).fill(Number.POSITIVE_INFINITY);
    this.#implied = new Float64Array(strict.length);
    this.rowWeights = new Float64Array(strict.length);
  }

  tune({ penalty, barrier }: Parameters): boolean {
    const { slack, multiplier: u } = this.#fields;
    // An inactive row keeps the weight of the barrier, so that it can still resist a later step.
    const least = barrier / penalty;
    this.#kappa = barrier;
    for (let i = 0; i < slack.length; i++) {
      if (this.#strict[i] && !(slack[i] > 0)) return false;
      u[i] = Math.max(u[i], least);
      this.#p[i] = roomyPenalty(penalty, this.#p[i], -slack[i] / this.#limit);
    }
    return true;
  }

  value(): number {
    const { trial: s, multiplier: u } = this.#fields;
    const p = this.#p;
    let sum = 0;
    for (let i = 0; i < s.length; i++) {
      if (this.#strict[i]) sum -= this.#kappa * Math.log(s[i]);
      else if (-s[i] / p[i] < this.#limit) sum += u[i] * p[i] * this.#phi.value(-s[i] / p[i]);
      else return Number.POSITIVE_INFINITY;
    }
    return sum;
  }

  differentiate(): void {
    const { trial: s, multiplier: u, implied } = this.#fields;
    for (let i = 0; i < s.length; i++) {
      implied[i] = this.#strict[i]
        ? this.#kappa / s[i]
        : u[i] * this.#phi.slope(-s[i] / this.#p[i]);
    }
  }

  settle(): void {
    const { slack: s, multiplier: u, implied: w, predicted } = this.#fields;
    this.#implied.set(w);
    for (let i = 0; i < s.length; i++) {
      const ratio = w[i] > 0 ? Math.min(STRAY, Math.max(1 / STRAY, predicted[i] / w[i])) : 1;
      const t = -s[i] / this.#p[i];
      const exact = this.#strict[i] ? w[i] / s[i] : (u[i] * this.#phi.curvature(t)) / this.#p[i];
      const nearlyQuadratic = !this.#strict[i] && t > -0.5 && this.#limit === Infinity;
      this.rowWeights[i] = Math.max(
        Number.MIN_VALUE ** 0.5,
        nearlyQuadratic ? exact : ratio * exact,
      );
    }
  }

  maxStep(limit: number): number {
    const { slack: s, change } = this.#fields;
    let length = limit;
    for (let i = 0; i < s.length; i++) {
      const p = this.#p[i];
      // Far from its bound a row has next to no curvature, so a step is blind to what lies beyond.
      const edge = s[i] > p / 2 ? Math.min(1, this.#limit) : this.#limit;
      const room = this.#strict[i] ? TO_BARRIER * s[i] : TO_EDGE * (s[i] + edge * p);
      if (-change[i] * length > room) length = room / -change[i];
    }
    return length;
  }

  predict(length: number): void {
    const { change, predicted } = this.#fields;
    for (let i = 0; i < change.length; i++) {
      const full = this.#implied[i] - this.rowWeights[i] * change[i];
      const floor = LEAST_SHARE * Math.min(predicted[i], this.#implied[i]);
      predicted[i] = Math.max(full, floor, (1 - length) * predicted[i]);
    }
  }

  multiply(): void {
    const { change, image } = this.#fields;
    for (let i = 0; i < change.length; i++) image[i] = this.rowWeights[i] * change[i];
  }

  addHessian(schur: SchurTerms): void {
    schur.addDiagonal(INEQUALITIES, this.rowWeights);
  }

  gap(): number {
    const { slack: s } = this.#fields;
    let sum = 0;
    for (let i = 0; i < s.length; i++) {
      sum += this.#strict[i]
        ? this.#kappa
        : (this.#implied[i] * s[i] ** 2) / (Math.abs(s[i]) + this.#p[i]);
    }
    return sum;
  }

  updateMultiplier(damping: number): void {
    const { multiplier: u, predicted } = this.#fields;
    for (let i = 0; i < u.length; i++) {
      u[i] = Math.max(MIN_MULTIPLIER, damping * u[i], Math.min(GROWTH * u[i], predicted[i]));
    }
  }
}
