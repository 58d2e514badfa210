// LDLᵀ of the leading columns of a dense front, with 1 × 1 and 2 × 2 pivots that pass a threshold
// test (Duff and Reid, 1983). Columns are updated when they are tried; the rest of the front, by one
// matrix product for each block of pivots.
import type { Kernels } from "../../kernels/kernels.ts";

const BLOCK = 32;
/** The threshold of a front that can delay nothing. Below ½, some pivot always passes. */
const ROOT_THRESHOLD = 0.2;

/** A symmetric matrix in the lower triangle of a square array, and the name of each row. */
export interface Front {
  readonly a: Float64Array;
  readonly rows: Int32Array;
}

export class FrontFactoriser {
  /** D⁻¹ in the order of elimination: its diagonal, and the entry below each. */
  readonly inverseDiagonal: Float64Array;
  readonly inverseCoupling: Float64Array;
  inertia = { positive: 0, negative: 0, zero: 0 };
  /** The largest entry of any column tried. Rounding errors grow with it. */
  growth = 0;
  /** The scalar operations spent on columns that were tried in vain. */
  wasted = 0;
  private readonly kernels: Kernels;
  private readonly negligible: number;
  private a: Float64Array = new Float64Array(0);
  private rows: Int32Array = new Int32Array(0);
  private m = 0;
  /** L D for the pivots from `applied` up to `done`, followed by the columns on trial. */
  private w = new Float64Array(0);
  private applied = 0;
  private done = 0;
  /** Whether any of those pivots is not zero. */
  private pending = false;

  /** A column with no entry above `negligible` is a zero pivot. */
  constructor(order: number, kernels: Kernels, negligible: number) {
    this.inverseDiagonal = new Float64Array(order);
    this.inverseCoupling = new Float64Array(order);
    this.kernels = kernels;
    this.negligible = negligible;
  }

  reset(): void {
    this.inertia = { positive: 0, negative: 0, zero: 0 };
    this.growth = this.wasted = 0;
  }

  get eliminated(): number {
    return this.inertia.positive + this.inertia.negative + this.inertia.zero;
  }

  /**
   * Eliminates as many of the first `candidates` columns as is stable, and says how many. They move
   * to the front and become columns of L, with entries of at most 1 / `threshold`; the rest becomes
   * the Schur complement.
   */
  eliminate({ a, rows }: Front, candidates: number, threshold = ROOT_THRESHOLD): number {
    const m = rows.length;
    this.a = a;
    this.rows = rows;
    this.m = m;
    this.applied = this.done = 0;
    this.pending = false;
    if (this.w.length < m * (BLOCK + 2)) this.w = new Float64Array(2 * m * (BLOCK + 2));
    for (let c = 0, failures = 0; failures < candidates - this.done; c++) {
      if (c >= candidates || c < this.done) c = this.done;
      failures = this.tryColumn(c, candidates, threshold) ? 0 : failures + 1;
      if (failures > 0) this.wasted += 2 * (m - this.done) * (this.done - this.applied + 4);
      if (this.done - this.applied >= BLOCK) this.updateTrailing();
    }
    this.updateTrailing();
    return this.done;
  }

  private tryColumn(c: number, candidates: number, threshold: number): boolean {
    const { w, m } = this;
    const u = (this.done - this.applied) * m;
    const v = u + m;
    this.loadColumn(c, u);
    const acc = w[u + c];
    const largest = this.largestEntry(u, c, c);
    this.growth = Math.max(this.growth, largest, Math.abs(acc));
    if (Math.max(Math.abs(acc), largest) <= this.negligible) return this.takeSingle(c, 0);
    if (this.isStable(acc, largest, threshold)) return this.takeSingle(c, acc);

    const r = this.strongestPartner(u, c, candidates);
    if (r < 0) return false;
    this.loadColumn(r, v);
    const arr = w[v + r];
    const largestOfPartner = this.largestEntry(v, r, r);
    this.growth = Math.max(this.growth, largestOfPartner, Math.abs(arr));
    if (this.isStable(arr, largestOfPartner, threshold)) {
      w.copyWithin(u, v, v + m);
      return this.takeSingle(r, arr);
    }
    const arc = Math.abs(w[u + r]);
    const determinant = Math.abs(acc * arr - arc * arc);
    const restC = this.largestEntry(u, c, r);
    const restR = this.largestEntry(v, c, r);
    const growth = Math.max(
      Math.abs(arr) * restC + arc * restR,
      arc * restC + Math.abs(acc) * restR,
    );
    const wellPosed = arc > this.negligible && determinant >= 0.5 * arc * arc;
    return wellPosed && threshold * growth <= determinant && this.takePair(c, r);
  }

  private isStable(pivot: number, largest: number, threshold: number): boolean {
    return Math.abs(pivot) >= threshold * largest && pivot !== 0;
  }

  /** Puts column c of the current Schur complement at `w[at]`. */
  private loadColumn(c: number, at: number): void {
    const { a, w, m, done, applied } = this;
    for (let i = done; i < c; i++) w[at + i] = a[c + i * m];
    for (let i = c; i < m; i++) w[at + i] = a[i + c * m];
    let j = applied;
    for (; j + 2 <= done; j += 2) {
      const column = j * m;
      const f0 = w[(j - applied) * m + c];
      const f1 = w[(j + 1 - applied) * m + c];
      if (f0 === 0 && f1 === 0) continue;
      for (let i = done; i < m; i++) w[at + i] -= f0 * a[column + i] + f1 * a[column + m + i];
    }
    if (j === done) return;
    const factor = w[(j - applied) * m + c];
    for (let i = done; i < m; i++) w[at + i] -= factor * a[j * m + i];
  }

  private largestEntry(at: number, except: number, andExcept: number): number {
    const { w, m } = this;
    let largest = 0;
    for (let i = this.done; i < m; i++) {
      const size = Math.abs(w[at + i]);
      if (size > largest && i !== except && i !== andExcept) largest = size;
    }
    return largest;
  }

  private strongestPartner(at: number, c: number, candidates: number): number {
    let partner = -1;
    for (let i = this.done, largest = 0; i < candidates; i++) {
      if (i === c || !(Math.abs(this.w[at + i]) > largest)) continue;
      largest = Math.abs(this.w[at + i]);
      partner = i;
    }
    return partner;
  }

  /** Exchanges rows and columns p ≤ q. Column p is left stale, since a pivot will overwrite it. */
  private exchange(p: number, q: number): void {
    if (p === q) return;
    const { a, w, m, rows } = this;
    const swap = (x: Float64Array, i: number, j: number) => {
      const kept = x[i];
      x[i] = x[j];
      x[j] = kept;
    };
    for (let j = 0; j < p; j++) swap(a, p + j * m, q + j * m);
    for (let j = 0; j < this.done - this.applied + 2; j++) swap(w, p + j * m, q + j * m);
    a[q + q * m] = a[p + p * m];
    for (let i = p + 1; i < q; i++) a[q + i * m] = a[i + p * m];
    for (let i = q + 1; i < m; i++) a[i + q * m] = a[i + p * m];
    [rows[p], rows[q]] = [rows[q], rows[p]];
  }

  private takeSingle(c: number, pivot: number): true {
    const { a, w, m, done: k } = this;
    const u = (k - this.applied) * m;
    const inverse = pivot === 0 ? 0 : 1 / pivot;
    this.exchange(k, c);
    a[k + k * m] = 1;
    for (let i = k + 1; i < m; i++) a[i + k * m] = inverse * w[u + i];
    this.record(inverse, 0, pivot);
    return true;
  }

  private takePair(c: number, r: number): true {
    const { a, w, m, done: k } = this;
    const u = (k - this.applied) * m;
    const v = u + m;
    const [acc, arc, arr] = [w[u + c], w[u + r], w[v + r]];
    const determinant = acc * arr - arc * arc;
    const [icc, irc, irr] = [arr / determinant, -arc / determinant, acc / determinant];
    this.exchange(k, c);
    this.exchange(k + 1, r === k ? c : r);
    a[k + k * m] = a[k + 1 + (k + 1) * m] = 1;
    a[k + 1 + k * m] = 0;
    for (let i = k + 2; i < m; i++) {
      a[i + k * m] = icc * w[u + i] + irc * w[v + i];
      a[i + (k + 1) * m] = irc * w[u + i] + irr * w[v + i];
    }
    this.record(icc, irc, determinant < 0 ? 1 : acc);
    this.record(irr, 0, determinant < 0 ? -1 : acc);
    return true;
  }

  private record(diagonal: number, coupling: number, sign: number): void {
    this.inverseDiagonal[this.eliminated] = diagonal;
    this.inverseCoupling[this.eliminated] = coupling;
    if (sign > 0) this.inertia.positive++;
    else if (sign < 0) this.inertia.negative++;
    else this.inertia.zero++;
    this.pending ||= sign !== 0;
    this.done++;
  }

  private updateTrailing(): void {
    const { a, w, m, done, applied } = this;
    this.applied = done;
    if (!this.pending || done === m) return;
    this.pending = false;
    const l = a.subarray(applied * m + done);
    const trailing = a.subarray(done * m + done);
    const [n, k] = [m - done, done - applied];
    this.kernels.gemmLower(false, true, n, k, -1, l, m, w.subarray(done), m, 1, trailing, m);
  }
}
