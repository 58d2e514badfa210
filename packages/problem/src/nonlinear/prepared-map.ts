import { InputError } from "@loewner/linalg/input";
import {
  checkLength,
  checkPattern,
  checkSymmetricPattern,
  emptyPattern,
  type IndexPattern,
  isList,
  lowerTriangle,
  packSymmetric,
  type Range,
} from "./checks.ts";
import { differenceHessian, differenceJacobian } from "./differences.ts";
import type { Evaluate, SmoothMap } from "./types.ts";

/** A smooth map as solvers see it: every pattern is explicit and every callback fills `out`. */
export interface PreparedMap {
  /** Where the map stands in the problem, for messages. */
  readonly place: string;
  readonly size: number;
  /** For each value, 1 if it is known to be affine. */
  readonly linear: Uint8Array;
  readonly jacobianPattern: IndexPattern;
  /** In the lower triangle. Built when first read. */
  readonly hessianPattern: IndexPattern;
  values(x: Float64Array, out: Float64Array): void;
  jacobian(x: Float64Array, out: Float64Array): void;
  hessian(x: Float64Array, weights: Float64Array, out: Float64Array): void;
}

export interface MapContext {
  readonly bounds: Range;
  /** Ignore the derivatives that were given, and take differences. */
  readonly differences: boolean;
  /** What the caller names the first two callbacks, if not `values` and `jacobian`. */
  readonly names?: readonly [string, string];
}

export const MAP_KEYS = [
  "values",
  "jacobian",
  "jacobianPattern",
  "hessian",
  "hessianPattern",
  "linear",
];

const FIRST_DIFFERENCE_STEP = 6e-6;
const SECOND_DIFFERENCE_STEP = 2e-4;

function flatten(list: ArrayLike<unknown>, out: Float64Array, filled: number): number {
  let count = filled;
  for (let k = 0; k < list.length; k++) {
    const entry = list[k];
    if (isList(entry)) count = flatten(entry, out, count);
    else out[count++] = typeof entry === "number" ? entry : Number.NaN;
  }
  return count;
}

/** Takes what a callback returned, if it returned its numbers instead of writing them. */
function collect(returned: unknown, out: Float64Array, place: string): void {
  if (returned === out) return;
  if (isList(returned)) {
    const count = flatten(returned, out, 0);
    if (count !== out.length) {
      throw new InputError(`${place} returned ${count} numbers, but must give ${out.length}`);
    }
  } else if (returned instanceof Promise) {
    throw new InputError(`${place} returned a promise, but must give its numbers at once`);
  } else if (typeof returned === "number" && out.length === 1 && out[0] === 0) {
    out[0] = returned;
  }
}

export function checkCallback(callback: unknown, place: string): void {
  if (typeof callback !== "function") throw new InputError(`${place} must be a function`);
}

/** A callback that always fills `out`, in whichever way the caller's gives its numbers. */
export function filling(callback: Evaluate, place: string): PreparedMap["values"] {
  checkCallback(callback, place);
  return (x, out) => collect(callback(x, out.fill(0)), out, place);
}

function linearFlags(linear: SmoothMap["linear"], size: number, place: string): Uint8Array {
  if (linear === undefined || typeof linear === "boolean") {
    return new Uint8Array(size).fill(linear ? 1 : 0);
  }
  checkLength(linear, size, `${place}.linear`);
  return Uint8Array.from(linear as ArrayLike<number>, (flag) => (flag ? 1 : 0));
}

function denseRows(size: number, n: number, place: string): IndexPattern {
  const pattern = emptyPattern(size * n, place);
  for (let k = 0; k < size * n; k++) {
    pattern.row[k] = Math.floor(k / n);
    pattern.column[k] = k % n;
  }
  return pattern;
}

/** Every pair of the variables that occur in a nonlinear value. */
function possibleHessian(jacobian: IndexPattern, linear: Uint8Array, place: string): IndexPattern {
  const curved = jacobian.column.filter((_, k) => !linear[jacobian.row[k]]);
  const variables = Int32Array.from(new Set(curved)).sort();
  const { row, column } = lowerTriangle(variables.length, place);
  return { row: row.map((i) => variables[i]), column: column.map((j) => variables[j]) };
}

function givenHessian(
  callback: NonNullable<SmoothMap["hessian"]>,
  denseOrder: number | undefined,
  place: string,
): PreparedMap["hessian"] {
  if (denseOrder === undefined) {
    return (x, weights, out) => collect(callback(x, weights, out.fill(0)), out, place);
  }
  const full = new Float64Array(denseOrder * denseOrder);
  return (x, weights, out) => {
    collect(callback(x, weights, full.fill(0)), full, place);
    packSymmetric(full, denseOrder, out, place);
  };
}

/** Validates a map with `size` values, and supplies the derivatives that it lacks. */
export function prepareMap(
  map: SmoothMap,
  size: number,
  place: string,
  { bounds, differences, names = ["values", "jacobian"] }: MapContext,
): PreparedMap {
  const n = bounds.lower.length;
  const linear = linearFlags(map.linear, size, place);
  const values = filling(map.values, `${place}.${names[0]}`);
  const jacobianPattern = map.jacobianPattern
    ? checkPattern(map.jacobianPattern, size, n, `${place}.jacobianPattern`)
    : denseRows(size, n, `${place}.${names[1]}`);
  const exact = !differences && map.jacobian;
  const jacobian = exact
    ? filling(exact, `${place}.${names[1]}`)
    : differenceJacobian(values, size, jacobianPattern, bounds, FIRST_DIFFERENCE_STEP);

  const hessianPlace = `${place}.hessian`;
  if (map.hessian !== undefined) checkCallback(map.hessian, hessianPlace);
  const given = differences ? undefined : map.hessian;
  const affine = linear.every(Boolean);
  let pattern =
    map.hessianPattern && checkSymmetricPattern(map.hessianPattern, n, `${hessianPlace}Pattern`);
  if (affine) pattern = emptyPattern(0, place);
  const hessianPattern = () =>
    (pattern ??= given
      ? lowerTriangle(n, hessianPlace)
      : possibleHessian(jacobianPattern, linear, hessianPlace));
  const step = exact ? FIRST_DIFFERENCE_STEP : SECOND_DIFFERENCE_STEP;
  let hessian: PreparedMap["hessian"] | undefined;
  return {
    place,
    size,
    linear,
    jacobianPattern,
    get hessianPattern() {
      return hessianPattern();
    },
    values,
    jacobian,
    hessian(x, weights, out) {
      if (affine) return;
      hessian ??= given
        ? givenHessian(given, map.hessianPattern ? undefined : n, hessianPlace)
        : differenceHessian(jacobian, jacobianPattern, hessianPattern(), bounds, step);
      hessian(x, weights, out);
    },
  };
}
