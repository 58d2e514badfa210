import { InputError } from "@loewner/linalg/input";
import { type MiqpResult, type MisqpResult, miqpSteps, misqpSteps } from "@loewner/misqp";
import {
  mapProgress,
  type NonlinearProblem,
  type NonlinearResult,
  type PreparedProblem,
  prepareNonlinear,
  type Steps,
} from "@loewner/problem";
import { asMisqp, asQuadratic } from "../mixed-integer/from-nonlinear.ts";
import { acceptOnly, type RouteOptions } from "../options.ts";
import type { Routed } from "../result.ts";

/** Multipliers and residuals that the method does not give are NaN. */
export type MixedIntegerResult = NonlinearResult &
  Partial<Pick<MiqpResult, "bound" | "gap"> & Pick<MisqpResult, "evaluations" | "warnings">>;

/** The options that every search over integers takes from the front door. */
export function searchOptions({ tolerance, maxIterations, start }: RouteOptions) {
  return { tolerance, maxIterations, start: start && ("length" in start ? start : start.x) };
}

function unknownParts(problem: PreparedProblem) {
  const nan = Number.NaN;
  return {
    multipliers: {
      bounds: problem.lower.map(() => nan),
      constraints: problem.constraints.lower.map(() => nan),
      matrixInequalities: [],
      cones: [],
      matrixVariables: [],
    },
    residuals: { stationarity: nan, feasibility: nan, complementarity: nan, dualFeasibility: nan },
    matrices: [],
  };
}

function violationAt({ constraints: { map, lower, upper } }: PreparedProblem, x: Float64Array) {
  if (x.some(Number.isNaN)) return Number.NaN;
  const values = new Float64Array(map.size);
  map.values(x, values);
  return values.reduce((most, value, i) => Math.max(most, lower[i] - value, value - upper[i]), 0);
}

function* quadraticSteps(problem: PreparedProblem, options: RouteOptions) {
  const inSense = <T extends { objective: number; bound: number }>(values: T): T => ({
    ...values,
    objective: problem.sign * values.objective + 0,
    bound: problem.sign * values.bound + 0,
  });
  const steps = miqpSteps(asQuadratic(problem), searchOptions(options));
  const result = inSense(yield* mapProgress(steps, inSense));
  const unknown = unknownParts(problem);
  return {
    ...result,
    ...unknown,
    status: problem.feasibilityOnly && result.status === "optimal" ? "feasible" : result.status,
    residuals: { ...unknown.residuals, feasibility: violationAt(problem, result.x) },
    evaluations: 0,
    solver: "branch-and-bound",
  } as const;
}

function* sqpSteps(given: NonlinearProblem, prepared: PreparedProblem, options: RouteOptions) {
  const exact = options.derivatives !== "differences";
  const { problem, evaluated, linear } = asMisqp(prepared, {
    gradient: exact && given.objective?.gradient !== undefined,
    jacobian: exact && given.constraints?.jacobian !== undefined,
  });
  const { start = given.start, ...limits } = searchOptions(options);
  const { constraints: _, ...result } = yield* misqpSteps(problem, { ...limits, start });
  const { multipliers, residuals } = unknownParts(prepared);
  for (const [k, i] of evaluated.entries()) {
    multipliers.constraints[i] = result.multipliers.constraints[k];
  }
  for (const [k, i] of linear.entries()) multipliers.constraints[i] = result.multipliers.linear[k];
  const { feasibility, optimality } = result.residuals;
  return {
    ...result,
    multipliers: { ...multipliers, bounds: result.multipliers.bounds },
    residuals: { ...residuals, feasibility, stationarity: Math.sqrt(optimality) },
    matrices: [],
    solver: "misqp",
  };
}

/** Branch-and-bound for a linear or convex quadratic problem, and MISQP for any other. */
export function misqpRouteSteps(
  problem: NonlinearProblem,
  options: RouteOptions,
): Steps<Routed<MixedIntegerResult>> {
  acceptOnly(options, "MISQP", ["derivatives"]);
  const prepared = prepareNonlinear(problem);
  const { matrixInequalities, cones, matrixVariables, constraints } = prepared;
  if (matrixInequalities.length + cones.length + matrixVariables.length > 0) {
    throw new InputError(
      "MISQP takes no matrix inequalities or cones; with integers they must be linear, " +
        'in a problem of kind "conic"',
    );
  }
  const { objective = { linear: true, quadratic: false } } = problem;
  const isQuadratic =
    options.derivatives !== "differences" &&
    constraints.map.linear.every(Boolean) &&
    (objective.linear || (objective.quadratic && prepared.convex));
  return isQuadratic ? quadraticSteps(prepared, options) : sqpSteps(problem, prepared, options);
}
