// The Cholesky factorisation of the leading columns of a dense front. A pivot that is too small may
// be replaced by a huge one, which takes its unknown out of the system (Wright, 1999).
import type { Kernels } from "../../kernels/kernels.ts";

/** Up to this many multiplications, plain loops beat a call of the kernels. */
export const PLAIN_WORK = 600;
const BLOCK = 256;
const HUGE = 1e64;

export class PanelFactoriser {
  /** The columns whose pivots were replaced. */
  replaced: number[] = [];
  /** The original diagonal entry of each column. */
  readonly diagonal: Float64Array;
  readonly kernels: Kernels;
  private readonly tolerance: number | undefined;
  private backup = new Float64Array(0);

  constructor(order: number, kernels: Kernels, tolerance: number | undefined) {
    this.diagonal = new Float64Array(order);
    this.kernels = kernels;
    this.tolerance = tolerance;
  }

  /** Factors the m × k panel at `a[at]`, whose first column is column `first` of the matrix. */
  factor(a: Float64Array, at: number, m: number, k: number, first: number): boolean {
    if (m * k * k <= 2 * PLAIN_WORK || k === 1) return this.factorPlain(a, at, m, m, k, first);
    const step = this.tolerance === undefined ? k : BLOCK;
    for (let j = 0; j < k; j += step) {
      const width = Math.min(step, k - j);
      const corner = at + j * m + j;
      const block = a.subarray(corner);
      if (!this.factorBlock(block, m, width, first + j)) return false;
      const rows = m - j - width;
      if (rows === 0) break;
      const below = a.subarray(corner + width);
      this.kernels.trsm("right", true, rows, width, block, m, below, m);
      const rest = k - j - width;
      if (rest === 0) break;
      const next = below.subarray(width * m);
      this.kernels.syrk(false, rest, width, -1, below, m, 1, next, m);
      if (m === k) continue;
      const [left, target] = [below.subarray(rest), next.subarray(rest)];
      this.kernels.gemm(false, true, m - k, rest, width, -1, left, m, below, m, 1, target, m);
    }
    return true;
  }

  /** Factors a square block in one call of the kernels, and says if every pivot is acceptable. */
  tryKernels(a: Float64Array, lda: number, k: number, first: number): boolean {
    if (!this.kernels.cholesky(k, a, lda)) return false;
    for (let j = 0; j < k; j++) if (!this.accepts(a[j * lda + j] ** 2, first + j)) return false;
    return true;
  }

  private accepts(pivot: number, column: number): boolean {
    const floor = (this.tolerance ?? 0) * Math.abs(this.diagonal[column]);
    return pivot > floor && pivot < Number.POSITIVE_INFINITY;
  }

  private factorBlock(a: Float64Array, lda: number, k: number, first: number): boolean {
    if (this.tolerance === undefined) return this.tryKernels(a, lda, k, first);
    if (this.backup.length < k * k) this.backup = new Float64Array(k * k);
    const { backup } = this;
    for (let j = 0; j < k; j++) for (let i = j; i < k; i++) backup[j * k + i] = a[j * lda + i];
    if (this.tryKernels(a, lda, k, first)) return true;
    for (let j = 0; j < k; j++) for (let i = j; i < k; i++) a[j * lda + i] = backup[j * k + i];
    return this.factorPlain(a, 0, lda, k, k, first);
  }

  private factorPlain(
    a: Float64Array,
    at: number,
    lda: number,
    m: number,
    k: number,
    first: number,
  ): boolean {
    for (let j = 0; j < k; j++) {
      const column = at + j * lda;
      for (let earlier = at; earlier < column; earlier += lda) {
        const factor = a[earlier + j];
        for (let i = j; i < m; i++) a[column + i] -= factor * a[earlier + i];
      }
      const pivot = a[column + j];
      let root = Math.sqrt(pivot);
      if (!this.accepts(pivot, first + j)) {
        if (this.tolerance === undefined || !Number.isFinite(pivot)) return false;
        root = HUGE * Math.sqrt(Math.max(1, Math.abs(this.diagonal[first + j])));
        this.replaced.push(first + j);
      }
      a[column + j] = root;
      const inverse = 1 / root;
      for (let i = j + 1; i < m; i++) a[column + i] *= inverse;
    }
    return true;
  }
}
