import { InputError } from "@loewner/linalg/input";
import type { Pattern } from "./types.ts";

export interface IndexPattern {
  readonly row: Int32Array;
  readonly column: Int32Array;
}

export interface Range {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** The most entries that a vector or a pattern may have. */
export const MAX_ENTRIES = 2 ** 28;

const ASYMMETRY = 1e-9;

export const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);

export function checkCount(value: unknown, place: string, least = 0): number {
  if (typeof value === "number" && Number.isInteger(value)) {
    if (value >= least && value <= MAX_ENTRIES) return value;
  }
  throw new InputError(
    `${place} must be a whole number from ${least} to ${MAX_ENTRIES}, not ${String(value)}`,
  );
}

export function checkLength(list: unknown, length: number, place: string): void {
  if (!isList(list)) throw new InputError(`${place} must be an array of ${length} entries`);
  if (list.length !== length) {
    throw new InputError(`${place} has ${list.length} entries, but needs ${length}`);
  }
}

/** A copy of `list`, which must hold `length` finite numbers. */
export function finiteVector(list: ArrayLike<number>, length: number, place: string): Float64Array {
  checkLength(list, length, place);
  for (let k = 0; k < length; k++) {
    if (!Number.isFinite(list[k])) {
      throw new InputError(`${place}[${k}] must be a finite number, not ${String(list[k])}`);
    }
  }
  return Float64Array.from(list);
}

export function checkIndices(list: ArrayLike<number>, end: number, place: string): Int32Array {
  if (!isList(list)) throw new InputError(`${place} must be an array of indices`);
  for (let k = 0; k < list.length; k++) {
    if (!(Number.isInteger(list[k]) && list[k] >= 0 && list[k] < end)) {
      throw new InputError(`${place}[${k}] is ${String(list[k])}, outside 0 to ${end - 1}`);
    }
  }
  return Int32Array.from(list);
}

export function checkPattern(
  pattern: Pattern,
  rows: number,
  columns: number,
  place: string,
): IndexPattern {
  const row = checkIndices(pattern.row, rows, `${place}.row`);
  checkLength(pattern.column, row.length, `${place}.column`);
  return { row, column: checkIndices(pattern.column, columns, `${place}.column`) };
}

/** The pattern of a symmetric matrix, with every entry moved to the lower triangle. */
export function checkSymmetricPattern(
  pattern: Pattern,
  order: number,
  place: string,
): IndexPattern {
  const { row, column } = checkPattern(pattern, order, order, place);
  for (let k = 0; k < row.length; k++) {
    if (row[k] < column[k]) [row[k], column[k]] = [column[k], row[k]];
  }
  return { row, column };
}

export function emptyPattern(entries: number, place: string): IndexPattern {
  if (entries > MAX_ENTRIES) {
    throw new InputError(`${place} would have ${entries} entries if dense; give it a pattern`);
  }
  return { row: new Int32Array(entries), column: new Int32Array(entries) };
}

/** Every place of the lower triangle, column by column. */
export function lowerTriangle(order: number, place: string): IndexPattern {
  const pattern = emptyPattern((order * (order + 1)) / 2, place);
  for (let j = 0, k = 0; j < order; j++) {
    for (let i = j; i < order; i++, k++) {
      pattern.row[k] = i;
      pattern.column[k] = j;
    }
  }
  return pattern;
}

/** Copies the lower triangle of a full matrix column by column, and refuses an asymmetric one. */
export function packSymmetric(full: Float64Array, order: number, out: Float64Array, place: string) {
  let largest = 0;
  for (let k = 0; k < order * order; k++) largest = Math.max(largest, Math.abs(full[k]));
  for (let j = 0, k = 0; j < order; j++) {
    for (let i = j; i < order; i++) {
      const below = full[i * order + j];
      const above = full[j * order + i];
      if (Math.abs(below - above) > ASYMMETRY * largest) {
        throw new InputError(
          `${place} is not symmetric: entry (${i}, ${j}) is ${below} and (${j}, ${i}) is ${above}`,
        );
      }
      out[k++] = (below + above) / 2;
    }
  }
}

type Bound = number | ArrayLike<number> | undefined;

function boundVector(bound: Bound, absent: number, length: number, place: string): Float64Array {
  const all = bound === undefined || typeof bound === "number";
  if (!all) checkLength(bound, length, place);
  const vector = new Float64Array(length);
  for (let k = 0; k < length; k++) {
    const value = all ? (bound ?? absent) : bound[k];
    if (typeof value !== "number" || Number.isNaN(value) || value === -absent) {
      throw new InputError(`${place}${all ? "" : `[${k}]`} cannot be ${String(value)}`);
    }
    vector[k] = value;
  }
  return vector;
}

/** Lower and upper bounds as full vectors. `describe` names an entry whose bounds are crossed. */
export function checkRange(
  owner: { readonly lower?: Bound; readonly upper?: Bound },
  length: number,
  prefix: string,
  describe: (k: number) => string,
): Range {
  const lower = boundVector(owner.lower, -Infinity, length, `${prefix}lower`);
  const upper = boundVector(owner.upper, Infinity, length, `${prefix}upper`);
  for (let k = 0; k < length; k++) {
    if (lower[k] > upper[k]) {
      throw new InputError(
        `the bounds of ${describe(k)} are crossed: lower ${lower[k]} is above upper ${upper[k]}`,
      );
    }
  }
  return { lower, upper };
}
