import { InputError, rejectUnknownKeys } from "@loewner/linalg/input";
import {
  checkCount,
  checkIndices,
  checkLength,
  checkRange,
  finiteVector,
  type Range,
} from "./checks.ts";
import {
  checkCallback,
  MAP_KEYS,
  type MapContext,
  type PreparedMap,
  prepareMap,
} from "./prepared-map.ts";
import {
  type PreparedMatrix,
  type PreparedMatrixVariable,
  prepareMatrixInequality,
  prepareMatrixVariable,
} from "./prepared-matrix.ts";
import type { ConeConstraint, Constraints, NonlinearProblem, SmoothFunction } from "./types.ts";

export interface PreparedConstraints extends Range {
  readonly strict: Int32Array;
  readonly map: PreparedMap;
}

export interface PreparedCone {
  readonly rotated: boolean;
  readonly map: PreparedMap;
}

/** A validated problem with every default filled in, as solvers see it. */
export interface PreparedProblem extends Range {
  readonly kind: "prepared";
  readonly variables: number;
  readonly start: Float64Array;
  readonly integers: Int32Array;
  /** The function to minimise is `sign` times the objective. */
  readonly sign: 1 | -1;
  /** Only a feasible point was asked for; the objective is then zero. */
  readonly feasibilityOnly: boolean;
  readonly convex: boolean;
  /** A map with one value, whose Jacobian is the full gradient. */
  readonly objective: PreparedMap;
  readonly constraints: PreparedConstraints;
  readonly matrixInequalities: readonly PreparedMatrix[];
  readonly cones: readonly PreparedCone[];
  readonly matrixVariables: readonly PreparedMatrixVariable[];
}

const PROBLEM_KEYS: readonly (keyof NonlinearProblem)[] = [
  "kind",
  "variables",
  "lower",
  "upper",
  "start",
  "integers",
  "names",
  "sense",
  "objective",
  "constraints",
  "matrixInequalities",
  "cones",
  "matrixVariables",
  "convex",
];

const ZERO: SmoothFunction = { value: () => 0, gradient() {}, linear: true };
const NO_CONSTRAINTS: Constraints = { count: 0, values() {}, jacobian() {} };

function checkObject(value: unknown, place: string): void {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw new InputError(`${place} must be an object`);
  }
}

function describer(kind: string, names: readonly string[] | undefined, count: number, at: string) {
  if (names !== undefined) checkLength(names, count, at);
  return (k: number) => `${kind} ${k}${names ? ` ("${names[k]}")` : ""}`;
}

function prepareObjective(source: SmoothFunction, context: MapContext): PreparedMap {
  checkObject(source, "objective");
  const keys = ["value", "gradient", "hessian", "hessianPattern", "linear", "quadratic"];
  rejectUnknownKeys(source, keys, "key of objective");
  checkCallback(source.value, "objective.value");
  const { hessian } = source;
  if (hessian !== undefined) checkCallback(hessian, "objective.hessian");
  const unweighted = prepareMap(
    {
      values(x, out) {
        const value: unknown = source.value(x);
        if (typeof value !== "number") {
          throw new InputError(`objective.value must return a number, not ${String(value)}`);
        }
        out[0] = value;
      },
      jacobian: source.gradient,
      hessian: hessian && ((x, _, out) => hessian(x, out)),
      hessianPattern: source.hessianPattern,
      linear: source.linear,
    },
    1,
    "objective",
    { ...context, names: ["value", "gradient"] },
  );
  const one = Float64Array.of(1);
  const weighted: PreparedMap["hessian"] = (x, weights, out) => {
    unweighted.hessian(x, one, out);
    for (let k = 0; k < out.length; k++) out[k] *= weights[0];
  };
  return Object.create(unweighted, { hessian: { value: weighted } });
}

function prepareConstraints(source: Constraints, context: MapContext): PreparedConstraints {
  checkObject(source, "constraints");
  rejectUnknownKeys(
    source,
    [...MAP_KEYS, "count", "lower", "upper", "strict", "names"],
    "key of constraints",
  );
  const count = checkCount(source.count, "constraints.count");
  const describe = describer("constraint", source.names, count, "constraints.names");
  return {
    ...checkRange(source, count, "constraints.", describe),
    strict: checkIndices(source.strict ?? [], count, "constraints.strict"),
    map: prepareMap(source, count, "constraints", context),
  };
}

function prepareCone(source: ConeConstraint, place: string, context: MapContext): PreparedCone {
  rejectUnknownKeys(source, [...MAP_KEYS, "size", "rotated", "name"], `key of ${place}`);
  const rotated = source.rotated === true;
  const size = checkCount(source.size, `${place}.size`, rotated ? 2 : 1);
  return { rotated, map: prepareMap(source, size, place, context) };
}

function prepareEach<S extends { readonly name?: string }, P>(
  list: readonly S[] = [],
  key: string,
  prepare: (source: S, place: string, context: MapContext) => P,
  context: MapContext,
): P[] {
  if (!Array.isArray(list)) throw new InputError(`${key} must be an array`);
  return list.map((source: S, k) => {
    checkObject(source, `${key}[${k}]`);
    const label = source.name === undefined ? k : `"${source.name}"`;
    return prepare(source, `${key}[${label}]`, context);
  });
}

/**
 * Validates a problem without calling any of its functions, and restates it for solvers. With
 * `derivatives: "differences"` the derivatives that it gives are ignored.
 */
export function prepareNonlinear(
  problem: NonlinearProblem,
  { derivatives = "exact" }: { readonly derivatives?: "exact" | "differences" } = {},
): PreparedProblem {
  checkObject(problem, "the problem");
  rejectUnknownKeys(problem, PROBLEM_KEYS, "key of the problem");
  const { kind, sense = "minimize" } = problem;
  if (kind !== "nonlinear") throw new InputError(`kind must be "nonlinear", not "${kind}"`);
  if (sense !== "minimize" && sense !== "maximize") {
    throw new InputError(`sense must be "minimize" or "maximize", not "${sense}"`);
  }
  const n = checkCount(problem.variables, "variables");
  const bounds = checkRange(problem, n, "", describer("variable", problem.names, n, "names"));
  const context = { bounds, differences: derivatives === "differences" };
  const { matrixInequalities: matrices, matrixVariables } = problem;
  return {
    kind: "prepared",
    variables: n,
    ...bounds,
    start: problem.start ? finiteVector(problem.start, n, "start") : new Float64Array(n),
    integers: checkIndices(problem.integers ?? [], n, "integers"),
    sign: sense === "maximize" ? -1 : 1,
    feasibilityOnly: problem.objective === undefined,
    convex: problem.convex === true,
    objective: prepareObjective(problem.objective ?? ZERO, context),
    constraints: prepareConstraints(problem.constraints ?? NO_CONSTRAINTS, context),
    matrixInequalities: prepareEach(
      matrices,
      "matrixInequalities",
      prepareMatrixInequality,
      context,
    ),
    cones: prepareEach(problem.cones, "cones", prepareCone, context),
    matrixVariables: prepareEach(
      matrixVariables,
      "matrixVariables",
      prepareMatrixVariable,
      context,
    ),
  };
}
