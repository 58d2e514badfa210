import { InputError } from "@loewner/linalg/input";
import { withRoom } from "./arrays.ts";

/** Sparse vectors stored one after another, with their indices in any order. */
export interface SparseRows {
  readonly start: Int32Array;
  readonly index: Int32Array;
  readonly values: Float64Array;
}

/** New row r is Σ coefficient[t] × row source[t], over t from `start[r]` up to `start[r + 1]`. */
export interface Terms {
  readonly start: Int32Array;
  readonly source: Int32Array;
}

const MOST_ENTRIES = 2 ** 27;

/**
 * Sparse rows that follow some given ones, each a combination of earlier rows. The patterns are
 * found once; `update` fills in the values for new coefficients.
 */
export class Recurrence implements SparseRows {
  readonly start: Int32Array;
  readonly index: Int32Array;
  readonly values: Float64Array;
  readonly #given: SparseRows;
  readonly #terms: Terms;
  readonly #work: Float64Array;

  constructor(given: SparseRows, terms: Terms, width: number) {
    const first = given.start.length - 1;
    const start = new Int32Array(first + terms.start.length);
    start.set(given.start);
    let end = start[first];
    let index = new Int32Array(end + 2 * terms.source.length);
    index.set(given.index);
    const lastSeenIn = new Int32Array(width).fill(-1);
    for (let r = 0; r + 1 < terms.start.length; r++) {
      for (let t = terms.start[r]; t < terms.start[r + 1]; t++) {
        const source = terms.source[t];
        index = withRoom(index, end + start[source + 1] - start[source]);
        for (let p = start[source]; p < start[source + 1]; p++) {
          if (lastSeenIn[index[p]] === r) continue;
          lastSeenIn[index[p]] = r;
          index[end++] = index[p];
        }
      }
      if (end > MOST_ENTRIES) {
        throw new InputError(
          `the derivatives need more than ${MOST_ENTRIES} numbers; give a long sum that sits ` +
            "inside a nonlinear function a variable of its own, tied to it by an equality",
        );
      }
      start[first + r + 1] = end;
    }
    this.start = start;
    this.index = index.subarray(0, end);
    this.values = new Float64Array(end);
    this.#given = given;
    this.#terms = terms;
    this.#work = new Float64Array(width);
  }

  /** A zero factor silences whatever it multiplies: the branch not taken may hold NaN. */
  update(coefficient: Float64Array): void {
    const { start, index, values } = this;
    const { start: termStart, source } = this.#terms;
    const work = this.#work;
    const first = this.#given.start.length - 1;
    values.set(this.#given.values);
    for (let r = 0; r + 1 < termStart.length; r++) {
      for (let t = termStart[r]; t < termStart[r + 1]; t++) {
        const c = coefficient[t];
        if (c === 0) continue;
        const end = start[source[t] + 1];
        if (Number.isFinite(c)) {
          for (let p = start[source[t]]; p < end; p++) work[index[p]] += c * values[p];
        } else {
          for (let p = start[source[t]]; p < end; p++) {
            if (values[p] !== 0) work[index[p]] += c * values[p];
          }
        }
      }
      for (let p = start[first + r]; p < start[first + r + 1]; p++) {
        values[p] = work[index[p]];
        work[index[p]] = 0;
      }
    }
  }
}
