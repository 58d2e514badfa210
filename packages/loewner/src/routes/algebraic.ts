import { InputError } from "@loewner/linalg/input";
import {
  type AlgebraicMultipliers,
  type AlgebraicProblem,
  type ConicForm,
  fromNonlinearMultipliers,
  type Model,
  type Solution,
  toConic,
  toNonlinear,
  toNonlinearMultipliers,
} from "@loewner/model";
import { valuesAt } from "@loewner/model/graph";
import {
  type DimacsErrors,
  type KktResiduals,
  mapProgress,
  type NonlinearProblem,
  type NonlinearStart,
  type Result,
  type Steps,
} from "@loewner/problem";
import type { RouteOptions } from "../options.ts";
import type { Routed } from "../result.ts";
import { conicRoute, nonlinearRoute } from "./by-kind.ts";
import { isConicOnly } from "./conic-choice.ts";
import { inFileSense } from "./conic-file.ts";
import { definedStart } from "./defined-start.ts";

/** The result for a problem given by formulas. Which evidence it has depends on the solver. */
export interface AlgebraicResult extends Result {
  /** Absent where the solver gives none. */
  readonly multipliers?: AlgebraicMultipliers;
  /** Of the conic form. */
  readonly dimacs?: DimacsErrors;
  readonly residuals?: KktResiduals;
  /** With `infeasible`: multipliers that add the constraints up to a contradiction. */
  readonly certificate?: AlgebraicMultipliers;
  /** With `unbounded`: a direction from the feasible `x` along which the objective improves. */
  readonly ray?: Float64Array;
}

export type ModelResult = AlgebraicResult & Solution;

/** Whether the conic solvers suit the problem better, should cones be able to state it. */
function prefersCones(problem: AlgebraicProblem, options: RouteOptions): boolean {
  const { solver = "auto", form = "auto", direction, derivatives } = options;
  if (solver === "misqp" || derivatives === "differences") return false;
  if (isConicOnly(solver) || form !== "auto" || direction !== undefined) return true;
  const { graph, objective = graph.zero, constraints, cones, integers } = problem;
  const rows = constraints.nodes.reduce((most, node) => Math.max(most, graph.degree[node]), 0);
  const degree = Math.max(rows, graph.degree[objective]);
  // Branch-and-bound over active sets is much the faster, but takes only linear constraints.
  if (integers.length > 0) return degree > 2 || rows > 1 || cones.length > 0;
  // Norms and maxima have kinks, which cones remove. A quadratic is best taken as it stands.
  return degree !== 2;
}

function startOf({ start }: RouteOptions, n: number): NonlinearStart | undefined {
  const point = start && ("length" in start ? { x: start } : start);
  if (point === undefined || point.x?.length === n) return point;
  throw new InputError(`the start has ${point.x?.length ?? "no"} numbers; the problem needs ${n}`);
}

function* viaCones(
  problem: AlgebraicProblem,
  form: ConicForm,
  options: RouteOptions,
): Steps<Routed<AlgebraicResult>> {
  const n = problem.variables.length;
  const given = startOf(options, n);
  const start = given && { x: form.problem.objective.map((_, j) => (j < n ? given.x[j] : 0)) };
  const steps = conicRoute(form.problem, { ...options, start, derivatives: undefined });
  const solved = yield* mapProgress(steps, (progress) => inFileSense(problem, progress));
  const { slack: _, dual, certificate, ray, ...result } = inFileSense(problem, solved);
  const x = result.x.slice(0, n);
  const { graph, objective, integers } = problem;
  return {
    ...result,
    status: objective === undefined && result.status === "optimal" ? "feasible" : result.status,
    x,
    objective: valuesAt(graph, [objective ?? graph.zero], x)[0],
    ...(integers.length === 0 && { multipliers: form.multipliers(dual) }),
    ...(certificate && { certificate: form.multipliers(certificate) }),
    ...(ray && { ray: ray.slice(0, n) }),
  };
}

/** The problem as callbacks, and a point of it in their terms. */
export function asCallbacks<Point extends NonlinearStart | undefined>(
  problem: AlgebraicProblem,
  point: Point,
): [NonlinearProblem, Point] {
  const multipliers = point?.multipliers && toNonlinearMultipliers(problem, point.multipliers);
  return [toNonlinear(problem), (point && { x: point.x, multipliers }) as Point];
}

function* viaCallbacks(
  problem: AlgebraicProblem,
  options: RouteOptions,
): Steps<Routed<AlgebraicResult>> {
  const [given, start] = asCallbacks(problem, startOf(options, problem.variables.length));
  const keepsStart = start !== undefined || options.derivatives === "differences";
  const callbacks = keepsStart ? given : { ...given, start: definedStart(given) };
  const {
    matrices: _,
    multipliers,
    ...result
  } = yield* nonlinearRoute(callbacks, { ...options, start });
  return { ...result, multipliers: multipliers && fromNonlinearMultipliers(problem, multipliers) };
}

/** Compiles formulas to conic data or to callbacks, whichever has the better solver. */
export function algebraicRoute(problem: AlgebraicProblem, options: RouteOptions) {
  const form = prefersCones(problem, options) ? toConic(problem) : undefined;
  return form ? viaCones(problem, form, options) : viaCallbacks(problem, options);
}

export function* modelRoute(model: Model, options: RouteOptions): Steps<Routed<ModelResult>> {
  const problem = model.flatten();
  if (problem.variables.length === 0) throw new InputError("the model has no variables");
  const result = yield* algebraicRoute(problem, options);
  return { ...result, ...model.solution(result) };
}
