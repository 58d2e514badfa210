// The factors V with each sphere's rows at unit norm, and with Vᵀ b = 0 if the model has a normal b.
// The second constraint is kept exactly (Tang and Toh, 2024), since it has no finite multiplier in Y.
import type { Kernels } from "@loewner/linalg";
import { norm } from "@loewner/linalg/vectors";
import type { Space, Tall } from "./space.ts";

/** Keeps the Gram matrix definite where V has rank one, and the two constraints touch. */
const RIDGE = 1e-9;
const NEWTON_STEPS = 30;
/** The largest ‖Vᵀ b‖ that counts as zero, for each unit of ‖V‖. */
const IMBALANCE = 1e-8;

export class Manifold {
  /** V. */
  readonly point: Tall;
  /** The multiple μ of the last `removeImbalance`. */
  readonly multiplier: Float64Array;
  readonly #space: Space;
  readonly #kernels: Kernels;
  readonly #normal: number | undefined;
  readonly #sum: Float64Array;
  readonly #factors: Float64Array;
  readonly #scratch: Tall;
  #inverseGram = new Float64Array();

  constructor(space: Space, kernels: Kernels) {
    const { normal, groupStart } = space.model;
    this.#space = space;
    this.#kernels = kernels;
    this.point = space.tall();
    this.#scratch = space.tall();
    this.#normal = normal && space.store(normal.b);
    this.#sum = space.vector(space.largestRank);
    this.multiplier = space.vector(space.largestRank);
    this.#factors = space.vector(groupStart.length - 1);
  }

  /** Makes U tangent at V. */
  project(u: Tall): void {
    this.#space.run.project(this.point, u);
    if (this.removeImbalance(u, u)) this.#space.run.project(this.point, u);
  }

  /**
   * Adds to Out the b μᵀ whose part tangent to the spheres cancels Uᵀ b. False, and nothing is done,
   * if there is no b.
   */
  removeImbalance(u: Tall, out: Tall): boolean {
    if (this.#normal === undefined) return false;
    const { run, rank } = this.#space;
    const [sum, inverse] = [this.#sum, this.#inverseGram];
    run.weighRows(this.#normal, u, sum.byteOffset);
    for (let j = 0; j < rank; j++) {
      let product = 0;
      for (let k = 0; k < rank; k++) product += inverse[k + j * rank] * sum[k];
      this.multiplier[j] = -product;
    }
    run.addToRows(this.#normal, this.multiplier.byteOffset, out);
    return true;
  }

  /** Moves V to a point of the manifold near it, by Newton's method. False if that finds none. */
  retract(): boolean {
    const space = this.#space;
    const size = Math.sqrt(space.model.order);
    this.#normalise();
    for (let step = 0, last = Infinity; this.#normal !== undefined; step++) {
      if (!this.#invertGram()) return false;
      space.view(this.#scratch).fill(0);
      this.removeImbalance(this.point, this.#scratch);
      const imbalance = norm(this.#sum.subarray(0, space.rank)) / size;
      const isSmall = imbalance <= IMBALANCE;
      if (imbalance < 1e-15 || step === NEWTON_STEPS || (isSmall && imbalance > last / 2)) {
        return isSmall;
      }
      last = imbalance;
      space.run.project(this.point, this.#scratch);
      space.run.update(1, this.#scratch, 1, this.point);
      this.#normalise();
    }
    return true;
  }

  #normalise(): void {
    const { run } = this.#space;
    const factors = this.#factors;
    run.groupProducts(this.point, this.point, factors.byteOffset);
    for (let g = 0; g < factors.length; g++) factors[g] = 1 / Math.sqrt(factors[g]) - 1;
    run.addGroups(factors.byteOffset, this.point, this.point);
  }

  /** Of the map μ ↦ (P b μᵀ)ᵀ b, which is I − Σ w_g w_gᵀ with w_g = V_gᵀ b_g. */
  #invertGram(): boolean {
    const { rank: r, model } = this.#space;
    const { groupOf, groupStart, spheres, normal } = model;
    const [v, w] = [this.#space.view(this.point), this.#space.view(this.#scratch).fill(0)];
    for (let i = 0; normal && i < groupStart[spheres.length]; i++) {
      for (let k = 0, at = groupOf[i] * r; k < r; k++) w[at + k] += normal.b[i] * v[i * r + k];
    }
    const gram = new Float64Array(r * r);
    for (let k = 0; k < r; k++) gram[k * (r + 1)] = 1 + RIDGE;
    this.#kernels.syrk(false, r, spheres.length, -1, w, r, 1, gram, r);
    if (!this.#kernels.cholesky(r, gram, r)) return false;
    this.#kernels.choleskyInverse(r, gram, r);
    for (let j = 0; j < r; j++) for (let k = 0; k < j; k++) gram[k + j * r] = gram[j + k * r];
    this.#inverseGram = gram;
    return true;
  }
}
