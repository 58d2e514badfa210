import { InputError } from "../input.ts";
import type { LinearOperator, SparseMatrix } from "../matrix.ts";
import { accumulate } from "./build.ts";

function checkLengths(x: Float64Array, inputs: number, y: Float64Array, outputs: number): void {
  if (x.length >= inputs && y.length >= outputs) return;
  const needs = `maps ${inputs} entries to ${outputs}`;
  throw new InputError(`the product ${needs}, but the vectors have ${x.length} and ${y.length}`);
}

function multiplySymmetric(a: SparseMatrix, x: Float64Array, y: Float64Array): void {
  const { columns, columnStart, rowIndex, values } = a;
  for (let j = 0; j < columns; j++) {
    const xj = x[j];
    const end = columnStart[j + 1];
    let p = columnStart[j];
    let sum = p < end && rowIndex[p] === j ? values[p++] * xj : 0;
    for (; p < end; p++) {
      const i = rowIndex[p];
      sum += values[p] * x[i];
      y[i] += values[p] * xj;
    }
    y[j] += sum;
  }
}

/** y ← A x. */
export function sparseMultiply(a: SparseMatrix, x: Float64Array, y: Float64Array): void {
  const { rows, columns, columnStart, rowIndex, values } = a;
  checkLengths(x, columns, y, rows);
  y.fill(0, 0, rows);
  if (a.symmetric) {
    multiplySymmetric(a, x, y);
    return;
  }
  for (let j = 0; j < columns; j++) {
    const xj = x[j];
    for (let p = columnStart[j], end = columnStart[j + 1]; p < end; p++) {
      y[rowIndex[p]] += values[p] * xj;
    }
  }
}

/** y ← Aᵀ x. */
export function sparseMultiplyTransposed(a: SparseMatrix, x: Float64Array, y: Float64Array): void {
  if (a.symmetric) {
    sparseMultiply(a, x, y);
    return;
  }
  const { rows, columns, columnStart, rowIndex, values } = a;
  checkLengths(x, rows, y, columns);
  for (let j = 0; j < columns; j++) {
    let sum = 0;
    for (let p = columnStart[j], end = columnStart[j + 1]; p < end; p++) {
      sum += values[p] * x[rowIndex[p]];
    }
    y[j] = sum;
  }
}

/** The matrix as an operator, which sees later changes to its values. */
export function sparseOperator(a: SparseMatrix): LinearOperator {
  return { rows: a.rows, columns: a.columns, apply: (x, y) => sparseMultiply(a, x, y) };
}

/** Aᵀ, as a new matrix. */
export function sparseTranspose(a: SparseMatrix): SparseMatrix {
  if (a.symmetric) return a;
  const count = a.columnStart[a.columns];
  const columnStart = new Int32Array(a.rows + 1);
  for (let p = 0; p < count; p++) columnStart[a.rowIndex[p] + 1]++;
  accumulate(columnStart);
  const next = columnStart.slice();
  const rowIndex = new Int32Array(count);
  const values = new Float64Array(count);
  for (let j = 0; j < a.columns; j++) {
    for (let p = a.columnStart[j]; p < a.columnStart[j + 1]; p++) {
      const q = next[a.rowIndex[p]]++;
      rowIndex[q] = j;
      values[q] = a.values[p];
    }
  }
  return { rows: a.columns, columns: a.rows, symmetric: false, columnStart, rowIndex, values };
}
