import { InputError, rejectUnknownKeys } from "@loewner/linalg/input";
import {
  checkCount,
  checkRange,
  checkSymmetricPattern,
  emptyPattern,
  type IndexPattern,
  lowerTriangle,
  packSymmetric,
} from "./checks.ts";
import {
  checkCallback,
  filling,
  MAP_KEYS,
  type MapContext,
  type PreparedMap,
  prepareMap,
} from "./prepared-map.ts";
import type { MatrixInequality, MatrixVariable, SmoothMap } from "./types.ts";

/** A(x) ⪰ 0. Value k of `map` adds to entry k of `pattern`, which lies in the lower triangle. */
export interface PreparedMatrix {
  readonly order: number;
  readonly pattern: IndexPattern;
  readonly strict: boolean;
  readonly map: PreparedMap;
}

export interface PreparedMatrixVariable {
  readonly order: number;
  readonly first: number;
  readonly pattern: IndexPattern;
  /** The least and the greatest eigenvalue allowed. */
  readonly range: readonly [number, number];
  /** Y − lower · I ⪰ 0, where that bound is finite. */
  readonly lower?: PreparedMatrix;
  /** upper · I − Y ⪰ 0. */
  readonly upper?: PreparedMatrix;
}

/** Writes entries on a lower-triangular pattern into a full symmetric matrix. */
export function expandSymmetric(
  { order, pattern: { row, column } }: Pick<PreparedMatrix, "order" | "pattern">,
  entries: Float64Array,
  full: Float64Array = new Float64Array(order * order),
): Float64Array {
  full.fill(0);
  for (let k = 0; k < row.length; k++) {
    full[row[k] + column[k] * order] += entries[k];
    if (row[k] !== column[k]) full[column[k] + row[k] * order] += entries[k];
  }
  return full;
}

/** The weights w with Σ wₖ vₖ = ⟨U, A⟩ for every A whose entries on the pattern are v. */
export function entryWeights(
  { order, pattern: { row, column } }: Pick<PreparedMatrix, "order" | "pattern">,
  U: Float64Array,
  weights: Float64Array = new Float64Array(row.length),
): Float64Array {
  for (let k = 0; k < row.length; k++) {
    const below = U[row[k] + column[k] * order];
    weights[k] = row[k] === column[k] ? below : below + U[column[k] + row[k] * order];
  }
  return weights;
}

/** The first derivatives of a full matrix, restated for its packed lower triangle. */
function packedJacobian(source: MatrixInequality, n: number, place: string): Partial<SmoothMap> {
  const { order } = source;
  const packed = (order * (order + 1)) / 2;
  if (source.jacobianPattern) {
    throw new InputError(`${place}.jacobianPattern needs ${place}.pattern to number the entries`);
  }
  if (source.jacobian === undefined) return {};
  const jacobian = filling(source.jacobian, `${place}.jacobian`);
  const jacobianPattern = emptyPattern(packed * n, `${place}.jacobian`);
  for (let k = 0; k < packed * n; k++) {
    jacobianPattern.row[k] = k % packed;
    jacobianPattern.column[k] = Math.floor(k / packed);
  }
  const full = new Float64Array(n * order * order);
  return {
    jacobianPattern,
    jacobian(x, out) {
      jacobian(x, full);
      for (let j = 0; j < n; j++) {
        const where = `${place}.jacobian for variable ${j}`;
        packSymmetric(full.subarray(j * order * order), order, out.subarray(j * packed), where);
      }
    },
  };
}

/** A map whose values are a full matrix, restated for its packed lower triangle. */
function packedMap(source: MatrixInequality, pattern: IndexPattern, n: number, place: string) {
  const { order, hessian } = source;
  const values = filling(source.values, `${place}.values`);
  if (hessian !== undefined) checkCallback(hessian, `${place}.hessian`);
  const full = new Float64Array(order * order);
  const map: SmoothMap = {
    linear:
      typeof source.linear === "object" ? Array.from(source.linear).every(Boolean) : source.linear,
    hessianPattern: source.hessianPattern,
    values(x, out) {
      values(x, full);
      packSymmetric(full, order, out, `${place}.values`);
    },
    hessian:
      hessian &&
      ((x, weights, out) => {
        const shared = weights.map((w, k) => (pattern.row[k] === pattern.column[k] ? w : w / 2));
        return hessian(x, expandSymmetric({ order, pattern }, shared, full), out);
      }),
    ...packedJacobian(source, n, place),
  };
  return map;
}

export function prepareMatrixInequality(
  source: MatrixInequality,
  place: string,
  context: MapContext,
): PreparedMatrix {
  rejectUnknownKeys(source, [...MAP_KEYS, "order", "pattern", "strict", "name"], `key of ${place}`);
  const order = checkCount(source.order, `${place}.order`, 1);
  const pattern = source.pattern
    ? checkSymmetricPattern(source.pattern, order, `${place}.pattern`)
    : lowerTriangle(order, place);
  const n = context.bounds.lower.length;
  const map = source.pattern ? source : packedMap(source, pattern, n, place);
  const strict = source.strict === true;
  return { order, pattern, strict, map: prepareMap(map, pattern.row.length, place, context) };
}

/** sign · (Y − bound · I) ⪰ 0, with the entries of the identity after those of Y. */
function eigenvalueBound(
  { order, first, pattern }: PreparedMatrixVariable,
  sign: number,
  bound: number,
): MatrixInequality {
  const count = pattern.row.length;
  const diagonal = Array.from({ length: order }, (_, i) => i);
  const entries = Int32Array.from({ length: count }, (_, k) => k);
  return {
    order,
    linear: true,
    pattern: { row: [...pattern.row, ...diagonal], column: [...pattern.column, ...diagonal] },
    values(x, out) {
      for (let k = 0; k < count; k++) out[k] = sign * x[first + k];
      out.fill(-sign * bound, count);
    },
    jacobianPattern: { row: entries, column: entries.map((k) => first + k) },
    jacobian: (_, out) => out.fill(sign),
  };
}

export function prepareMatrixVariable(
  source: MatrixVariable,
  place: string,
  context: MapContext,
): PreparedMatrixVariable {
  const keys = ["order", "first", "pattern", "lower", "upper", "strict", "name"];
  rejectUnknownKeys(source, keys, `key of ${place}`);
  const order = checkCount(source.order, `${place}.order`, 1);
  const first = checkCount(source.first, `${place}.first`);
  const pattern = source.pattern
    ? checkSymmetricPattern(source.pattern, order, `${place}.pattern`)
    : lowerTriangle(order, place);
  const last = first + pattern.row.length - 1;
  const n = context.bounds.lower.length;
  if (last >= n) {
    throw new InputError(`${place} needs x[${first}] to x[${last}], but there are ${n} variables`);
  }
  const range = checkRange(source, 1, `${place}.`, () => `the eigenvalues of ${place}`);
  const variable = { order, first, pattern, range: [range.lower[0], range.upper[0]] as const };
  const side = (name: "lower" | "upper", sign: number) => {
    if (!Number.isFinite(range[name][0])) return undefined;
    const inequality = {
      ...eigenvalueBound(variable, sign, range[name][0]),
      strict: source.strict,
    };
    return prepareMatrixInequality(inequality, `${place}.${name}`, {
      ...context,
      differences: false,
    });
  };
  return { ...variable, lower: side("lower", 1), upper: side("upper", -1) };
}
