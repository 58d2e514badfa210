import { InputError } from "@loewner/linalg/input";
import {
  checkList,
  checkObject,
  checkSize,
  finiteNumbers,
  isEmpty,
  readLinearConstraint,
  readRange,
  refuse,
  wholeRange,
} from "../checks.ts";
import { clamp, excess, type Row } from "../rows.ts";
import type { MisqpOutline, Variable } from "./problem.ts";

/**
 * A problem as the method sees it. It minimises, and its variables z hold a catalogue's position
 * in place of the value. Function 0 is the objective; the evaluated constraints follow, and then
 * the linear ones.
 */
export interface Space {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly isInteger: Uint8Array;
  readonly catalogues: readonly (Float64Array | undefined)[];
  /** The variables that are not fixed by their bounds. */
  readonly continuous: readonly number[];
  readonly integers: readonly number[];
  /** The range of each function. */
  readonly floor: Float64Array;
  readonly ceiling: Float64Array;
  /** The number of functions that an evaluation gives, the objective included. */
  readonly evaluated: number;
  readonly linear: readonly Row[];
  /** The factor on the caller's objective: 1, −1, or 0 when any feasible point will do. */
  readonly sign: number;
}

const SIGNS = new Map([
  ["minimize", 1],
  ["maximize", -1],
  ["feasibility", 0],
]);

function readVariable(variable: Variable, j: number) {
  const place = `variables[${j}]`;
  checkObject(place, variable, ["type", "lower", "upper", "values"]);
  if ("values" in variable || variable.type === ("catalogue" as string)) {
    checkObject(place, variable, ["type", "values"]);
    const { type = "catalogue", values } = variable as { type?: string; values: number[] };
    if (type !== "catalogue") refuse(`${place}.type`, `"catalogue" beside values`, type);
    const catalogue = Float64Array.from(new Set(finiteNumbers(`${place}.values`, values))).sort();
    return { lower: 0, upper: catalogue.length - 1, integer: 1, catalogue };
  }
  const { type = "continuous" } = variable;
  let [lower, upper] = readRange(place, variable);
  if (type === "continuous") return { lower, upper, integer: 0 };
  if (type === "binary") [lower, upper] = [Math.max(lower, 0), Math.min(upper, 1)];
  else if (type !== "integer") {
    refuse(`${place}.type`, `"continuous", "integer", "binary" or "catalogue"`, type);
  }
  [lower, upper] = wholeRange(lower, upper);
  return { lower, upper, integer: 1 };
}

export function spaceOf(outline: MisqpOutline): Space {
  const fields = ["variables", "constraints", "linear", "sense", "evaluate", "derivatives"];
  checkObject("the problem", outline, fields);
  const { constraints = [], linear = [], sense = "minimize" } = outline;
  checkList("variables", outline.variables);
  checkList("constraints", constraints);
  checkList("linear", linear);
  const variables = Array.from(outline.variables, readVariable);
  const n = variables.length;
  if (n === 0) throw new InputError("the problem has no variables");
  checkSize(n);
  const rows = Array.from(linear, (row, i) => readLinearConstraint(`linear[${i}]`, row, n));
  const ranges = Array.from(constraints, (range, i) => {
    checkObject(`constraints[${i}]`, range, ["lower", "upper"]);
    return readRange(`constraints[${i}]`, range);
  });
  const all = [[-Infinity, Infinity], ...ranges, ...rows.map((row) => [row.lower, row.upper])];
  const free = [...variables.keys()].filter((j) => variables[j].lower < variables[j].upper);
  return {
    lower: Float64Array.from(variables, (variable) => variable.lower),
    upper: Float64Array.from(variables, (variable) => variable.upper),
    isInteger: Uint8Array.from(variables, (variable) => variable.integer),
    catalogues: variables.map((variable) => variable.catalogue),
    continuous: free.filter((j) => !variables[j].integer),
    integers: free.filter((j) => variables[j].integer),
    floor: Float64Array.from(all, (range) => range[0]),
    ceiling: Float64Array.from(all, (range) => range[1]),
    evaluated: 1 + ranges.length,
    linear: rows.map(({ row }) => row),
    sign: SIGNS.get(sense) ?? refuse("sense", `"minimize", "maximize" or "feasibility"`, sense),
  };
}

export function functionName({ evaluated }: Space, i: number): string {
  if (i === 0) return "the objective";
  return i < evaluated ? `constraints[${i - 1}]` : `linear[${i - evaluated}]`;
}

/** Names the first variable or constraint whose bounds leave it no value. */
export function emptyBounds(space: Space): string | undefined {
  const j = space.lower.findIndex((lower, j) => isEmpty(lower, space.upper[j]));
  if (j >= 0 && space.catalogues[j]) return `the catalogue of variables[${j}] is empty`;
  if (j >= 0)
    return `the bounds of variables[${j}] hold no ${space.isInteger[j] ? "integer" : "value"}`;
  const i = space.floor.findIndex((floor, i) => isEmpty(floor, space.ceiling[i]));
  return i < 0 ? undefined : `the bounds of ${functionName(space, i)} hold no value`;
}

/** The caller's variables at z. */
export const decode = (space: Space, z: Float64Array): Float64Array =>
  z.map((value, j) => space.catalogues[j]?.[value] ?? value);

/** The allowed point nearest to z. */
export const admit = (space: Space, z: Float64Array): Float64Array =>
  z.map(
    (value, j) =>
      clamp(space.isInteger[j] ? Math.round(value) : value, space.lower[j], space.upper[j]) + 0,
  );

/** The allowed point nearest to the caller's x. */
export function encode(space: Space, x: Float64Array): Float64Array {
  const nearest = (values: Float64Array, wanted: number): number =>
    values.reduce(
      (best, value, k) => (Math.abs(value - wanted) < Math.abs(values[best] - wanted) ? k : best),
      0,
    );
  const positions = x.map((value, j) => {
    const catalogue = space.catalogues[j];
    return catalogue ? nearest(catalogue, value) : value;
  });
  return admit(space, positions);
}

export const isBinary = (space: Space, j: number): boolean =>
  space.isInteger[j] === 1 && space.upper[j] - space.lower[j] === 1;

export const violationOf = (space: Space, values: Float64Array, i: number): number =>
  excess(values[i], space.floor[i], space.ceiling[i]);

/** The size of a change in variable j that counts as large at z. */
export const typicalSize = (space: Space, z: Float64Array, j: number): number =>
  space.isInteger[j] ? 1 : Math.min(space.upper[j] - space.lower[j], Math.max(1, Math.abs(z[j])));

/** A name for the values of the integers in z. */
export const assignmentKey = (space: Space, z: Float64Array): string =>
  space.integers.map((j) => z[j]).join();
