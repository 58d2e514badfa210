import { InputError } from "@loewner/linalg/input";
import type { CompactMatrix, MatrixPiece } from "../types.ts";

/** The place of `value` among the ascending `sorted[from … to − 1]`, or −1. */
export function placeOf(sorted: Int32Array, value: number, from = 0, to = sorted.length): number {
  for (let low = from, high = to - 1; low <= high; ) {
    const middle = (low + high) >> 1;
    if (sorted[middle] === value) return middle;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}

/** The entries that the pieces of a compact matrix hold. Where several hold one, the first counts. */
export class PieceReader {
  readonly pieces: readonly MatrixPiece[];
  /** The first piece that has each row, or −1, and the row's place in it. */
  readonly #home: Int32Array;
  readonly #place: Int32Array;

  constructor({ order, pieces }: CompactMatrix) {
    this.pieces = pieces;
    this.#home = new Int32Array(order).fill(-1);
    this.#place = new Int32Array(order);
    for (let k = pieces.length - 1; k >= 0; k--) {
      const { rows } = pieces[k];
      for (let p = 0; p < rows.length; p++) {
        if (rows[p] <= (p > 0 ? rows[p - 1] : -1) || rows[p] >= order) {
          throw new InputError(`the rows of piece ${k} must ascend, from 0 to below ${order}`);
        }
        this.#home[rows[p]] = k;
        this.#place[rows[p]] = p;
      }
    }
  }

  /** Entry (i, j), or `undefined` where it is left to the completion. */
  entry(i: number, j: number): number | undefined {
    const home = this.#home;
    if (home[i] < 0 || home[j] < 0) return 0;
    const k = Math.max(home[i], home[j]);
    const { rows, values, rank } = this.pieces[k];
    const p = home[i] === k ? this.#place[i] : placeOf(rows, i);
    const q = home[j] === k ? this.#place[j] : placeOf(rows, j);
    if (p < 0 || q < 0) return undefined;
    const n = rows.length;
    if (rank === undefined) return values[Math.max(p, q) + Math.min(p, q) * n];
    let sum = 0;
    for (let shift = 0; shift < rank * n; shift += n) sum += values[p + shift] * values[q + shift];
    return sum;
  }

  /** The rows of piece k that earlier pieces have too, and those that it adds. */
  split(k: number): [shared: Int32Array, added: Int32Array] {
    const { rows } = this.pieces[k];
    const shared = rows.filter((i) => this.#home[i] < k);
    const parent = shared.reduce((last, i) => Math.max(last, this.#home[i]), 0);
    if (shared.some((i) => placeOf(this.pieces[parent].rows, i) < 0)) {
      throw new InputError(`the rows that piece ${k} shares must all lie in one earlier piece`);
    }
    return [shared, rows.filter((i) => this.#home[i] === k)];
  }

  /** The entries in some rows and columns of one piece. */
  submatrix(rows: Int32Array, columns: Int32Array): Float64Array {
    const values = new Float64Array(rows.length * columns.length);
    for (let q = 0, e = 0; q < columns.length; q++) {
      for (let p = 0; p < rows.length; p++) values[e++] = this.entry(rows[p], columns[q]) as number;
    }
    return values;
  }
}
