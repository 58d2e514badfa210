// Gaussian elimination with partial pivoting, recursive on the columns (Toledo 1997).
import { InputError } from "../input.ts";
import type { Kernels } from "../kernels/kernels.ts";
import type { DenseMatrix } from "../matrix.ts";
import type { MatrixLike } from "./convert.ts";
import { type DenseOptions, kernelsOf, rightHandSide, squareCopy, swap } from "./operands.ts";

/** P A = L U, where L has a unit diagonal. */
export interface DenseLu {
  readonly lower: DenseMatrix;
  readonly upper: DenseMatrix;
  /** Row i of P A is row `permutation[i]` of A. */
  readonly permutation: Int32Array;
  /** Whether a pivot is exactly zero. */
  readonly singular: boolean;
  /** A⁻¹ b, as a new array. Throws an `InputError` if A is singular. */
  solve(b: ArrayLike<number>): Float64Array;
}

/** Leaves L in `a` with its unit diagonal, and above it U, whose diagonal goes to `pivots`. */
function eliminate(
  n: number,
  a: Float64Array,
  pivots: Float64Array,
  exchanges: Int32Array,
  kernels: Kernels,
): void {
  const at = (i: number, j: number) => a.subarray(i + j * n);

  const exchangeRows = (from: number, to: number, firstColumn: number, endColumn: number) => {
    for (let j = firstColumn; j < endColumn; j++) {
      for (let k = from; k < to; k++) swap(a, k + j * n, exchanges[k] + j * n);
    }
  };

  const pivotColumn = (k: number) => {
    const column = k * n;
    let row = k;
    for (let i = k + 1; i < n; i++)
      if (Math.abs(a[column + i]) > Math.abs(a[column + row])) row = i;
    exchanges[k] = row;
    swap(a, column + k, column + row);
    pivots[k] = a[column + k];
    a[column + k] = 1;
    if (pivots[k] !== 0) for (let i = k + 1; i < n; i++) a[column + i] /= pivots[k];
  };

  const factorColumns = (first: number, end: number): void => {
    if (end - first === 1) pivotColumn(first);
    if (end - first <= 1) return;
    const middle = (first + end) >> 1;
    const [left, right] = [middle - first, end - middle];
    factorColumns(first, middle);
    exchangeRows(first, middle, middle, end);
    const u = at(first, middle);
    kernels.trsm("left", false, left, right, at(first, first), n, u, n);
    kernels.gemm(
      false,
      false,
      n - middle,
      right,
      left,
      -1,
      at(middle, first),
      n,
      u,
      n,
      1,
      at(middle, middle),
      n,
    );
    factorColumns(middle, end);
    exchangeRows(middle, end, first, middle);
  };

  factorColumns(0, n);
}

/** The LU factorisation of a square matrix. */
export function denseLu(matrix: MatrixLike, options: DenseOptions = {}): DenseLu {
  const kernels = kernelsOf(options);
  const lower = squareCopy(matrix);
  const { rows: n, values: l } = lower;
  const pivots = new Float64Array(n);
  const exchanges = new Int32Array(n);
  eliminate(n, l, pivots, exchanges, kernels);

  const permutation = exchanges.map((_, i) => i);
  const u = new Float64Array(n * n);
  for (let j = 0; j < n; j++) {
    swap(permutation, j, exchanges[j]);
    u.set(l.subarray(j * n, j * n + j), j * n);
    u[j + j * n] = pivots[j];
    l.fill(0, j * n, j * n + j);
  }
  const singular = pivots.includes(0);
  return {
    lower,
    upper: { rows: n, columns: n, values: u },
    permutation,
    singular,
    solve(b) {
      if (singular) throw new InputError("cannot solve: the matrix is singular");
      const x = rightHandSide(b, n, permutation);
      kernels.trsm("left", false, n, 1, l, n, x, n);
      for (let j = n - 1; j >= 0; j--) {
        const xj = x[j] / pivots[j];
        x[j] = xj;
        for (let i = 0; i < j; i++) x[i] -= xj * u[i + j * n];
      }
      return x;
    },
  };
}
