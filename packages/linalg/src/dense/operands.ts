import { InputError, rejectUnknownKeys } from "../input.ts";
import type { Kernels } from "../kernels/kernels.ts";
import { defaultKernels } from "../kernels/select.ts";
import type { DenseMatrix } from "../matrix.ts";
import { denseMatrix, type MatrixLike } from "./convert.ts";

/** The options of every dense factorisation. */
export interface DenseOptions {
  readonly kernels?: Kernels;
}

export function kernelsOf(options: DenseOptions): Kernels {
  rejectUnknownKeys(options, ["kernels"]);
  return options.kernels ?? defaultKernels();
}

export function squareCopy(matrix: MatrixLike): DenseMatrix {
  const copy = denseMatrix(matrix);
  if (copy.rows === copy.columns) return copy;
  throw new InputError(`the matrix must be square, not ${copy.rows} × ${copy.columns}`);
}

/** The lower triangle of a matrix that is symmetric, or whose strict upper triangle is zero. */
export function lowerCopy(matrix: MatrixLike): DenseMatrix {
  const copy = squareCopy(matrix);
  const { rows: n, values: a } = copy;
  const tolerance = 1e-10 * a.reduce((largest, entry) => Math.max(largest, Math.abs(entry)), 0);
  let hasUpper = false;
  let mismatch: string | undefined;
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < j; i++) {
      hasUpper ||= a[i + j * n] !== 0;
      if (Math.abs(a[i + j * n] - a[j + i * n]) > tolerance) {
        mismatch ??= `entry (${i}, ${j}) is ${a[i + j * n]}, but (${j}, ${i}) is ${a[j + i * n]}`;
      }
      a[i + j * n] = 0;
    }
  }
  if (hasUpper && mismatch) throw new InputError(`the matrix is not symmetric: ${mismatch}`);
  return copy;
}

/** A copy of a right-hand side of length n, with entry i taken from `permutation[i]`. */
export function rightHandSide(
  b: ArrayLike<number>,
  n: number,
  permutation?: Int32Array,
): Float64Array {
  if (b.length !== n) {
    throw new InputError(`the right-hand side has ${b.length} entries, but the order is ${n}`);
  }
  const x = new Float64Array(n);
  for (let i = 0; i < n; i++) x[i] = b[permutation ? permutation[i] : i];
  return x;
}

export function swap(x: Float64Array | Int32Array, i: number, j: number): void {
  const kept = x[i];
  x[i] = x[j];
  x[j] = kept;
}
