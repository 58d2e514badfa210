// The coarse matrix Pᵀ A P. With A = H + Hᵀ, where H is the lower triangle with half the diagonal
// tiles, it is C + Cᵀ for C = Pᵀ H P, which is summed over the rows of H P.
import { LevelMatrix } from "./level-matrix.ts";
import type { Prolongation } from "./prolongation.ts";
import { addTile, addTileProduct } from "./tile-products.ts";
import {
  addRow,
  buildPattern,
  findEntry,
  multiplyPatterns,
  type Pattern,
  symmetrisePattern,
  type TileMatrix,
  transposePattern,
} from "./tiles.ts";

export class GalerkinProduct {
  readonly coarse: LevelMatrix;
  private readonly fine: TileMatrix;
  private readonly p: Prolongation;
  /** C, which is not symmetric. */
  private readonly half: Pattern & { readonly values: Float64Array };
  /** The row of H P in hand: its tiles, their columns, and each column's place or -1. */
  private readonly row: Float64Array;
  private readonly rowColumns: Int32Array;
  private readonly place: Int32Array;
  private readonly halfDiagonal: Float64Array;

  constructor(fine: TileMatrix, p: Prolongation) {
    const size = p.coarseSize;
    const product = multiplyPatterns(fine, p, size);
    const full = symmetrisePattern(multiplyPatterns(transposePattern(p, size), product, size));
    const lower = buildPattern(size, size, (i, add) => {
      addRow(full, i, (j) => j < i && add(j));
      add(i);
    });
    const { rowStart } = product;
    let longest = 0;
    for (let i = 0; i < fine.size; i++) longest = Math.max(longest, rowStart[i + 1] - rowStart[i]);
    this.fine = fine;
    this.p = p;
    this.coarse = new LevelMatrix(lower, p.coarseTile);
    this.half = { ...full, values: new Float64Array(full.column.length * p.coarseTile ** 2) };
    this.row = new Float64Array(longest * p.fineTile * p.coarseTile);
    this.rowColumns = new Int32Array(longest);
    this.place = new Int32Array(size).fill(-1);
    this.halfDiagonal = new Float64Array(fine.tile ** 2);
  }

  update(): void {
    this.half.values.fill(0);
    for (let i = 0; i < this.fine.size; i++) {
      const length = this.formRow(i);
      this.spreadRow(i);
      for (let k = 0; k < length; k++) this.place[this.rowColumns[k]] = -1;
      this.row.fill(0, 0, length * this.p.fineTile * this.p.coarseTile);
    }
    this.fold();
  }

  private formRow(i: number): number {
    const { fine, p, row, place, halfDiagonal } = this;
    const { fineTile: t, coarseTile: u } = p;
    const last = fine.rowStart[i + 1] - 1;
    for (let k = 0; k < t * t; k++) halfDiagonal[k] = fine.values[last * t * t + k] / 2;
    let length = 0;
    for (let e = fine.rowStart[i]; e <= last; e++) {
      const tiles = e === last ? halfDiagonal : fine.values;
      const at = e === last ? 0 : e * t * t;
      for (let q = p.rowStart[fine.column[e]], end = p.rowStart[fine.column[e] + 1]; q < end; q++) {
        const j = p.column[q];
        if (place[j] < 0) {
          this.rowColumns[length] = j;
          place[j] = length++ * t * u;
        }
        if (p.scalar) addTile(t * t, p.values[q], tiles, at, row, place[j]);
        else addTileProduct(t, u, t, tiles, at, false, p.values, q * t * u, row, place[j]);
      }
    }
    return length;
  }

  private spreadRow(i: number): void {
    const { p, row, place } = this;
    const { rowStart, column, values } = this.half;
    const { fineTile: t, coarseTile: u } = p;
    for (let q = p.rowStart[i]; q < p.rowStart[i + 1]; q++) {
      for (let e = rowStart[p.column[q]], end = rowStart[p.column[q] + 1]; e < end; e++) {
        const at = place[column[e]];
        if (at < 0) continue;
        if (p.scalar) addTile(t * t, p.values[q], row, at, values, e * u * u);
        else addTileProduct(u, u, t, p.values, q * t * u, true, row, at, values, e * u * u);
      }
    }
  }

  private fold(): void {
    const { coarse, half } = this;
    const u = coarse.tile;
    for (let i = 0; i < coarse.size; i++) {
      // A coarse tile that nothing interpolates from has no entries, and stays zero.
      if (half.rowStart[i] === half.rowStart[i + 1]) continue;
      for (let e = coarse.rowStart[i]; e < coarse.rowStart[i + 1]; e++) {
        const own = (half.rowStart[i] + e - coarse.rowStart[i]) * u * u;
        const mirror = findEntry(half, coarse.column[e], i) * u * u;
        for (let r = 0; r < u; r++) {
          for (let c = 0; c < u; c++) {
            coarse.values[(e * u + r) * u + c] =
              half.values[own + r * u + c] + half.values[mirror + c * u + r];
          }
        }
      }
    }
  }
}
