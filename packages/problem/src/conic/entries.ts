import type { ConicEntries, ConicProblem } from "./types.ts";

function grown<T extends Int32Array | Float64Array>(old: T, fresh: T): T {
  fresh.set(old);
  return fresh;
}

/** Collects the entries of a conic problem one by one. */
export class EntryList {
  #count = 0;
  #matrix: Int32Array;
  #block: Int32Array;
  #row: Int32Array;
  #column: Int32Array;
  #value: Float64Array;

  constructor(capacity = 64) {
    this.#matrix = new Int32Array(capacity);
    this.#block = new Int32Array(capacity);
    this.#row = new Int32Array(capacity);
    this.#column = new Int32Array(capacity);
    this.#value = new Float64Array(capacity);
  }

  add(matrix: number, block: number, row: number, column: number, value: number): void {
    const e = this.#count++;
    if (e === this.#value.length) {
      const capacity = 2 * e + 16;
      this.#matrix = grown(this.#matrix, new Int32Array(capacity));
      this.#block = grown(this.#block, new Int32Array(capacity));
      this.#row = grown(this.#row, new Int32Array(capacity));
      this.#column = grown(this.#column, new Int32Array(capacity));
      this.#value = grown(this.#value, new Float64Array(capacity));
    }
    this.#matrix[e] = matrix;
    this.#block[e] = block;
    this.#row[e] = row;
    this.#column[e] = column;
    this.#value[e] = value;
  }

  toEntries(): ConicEntries {
    const n = this.#count;
    return {
      matrix: this.#matrix.subarray(0, n),
      block: this.#block.subarray(0, n),
      row: this.#row.subarray(0, n),
      column: this.#column.subarray(0, n),
      value: this.#value.subarray(0, n),
    };
  }
}

/** Where each key's items begin once the items are sorted by key; the last element is the count. */
export function keyStarts(keys: Int32Array, keyCount: number): Int32Array {
  const start = new Int32Array(keyCount + 1);
  for (let e = 0; e < keys.length; e++) start[keys[e] + 1]++;
  for (let k = 0; k < keyCount; k++) start[k + 1] += start[k];
  return start;
}

/** A stable counting sort of the items in `order`, or of all items. */
export function orderByKey(keys: Int32Array, keyCount: number, order?: Int32Array): Int32Array {
  const next = keyStarts(keys, keyCount);
  const sorted = new Int32Array(keys.length);
  for (let k = 0; k < keys.length; k++) {
    const e = order ? order[k] : k;
    sorted[next[keys[e]]++] = e;
  }
  return sorted;
}

function isCanonical({ matrix, block, row, column, value }: ConicEntries): boolean {
  for (let e = 0; e < value.length; e++) {
    if (row[e] < column[e] || value[e] === 0) return false;
    if (e === 0) continue;
    const step =
      block[e] - block[e - 1] ||
      matrix[e] - matrix[e - 1] ||
      column[e] - column[e - 1] ||
      row[e] - row[e - 1];
    if (step <= 0) return false;
  }
  return true;
}

/**
 * The same problem with each entry once, nonzero and in the lower triangle, sorted by block,
 * matrix, column and row.
 */
export function canonicalProblem(problem: ConicProblem): ConicProblem {
  if (isCanonical(problem.entries)) return problem;
  const { matrix, block, value } = problem.entries;
  const count = value.length;
  const row = problem.entries.row.slice();
  const column = problem.entries.column.slice();
  let rows = 0;
  for (let e = 0; e < count; e++) {
    if (row[e] < column[e]) {
      row[e] = column[e];
      column[e] = problem.entries.row[e];
    }
    rows = Math.max(rows, row[e] + 1);
  }
  let order = orderByKey(column, rows, orderByKey(row, rows));
  order = orderByKey(matrix, problem.objective.length + 1, order);
  order = orderByKey(block, problem.blocks.length, order);

  const list = new EntryList(count);
  let sum = 0;
  for (let k = 0; k < count; k++) {
    const e = order[k];
    const f = k + 1 < count ? order[k + 1] : -1;
    sum += value[e];
    const samePlace = f >= 0 && row[e] === row[f] && column[e] === column[f];
    if (samePlace && matrix[e] === matrix[f] && block[e] === block[f]) continue;
    if (sum !== 0) list.add(matrix[e], block[e], row[e], column[e], sum);
    sum = 0;
  }
  return { ...problem, entries: list.toEntries() };
}
