import {
  checkSamePattern,
  checkSymmetricPattern,
  InputError,
  type SparseMatrix,
  type SymmetricMatrix,
  type SymmetricPattern,
} from "@loewner/linalg";

/** A private copy of a symmetric matrix, sparse, in which every column begins with its diagonal. */
export interface LowerTriangle extends SparseMatrix {
  /** Takes the values of a matrix of the original pattern. */
  load(matrix: SymmetricMatrix): void;
}

export function lowerTriangle(pattern: SymmetricPattern): LowerTriangle {
  checkSymmetricPattern(pattern);
  const n = pattern.rows;
  const sparse = "columnStart" in pattern ? pattern : undefined;
  const from = (j: number) => (sparse ? sparse.columnStart[j] : j * n + j);
  const to = (j: number) => (sparse ? sparse.columnStart[j + 1] : (j + 1) * n);
  const columnStart = new Int32Array(n + 1);
  for (let j = 0; j < n; j++) {
    const lacksDiagonal = sparse && (from(j) === to(j) || sparse.rowIndex[from(j)] !== j);
    columnStart[j + 1] = columnStart[j] + to(j) - from(j) + (lacksDiagonal ? 1 : 0);
  }
  const rowIndex = new Int32Array(columnStart[n]);
  for (let j = 0; j < n; j++) {
    rowIndex[columnStart[j]] = j;
    for (let p = to(j) - 1, q = columnStart[j + 1] - 1; q > columnStart[j]; p--, q--) {
      rowIndex[q] = sparse ? sparse.rowIndex[p] : p - j * n;
    }
  }
  const values = new Float64Array(rowIndex.length);
  const load = (matrix: SymmetricMatrix) => {
    checkSamePattern(pattern, matrix);
    const source = matrix.values;
    for (let j = 0; j < n; j++) {
      values[columnStart[j]] = 0;
      const end = to(j);
      for (let p = from(j), q = columnStart[j + 1] - end + p; p < end; ) values[q++] = source[p++];
    }
  };
  return { rows: n, columns: n, symmetric: true, columnStart, rowIndex, values, load };
}

/** A diagonal entry as a positive scale, so that an indefinite matrix has a definite preconditioner. */
export function positiveScale(entry: number): number {
  return Math.abs(entry) || 1;
}

export function checkOrder(r: Float64Array, order: number): void {
  if (r.length === order) return;
  throw new InputError(`the preconditioner has order ${order}, but the system has ${r.length}`);
}

export function checkUsable(usable: boolean): void {
  if (!usable) throw new InputError("the matrix of the preconditioner holds NaN or an infinity");
}

export function isFiniteArray(values: Float64Array): boolean {
  let sum = 0;
  for (let p = 0; p < values.length; p++) sum += 0 * values[p];
  return sum === 0;
}
