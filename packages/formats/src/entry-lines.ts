import type { ConicEntries } from "@loewner/problem";

/** The most entries to make room for on a guess. */
const MAX_GUESS = 1 << 22;

/** The entries of a text file as it gives them, each with its line, so that a repeat can be traced. */
export class EntryLines {
  length = 0;
  matrix: Int32Array;
  block: Int32Array;
  row: Int32Array;
  column: Int32Array;
  line: Int32Array;
  value: Float64Array;

  /** Room that stays unused costs nothing, while each growth copies all: guess high. */
  constructor(guess = 64) {
    const room = Math.min(Math.ceil(guess), MAX_GUESS) + 1;
    this.matrix = new Int32Array(room);
    this.block = new Int32Array(room);
    this.row = new Int32Array(room);
    this.column = new Int32Array(room);
    this.line = new Int32Array(room);
    this.value = new Float64Array(room);
  }

  add(matrix: number, block: number, row: number, column: number, value: number, line = 0): void {
    if (this.length === this.value.length) this.grow();
    const e = this.length++;
    this.matrix[e] = matrix;
    this.block[e] = block;
    this.row[e] = row;
    this.column[e] = column;
    this.line[e] = line;
    this.value[e] = value;
  }

  private grow(): void {
    for (const key of ["matrix", "block", "row", "column", "line"] as const) {
      const larger = new Int32Array(2 * this.length);
      larger.set(this[key]);
      this[key] = larger;
    }
    const larger = new Float64Array(2 * this.length);
    larger.set(this.value);
    this.value = larger;
  }

  /** Drops the zeros and moves the rest to the upper triangle. The result shares this list's arrays. */
  finish(): ConicEntries {
    const { matrix, block, row, column, value, length } = this;
    let count = 0;
    for (let e = 0; e < length; e++) {
      if (value[e] === 0) continue;
      const low = Math.min(row[e], column[e]);
      column[count] = Math.max(row[e], column[e]);
      row[count] = low;
      matrix[count] = matrix[e];
      block[count] = block[e];
      value[count++] = value[e];
    }
    this.length = count;
    return {
      matrix: matrix.subarray(0, count),
      block: block.subarray(0, count),
      row: row.subarray(0, count),
      column: column.subarray(0, count),
      value: value.subarray(0, count),
    };
  }
}
