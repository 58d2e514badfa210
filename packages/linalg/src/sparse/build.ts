import { denseMatrix, type MatrixLike } from "../dense/convert.ts";
import { InputError, rejectUnknownKeys } from "../input.ts";
import type { DenseMatrix, SparseMatrix } from "../matrix.ts";

/** Entries in any order: entry k is `values[k]` at (`rowIndex[k]`, `columnIndex[k]`), from 0. */
export interface Triplets {
  readonly rows: number;
  readonly columns: number;
  /** An entry in either triangle then stands for itself and its mirror image: give only one. */
  readonly symmetric?: boolean;
  readonly rowIndex: ArrayLike<number>;
  readonly columnIndex: ArrayLike<number>;
  readonly values: ArrayLike<number>;
}

const MAX_ORDER = 2 ** 28;

function checkTriplets({ rows, columns, symmetric, rowIndex, columnIndex, values }: Triplets) {
  for (const size of [rows, columns]) {
    if (Number.isInteger(size) && size >= 0 && size <= MAX_ORDER) continue;
    throw new InputError(`a matrix size must be an integer from 0 to ${MAX_ORDER}, not ${size}`);
  }
  if (symmetric && rows !== columns) {
    throw new InputError(`a symmetric matrix must be square, not ${rows} × ${columns}`);
  }
  if (rowIndex.length !== values.length || columnIndex.length !== values.length) {
    const lengths = `${rowIndex.length}, ${columnIndex.length} and ${values.length}`;
    throw new InputError(`rowIndex, columnIndex and values differ in length: ${lengths}`);
  }
  for (let k = 0; k < values.length; k++) {
    const i = rowIndex[k];
    const j = columnIndex[k];
    if (!((i | 0) === i && i >= 0 && i < rows && (j | 0) === j && j >= 0 && j < columns)) {
      throw new InputError(`entry ${k} at (${i}, ${j}) is outside a ${rows} × ${columns} matrix`);
    }
    if (!Number.isFinite(values[k])) {
      throw new InputError(`entry ${k} at (${i}, ${j}) is ${values[k]}, not a finite number`);
    }
  }
}

/** Turns counts, stored one place to the right, into the start of each group. */
export function accumulate(start: Int32Array): void {
  for (let j = 1; j < start.length; j++) start[j] += start[j - 1];
}

/** Entries at one place are added. Zeros stay in the pattern. */
export function sparseFromTriplets(triplets: Triplets): SparseMatrix {
  checkTriplets(triplets);
  const { rows, columns, symmetric = false, rowIndex: is, columnIndex: js } = triplets;
  const count = triplets.values.length;
  const rowOf = (k: number) => (symmetric ? Math.max(is[k], js[k]) : is[k]);
  const columnOf = (k: number) => (symmetric ? Math.min(is[k], js[k]) : js[k]);

  const rowStart = new Int32Array(rows + 1);
  for (let k = 0; k < count; k++) rowStart[rowOf(k) + 1]++;
  accumulate(rowStart);
  const byRow = new Int32Array(count);
  for (let k = 0; k < count; k++) byRow[rowStart[rowOf(k)]++] = k;

  const columnStart = new Int32Array(columns + 1);
  const lastRow = new Int32Array(columns).fill(-1);
  for (let p = 0; p < count; p++) {
    const i = rowOf(byRow[p]);
    const j = columnOf(byRow[p]);
    if (lastRow[j] !== i) columnStart[j + 1]++;
    lastRow[j] = i;
  }
  accumulate(columnStart);

  const rowIndex = new Int32Array(columnStart[columns]);
  const values = new Float64Array(rowIndex.length);
  const end = columnStart.slice();
  lastRow.fill(-1);
  for (let p = 0; p < count; p++) {
    const k = byRow[p];
    const i = rowOf(k);
    const j = columnOf(k);
    if (lastRow[j] !== i) rowIndex[end[j]++] = i;
    lastRow[j] = i;
    values[end[j] - 1] += triplets.values[k];
  }
  return { rows, columns, symmetric, columnStart, rowIndex, values };
}

/** The nonzeros of a dense matrix, an array of rows or an ml-matrix matrix. */
export function sparseFromDense(
  source: MatrixLike,
  options: { readonly symmetric?: boolean } = {},
): SparseMatrix {
  rejectUnknownKeys(options, ["symmetric"]);
  const { symmetric = false } = options;
  const { rows, columns, values: dense } = denseMatrix(source);
  const entry = (i: number, j: number) => dense[i + j * rows];
  const mirrored = symmetric && rows === columns;
  const rowIndex: number[] = [];
  const columnIndex: number[] = [];
  const values: number[] = [];
  for (let j = 0; j < columns; j++) {
    for (let i = mirrored ? j : 0; i < rows; i++) {
      const value = entry(i, j);
      const mirror = mirrored ? entry(j, i) : value;
      if (mirror !== value) {
        const scale = Math.abs(value) + Math.sqrt(Math.abs(entry(i, i) * entry(j, j)));
        if (!(Math.abs(value - mirror) <= 1e-12 * scale)) {
          const pair = `entry (${i}, ${j}) is ${value} but (${j}, ${i}) is ${mirror}`;
          throw new InputError(`the matrix is not symmetric: ${pair}`);
        }
      }
      if (value === 0) continue;
      rowIndex.push(i);
      columnIndex.push(j);
      values.push(value);
    }
  }
  return sparseFromTriplets({ rows, columns, symmetric, rowIndex, columnIndex, values });
}

/** A symmetric matrix gets both its triangles. */
export function sparseToDense(a: SparseMatrix): DenseMatrix {
  const { rows, columns, columnStart, rowIndex } = a;
  const values = new Float64Array(rows * columns);
  for (let j = 0; j < columns; j++) {
    for (let p = columnStart[j]; p < columnStart[j + 1]; p++) {
      values[rowIndex[p] + j * rows] = a.values[p];
      if (a.symmetric) values[j + rowIndex[p] * rows] = a.values[p];
    }
  }
  return { rows, columns, values };
}
