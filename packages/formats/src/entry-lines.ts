import type { ConicEntries } from "@loewner/problem";

/** The entries of a text file as it gives them, each with its line, so that a repeat can be traced. */
export class EntryLines {
  length = 0;
  /** Matrix, block, row, column and line of each entry in turn. */
  places = new Int32Array(5 * 64);
  values = new Float64Array(64);

  add(matrix: number, block: number, row: number, column: number, value: number, line = 0): void {
    if (this.length === this.values.length) this.grow();
    const { places } = this;
    const at = 5 * this.length;
    places[at] = matrix;
    places[at + 1] = block;
    places[at + 2] = row;
    places[at + 3] = column;
    places[at + 4] = line;
    this.values[this.length++] = value;
  }

  private grow(): void {
    const { places, values } = this;
    this.places = new Int32Array(2 * places.length);
    this.places.set(places);
    this.values = new Float64Array(2 * values.length);
    this.values.set(values);
  }

  /** The nonzero entries, moved to the upper triangle. */
  finish(): ConicEntries {
    const { places, values, length } = this;
    let count = 0;
    for (let e = 0; e < length; e++) if (values[e] !== 0) count++;
    const [matrix, block, row, column] = [0, 0, 0, 0].map(() => new Int32Array(count));
    const value = new Float64Array(count);
    for (let e = 0, k = 0; e < length; e++) {
      if (values[e] === 0) continue;
      matrix[k] = places[5 * e];
      block[k] = places[5 * e + 1];
      row[k] = Math.min(places[5 * e + 2], places[5 * e + 3]);
      column[k] = Math.max(places[5 * e + 2], places[5 * e + 3]);
      value[k++] = values[e];
    }
    return { matrix, block, row, column, value };
  }
}
