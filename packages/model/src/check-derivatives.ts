import { rejectUnknownKeys } from "@loewner/linalg/input";
import {
  checkCallbacks,
  InputError,
  type NonlinearProblem,
  type PreparedMap,
  type PreparedProblem,
  prepareNonlinear,
} from "@loewner/problem";

/** Where `checkDerivatives` compares, and how strictly. */
export interface DerivativeCheckOptions {
  /** The point. Default: the problem's start, moved a little way inside the bounds. */
  readonly at?: ArrayLike<number>;
  /** The largest difference that passes, relative to max(1, |derivative|). Default 1e-5. */
  readonly tolerance?: number;
}

/** A derivative that finite differences contradict. */
export interface DerivativeError {
  /** The function, such as `objective` or `constraints`. */
  readonly place: string;
  /** Which of its values. Absent for a Hessian whose wrong value could not be singled out. */
  readonly value?: number;
  /** One variable for a first derivative, and two for a second. */
  readonly variables: readonly number[];
  /** 0 where the entry is missing from the pattern. */
  readonly given: number;
  readonly estimated: number;
  readonly message: string;
}

/** What `checkDerivatives` found. */
export interface DerivativeReport {
  readonly ok: boolean;
  /** The worst come first. At most 100 for each function and order. */
  readonly errors: readonly DerivativeError[];
}

const MOST_ERRORS = 100;
/** An entry passes if any of these relative steps confirms it. */
const STEPS = [1e-5, 1e-7, 1e-3];

/** Fixed numbers from 0.5 to 1.5 with no pattern that wrong entries could cancel in. */
const irregular = (k: number) => 0.5 + (((k + 1) * 0.6180339887498949) % 1);

function insidePoint({ start, lower, upper }: PreparedProblem): Float64Array {
  // A start of zeros or ones hides many mistakes, so the point lies beside it.
  return start.map((value, j) => {
    const x = Math.min(Math.max(value, lower[j]), upper[j]);
    const shift = 0.01 * irregular(j) * Math.min(Math.max(1, Math.abs(x)), upper[j] - lower[j]);
    return x + 2 * shift < upper[j] ? x + shift : x - shift;
  });
}

type VectorFunction = (x: Float64Array, out: Float64Array) => void;
type Mismatch = { row: number; column: number; given: number; estimated: number };

/** Compares claimed Jacobians with differences of second order that stay inside the bounds. */
class Comparison {
  readonly x: Float64Array;
  readonly #problem: PreparedProblem;
  readonly #tolerance: number;

  constructor(problem: PreparedProblem, x: Float64Array, tolerance: number) {
    this.#problem = problem;
    this.x = x;
    this.#tolerance = tolerance;
  }

  /** `columns[j]` lists the claimed ∂f/∂xⱼ as pairs of a row and a number. */
  mismatches(f: VectorFunction, size: number, columns: [number, number][][], only?: number) {
    const [centre, given] = [new Float64Array(size), new Float64Array(size)];
    f(this.x, centre);
    const found: Mismatch[] = [];
    columns.forEach((entries, column) => {
      if (only !== undefined && column !== only) return;
      if (this.#problem.lower[column] === this.#problem.upper[column]) return;
      given.fill(0);
      for (const [row, value] of entries) given[row] += value;
      let suspects = Array.from(given.keys());
      let first: Float64Array | undefined;
      for (const step of STEPS) {
        if (suspects.length === 0) return;
        const estimate = this.#difference(f, centre, column, step);
        first ??= estimate;
        suspects = suspects.filter((row) => !(gap(given[row], estimate[row]) <= this.#tolerance));
      }
      for (const row of suspects)
        found.push({ row, column, given: given[row], estimated: first?.[row] ?? NaN });
    });
    return found.sort((a, b) => gap(b.given, b.estimated) - gap(a.given, a.estimated));
  }

  #difference(f: VectorFunction, centre: Float64Array, j: number, step: number): Float64Array {
    const { x } = this;
    const [below, above] = [x[j] - this.#problem.lower[j], this.#problem.upper[j] - x[j]];
    const size = Math.min(step * Math.max(1, Math.abs(x[j])), Math.max(below, above) / 2);
    const at = (offset: number) => {
      const [moved, out] = [x.slice(), new Float64Array(centre.length)];
      moved[j] += offset;
      f(moved, out);
      return out;
    };
    const h = above >= below ? size : -size;
    const central = Math.min(below, above) >= size;
    const [near, other] = [at(h), at(central ? -h : 2 * h)];
    return near.map(
      (v, i) => (central ? v - other[i] : 4 * v - other[i] - 3 * centre[i]) / (2 * h),
    );
  }
}

const gap = (given: number, estimated: number) =>
  Math.abs(given - estimated) / Math.max(1, Math.abs(estimated));

const emptyColumns = (n: number) => Array.from({ length: n }, (): [number, number][] => []);

function firstOrder(map: PreparedMap, comparison: Comparison): Mismatch[] {
  const { row, column } = map.jacobianPattern;
  const [entries, columns] = [new Float64Array(row.length), emptyColumns(comparison.x.length)];
  map.jacobian(comparison.x, entries);
  for (const [k, value] of entries.entries()) columns[column[k]].push([row[k], value]);
  return comparison.mismatches((x, out) => map.values(x, out), map.size, columns);
}

function secondOrder(
  map: PreparedMap,
  comparison: Comparison,
  weights: Float64Array,
  only?: number,
) {
  const { row, column } = map.hessianPattern;
  const [entries, columns] = [new Float64Array(row.length), emptyColumns(comparison.x.length)];
  map.hessian(comparison.x, weights, entries);
  entries.forEach((value, k) => {
    columns[column[k]].push([row[k], value]);
    if (row[k] !== column[k]) columns[row[k]].push([column[k], value]);
  });
  const pattern = map.jacobianPattern;
  const jacobian = new Float64Array(pattern.row.length);
  const gradient: VectorFunction = (x, out) => {
    map.jacobian(x, jacobian);
    for (let k = 0; k < jacobian.length; k++)
      out[pattern.column[k]] += weights[pattern.row[k]] * jacobian[k];
  };
  return comparison
    .mismatches(gradient, columns.length, columns, only)
    .filter((m) => m.row >= m.column);
}

/** Finds by bisection the value whose Hessian is wrong in an entry of the weighted sum. */
function blame(map: PreparedMap, comparison: Comparison, entry: Mismatch) {
  const within = (first: number, end: number) => {
    const weight = (k: number) => (end - first === 1 ? 1 : irregular(k));
    const weights = new Float64Array(map.size).map((_, k) =>
      k >= first && k < end ? weight(k) : 0,
    );
    return secondOrder(map, comparison, weights, entry.column).find(({ row }) => row === entry.row);
  };
  let [first, end] = [0, map.size];
  while (end - first > 1) {
    const middle = (first + end) >> 1;
    if (within(first, middle)) end = middle;
    else first = middle;
  }
  const alone = within(first, end);
  return alone ? { ...alone, value: first } : { ...entry, value: undefined };
}

function errorsOf(map: PreparedMap, comparison: Comparison, nameOf: (j: number) => string) {
  const { place } = map;
  const error = (
    value: number | undefined,
    variables: number[],
    { given, estimated }: Mismatch,
  ) => {
    const owner = map.size > 1 && value !== undefined ? `${place}[${value}]` : place;
    const what = `${variables.length > 1 ? "second " : ""}derivative by ${variables.map(nameOf).join(" and ")}`;
    const message = `${owner}: the ${what} is given as ${given}, but differences give ${Number(estimated.toPrecision(6))}`;
    return { place, value, variables, given, estimated, message };
  };
  const slopes = firstOrder(map, comparison).slice(0, MOST_ERRORS);
  // Second derivatives are compared with differences of the first, so those must be right.
  if (slopes.length > 0) return slopes.map((entry) => error(entry.row, [entry.column], entry));
  const weights = new Float64Array(map.size).map((_, k) => irregular(k));
  return secondOrder(map, comparison, weights)
    .slice(0, MOST_ERRORS)
    .map((entry) => blame(map, comparison, entry))
    .map((entry) => error(entry.value, [entry.row, entry.column], entry));
}

/**
 * Compares the gradients, Jacobians and Hessians of a problem's callbacks with finite differences.
 * Every entry is checked, so one that is missing from a pattern is found too.
 */
export function checkDerivatives(
  problem: NonlinearProblem,
  options: DerivativeCheckOptions = {},
): DerivativeReport {
  rejectUnknownKeys(options, ["at", "tolerance"]);
  const prepared = prepareNonlinear(problem);
  const { at, tolerance = 1e-5 } = options;
  if (!(tolerance > 0))
    throw new InputError(`option "tolerance" must be positive, not ${tolerance}`);
  const x = at === undefined ? insidePoint(prepared) : Float64Array.from(at);
  if (x.length !== prepared.variables) {
    throw new InputError(
      `option "at" has ${x.length} entries, for ${prepared.variables} variables`,
    );
  }
  const outside = x.findIndex(
    (value, j) => !(value >= prepared.lower[j] && value <= prepared.upper[j]),
  );
  const nameOf = (j: number) => problem.names?.[j] ?? `x[${j}]`;
  if (outside >= 0)
    throw new InputError(`${nameOf(outside)} = ${x[outside]} is outside its bounds`);
  checkCallbacks(prepared, x, 0);
  const comparison = new Comparison(prepared, x, tolerance);
  const parts = [prepared.constraints, ...prepared.matrixInequalities, ...prepared.cones];
  const errors = [prepared.objective, ...parts.map(({ map }) => map)].flatMap((map) =>
    errorsOf(map, comparison, nameOf),
  );
  return { ok: errors.length === 0, errors };
}
