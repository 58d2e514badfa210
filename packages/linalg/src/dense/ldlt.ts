// The diagonal pivoting method of Bunch and Kaufman (1977). Within a panel the columns are updated
// on demand; the rest of the matrix is updated once per panel, by one product.
import { InputError } from "../input.ts";
import type { Kernels } from "../kernels/kernels.ts";
import type { DenseMatrix } from "../matrix.ts";
import type { MatrixLike } from "./convert.ts";
import { type DenseOptions, kernelsOf, lowerCopy, rightHandSide, swap } from "./operands.ts";

/** P A Pᵀ = L D Lᵀ, where L has a unit diagonal and D has blocks of order 1 and 2. */
export interface DenseLdlt {
  readonly lower: DenseMatrix;
  readonly diagonal: Float64Array;
  /** Entry k is D(k + 1, k), which is not zero exactly where a block of order 2 starts. */
  readonly subdiagonal: Float64Array;
  /** Row i of P A is row `permutation[i]` of A. */
  readonly permutation: Int32Array;
  /** The signs of the eigenvalues of A. A pivot that is all rounding error counts as zero. */
  readonly inertia: { readonly positive: number; readonly negative: number; readonly zero: number };
  /** A⁻¹ b, as a new array. Throws an `InputError` if A is singular. */
  solve(b: ArrayLike<number>): Float64Array;
}

const PANEL = 48;
/** The threshold that minimises the bound on the growth of the entries. */
const ALPHA = (1 + Math.sqrt(17)) / 8;

class Elimination {
  readonly diagonal: Float64Array;
  readonly subdiagonal: Float64Array;
  readonly permutation: Int32Array;
  readonly inertia = { positive: 0, negative: 0, zero: 0 };
  readonly #n: number;
  readonly #a: Float64Array;
  readonly #kernels: Kernels;
  /** The panel's columns of L D. */
  readonly #w: Float64Array;
  /** The sum of the sizes of the terms in each diagonal entry, which scales its rounding error. */
  readonly #magnitude: Float64Array;
  #first = 0;

  constructor({ rows: n, values: a }: DenseMatrix, kernels: Kernels) {
    this.#n = n;
    this.#a = a;
    this.#kernels = kernels;
    this.#w = new Float64Array(n * Math.min(n, PANEL + 1));
    this.diagonal = new Float64Array(n);
    this.subdiagonal = new Float64Array(n);
    this.permutation = new Int32Array(n).map((_, i) => i);
    this.#magnitude = this.diagonal.map((_, i) => Math.abs(a[i + i * n]));
    for (let k = 0; k < n; this.#first = k) {
      while (k < n && k < this.#first + PANEL) k += this.#eliminate(k);
      const [l, w, rest] = [
        a.subarray(k + this.#first * n),
        this.#w.subarray(k),
        a.subarray(k + k * n),
      ];
      kernels.gemmLower(false, true, n - k, k - this.#first, -1, l, n, w, n, 1, rest, n);
    }
  }

  /** Chooses and applies the pivot at k, and returns its order. */
  #eliminate(k: number): number {
    const column = this.#updatedColumn(k, k, k);
    const r = largestOffDiagonal(column, k, k);
    if (this.#isNoise(column, k)) column.fill(0);
    else if (r !== k && Math.abs(column[k]) < ALPHA * Math.abs(column[r])) {
      const other = this.#updatedColumn(k, r, k + 1);
      const lambda = Math.abs(column[r]);
      const sigma = Math.abs(other[largestOffDiagonal(other, k, r)]);
      if (Math.abs(column[k]) * (sigma / lambda) < ALPHA * lambda) {
        if (Math.abs(other[r]) < ALPHA * sigma) {
          this.#interchange(k + 1, r);
          this.#doublePivot(k, column, other);
          return 2;
        }
        column.set(other);
        this.#interchange(k, r);
      }
    }
    this.#singlePivot(k, column);
    return 1;
  }

  /** Column j of the Schur complement that starts at k, kept in W as the column of pivot `slot`. */
  #updatedColumn(k: number, j: number, slot: number): Float64Array {
    const [n, a, w, first] = [this.#n, this.#a, this.#w, this.#first];
    const column = w.subarray((slot - first) * n, (slot - first + 1) * n);
    for (let i = k; i < j; i++) column[i] = a[j + i * n];
    for (let i = j; i < n; i++) column[i] = a[i + j * n];
    const l = a.subarray(k + first * n);
    this.#kernels.gemm(
      false,
      true,
      n - k,
      1,
      k - first,
      -1,
      l,
      n,
      w.subarray(j),
      n,
      1,
      column.subarray(k),
      n,
    );
    return column;
  }

  #isNoise(column: Float64Array, k: number): boolean {
    const level = 4 * this.#n * Number.EPSILON * Math.sqrt(this.#magnitude[k]);
    for (let i = k; i < this.#n; i++) {
      if (Math.abs(column[i]) > level * Math.sqrt(this.#magnitude[i])) return false;
    }
    return true;
  }

  /** Exchanges the rows and the columns p ≤ q. */
  #interchange(p: number, q: number): void {
    const [n, a] = [this.#n, this.#a];
    for (let j = 0; j < p; j++) swap(a, p + j * n, q + j * n);
    for (let i = p + 1; i < q; i++) swap(a, i + p * n, q + i * n);
    for (let i = q + 1; i < n; i++) swap(a, i + p * n, i + q * n);
    swap(a, p + p * n, q + q * n);
    for (let j = 0; j <= p - this.#first; j++) swap(this.#w, p + j * n, q + j * n);
    swap(this.permutation, p, q);
    swap(this.#magnitude, p, q);
  }

  #singlePivot(k: number, column: Float64Array): void {
    const [n, a, d] = [this.#n, this.#a, column[k]];
    this.diagonal[k] = d;
    this.inertia[d > 0 ? "positive" : d < 0 ? "negative" : "zero"]++;
    a[k + k * n] = 1;
    for (let i = k + 1; i < n; i++) {
      a[i + k * n] = d === 0 ? 0 : column[i] / d;
      this.#magnitude[i] += Math.abs(a[i + k * n] * column[i]);
    }
  }

  #doublePivot(k: number, u: Float64Array, v: Float64Array): void {
    const [n, a, b] = [this.#n, this.#a, u[k + 1]];
    this.diagonal[k] = u[k];
    this.diagonal[k + 1] = v[k + 1];
    this.subdiagonal[k] = b;
    // The rule admits only blocks whose determinant is negative.
    this.inertia.positive++;
    this.inertia.negative++;
    const [p, q] = [u[k] / b, v[k + 1] / b];
    const scale = 1 / (b * (p * q - 1));
    const [left, right] = [k * n, (k + 1) * n];
    a[left + k] = a[right + k + 1] = 1;
    a[left + k + 1] = 0;
    for (let i = k + 2; i < n; i++) {
      a[left + i] = scale * (q * u[i] - v[i]);
      a[right + i] = scale * (p * v[i] - u[i]);
      this.#magnitude[i] += Math.abs(a[left + i] * u[i]) + Math.abs(a[right + i] * v[i]);
    }
  }
}

/** The row from `first` on, other than j, of the largest entry; j if they are all zero. */
function largestOffDiagonal(column: Float64Array, first: number, j: number): number {
  let row = j;
  for (let i = first, largest = 0; i < column.length; i++) {
    if (i === j || Math.abs(column[i]) <= largest) continue;
    largest = Math.abs(column[i]);
    row = i;
  }
  return row;
}

function divideByBlocks(x: Float64Array, diagonal: Float64Array, subdiagonal: Float64Array): void {
  for (let k = 0; k < x.length; k++) {
    const b = subdiagonal[k];
    if (b === 0) {
      x[k] /= diagonal[k];
      continue;
    }
    const [p, q, u, v] = [diagonal[k] / b, diagonal[k + 1] / b, x[k] / b, x[k + 1] / b];
    x[k] = (q * u - v) / (p * q - 1);
    x[++k] = (p * v - u) / (p * q - 1);
  }
}

/** The LDLᵀ factorisation and the inertia of a symmetric matrix, definite or not. */
export function denseLdlt(matrix: MatrixLike, options: DenseOptions = {}): DenseLdlt {
  const kernels = kernelsOf(options);
  const lower = lowerCopy(matrix);
  const { rows: n, values: l } = lower;
  const { diagonal, subdiagonal, permutation, inertia } = new Elimination(lower, kernels);
  return {
    lower,
    diagonal,
    subdiagonal,
    permutation,
    inertia,
    solve(b) {
      if (inertia.zero > 0) throw new InputError("cannot solve: the matrix is singular");
      const y = rightHandSide(b, n, permutation);
      kernels.trsm("left", false, n, 1, l, n, y, n);
      divideByBlocks(y, diagonal, subdiagonal);
      kernels.trsm("left", true, n, 1, l, n, y, n);
      const x = new Float64Array(n);
      for (let i = 0; i < n; i++) x[permutation[i]] = y[i];
      return x;
    },
  };
}
