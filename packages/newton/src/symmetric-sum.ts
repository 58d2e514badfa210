import { type SparseMatrix, type SymmetricMatrix, sparseFromTriplets } from "@loewner/linalg";

/** Entries of a symmetric matrix's lower triangle. Repeats add up. */
export interface Entries {
  readonly row: Int32Array;
  readonly column: Int32Array;
  readonly values: Float64Array;
}

export function readDiagonal(matrix: SymmetricMatrix, out: Float64Array): void {
  for (let j = 0; j < matrix.rows; j++) {
    if ("rowIndex" in matrix) {
      const p = matrix.columnStart[j];
      out[j] = p < matrix.columnStart[j + 1] && matrix.rowIndex[p] === j ? matrix.values[p] : 0;
    } else out[j] = matrix.values[j + j * matrix.rows];
  }
}

/** out ← out + A v. */
export function addProduct({ row, column, values }: Entries, v: Float64Array, out: Float64Array) {
  for (let k = 0; k < values.length; k++) {
    out[row[k]] += values[k] * v[column[k]];
    if (row[k] !== column[k]) out[column[k]] += values[k] * v[row[k]];
  }
}

function entriesOf({ columns, columnStart, rowIndex, values }: SparseMatrix): Entries {
  const column = new Int32Array(rowIndex.length);
  for (let j = 0; j < columns; j++) column.fill(j, columnStart[j], columnStart[j + 1]);
  return { row: rowIndex, column, values };
}

function positionOf({ columnStart, rowIndex }: SparseMatrix, i: number, j: number): number {
  let [low, high] = [columnStart[j], columnStart[j + 1] - 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (rowIndex[middle] < i) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The union of some patterns and the diagonal, and where each part's entries lie in it. */
function analyse(order: number, parts: readonly Entries[]) {
  const count = parts.reduce((sum, part) => sum + part.row.length, order);
  const rowIndex = new Int32Array(count).map((_, k) => k);
  const columnIndex = rowIndex.slice();
  let filled = order;
  for (const { row, column } of parts) {
    rowIndex.set(row, filled);
    columnIndex.set(column, filled);
    filled += row.length;
  }
  const shape = { rows: order, columns: order, symmetric: true };
  const values = new Float64Array(count);
  const matrix = sparseFromTriplets({ ...shape, rowIndex, columnIndex, values });
  const slots = parts.map(({ row, column }) => row.map((i, k) => positionOf(matrix, i, column[k])));
  return { matrix, slots };
}

/** Adds up a matrix and lists of entries, whose patterns are analysed once and must not change. */
export class SymmetricSum {
  #analysis: ReturnType<typeof analyse> | undefined;

  /** A dense `base` receives the sum itself. */
  add(base: SymmetricMatrix | number, parts: readonly Entries[]): SymmetricMatrix {
    if (typeof base !== "number" && parts.every(({ row }) => row.length === 0)) return base;
    if (typeof base !== "number" && !("rowIndex" in base)) {
      for (const { row, column, values } of parts) {
        for (let k = 0; k < row.length; k++)
          base.values[row[k] + column[k] * base.rows] += values[k];
      }
      return base;
    }
    this.#analysis ??=
      typeof base === "number"
        ? analyse(base, parts)
        : analyse(base.rows, [...parts, entriesOf(base)]);
    const { matrix, slots } = this.#analysis;
    matrix.values.fill(0);
    for (const [p, { values }] of (typeof base === "number" ? parts : [...parts, base]).entries()) {
      const slot = slots[p];
      for (let k = 0; k < slot.length; k++) matrix.values[slot[k]] += values[k];
    }
    return matrix;
  }
}
