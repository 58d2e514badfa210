import { InputError, rejectUnknownKeys } from "@loewner/linalg/input";
import { type Row, sparseRow } from "./rows.ts";

/** A range of values. A bound that is left out, or of size 1e20 or more, is absent. */
export interface Range {
  readonly lower?: number;
  readonly upper?: number;
}

/** lower ≤ Σ coefficients[k] · x[variables[k]] ≤ upper. Equal bounds make an equality. */
export interface LinearConstraint extends Range {
  readonly coefficients: ArrayLike<number>;
  /** Positions in x. Left out, there is one coefficient for each variable. */
  readonly variables?: ArrayLike<number>;
}

const INFINITE_BOUND = 1e20;

/** The QP solver keeps two dense matrices of this order: 1 GB. */
const MOST_VARIABLES = 8000;

export function refuse(place: string, need: string, value: unknown): never {
  const given = typeof value === "string" ? `"${value}"` : String(value).slice(0, 60);
  throw new InputError(`${place} must be ${need}, not ${given}`);
}

export function checkObject(place: string, value: unknown, keys: readonly string[]): void {
  if (typeof value !== "object" || value === null) refuse(place, "an object", value);
  rejectUnknownKeys(value, keys, `field of ${place}:`);
}

export function checkList(place: string, list: unknown, length?: number): void {
  if (!Array.isArray(list) && !ArrayBuffer.isView(list)) refuse(place, "an array", list);
  const given = (list as ArrayLike<unknown>).length;
  if (length !== undefined && given !== length) {
    throw new InputError(`${place} has ${given} entries, but needs ${length}`);
  }
}

export function checkSize(variables: number): void {
  if (variables <= MOST_VARIABLES) return;
  throw new InputError(
    `the problem has ${variables} variables; the dense QP solver takes at most ${MOST_VARIABLES}`,
  );
}

export function finiteNumbers(
  place: string,
  list: ArrayLike<number>,
  length?: number,
): Float64Array {
  checkList(place, list, length);
  return Float64Array.from(list, (value, k) =>
    Number.isFinite(value) ? value : refuse(`${place}[${k}]`, "a finite number", value),
  );
}

export function positions(place: string, list: ArrayLike<number>, n: number): Int32Array {
  checkList(place, list);
  return Int32Array.from(list, (j, k) =>
    Number.isInteger(j) && j >= 0 && j < n
      ? j
      : refuse(`${place}[${k}]`, `a position from 0 to ${n - 1}`, j),
  );
}

export function readBound(place: string, value: number | undefined, absent: number): number {
  if (value === undefined) return absent;
  if (typeof value !== "number" || Number.isNaN(value)) refuse(place, "a number", value);
  return Math.abs(value) >= INFINITE_BOUND ? value * Infinity : value;
}

export function readRange(place: string, range: Range): [lower: number, upper: number] {
  return [
    readBound(`${place}.lower`, range.lower, -Infinity),
    readBound(`${place}.upper`, range.upper, Infinity),
  ];
}

/** Whether a range holds no number. */
export const isEmpty = (lower: number, upper: number): boolean =>
  lower > upper || lower === Infinity || upper === -Infinity;

/** The least range with whole ends that holds the same integers, forgiving rounding errors. */
export function wholeRange(lower: number, upper: number): [lower: number, upper: number] {
  return [Math.ceil(lower - 1e-9) + 0, Math.floor(upper + 1e-9)];
}

export function readLinearConstraint(
  place: string,
  constraint: LinearConstraint,
  n: number,
): { row: Row; lower: number; upper: number } {
  checkObject(place, constraint, ["coefficients", "variables", "lower", "upper"]);
  const [lower, upper] = readRange(place, constraint);
  const where = constraint.variables && positions(`${place}.variables`, constraint.variables, n);
  const given = finiteNumbers(`${place}.coefficients`, constraint.coefficients, where?.length ?? n);
  if (!where) return { row: sparseRow(given), lower, upper };
  const dense = new Float64Array(n);
  for (let k = 0; k < where.length; k++) dense[where[k]] += given[k];
  return { row: sparseRow(dense), lower, upper };
}

const NUMBER_RULES = {
  "a positive number": (v: number) => v > 0 && v < Infinity,
  "a number, zero or more": (v: number) => v >= 0 && v < Infinity,
  "a number, one or more": (v: number) => v >= 1 && v < Infinity,
  "a number above one": (v: number) => v > 1 && v < Infinity,
  "a number between zero and one": (v: number) => v > 0 && v < 1,
  "a whole number, zero or more": (v: number) => v >= 0 && Math.floor(v) === v,
  "a whole number, one or more": (v: number) => v >= 1 && Math.floor(v) === v,
};

export type OptionRule = keyof typeof NUMBER_RULES | "true or false" | "a function" | "an object";

function obeys(value: unknown, rule: OptionRule): boolean {
  if (rule === "true or false") return typeof value === "boolean";
  if (rule === "a function") return typeof value === "function";
  if (rule === "an object") return typeof value === "object" && value !== null;
  return typeof value === "number" && NUMBER_RULES[rule](value);
}

/** Throws on the first option that is given and breaks its rule. */
export function checkOptionValues(options: object, rules: Record<string, OptionRule>): void {
  for (const [name, value] of Object.entries(options)) {
    const rule = rules[name];
    if (rule && value !== undefined && !obeys(value, rule)) refuse(`option "${name}"`, rule, value);
  }
}
