import { maxAbs } from "@loewner/linalg/vectors";
import { addCongruenceDiagonal, type SchurTerms } from "@loewner/schur";
import type { MatrixPenalty } from "../penalties.ts";
import type { MatrixBlock } from "./matrix-block.ts";
import { blend, type Parameters, type Term } from "./term.ts";

/** Eigenvalues closer than this, on the scale over which g′ changes, are treated as a cluster. */
const CLUSTER = 1e-3;

/** S = Q Λ Qᵀ, with U and the first divided differences of g in that basis. */
interface Spectrum {
  readonly vectors: Float64Array;
  readonly values: Float64Array;
  readonly multiplier: Float64Array;
  /** g[λᵢ, λⱼ]. */
  readonly slopes: Float64Array;
  /** Half the width of the cluster around each eigenvalue. */
  readonly reach: Float64Array;
}

const spectrum = (n: number): Spectrum => ({
  vectors: new Float64Array(n * n),
  values: new Float64Array(n),
  multiplier: new Float64Array(n * n),
  slopes: new Float64Array(n * n),
  reach: new Float64Array(n),
});

const areClustered = ({ values, reach }: Spectrum, i: number, j: number): boolean =>
  Math.abs(values[i] - values[j]) <= Math.min(reach[i], reach[j]);

/**
 * ψ(S) = ⟨U, g(S)⟩ with g(λ) = p φ(−λ / p), for any penalty function φ. Its derivatives come from
 * divided differences in the basis of eigenvectors, as in Kočvara and Stingl (2003).
 */
export class SpectralTerm implements Term {
  readonly #block: MatrixBlock;
  readonly #phi: MatrixPenalty;
  readonly #limit: number;
  readonly #trial: Spectrum;
  readonly #current: Spectrum;
  /** g[λᵢ, λᵢ, λⱼ]. */
  readonly #bends: Float64Array;
  readonly #scratch: Float64Array[];
  #p = Number.POSITIVE_INFINITY;

  constructor(block: MatrixBlock, phi: MatrixPenalty) {
    const { n } = block;
    this.#block = block;
    this.#phi = phi;
    this.#limit = phi.limit ?? Number.POSITIVE_INFINITY;
    this.#trial = spectrum(n);
    this.#current = spectrum(n);
    this.#bends = new Float64Array(n * n);
    this.#scratch = [0, 1, 2].map(() => new Float64Array(n * n));
  }

  tune({ penalty }: Parameters): boolean {
    // A penalty with no pole is given the same room, since it may grow too fast to evaluate.
    const { p, isHeld } = this.#block.retune(penalty, this.#p, Math.min(this.#limit, 2));
    this.#p = p;
    if (isHeld) this.#raiseMultiplier();
    return true;
  }

  /** Adds to U along the eigenvectors of S that are violated. */
  #raiseMultiplier(): void {
    const { n, kernels, fields } = this.#block;
    const { vectors: q, values } = this.#current;
    const violated = values.reduce((count, lambda) => count + Number(lambda < 0), 0);
    const u = fields.multiplier;
    kernels.gemm(false, true, n, n, violated, maxAbs(u), q, n, q, n, 1, u, n);
  }

  value(): number {
    const { n, kernels, fields } = this.#block;
    const { vectors, values, multiplier } = this.#trial;
    vectors.set(fields.trial);
    kernels.symmetricEigen(n, vectors, n, values, true);
    if (!(-values[0] / this.#p < this.#limit)) return Number.POSITIVE_INFINITY;
    this.#transform(vectors, "into", fields.multiplier, multiplier);
    return values.reduce((sum, lambda, i) => sum + multiplier[i + i * n] * this.#g(lambda), 0);
  }

  differentiate(): void {
    const { n, fields } = this.#block;
    const { vectors, values, multiplier, slopes, reach } = this.#trial;
    const g = values.map((lambda) => this.#g(lambda));
    reach.set(values.map((l) => CLUSTER * Math.abs(this.#slope(l) / this.#curvature(l)) || 0));
    for (let j = 0; j < n; j++) {
      for (let i = j; i < n; i++) {
        const [a, b] = [values[i], values[j]];
        const slope = areClustered(this.#trial, i, j)
          ? (this.#slope(a) + 4 * this.#slope((a + b) / 2) + this.#slope(b)) / 6
          : (g[i] - g[j]) / (a - b);
        slopes[i + j * n] = slopes[j + i * n] = slope;
      }
    }
    const [inBasis] = this.#scratch;
    for (let k = 0; k < n * n; k++) inBasis[k] = -slopes[k] * multiplier[k];
    this.#transform(vectors, "from", inBasis, fields.implied);
  }

  settle(): void {
    const { n } = this.#block;
    const current = this.#current;
    for (const key of Object.keys(current) as (keyof Spectrum)[])
      current[key].set(this.#trial[key]);
    const { values, slopes } = current;
    for (let j = 0; j < n; j++) {
      for (let i = 0; i < n; i++) {
        this.#bends[i + j * n] = areClustered(current, i, j)
          ? this.#curvature((2 * values[i] + values[j]) / 3) / 2
          : (slopes[i + i * n] - slopes[i + j * n]) / (values[i] - values[j]);
      }
    }
  }

  maxStep(limit: number): number {
    if (!Number.isFinite(this.#limit)) return limit;
    const { slack, change } = this.#block.fields;
    return this.#block.safeLength(slack, this.#limit * this.#p, change, limit);
  }

  predict(): void {
    const { n, kernels, fields } = this.#block;
    const { implied, image, predicted } = fields;
    this.multiply();
    const [vectors, inBasis] = this.#scratch;
    const values = new Float64Array(n);
    for (let k = 0; k < n * n; k++) vectors[k] = implied[k] - image[k];
    kernels.symmetricEigen(n, vectors, n, values, true);
    inBasis.fill(0);
    for (let i = 0; i < n; i++) inBasis[i + i * n] = Math.max(0, values[i]);
    this.#transform(vectors, "from", inBasis, predicted);
  }

  gap(): number {
    const { values, multiplier, slopes } = this.#current;
    return values.reduce((sum, s, i) => {
      const k = i + i * values.length;
      return sum - (slopes[k] * multiplier[k] * s * s) / (Math.abs(s) + this.#p);
    }, 0);
  }

  multiply(): void {
    this.#apply(this.#block.fields.change, this.#block.fields.image);
  }

  addHessian(schur: SchurTerms): void {
    schur.addOperator(this.#block.index, (d, out) => this.#apply(d, out));
  }

  /** That of sym(Ŵ ΔS C) with C = −g″(S) / g′(S), which is exact where all three commute. */
  addDiagonal(out: Float64Array): void {
    const { n, jacobian, index, fields, kernels } = this.#block;
    const { vectors, reach } = this.#current;
    const [inBasis, c] = this.#scratch;
    inBasis.fill(0);
    for (let i = 0; i < n; i++) inBasis[i + i * n] = reach[i] > 0 ? CLUSTER / reach[i] : 0;
    this.#transform(vectors, "from", inBasis, c);
    addCongruenceDiagonal(jacobian, index, [fields.predicted, c], 1, out, kernels);
  }

  updateMultiplier(damping: number): void {
    blend(1 - damping, this.#block.fields.predicted, this.#block.fields.multiplier);
  }

  #g(lambda: number): number {
    return this.#p * this.#phi.value(-lambda / this.#p);
  }

  #slope(lambda: number): number {
    return -this.#phi.slope(-lambda / this.#p);
  }

  #curvature(lambda: number): number {
    return this.#phi.curvature(-lambda / this.#p) / this.#p;
  }

  /** out ← Qᵀ A Q or Q A Qᵀ. `out` may be A. */
  #transform(q: Float64Array, way: "into" | "from", a: Float64Array, out: Float64Array): void {
    const { n, kernels, work } = this.#block;
    kernels.gemm(way === "into", false, n, n, n, 1, q, n, a, n, 0, work, n);
    kernels.gemm(false, way === "from", n, n, n, 1, work, n, q, n, 0, out, n);
  }

  /** out ← (G ∘ D) U + sign · D (Gᵀ ∘ U), in the basis of eigenvectors. */
  #weightedProducts(g: Float64Array, d: Float64Array, sign: number, out: Float64Array): void {
    const { n, kernels, work } = this.#block;
    const u = this.#current.multiplier;
    for (let k = 0; k < n * n; k++) work[k] = g[k] * d[k];
    kernels.gemm(false, false, n, n, n, 1, work, n, u, n, 0, out, n);
    for (let k = 0; k < n * n; k++) work[k] = g[k] * u[k];
    kernels.gemm(false, true, n, n, n, sign, d, n, work, n, 1, out, n);
  }

  /**
   * The Hessian: T + Tᵀ with Tᵢⱼ = Σₖ g[λᵢ, λⱼ, λₖ] Dᵢₖ Uₖⱼ. The second divided difference splits into
   * a part in (i, k) and one in (k, j), so that matrix products do all the work.
   */
  #apply(change: Float64Array, out: Float64Array): void {
    const { n } = this.#block;
    const { vectors, values, slopes } = this.#current;
    const [d, apart, together] = this.#scratch;
    this.#transform(vectors, "into", change, d);
    this.#weightedProducts(slopes, d, -1, apart);
    this.#weightedProducts(this.#bends, d, 1, together);
    for (let j = 0; j < n; j++) {
      for (let i = j; i < n; i++) {
        const [below, above] = [i + j * n, j + i * n];
        out[below] = out[above] = areClustered(this.#current, i, j)
          ? (together[below] + together[above]) / 2
          : (apart[below] - apart[above]) / (values[i] - values[j]);
      }
    }
    this.#transform(vectors, "from", out, out);
  }
}
