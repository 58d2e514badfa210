import { inverseCongruence, type Kernels, lanczos } from "@loewner/linalg";

/** From this order on, Lanczos is cheaper than all the eigenvalues. */
const LANCZOS_ORDER = 50;

/** Step lengths in the semidefinite cone of one order; all blocks of that order share one. */
export class MatrixStep {
  readonly #n: number;
  readonly #kernels: Kernels;
  readonly #lanczos: ReturnType<typeof lanczos> | undefined;
  readonly #vector: Float64Array;
  #matrix: Float64Array | undefined;

  constructor(n: number, kernels: Kernels) {
    this.#n = n;
    this.#kernels = kernels;
    this.#vector = new Float64Array(n);
    if (n >= LANCZOS_ORDER) this.#lanczos = lanczos(n);
  }

  /** The largest α ≤ limit with X + α D ⪰ 0, where X = L Lᵀ: −1 / λmin(L⁻¹ D L⁻ᵀ). */
  largest(x: Float64Array, l: Float64Array, d: Float64Array, limit: number, accuracy: number) {
    const smallest = this.#estimate(l, d, limit, accuracy) ?? this.#compute(x, l, d, limit);
    return smallest * limit < -1 ? -1 / smallest : limit;
  }

  /** Toh (2002). */
  #estimate(l: Float64Array, d: Float64Array, limit: number, accuracy: number) {
    const operator = this.#lanczos && inverseCongruence(this.#kernels, this.#n, l, d);
    const options = { tolerance: accuracy, scale: 1 / limit };
    const found = operator && this.#lanczos?.smallest(operator, options);
    return found && found.value - found.error;
  }

  /** Most blocks do not limit the step, and one Cholesky factor shows that. */
  #compute(x: Float64Array, l: Float64Array, d: Float64Array, limit: number): number {
    const n = this.#n;
    const kernels = this.#kernels;
    this.#matrix ??= new Float64Array(n * n);
    const work = this.#matrix;
    for (let p = 0; p < n * n; p++) work[p] = x[p] + limit * d[p];
    if (kernels.cholesky(n, work, n)) return 0;
    work.set(d);
    kernels.trsm("left", false, n, n, l, n, work, n);
    kernels.trsm("right", true, n, n, l, n, work, n);
    kernels.symmetricEigen(n, work, n, this.#vector, false);
    return this.#vector[0];
  }
}
