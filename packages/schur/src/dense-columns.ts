import type { Kernels } from "@loewner/linalg";
import { productCost } from "./costs.ts";
import type { Plan } from "./plan.ts";

/** The dense formula: T = U Fⱼ V by the kernels, from the terms of Fⱼ = Σ l rᵀ. */
export class DenseColumns {
  readonly #plan: Plan;
  readonly #kernels: Kernels;
  readonly #images: readonly Float64Array[];
  readonly #product: Float64Array;

  constructor(plan: Plan, kernels: Kernels) {
    let largest = 0;
    for (let b = 0; b < plan.size.length; b++) {
      if (plan.factoredStart[b] > plan.memberStart[b]) largest = Math.max(largest, plan.size[b]);
    }
    this.#plan = plan;
    this.#kernels = kernels;
    // No matrix has more terms than rows.
    this.#images = [0, 1].map(() => new Float64Array(largest ** 2));
    this.#product = new Float64Array(largest ** 2);
  }

  /** Puts the entries of T + Tᵀ that member j of block b needs in `out`. */
  tabulate(b: number, j: number, u: Float64Array, v: Float64Array, out: Float64Array): void {
    const { size, termStart, needed, placeStart, placeRow, placeColumn } = this.#plan;
    const product = this.#product;
    const n = size[b];
    const rank = termStart[j + 1] - termStart[j];
    const [left, right] = [this.#multiplyTerms(j, n, u, 0), this.#multiplyTerms(j, n, v, 1)];
    this.#kernels.gemm(false, true, n, n, rank, 1, left, n, right, n, 0, product, n);
    for (let p = 0; p < needed[j]; p++) {
      const r = placeRow[placeStart[b] + p];
      const c = placeColumn[placeStart[b] + p];
      out[p] = product[r + c * n] + product[c + r * n];
    }
  }

  /** A times the left or the right vectors of the terms, side by side. */
  #multiplyTerms(j: number, n: number, a: Float64Array, side: 0 | 1): Float64Array {
    const { termStart, vectorStart, vectorIndex, vectorValue } = this.#plan;
    const [out, vectors] = [this.#images[side], this.#product];
    const rank = termStart[j + 1] - termStart[j];
    const starts = vectorStart.subarray(2 * termStart[j] + side);
    let entries = 0;
    for (let t = 0; t < rank; t++) entries += starts[2 * t + 1] - starts[2 * t];
    const byKernels = n * entries > productCost(n, rank, n, this.#kernels);
    (byKernels ? vectors : out).fill(0, 0, n * rank);
    for (let t = 0, to = 0; t < rank; t++, to += n) {
      for (let k = starts[2 * t]; k < starts[2 * t + 1]; k++) {
        const [from, factor] = [vectorIndex[k] * n, vectorValue[k]];
        if (byKernels) vectors[to + vectorIndex[k]] = factor;
        else for (let i = 0; i < n; i++) out[to + i] += a[from + i] * factor;
      }
    }
    if (byKernels) this.#kernels.gemm(false, false, n, rank, n, 1, a, n, vectors, n, 0, out, n);
    return out;
  }
}
