import type { Row } from "../rows.ts";
import type { Work } from "../work.ts";

/**
 * An upper triangular J with JᵀHJ = I, by making the unit vectors conjugate one after another.
 * Undefined when a pivot is at most `leastPivot` times its diagonal entry.
 *
 * The loops skip the zeros of a sparse H, and give the same bits on every machine, which a run
 * replayed from its journal depends on.
 */
export function* inverseFactor(
  hessian: readonly Row[],
  leastPivot = 0,
): Work<Float64Array | undefined> {
  const n = hessian.length;
  const J = new Float64Array(n * n);
  for (let j = 0; j < n; j++) {
    const { index, value } = hessian[j];
    const diagonal = value[index.indexOf(j)] ?? 0;
    const column = j * n;
    let pivot = diagonal;
    J[column + j] = 1;
    for (let k = index[0]; k < j; k++) {
      let c = 0;
      for (let e = 0; index[e] <= k; e++) c += value[e] * J[k * n + index[e]];
      if (c === 0) continue;
      pivot -= c * c;
      for (let i = 0; i <= k; i++) J[column + i] -= c * J[k * n + i];
    }
    if (!(pivot > 0 && pivot > leastPivot * diagonal)) return undefined;
    const scale = 1 / Math.sqrt(pivot);
    for (let i = 0; i <= j; i++) J[column + i] *= scale;
    if (j > 200 && j % 16 === 0) yield;
  }
  return J;
}

/**
 * The factors of Goldfarb and Idnani (1983) for q active normals N: J = [J₁ J₂] with JᵀHJ = I,
 * J₁ᵀN = R upper triangular and J₂ᵀN = 0. Both are stored by columns.
 */
export class Factors {
  q = 0;
  readonly #n: number;
  readonly #initial: Float64Array;
  readonly #J: Float64Array;
  readonly #R: Float64Array;

  constructor(n: number, initial: Float64Array) {
    this.#n = n;
    this.#initial = initial;
    this.#J = initial.slice();
    this.#R = new Float64Array(n * n);
  }

  reset(): void {
    this.#J.set(this.#initial);
    this.q = 0;
  }

  /** d ← Jᵀa. */
  project({ index, value }: Row, d: Float64Array): void {
    const n = this.#n;
    const J = this.#J;
    for (let j = 0, column = 0; j < n; j++, column += n) {
      let sum = 0;
      for (let k = 0; k < index.length; k++) sum += value[k] * J[column + index[k]];
      d[j] = sum;
    }
  }

  /** z ← Σ dⱼ Jⱼ over the columns from `first` up to `end`. */
  combine(d: Float64Array, first: number, end: number, z: Float64Array): void {
    const n = this.#n;
    const J = this.#J;
    z.fill(0);
    for (let j = first; j < end; j++) {
      const weight = d[j];
      if (weight === 0) continue;
      for (let i = 0, at = j * n; i < n; i++, at++) z[i] += weight * J[at];
    }
  }

  /** r ← R⁻¹ d₁. */
  solve(d: Float64Array, r: Float64Array): void {
    const R = this.#R;
    for (let j = 0; j < this.q; j++) r[j] = d[j];
    for (let j = this.q - 1; j >= 0; j--) {
      if (r[j] === 0) continue;
      const column = j * this.#n;
      const weight = r[j] / R[column + j];
      r[j] = weight;
      for (let i = 0; i < j; i++) r[i] -= weight * R[column + i];
    }
  }

  /** r ← R⁻ᵀ r. */
  solveTransposed(r: Float64Array): void {
    const R = this.#R;
    for (let j = 0, column = 0; j < this.q; j++, column += this.#n) {
      let sum = r[j];
      for (let i = 0; i < j; i++) sum -= R[column + i] * r[i];
      r[j] = sum / R[column + j];
    }
  }

  /** Appends a normal a by one reflection of J₂, given d = Jᵀa and z = J₂d₂. Both are spoilt. */
  append(d: Float64Array, z: Float64Array): void {
    const n = this.#n;
    const q = this.q++;
    const J = this.#J;
    let squares = 0;
    for (let j = q; j < n; j++) squares += d[j] * d[j];
    const alpha = d[q] > 0 ? -Math.sqrt(squares) : Math.sqrt(squares);
    const beta = 1 / (squares - alpha * d[q]);
    for (let i = 0; i < q; i++) this.#R[q * n + i] = d[i];
    this.#R[q * n + q] = alpha;
    for (let i = 0; i < n; i++) z[i] -= alpha * J[q * n + i];
    d[q] -= alpha;
    for (let j = q; j < n; j++) {
      const weight = beta * d[j];
      if (weight === 0) continue;
      for (let i = 0, at = j * n; i < n; i++, at++) J[at] -= weight * z[i];
    }
  }

  /** Removes the normal at `position` by plane rotations, and keeps d = Jᵀa up to date. */
  remove(position: number, d: Float64Array): void {
    const n = this.#n;
    const q = --this.q;
    const J = this.#J;
    const R = this.#R;
    R.copyWithin(position * n, (position + 1) * n, (q + 1) * n);
    for (let j = position; j < q; j++) {
      const a = R[j * n + j];
      const b = R[j * n + j + 1];
      const length = Math.sqrt(a * a + b * b);
      const c = a / length;
      const s = b / length;
      for (let at = j * n + j; at < q * n; at += n) {
        const top = R[at];
        R[at] = c * top + s * R[at + 1];
        R[at + 1] = c * R[at + 1] - s * top;
      }
      for (let at = j * n, end = at + n; at < end; at++) {
        const left = J[at];
        const right = J[at + n];
        J[at] = c * left + s * right;
        J[at + n] = c * right - s * left;
      }
      const top = d[j];
      d[j] = c * top + s * d[j + 1];
      d[j + 1] = c * d[j + 1] - s * top;
    }
  }
}
