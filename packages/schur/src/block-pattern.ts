import type { Kernels } from "@loewner/linalg";
import { aggregatePattern } from "./aggregate.ts";
import type { BlockMap } from "./block-map.ts";
import { productCost } from "./costs.ts";
import { symmetrise, transpose } from "./triangles.ts";

function isZero(a: Float64Array): boolean {
  for (let p = 0; p < a.length; p++) if (a[p] !== 0) return false;
  return true;
}

/**
 * Products with the matrices that share a block's aggregate pattern: the diagonal and the places
 * where any of F₀ … Fₘ has an entry. All matrices are stored in full; where the pattern is sparse,
 * the work is not.
 */
export class BlockPattern {
  readonly #n: number;
  readonly #kernels: Kernels;
  /** Both triangles, by columns; absent where dense products are faster. */
  readonly #columnStart: Int32Array | undefined;
  readonly #rowIndex: Int32Array;

  constructor(map: BlockMap, b: number, kernels: Kernels) {
    const n = map.blocks[b].size;
    this.#n = n;
    this.#kernels = kernels;
    const affordable = productCost(n, n, n, kernels) / n;
    const pattern = n < 24 ? undefined : aggregatePattern(map, b, affordable);
    this.#columnStart = pattern?.columnStart;
    this.#rowIndex = pattern?.rowIndex ?? new Int32Array(0);
  }

  /** Sets the entries of `a` outside the pattern to zero, where products would ignore them. */
  restrict(a: Float64Array): void {
    const start = this.#columnStart;
    if (!start) return;
    for (let j = 0, next = 0; j < this.#n; j++) {
      for (let k = start[j]; k < start[j + 1]; k++) {
        const p = this.#rowIndex[k] + j * this.#n;
        a.fill(0, next, p);
        next = p + 1;
      }
    }
  }

  /** out ← A D + base, for a D within the pattern. No base is zero. */
  multiply(a: Float64Array, d: Float64Array, out: Float64Array, base?: Float64Array): void {
    const n = this.#n;
    const start = this.#columnStart;
    if (base) out.set(base);
    if (!start && !isZero(d)) {
      this.#kernels.gemm(false, false, n, n, n, 1, a, n, d, n, base ? 1 : 0, out, n);
      return;
    }
    if (!base) out.fill(0, 0, n * n);
    if (!start) return;
    const rows = this.#rowIndex;
    for (let j = 0; j < n; j++) {
      const to = j * n;
      const end = start[j + 1];
      let k = start[j];
      for (; k + 2 < end; k += 4) {
        const last = k + 3 < end ? k + 3 : k;
        const d0 = d[rows[k] + to];
        const d1 = d[rows[k + 1] + to];
        const d2 = d[rows[k + 2] + to];
        const d3 = last > k ? d[rows[last] + to] : 0;
        if (d0 === 0 && d1 === 0 && d2 === 0 && d3 === 0) continue;
        const a0 = rows[k] * n;
        const a1 = rows[k + 1] * n;
        const a2 = rows[k + 2] * n;
        const a3 = rows[last] * n;
        for (let i = 0; i < n; i++) {
          out[to + i] += a[a0 + i] * d0 + a[a1 + i] * d1 + (a[a2 + i] * d2 + a[a3 + i] * d3);
        }
      }
      for (; k < end; k++) {
        const factor = d[rows[k] + to];
        if (factor === 0) continue;
        const from = rows[k] * n;
        for (let i = 0; i < n; i++) out[to + i] += a[from + i] * factor;
      }
    }
  }

  /**
   * out ← sym(T V) for a symmetric V; T may be spoilt. With `partial`, only the lower-triangle
   * entries within the pattern are sure to be set.
   */
  symmetricProduct(t: Float64Array, v: Float64Array, out: Float64Array, partial: boolean): void {
    const n = this.#n;
    const start = this.#columnStart;
    if (!(partial && start)) {
      this.#kernels.gemm(false, false, n, n, n, 1, t, n, v, n, 0, out, n);
      symmetrise(n, out);
      return;
    }
    transpose(n, t);
    for (let j = 0; j < n; j++) {
      for (let k = start[j]; k < start[j + 1]; k++) {
        const i = this.#rowIndex[k];
        if (i < j) continue;
        const first = i * n;
        const second = j * n;
        let lower = 0;
        let upper = 0;
        for (let s = 0; s < n; s++) {
          lower += v[first + s] * t[second + s];
          upper += v[second + s] * t[first + s];
        }
        out[i + second] = (lower + upper) / 2;
      }
    }
  }
}
