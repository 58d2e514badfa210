import type { DenseMatrix, SparseMatrix } from "@loewner/linalg";
import { InputError } from "@loewner/linalg/input";
import {
  derive,
  describe,
  Grid,
  matrixShape,
  nodesIn,
  SCALAR,
  type Shape,
  sparseGrid,
  tabulate,
  vectorShape,
} from "./grid.ts";

/** What is needed of an ml-matrix matrix. */
interface EntryGetter {
  readonly rows: number;
  readonly columns: number;
  get(row: number, column: number): number;
}

/** A constant: a number, a vector, an array of rows, or a dense, sparse or ml-matrix matrix. */
export type Data =
  | number
  | ArrayLike<number>
  | readonly ArrayLike<number>[]
  | DenseMatrix
  | SparseMatrix
  | EntryGetter;

/** Gives the grid of a value that is an expression. */
type Unwrap = (value: unknown) => Grid | undefined;

export const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);

const shown = (value: unknown) => (typeof value === "string" ? `"${value}"` : String(value));

function checked(value: unknown, place: () => string): number {
  if (typeof value === "number" && !Number.isNaN(value)) return value;
  throw new InputError(`${place()} is ${shown(value)}, not a number`);
}

function fromEntries(shape: Shape, entry: (i: number, j: number) => unknown, unwrap: Unwrap): Grid {
  const place = (i: number, j: number) => (shape.rank === 1 ? `entry ${i}` : `entry (${i}, ${j})`);
  const scalars = new Map<number, Grid>();
  const numbers = tabulate(shape, (i, j) => {
    const value = entry(i, j);
    const grid = typeof value === "number" ? undefined : unwrap(value);
    if (grid === undefined) return checked(value, () => place(i, j));
    if (grid.size !== 1)
      throw new InputError(`${place(i, j)} is ${describe(grid)}; use block to join those`);
    scalars.set(i + j * shape.rows, grid);
    return 0;
  });
  const constant = new Grid(shape, undefined, numbers);
  if (scalars.size === 0) return constant;
  return derive(shape, [...scalars.values()], (graph) => {
    const nodes = nodesIn(graph, constant).slice();
    for (const [k, grid] of scalars) nodes[k] = nodesIn(graph, grid)[0];
    return nodes;
  });
}

function fromList(list: ArrayLike<unknown>, unwrap: Unwrap): Grid {
  const first = list[0];
  if (!isList(first)) return fromEntries(vectorShape(list.length), (i) => list[i], unwrap);
  const rows = Array.from(list, (row, i) => {
    if (isList(row) && row.length === first.length) return row;
    const has = isList(row) ? `has ${row.length} entries` : "is no array";
    throw new InputError(`row ${i} of a matrix ${has}, but row 0 has ${first.length} entries`);
  });
  return fromEntries(matrixShape(rows.length, first.length), (i, j) => rows[i][j], unwrap);
}

function fromSparse({
  rows,
  columns,
  symmetric,
  columnStart,
  rowIndex,
  values,
}: SparseMatrix): Grid {
  const [row, column, value]: number[][] = [[], [], []];
  for (let j = 0; j < columns; j++) {
    for (let p = columnStart[j]; p < columnStart[j + 1]; p++) {
      const i = rowIndex[p];
      if (!(i >= 0 && i < rows))
        throw new InputError(`a sparse matrix of ${rows} rows has an entry in row ${i}`);
      const entry = checked(values[p], () => `entry (${i}, ${j})`);
      for (const mirror of symmetric && i !== j ? [false, true] : [false]) {
        row.push(mirror ? j : i);
        column.push(mirror ? i : j);
        value.push(entry);
      }
    }
  }
  return sparseGrid(matrixShape(rows, columns), { row, column, value });
}

/** Copies data, or arrays that mix numbers and scalar expressions. */
export function gridFrom(data: unknown, unwrap: Unwrap): Grid {
  if (typeof data === "number")
    return new Grid(SCALAR, undefined, [checked(data, () => "a constant")]);
  if (isList(data)) return fromList(data, unwrap);
  if (typeof data === "object" && data !== null && "rows" in data && "columns" in data) {
    const matrix = data as DenseMatrix | SparseMatrix | EntryGetter;
    const shape = matrixShape(matrix.rows, matrix.columns);
    if ("columnStart" in matrix) return fromSparse(matrix);
    if ("get" in matrix) return fromEntries(shape, (i, j) => matrix.get(i, j), unwrap);
    if (!("rowIndex" in matrix) && matrix.values?.length === shape.rows * shape.columns) {
      return fromEntries(shape, (i, j) => matrix.values[i + j * shape.rows], unwrap);
    }
  }
  throw new InputError(
    `expected an expression, a number, an array or a matrix, not ${shown(data)}`,
  );
}
