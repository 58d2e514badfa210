import { InputError } from "../input.ts";
import type { DenseMatrix } from "../matrix.ts";

/** A `DenseMatrix`, an array of rows, or an object with `get`, such as a matrix of ml-matrix. */
export type MatrixLike =
  | DenseMatrix
  | readonly ArrayLike<number>[]
  | { readonly rows: number; readonly columns: number; get(row: number, column: number): number };

function tabulate(
  rows: number,
  columns: number,
  entry: (i: number, j: number) => number,
): DenseMatrix {
  if (![rows, columns].every((size) => Number.isInteger(size) && size >= 0)) {
    throw new InputError(`a matrix cannot have ${rows} rows and ${columns} columns`);
  }
  const values = new Float64Array(rows * columns);
  for (let j = 0; j < columns; j++) {
    for (let i = 0; i < rows; i++) {
      const value = entry(i, j);
      if (!Number.isFinite(value)) {
        throw new InputError(`matrix entry (${i}, ${j}) is not a finite number: ${value}`);
      }
      values[i + j * rows] = value;
    }
  }
  return { rows, columns, values };
}

/** A column-major copy. Throws an `InputError` for ragged rows and entries that are not finite. */
export function denseMatrix(matrix: MatrixLike): DenseMatrix {
  if (
    typeof matrix !== "object" ||
    matrix === null ||
    !("rows" in matrix || Array.isArray(matrix))
  ) {
    throw new InputError("a matrix must be an array of rows, a DenseMatrix or an ml-matrix Matrix");
  }
  if ("get" in matrix) return tabulate(matrix.rows, matrix.columns, (i, j) => matrix.get(i, j));
  if ("rows" in matrix) {
    const { rows, columns, values } = matrix;
    if ("columnStart" in matrix) throw new InputError("the matrix is sparse; use sparseToDense");
    if (values?.length !== rows * columns) {
      throw new InputError(`a ${rows} × ${columns} matrix cannot have ${values?.length} values`);
    }
    return tabulate(rows, columns, (i, j) => values[i + j * rows]);
  }
  const columns = matrix[0]?.length ?? 0;
  for (const [i, row] of matrix.entries()) {
    if (row?.length === undefined) throw new InputError(`matrix row ${i} is not an array`);
    if (row.length !== columns) {
      throw new InputError(`matrix row ${i} has ${row.length} entries, but row 0 has ${columns}`);
    }
  }
  return tabulate(matrix.length, columns, (i, j) => matrix[i][j]);
}

/** The rows as plain arrays, which is also what `new Matrix(...)` of ml-matrix takes. */
export function denseToRows({ rows, columns, values }: DenseMatrix): number[][] {
  return Array.from({ length: rows }, (_, i) =>
    Array.from({ length: columns }, (_, j) => values[i + j * rows]),
  );
}
