import { checkSymmetricPattern, InputError, type SparseMatrix } from "@loewner/linalg";
import { LevelMatrix } from "./level-matrix.ts";
import { buildPattern, findEntry, tileFor, transposePattern } from "./tiles.ts";

/** Where each row of the matrix lies in `unknowns`, which must name every row once. */
function findSlots(unknowns: ArrayLike<number>, order: number): Int32Array {
  const slotOf = new Int32Array(order).fill(-1);
  for (let slot = 0; slot < unknowns.length; slot++) {
    const row = unknowns[slot];
    if (row === -1) continue;
    if (slotOf[row] !== -1) {
      const cause =
        slotOf[row] === undefined ? `is no row of a matrix of order ${order}` : "is repeated";
      throw new InputError(`unknowns[${slot}] = ${row} ${cause}`);
    }
    slotOf[row] = slot;
  }
  const missing = slotOf.indexOf(-1);
  if (missing >= 0) throw new InputError(`row ${missing} of the matrix is not among the unknowns`);
  return slotOf;
}

/** The caller's matrix as tiles. Each node has the same number of slots, some perhaps empty. */
export class FinestMatrix {
  readonly tiles: LevelMatrix;
  readonly slotOf: Int32Array;
  /** The place among the tiles of each of the caller's values. */
  private readonly target: Int32Array;

  constructor(matrix: SparseMatrix, unknowns: ArrayLike<number>, components: number) {
    if (!("columnStart" in matrix)) throw new InputError("multigrid needs a sparse matrix");
    checkSymmetricPattern(matrix);
    const { columns: n, columnStart, rowIndex } = matrix;
    const t = tileFor(components);
    const size = unknowns.length / t;
    const slotOf = findSlots(unknowns, n);
    const tileOf = slotOf.map((slot) => slot / t);

    const byColumn = buildPattern(size, size, (j, add) => {
      for (let slot = j * t; slot < (j + 1) * t; slot++) {
        const column = unknowns[slot];
        if (column < 0) continue;
        for (let p = columnStart[column]; p < columnStart[column + 1]; p++)
          add(tileOf[rowIndex[p]]);
      }
      add(j);
    });
    const byRow = transposePattern(byColumn, size);
    const lower = buildPattern(size, size, (i, add) => {
      for (const { rowStart, column } of [byColumn, byRow]) {
        for (let p = rowStart[i]; p < rowStart[i + 1]; p++) if (column[p] <= i) add(column[p]);
      }
    });

    this.target = new Int32Array(columnStart[n]);
    for (let j = 0; j < n; j++) {
      for (let p = columnStart[j], previous = -1, at = 0; p < columnStart[j + 1]; p++) {
        const i = rowIndex[p];
        const high = slotOf[i] > slotOf[j] ? i : j;
        const low = i + j - high;
        if (tileOf[i] !== previous) at = findEntry(lower, tileOf[high], tileOf[low]);
        previous = tileOf[i];
        const row = at * t + slotOf[high] - tileOf[high] * t;
        this.target[p] = row * t + slotOf[low] - tileOf[low] * t;
      }
    }
    this.slotOf = slotOf;
    this.tiles = new LevelMatrix(lower, t);
  }

  load(source: Float64Array): void {
    const { target } = this;
    const { tile: t, size, rowStart, values } = this.tiles;
    for (let p = 0; p < target.length; p++) values[target[p]] = source[p];
    for (let i = 0; i < size; i++) {
      const at = (rowStart[i + 1] - 1) * t * t;
      for (let r = 1; r < t; r++) {
        for (let c = 0; c < r; c++) values[at + c * t + r] = values[at + r * t + c];
      }
    }
  }

  /** Copies a vector of the caller's into the slots. Empty slots are left as they are. */
  toSlots(x: Float64Array, slots: Float64Array): void {
    const { slotOf } = this;
    for (let i = 0; i < slotOf.length; i++) slots[slotOf[i]] = x[i];
  }

  fromSlots(slots: Float64Array, sign: number, x: Float64Array): void {
    const { slotOf } = this;
    for (let i = 0; i < slotOf.length; i++) x[i] = sign * slots[slotOf[i]];
  }
}
