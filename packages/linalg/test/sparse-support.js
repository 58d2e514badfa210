import { sparseFromTriplets, sparseToDense } from "@loewner/linalg";
import { EigenvalueDecomposition, Matrix } from "ml-matrix";

export { randomNumbers as generator } from "../../../test/support/conic.js";

/** A symmetric matrix from [row, column, value] entries. */
export function symmetric(n, entries) {
  const [rowIndex, columnIndex, values] = [0, 1, 2].map((k) => entries.map((entry) => entry[k]));
  return sparseFromTriplets({
    rows: n,
    columns: n,
    symmetric: true,
    rowIndex,
    columnIndex,
    values,
  });
}

/** Off-diagonal entries, about `degree` in each row. */
export function randomEntries(n, degree, random) {
  const entries = [];
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) if (Math.abs(random()) * n < degree) entries.push([i, j, random()]);
  }
  return entries;
}

export function randomDefinite(n, degree, random) {
  const entries = randomEntries(n, degree, random);
  const diagonal = new Array(n).fill(0.1);
  for (const [i, j, value] of entries) {
    diagonal[i] += Math.abs(value);
    diagonal[j] += Math.abs(value);
  }
  return symmetric(n, [...entries, ...diagonal.map((value, i) => [i, i, value])]);
}

/** The Laplacian of a grid with fixed ends, in any dimension. */
export function laplacian(...sizes) {
  const n = sizes.reduce((product, size) => product * size);
  const entries = [];
  for (let v = 0; v < n; v++) {
    entries.push([v, v, 2 * sizes.length]);
    let stride = 1;
    for (const size of sizes) {
      if (Math.floor(v / stride) % size > 0) entries.push([v, v - stride, -1]);
      stride *= size;
    }
  }
  return symmetric(n, entries);
}

export function toMatrix(a) {
  return Matrix.from1DArray(a.columns, a.rows, sparseToDense(a).values).transpose();
}

export function eigenvalues(a) {
  return new EigenvalueDecomposition(toMatrix(a), { assumeSymmetric: true }).realEigenvalues;
}

export function times(a, x) {
  const y = new Float64Array(a.rows);
  for (let j = 0; j < a.columns; j++) {
    for (let p = a.columnStart[j]; p < a.columnStart[j + 1]; p++) {
      const i = a.rowIndex[p];
      y[i] += a.values[p] * x[j];
      if (a.symmetric && i !== j) y[j] += a.values[p] * x[i];
    }
  }
  return y;
}

export const largest = (x) => x.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
export const distance = (x, y) => largest(x.map((value, i) => value - y[i]));
export const randomVector = (n, random) => Float64Array.from({ length: n }, random);
