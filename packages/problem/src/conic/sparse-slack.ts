import { type SparseMatrix, sparseFromTriplets } from "@loewner/linalg";
import { placeOf } from "./compact/reader.ts";
import type { ConicEntries } from "./types.ts";

/** Σ Fᵢ xᵢ − F₀ of one matrix block, on the places where some matrix has an entry. */
export class SparseSlack {
  readonly matrix: SparseMatrix;
  readonly #entries: ConicEntries;
  readonly #from: number;
  readonly #places: Int32Array;

  /** The block's canonical entries lie from `from` to `to`. */
  constructor(order: number, entries: ConicEntries, from: number, to: number) {
    const rowIndex = entries.row.subarray(from, to);
    const columnIndex = entries.column.subarray(from, to);
    const values = entries.value.subarray(from, to);
    const shape = { rows: order, columns: order, symmetric: true };
    this.matrix = sparseFromTriplets({ ...shape, rowIndex, columnIndex, values });
    this.#entries = entries;
    this.#from = from;
    const { columnStart: start, rowIndex: rows } = this.matrix;
    this.#places = columnIndex.map((j, e) => placeOf(rows, rowIndex[e], start[j], start[j + 1]));
  }

  /** The matrix at x, in arrays that the next call reuses. The weight is that of F₀. */
  at(x: Float64Array, weight = 1): SparseMatrix {
    const { matrix, value } = this.#entries;
    const [places, values] = [this.#places, this.matrix.values.fill(0)];
    for (let k = 0, e = this.#from; k < places.length; k++, e++) {
      values[places[k]] += value[e] * (matrix[e] === 0 ? -weight : x[matrix[e] - 1]);
    }
    return this.matrix;
  }

  /** The square of the Frobenius distance from a full matrix S to the one at x. */
  squaredDistance(x: Float64Array, s: Float64Array): number {
    const { rows: n, columnStart, rowIndex, values } = this.at(x);
    let squares = this.#squaresOutside(s);
    for (let j = 0; j < n; j++) {
      for (let p = columnStart[j]; p < columnStart[j + 1]; p++) {
        const difference = values[p] - s[rowIndex[p] + j * n];
        squares += (rowIndex[p] === j ? 1 : 2) * difference * difference;
      }
    }
    return squares;
  }

  /** A full matrix S as a sparse one, if it has nothing outside the pattern. */
  gather(s: Float64Array): SparseMatrix | undefined {
    if (this.#squaresOutside(s) !== 0) return undefined;
    const { rows: n, columnStart, rowIndex, values } = this.matrix;
    for (let j = 0; j < n; j++) {
      for (let p = columnStart[j]; p < columnStart[j + 1]; p++) values[p] = s[rowIndex[p] + j * n];
    }
    return this.matrix;
  }

  #squaresOutside(s: Float64Array): number {
    const { rows: n, columnStart, rowIndex } = this.matrix;
    let squares = 0;
    for (let j = 0; j < n; j++) {
      const [top, end] = [j * n, columnStart[j + 1]];
      if (rowIndex[columnStart[j]] !== j || columnStart[j] === end) squares += s[top + j] ** 2 / 2;
      for (let p = columnStart[j], at = top + j + 1; p <= end; p++) {
        const next = top + (p < end ? rowIndex[p] : n);
        for (; at < next; at++) squares += s[at] * s[at];
        at = next + 1;
      }
    }
    return 2 * squares;
  }
}
