import {
  type CholeskySystem,
  choleskySolver,
  type Kernels,
  type SparseMatrix,
} from "@loewner/linalg";
import { findEntry, type TileMatrix, transposePattern } from "./tiles.ts";

/** Missing and dependent unknowns make a coarse matrix singular; their pivots are passed over. */
const PIVOT_TOLERANCE = 1e-13;

/** Solves on the coarsest level by a Cholesky factorisation. */
export class CoarsestSolver {
  readonly system: CholeskySystem;
  private readonly a: TileMatrix;
  private readonly matrix: SparseMatrix;
  /** The place among the tiles of each entry of `matrix`. */
  private readonly source: Int32Array;

  constructor(a: TileMatrix, kernels: Kernels | undefined) {
    const { tile: t, size } = a;
    const n = size * t;
    const below = transposePattern(a, size);
    const columnStart = new Int32Array(n + 1);
    const rowIndex = new Int32Array(a.values.length - (n * (t - 1)) / 2);
    const source = new Int32Array(rowIndex.length);
    for (let j = 0, end = 0; j < n; columnStart[++j] = end) {
      const tileColumn = Math.floor(j / t);
      for (let p = below.rowStart[tileColumn]; p < below.rowStart[tileColumn + 1]; p++) {
        const first = below.column[p] * t;
        const at = findEntry(a, below.column[p], tileColumn) * t * t + (j % t);
        for (let i = Math.max(first, j); i < first + t; i++, end++) {
          rowIndex[end] = i;
          source[end] = at + (i - first) * t;
        }
      }
    }
    const values = new Float64Array(source.length);
    this.a = a;
    this.source = source;
    this.matrix = { rows: n, columns: n, symmetric: true, columnStart, rowIndex, values };
    this.system = choleskySolver({ kernels, pivotTolerance: PIVOT_TOLERANCE }).analyse(this.matrix);
  }

  update(): boolean {
    const { source, matrix, a } = this;
    for (let p = 0; p < source.length; p++) matrix.values[p] = a.values[source[p]];
    return this.system.factor(matrix).status === "factored";
  }
}
