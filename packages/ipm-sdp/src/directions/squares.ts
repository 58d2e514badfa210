import type { Kernels } from "@loewner/linalg";
import { symmetrise } from "@loewner/schur";

/** Operations on square matrices of one order, stored in full. */
export class Squares {
  readonly #n: number;
  readonly #kernels: Kernels;
  readonly #half: Float64Array;

  constructor(n: number, kernels: Kernels) {
    this.#n = n;
    this.#kernels = kernels;
    this.#half = this.create();
  }

  create(): Float64Array {
    return new Float64Array(this.#n * this.#n);
  }

  /** out ← A B. */
  multiply(a: Float64Array, b: Float64Array, out: Float64Array): void {
    const n = this.#n;
    this.#kernels.gemm(false, false, n, n, n, 1, a, n, b, n, 0, out, n);
  }

  /** out ← Gᵀ A G; `out` may be A. */
  toBasis(g: Float64Array, a: Float64Array, out: Float64Array): void {
    const n = this.#n;
    this.multiply(a, g, this.#half);
    this.#kernels.gemm(true, false, n, n, n, 1, g, n, this.#half, n, 0, out, n);
  }

  /** out ← sym(G A Gᵀ); `out` may be A. */
  fromBasis(g: Float64Array, a: Float64Array, out: Float64Array): void {
    const n = this.#n;
    this.multiply(g, a, this.#half);
    this.#kernels.gemm(false, true, n, n, n, 1, this.#half, n, g, n, 0, out, n);
    symmetrise(n, out);
  }

  /** A[i, j] ← A[i, j] · weight(λ[i], λ[j]). */
  weigh(a: Float64Array, λ: Float64Array, weight: (row: number, column: number) => number): void {
    const n = this.#n;
    for (let j = 0; j < n; j++) for (let i = 0; i < n; i++) a[i + j * n] *= weight(λ[i], λ[j]);
  }
}

/** Weighing by this solves Λ X + X Λ = 2 A. */
export const lyapunovWeight = (row: number, column: number): number => 2 / (row + column);
