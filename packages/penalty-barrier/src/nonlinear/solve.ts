import { InputError } from "@loewner/linalg/input";
import { maxAbs } from "@loewner/linalg/vectors";
import {
  checkCallbacks,
  DEFAULT_TOLERANCE,
  expandSymmetric,
  INACCURATE_RESIDUAL,
  limitSteps,
  type NonlinearProblem,
  type NonlinearResult,
  type NonlinearStart,
  type PreparedProblem,
  prepareNonlinear,
  type SolverOptions,
  type Steps,
} from "@loewner/problem";
import { prepareStart, solvedStatus } from "@loewner/problem/toolkit";
import type { Settings } from "../settings.ts";
import { moveInside, requireStrict } from "./interior.ts";
import { type Candidate, type Finding, judge, type Run, type Start, search } from "./search.ts";

export type NonlinearOptions = SolverOptions<NonlinearStart | ArrayLike<number>>;

type Conclusion = Pick<NonlinearResult, "status" | "reason" | "ray"> & { point: Candidate };

/** How far inside its bounds, relative to their size, a cold start is put. */
const BOUND_MARGIN = 1e-2;

const hasConvexConstraints = ({
  convex,
  constraints,
  matrixInequalities,
  cones,
}: PreparedProblem) =>
  convex ||
  [constraints, ...matrixInequalities, ...cones].every(({ map }) => map.linear.every(Boolean));

function withoutObjective(problem: PreparedProblem): PreparedProblem {
  const { objective } = prepareNonlinear({ kind: "nonlinear", variables: problem.variables });
  return { ...problem, objective, feasibilityOnly: true };
}

function statusOf(problem: PreparedProblem, { verdict, point }: Finding): Conclusion {
  if (typeof verdict === "object") return { ...verdict, point };
  if (verdict === "solved") return { status: solvedStatus(problem), point };
  if (verdict !== "infeasible") {
    const status = point.error <= INACCURATE_RESIDUAL ? "inaccurate" : "failed";
    return { status, reason: "the residuals have stopped falling", point };
  }
  return hasConvexConstraints(problem)
    ? {
        status: "infeasible",
        reason: "no point meets the constraints; the multipliers prove it",
        point,
      }
    : {
        status: "locally-infeasible",
        reason: "no nearby point violates the constraints less",
        point,
      };
}

/**
 * A weak first penalty can let the objective pull x into a basin from which the feasible set is out
 * of reach. So a search that ends badly is followed by a cautious one from the same start.
 */
function* searchTwice(problem: PreparedProblem, start: Start, run: Run): Steps<Finding> {
  const first = yield* search(problem, start, run);
  const isRefuted = first.verdict === "infeasible";
  if (!(isRefuted ? !hasConvexConstraints(problem) : first.verdict === "stalled")) return first;
  run.iterations++;
  const second = yield* search(problem, { x: start.x, cautious: true }, run);
  if (second.verdict === "solved" || second.verdict === "ray") return second;
  const violates = ({ point }: Finding) => point.residuals.feasibility > INACCURATE_RESIDUAL;
  if (isRefuted && violates(second)) return first;
  if (second.verdict === "infeasible" && violates(first)) return second;
  const point = second.point.error < first.point.error ? second.point : first.point;
  return { verdict: typeof second.verdict === "object" ? second.verdict : "stalled", point };
}

/** A falling objective proves unboundedness only beside a feasible point, so one is sought. */
function* conclude(problem: PreparedProblem, start: Start, run: Run): Steps<Conclusion> {
  if (start.warm && start.warm.error <= run.tolerance) {
    return statusOf(problem, { verdict: "solved", point: start.warm });
  }
  const first = yield* searchTwice(problem, start, run);
  if (first.verdict !== "ray") return statusOf(problem, first);
  const second = yield* searchTwice(withoutObjective(problem), { x: start.x }, run);
  const { x, multipliers } = second.point;
  const point = judge(problem, x, multipliers, run.settings);
  if (second.verdict !== "solved") return statusOf(problem, { ...second, point });
  const direction = first.point.x.map((far, j) => far - x[j]);
  const size = maxAbs(direction) || 1;
  const ray = direction.map((entry) => entry / size);
  return { status: "unbounded", reason: "the objective improves without limit", point, ray };
}

function* loop(problem: PreparedProblem, start: Start, run: Run): Steps<NonlinearResult> {
  const began = performance.now();
  const { point, ...ending } = yield* conclude(problem, start, run);
  const { x, objective, multipliers, residuals } = point;
  const matrices = problem.matrixVariables.map((m) => expandSymmetric(m, x.subarray(m.first)));
  const { iterations, timings } = run;
  const seconds = (performance.now() - began) / 1000;
  return {
    ...ending,
    x,
    objective,
    multipliers,
    residuals,
    matrices,
    iterations,
    seconds,
    timings,
  };
}

function startingPoint(
  problem: PreparedProblem,
  options: NonlinearOptions,
  settings: Settings,
): Start {
  const { kernels } = settings;
  const given = prepareStart(problem, options.start);
  const checked = (margin: number): Float64Array => {
    const x = moveInside(problem, given.x, margin, kernels);
    checkCallbacks(problem, x, 2);
    return x;
  };
  const warm = given.warm ? judge(problem, checked(0), given.multipliers, settings) : undefined;
  const x = checked(BOUND_MARGIN * Math.min(1, Math.max(warm?.error ?? 1, 1e-8)));
  requireStrict(problem, x, kernels);
  return { x, warm };
}

export function nonlinearSteps(
  given: NonlinearProblem,
  settings: Settings,
  options: NonlinearOptions,
): Steps<NonlinearResult> {
  const problem = prepareNonlinear(given, settings);
  if (problem.integers.length > 0) {
    throw new InputError(
      `the problem has ${problem.integers.length} integer variables, and the penalty-barrier ` +
        "method handles continuous ones alone; use a mixed-integer solver",
    );
  }
  const start = startingPoint(problem, options, settings);
  const tolerance = options.tolerance ?? DEFAULT_TOLERANCE;
  return limitSteps(
    loop(problem, start, { settings, tolerance, timings: {}, iterations: 0 }),
    options,
  );
}
