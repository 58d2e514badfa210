/**
 * How far a symmetric matrix A is from positive semidefinite. A Cholesky factor of A + σ I proves
 * that λmin > −σ, and Lanczos on its inverse bounds λmin from the other side.
 */
import {
  type CholeskySystem,
  choleskySolver,
  type Kernels,
  lanczos,
  type SymmetricMatrix,
} from "@loewner/linalg";
import { maxAbs } from "@loewner/linalg/vectors";
import { SMALL_ORDER } from "./compact/matrix.ts";

/** The first shift, as a share of the largest entry, and its growth after each failure. */
const FIRST_SHIFT = 1e-9;
const GROWTH = 30;
const LANCZOS_STEPS = 25;

/** A proved violation is at most this many times the true one. */
const OVERSTATEMENT = 1.001;

/** Finds max(0, −λmin) of the large matrices of one pattern. */
export class ShiftSearch {
  readonly #system: CholeskySystem;
  #last = 0;

  constructor(pattern: SymmetricMatrix, kernels: Kernels) {
    this.#system = choleskySolver({ kernels }).analyse(pattern);
  }

  /** A lower bound, and usually a close one. It takes about one factorisation for each of a series. */
  estimate(a: SymmetricMatrix): number {
    if (this.#last === 0 && this.#passes(a, 0)) return 0;
    const [low, high] = this.#bracket(a, 0, 3 * this.#last);
    this.#last = Number.isFinite(high) ? Math.max(low, this.#lowerBound(high)) : 0;
    return Number.isFinite(high) ? this.#last : Number.NaN;
  }

  /** An upper bound, proved by a factor; or 0 if the violation is at most `harmless`. */
  prove(a: SymmetricMatrix, harmless = 0): number {
    if (this.#passes(a, harmless)) return 0;
    const rounding = (Number.EPSILON / 2) * maxAbs(a.values);
    if (rounding === 0) return 0;
    let [low, high] = this.#bracket(a, Math.max(harmless, rounding), GROWTH * harmless);
    for (let isFactored = true; high > OVERSTATEMENT * low; ) {
      if (isFactored) low = Math.max(low, this.#lowerBound(high));
      const shift: number = isFactored ? OVERSTATEMENT * low : Math.sqrt(low * high);
      if (shift >= high) break;
      isFactored = this.#passes(a, shift);
      if (isFactored) high = shift;
      else low = shift;
    }
    return high;
  }

  #passes(a: SymmetricMatrix, shift: number): boolean {
    return this.#system.factor(a, shift).status === "factored";
  }

  /** The last shift that fails and the first that passes, whose factor stays; NaN if A is not finite. */
  #bracket(a: SymmetricMatrix, failed: number, guess: number): [number, number] {
    const size = maxAbs(a.values);
    if (!Number.isFinite(size)) return [0, Number.NaN];
    let [low, high] = [failed, Math.max(guess || FIRST_SHIFT * size || 1, 2 * failed)];
    while (Number.isFinite(high) && !this.#passes(a, high)) [low, high] = [high, GROWTH * high];
    return [low, Number.isFinite(high) ? high : Number.NaN];
  }

  #lowerBound(shift: number): number {
    const { order } = this.#system;
    const apply = (x: Float64Array, y: Float64Array): void => {
      y.set(x);
      this.#system.solve(y);
    };
    const inverse = { rows: order, columns: order, apply };
    const { value } = lanczos(order, LANCZOS_STEPS).largest(inverse, { tolerance: 0.01 });
    return value > 0 ? Math.max(0, shift - 1 / value) : 0;
  }
}

/** max(0, −λmin) of a full matrix, or 0 if that is at most `harmless`. */
export function denseViolation(n: number, s: Float64Array, kernels: Kernels, harmless = 0): number {
  if (n > SMALL_ORDER) {
    const matrix = { rows: n, columns: n, values: s };
    return new ShiftSearch(matrix, kernels).prove(matrix, harmless);
  }
  // Rows that are all zero would spoil the factor, and have no bearing on the answer.
  const work = s.slice();
  for (let i = 0; i < n; i++) {
    const isZero = s[i + i * n] === 0 && maxAbs(s.subarray(i * n, (i + 1) * n)) === 0;
    work[i + i * n] += isZero ? 1 : harmless;
  }
  if (kernels.cholesky(n, work, n)) return 0;
  const eigenvalues = new Float64Array(n);
  work.set(s);
  kernels.symmetricEigen(n, work, n, eigenvalues, false);
  return Math.max(0, -eigenvalues[0]);
}
