import {
  type CholeskySystem,
  choleskySolver,
  type Kernels,
  type LinearOperator,
  type SparseMatrix,
  sparseMultiply,
} from "@loewner/linalg";
import { type Aggregate, placeOf } from "../aggregate.ts";

/** The sparse Cholesky factor of a matrix that is given by its values on an aggregate pattern. */
export class PatternFactor {
  readonly pattern: Aggregate;
  readonly system: CholeskySystem;
  readonly #lower: SparseMatrix;
  /** The place in the pattern of each entry of the lower triangle. */
  readonly #source: Int32Array;

  constructor(pattern: Aggregate, kernels: Kernels) {
    const n = pattern.columnStart.length - 1;
    const source = new Int32Array((pattern.rowIndex.length + n) / 2);
    const columnStart = new Int32Array(n + 1);
    for (let j = 0, count = 0; j < n; j++) {
      for (let k = placeOf(pattern, j, j); k < pattern.columnStart[j + 1]; k++) source[count++] = k;
      columnStart[j + 1] = count;
    }
    const rowIndex = source.map((k) => pattern.rowIndex[k]);
    const values = new Float64Array(source.length);
    this.pattern = pattern;
    this.#source = source;
    this.#lower = { rows: n, columns: n, symmetric: true, columnStart, rowIndex, values };
    this.system = choleskySolver({ kernels, storage: "sparse" }).analyse(this.#lower);
  }

  /** False unless the matrix is positive definite. */
  factor(values: Float64Array): boolean {
    return this.system.factor(this.#load(values, this.#lower)).status === "factored";
  }

  /** The entries of the factor, counted on a dominant matrix in which none cancels. */
  countEntries(): number {
    const { rows: n, columnStart, values } = this.#lower;
    values.fill(-1);
    for (let j = 0; j < n; j++) {
      values[columnStart[j]] = this.pattern.columnStart[j + 1] - this.pattern.columnStart[j];
    }
    this.system.factor(this.#lower);
    return this.system.triangle().lower.values.length;
  }

  /** G⁻¹ D G⁻ᵀ, where G Gᵀ is the matrix last factored. */
  congruence(d: Float64Array): LinearOperator {
    const { rows, values } = this.#lower;
    const matrix = this.#load(d, { ...this.#lower, values: new Float64Array(values.length) });
    const half = new Float64Array(rows);
    const apply = (x: Float64Array, y: Float64Array): void => {
      half.set(x);
      this.system.solveUpper(half);
      sparseMultiply(matrix, half, y);
      this.system.solveLower(y);
    };
    return { rows, columns: rows, apply };
  }

  #load(values: Float64Array, matrix: SparseMatrix): SparseMatrix {
    for (let k = 0; k < this.#source.length; k++) matrix.values[k] = values[this.#source[k]];
    return matrix;
  }
}
