import { dot, norm, scaleInto } from "@loewner/linalg/vectors";
import type { SchurTerms } from "@loewner/schur";
import {
  blend,
  type Fields,
  LEAST_SHARE,
  type Parameters,
  roomyPenalty,
  type Term,
  TO_EDGE,
} from "./term.ts";

/** aᵀJ b, with J = diag(1, −1, …, −1). */
function lorentz(a: Float64Array, b: Float64Array): number {
  let sum = a[0] * b[0];
  for (let i = 1; i < a.length; i++) sum -= a[i] * b[i];
  return sum;
}

function tailNorm(v: Float64Array): number {
  let sum = 0;
  for (let i = 1; i < v.length; i++) sum += v[i] * v[i];
  return Math.sqrt(sum);
}

const determinant = (v: Float64Array): number => (v[0] - tailNorm(v)) * (v[0] + tailNorm(v));

/** How far one can go from v, inside the cone, along d. */
function distanceToEdge(v: Float64Array, d: Float64Array): number {
  const [a, b, c] = [lorentz(d, d), lorentz(v, d), determinant(v)];
  const denominator = Math.sqrt(Math.max(0, b * b - a * c)) - b;
  return denominator > 0 ? Math.max(0, c) / denominator : Number.POSITIVE_INFINITY;
}

/**
 * The reciprocal penalty in the Jordan algebra of a second-order cone: ψ(s) = p² uᵀz − p u₀, where
 * z = J r / rᵀJ r is the inverse of r = s + p e. Its Hessian is 2 (w zᵀ + z wᵀ) − 2 (wᵀJ z) J. Unlike
 * a penalty on the norm, it is smooth at the cone's tip.
 */
export class ConeTerm implements Term {
  readonly rowWeights: Float64Array;
  readonly #fields: Fields;
  readonly #block: number;
  readonly #z: Float64Array;
  readonly #implied: Float64Array;
  readonly #work: Float64Array;
  #p = Number.POSITIVE_INFINITY;

  constructor(fields: Fields, block: number) {
    const size = fields.slack.length;
    this.#fields = fields;
    this.#block = block;
    this.rowWeights = new Float64Array(size);
    this.#z = new Float64Array(size);
    this.#implied = new Float64Array(size);
    this.#work = new Float64Array(size);
  }

  tune({ penalty }: Parameters): boolean {
    const { slack } = this.#fields;
    this.#p = roomyPenalty(penalty, this.#p, tailNorm(slack) - slack[0]);
    return true;
  }

  value(): number {
    const { trial, multiplier: u } = this.#fields;
    const r = this.#shifted(trial);
    if (!(r[0] > tailNorm(r))) return Number.POSITIVE_INFINITY;
    return this.#p * ((this.#p * lorentz(u, r)) / determinant(r) - u[0]);
  }

  differentiate(): void {
    const { trial, multiplier: u, implied } = this.#fields;
    const r = this.#shifted(trial);
    const d = determinant(r);
    const along = (2 * lorentz(u, r)) / d;
    for (let i = 0; i < r.length; i++) {
      implied[i] = ((i === 0 ? 1 : -1) * this.#p ** 2 * (along * r[i] - u[i])) / d;
    }
  }

  settle(): void {
    const { slack, implied, predicted } = this.#fields;
    const r = this.#shifted(slack);
    const d = determinant(r);
    for (let i = 0; i < r.length; i++) this.#z[i] = (i === 0 ? r[i] : -r[i]) / d;
    this.#implied.set(implied);
    const weight = Math.max(Number.MIN_VALUE ** 0.5, 2 * lorentz(predicted, this.#z));
    this.rowWeights.fill(weight)[0] = -weight;
  }

  maxStep(limit: number): number {
    const { slack, change } = this.#fields;
    return Math.min(limit, TO_EDGE * distanceToEdge(this.#shifted(slack), change));
  }

  predict(length: number): void {
    const { image, predicted: w } = this.#fields;
    const implied = this.#implied;
    this.multiply();
    for (let i = 0; i < w.length; i++) w[i] = implied[i] - image[i];
    const [tail, impliedTail] = [tailNorm(w), tailNorm(implied)];
    const kept = Math.max(LEAST_SHARE, 1 - length);
    const low = Math.max(w[0] - tail, kept * (implied[0] - impliedTail), 0);
    const high = Math.max(w[0] + tail, kept * (implied[0] + impliedTail), low);
    if (tail > 0) scaleInto((high - low) / (2 * tail), w, w);
    w[0] = (high + low) / 2;
  }

  gap(): number {
    const w = this.#implied;
    return dot(w, this.#fields.slack) + this.#p * (this.#p * dot(w, this.#z) - w[0]);
  }

  multiply(): void {
    const { change, image, predicted: w } = this.#fields;
    const z = this.#z;
    const [alongZ, alongW] = [2 * dot(z, change), 2 * dot(w, change)];
    for (let i = 0; i < z.length; i++) {
      image[i] = this.rowWeights[i] * change[i] + alongZ * w[i] + alongW * z[i];
    }
  }

  addHessian(schur: SchurTerms): void {
    const [w, z] = [this.#fields.predicted, this.#z];
    const [sizeW, sizeZ] = [norm(w), norm(z)];
    schur.addDiagonal(this.#block, this.rowWeights);
    for (let sign = -1; sign <= 1; sign += 2) {
      for (let i = 0; i < z.length; i++) this.#work[i] = w[i] / sizeW + (sign * z[i]) / sizeZ;
      schur.addRankOne(this.#block, this.#work, sign * sizeW * sizeZ);
    }
  }

  updateMultiplier(damping: number): void {
    blend(1 - damping, this.#fields.predicted, this.#fields.multiplier);
  }

  #shifted(s: Float64Array): Float64Array {
    this.#work.set(s);
    this.#work[0] += this.#p;
    return this.#work;
  }
}
