import { dot, maxAbs } from "@loewner/linalg/vectors";
import { mirrorLower } from "@loewner/schur";
import { ResolventTerm } from "./resolvent.ts";
import { blend, type Parameters, type Term } from "./term.ts";

/**
 * The reciprocal penalty, ψ(S) = p² ⟨U, Z⟩ − p tr U, for which W = p² Z U Z.
 *
 * Multipliers are kept as factors: U = Lᵀ L, W = Vᵀ V and Ŵ = V̂ᵀ V̂. Newton's method on the bilinear
 * equation V (S + p I) = p L then predicts a Ŵ that is semidefinite after any step, and that follows
 * a turn of the eigenvectors, which a linear prediction of a nearly singular Ŵ cannot.
 */
export class ReciprocalTerm extends ResolventTerm implements Term {
  protected readonly power = 2;
  protected p = Number.POSITIVE_INFINITY;
  readonly #l = new Float64Array(this.z.length);
  readonly #v = new Float64Array(this.z.length);
  readonly #predictedV = new Float64Array(this.z.length);

  adoptMultiplier(): void {
    const { n, fields, work } = this.block;
    // U may be singular to rounding.
    let shift = Number.EPSILON * this.block.trace(fields.multiplier) + Number.MIN_VALUE;
    while (!this.block.isDefinite(fields.multiplier, shift) && shift < Infinity) shift *= 100;
    for (let j = 0; j < n; j++) {
      for (let i = 0; i < n; i++) this.#l[i + j * n] = i <= j ? work[j + i * n] : 0;
    }
    this.#predictedV.set(this.#l);
    this.#square(this.#l, fields.multiplier);
  }

  forgetPrediction(): void {
    this.#predictedV.set(this.#v);
  }

  tune({ penalty }: Parameters): boolean {
    const { p, isHeld } = this.block.retune(penalty, this.p, 1);
    this.p = p;
    if (isHeld) {
      // Without eigenvectors, U is raised in all directions.
      const { n, fields } = this.block;
      const boost = maxAbs(fields.multiplier);
      for (let i = 0; i < n; i++) fields.multiplier[i + i * n] += boost;
      this.adoptMultiplier();
    }
    return true;
  }

  value(): number {
    const { multiplier } = this.block.fields;
    if (Number.isNaN(this.invert())) return Number.POSITIVE_INFINITY;
    return this.p * (this.p * dot(multiplier, this.trialZ) - this.block.trace(multiplier));
  }

  differentiate(): void {
    const { n, kernels, fields } = this.block;
    kernels.gemm(false, false, n, n, n, this.p, this.#l, n, this.trialZ, n, 0, this.#v, n);
    this.#square(this.#v, fields.implied);
  }

  predict(length: number): void {
    const { n, kernels, fields, work } = this.block;
    const predictedV = this.#predictedV;
    // Along a direction that is far too long, Ŵ should grow as its length, and so V̂ as the root.
    const share = Math.min(1, Math.sqrt(2 * length));
    this.pattern.multiply(predictedV, fields.change, work);
    predictedV.set(this.#v);
    kernels.gemm(false, false, n, n, n, -share / 2, work, n, this.z, n, 1, predictedV, n);
    this.#square(predictedV, fields.predicted);
    // Definite in spite of rounding, so that a Cholesky factor is enough to verify it.
    for (let i = 0; i < n; i++) fields.predicted[i + i * n] *= 1 + 4 * n * Number.EPSILON;
  }

  gap(): number {
    const { implied, slack } = this.block.fields;
    return (
      dot(implied, slack) +
      this.p * ((this.p * dot(implied, this.z)) / 2 - this.block.trace(implied))
    );
  }

  updateMultiplier(damping: number): void {
    blend(1 - Math.sqrt(damping), this.#predictedV, this.#l);
    this.#square(this.#l, this.block.fields.multiplier);
  }

  #square(factor: Float64Array, out: Float64Array): void {
    const { n, kernels } = this.block;
    kernels.syrk(true, n, n, 1, factor, n, 0, out, n);
    mirrorLower(n, out);
  }
}
