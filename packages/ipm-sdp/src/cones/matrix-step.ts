import { inverseCongruence, type Kernels, type LinearOperator, lanczos } from "@loewner/linalg";

/** From this order on, Lanczos is cheaper than all the eigenvalues. */
const LANCZOS_ORDER = 50;

const stepTo = (smallest: number, limit: number): number =>
  smallest * limit < -1 ? -1 / smallest : limit;

/** Step lengths in the semidefinite cone of one order; all blocks of that order share one. */
export class MatrixStep {
  readonly #n: number;
  readonly #kernels: Kernels;
  #lanczos: ReturnType<typeof lanczos> | undefined;
  readonly #vector: Float64Array;
  #matrix: Float64Array | undefined;

  constructor(n: number, kernels: Kernels) {
    this.#n = n;
    this.#kernels = kernels;
    this.#vector = new Float64Array(n);
  }

  /** The largest α ≤ limit with X + α D ⪰ 0, where X = L Lᵀ: −1 / λmin(L⁻¹ D L⁻ᵀ). */
  largest(x: Float64Array, l: Float64Array, d: Float64Array, limit: number, accuracy: number) {
    if (this.#n < LANCZOS_ORDER) return stepTo(this.#compute(x, l, d, limit), limit);
    return this.along(inverseCongruence(this.#kernels, this.#n, l, d), limit, accuracy);
  }

  /** The same from the operator L⁻¹ D L⁻ᵀ, after Toh (2002). */
  along(operator: LinearOperator, limit: number, accuracy: number): number {
    this.#lanczos ??= lanczos(this.#n);
    const found = this.#lanczos.smallest(operator, { tolerance: accuracy, scale: 1 / limit });
    return stepTo(found.value - found.error, limit);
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
