/** A column-major matrix: entry (i, j) is `values[i + j * rows]`. */
export interface DenseMatrix {
  readonly rows: number;
  readonly columns: number;
  readonly values: Float64Array;
}

/**
 * A matrix in compressed sparse columns, with row indices ascending in each column. A symmetric one
 * stores its lower triangle alone.
 */
export interface SparseMatrix {
  readonly rows: number;
  readonly columns: number;
  readonly symmetric: boolean;
  readonly columnStart: Int32Array;
  readonly rowIndex: Int32Array;
  readonly values: Float64Array;
}

/** A linear map known by its products alone. */
export interface LinearOperator {
  readonly rows: number;
  readonly columns: number;
  /** y ← A x. The two arrays are distinct. */
  apply(x: Float64Array, y: Float64Array): void;
}
