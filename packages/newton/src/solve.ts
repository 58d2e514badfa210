import type { Kernels, LinearSolver } from "@loewner/linalg";
import { InputError } from "@loewner/linalg/input";
import { dot, maxAbs } from "@loewner/linalg/vectors";
import {
  checkCallbacks,
  checkOptions,
  DEFAULT_TOLERANCE,
  INACCURATE_RESIDUAL,
  kktResiduals,
  limitSteps,
  type NonlinearProblem,
  type NonlinearResult,
  type NonlinearStart,
  type PreparedProblem,
  prepareNonlinear,
  runSteps,
  type SolverOptions,
  type Steps,
} from "@loewner/problem";
import { largestResidual, prepareStart, solvedStatus } from "@loewner/problem/toolkit";
import { EqualityMerit } from "./equality-merit.ts";
import { FactoredCurvature } from "./factored-curvature.ts";
import type { Timings } from "./hessian.ts";
import { lineSearchNewton } from "./line-search-newton.ts";
import type { InnerSolver } from "./merit.ts";

/** The options of `solveNewton`, with those that every solver takes. */
export interface NewtonOptions extends SolverOptions<NonlinearStart | ArrayLike<number>> {
  /** Default `lineSearchNewton()`. */
  readonly method?: InnerSolver;
  /** Default: Cholesky, or LDLᵀ of the KKT matrix where there are equalities. */
  readonly linearSolver?: LinearSolver;
  readonly kernels?: Kernels;
}

type Ending = Pick<NonlinearResult, "status" | "reason" | "ray">;

const DEFAULT_ITERATIONS = 1000;
const MIN_MU = 1e-12;
/** How far the objective must fall, in units of its first size, to count as unbounded. */
const BOTTOMLESS = 1e20;
/** A Lagrangian this flat, beside the size of vᵀh, shows that no step lowers the violation. */
const FARKAS = 1e-4;
/** The factor by which the violation may grow before the penalty counts as too weak. */
const DRIFT = 100;

function refuseInequalities(problem: PreparedProblem): void {
  const { lower, upper, constraints } = problem;
  const present = {
    "integer variables": problem.integers.length > 0,
    bounds: lower.some(Number.isFinite) || upper.some(Number.isFinite),
    inequalities: constraints.lower.some((bound, i) => bound !== constraints.upper[i]),
    "matrix inequalities": problem.matrixInequalities.length > 0,
    cones: problem.cones.length > 0,
    "matrix variables": problem.matrixVariables.length > 0,
  };
  const found = Object.entries(present).find(([, isPresent]) => isPresent);
  if (found) throw new InputError(`Newton's method takes equalities alone, but got ${found[0]}`);
}

/** After each step: renews the multipliers near a minimum, and lowers μ if h is slow to fall. */
function penaltySchedule(merit: EqualityMerit, first: number) {
  let mu = first;
  let violation = maxAbs(merit.residual);
  /** False when there is no move and nothing left to change. */
  return (decrement: number, moved: boolean): boolean => {
    const now = maxAbs(merit.residual);
    const centred = decrement <= dot(merit.residual, merit.residual) / mu + merit.noise || !moved;
    if (now === 0 || !(centred || now > DRIFT * (1 + violation))) return moved;
    const atFloor = mu <= MIN_MU && now > 0.99 * violation;
    if (now > violation / 20) mu = Math.max(MIN_MU, mu / 10);
    violation = now;
    merit.recentre(mu);
    return !atFloor;
  };
}

function* loop(
  problem: PreparedProblem,
  start: ReturnType<typeof prepareStart>,
  options: NewtonOptions,
): Steps<NonlinearResult> {
  const began = performance.now();
  const { tolerance = DEFAULT_TOLERANCE, method = lineSearchNewton(), kernels } = options;
  const timings: Timings = {};
  const mu = 0.1;
  const merit = new EqualityMerit(
    problem,
    { x: start.x, multipliers: start.multipliers.constraints, mu },
    (hessian) => new FactoredCurvature(hessian, { solver: options.linearSolver, kernels, timings }),
  );
  const step = method.begin(merit);
  const adapt = penaltySchedule(merit, mu);
  const floor = -BOTTOMLESS * (1 + Math.abs(merit.objective));
  const multipliers = { ...start.multipliers, constraints: merit.estimate };

  for (let iteration = 0, progressing = true, settled = false; ; iteration++) {
    const { x, objective } = merit;
    const residuals = kktResiduals(problem, { x, multipliers });
    const { feasibility: infeasibility, stationarity: optimality } = residuals;
    const interruption = yield { iteration, objective, infeasibility, optimality };
    const error = largestResidual(residuals);
    let ending: Ending | undefined;
    if (error <= tolerance && (settled || !progressing)) ending = { status: solvedStatus(problem) };
    else if (problem.sign * objective < floor && infeasibility <= tolerance * maxAbs(x)) {
      const ray = x.map((value, j) => (value - start.x[j]) / maxAbs(x));
      ending = { status: "unbounded", reason: "the objective improves without limit", ray };
    } else if (
      !progressing &&
      infeasibility > tolerance &&
      optimality < FARKAS * residuals.complementarity
    ) {
      ending = { status: "locally-infeasible", reason: "no nearby point violates less" };
    } else if (!progressing) {
      const status = error <= INACCURATE_RESIDUAL ? "inaccurate" : "failed";
      ending = { status, reason: "no step lowers the merit function" };
    } else ending = interruption;
    if (ending) {
      const seconds = (performance.now() - began) / 1000;
      const report = { iterations: iteration, seconds, timings };
      return { ...ending, x, objective, multipliers, residuals, matrices: [], ...report };
    }
    const { length, decrement } = step();
    settled = Number.isFinite(decrement);
    progressing = adapt(decrement, length > 0);
  }
}

/** `solveNewton` as steps for the caller to drive. */
export function newtonSteps(
  problem: NonlinearProblem,
  options: NewtonOptions = {},
): Steps<NonlinearResult> {
  checkOptions(options, ["method", "linearSolver", "kernels"]);
  const prepared = prepareNonlinear(problem);
  refuseInequalities(prepared);
  const start = prepareStart(prepared, options.start);
  checkCallbacks(prepared, start.x, 2);
  const maxIterations = options.maxIterations ?? DEFAULT_ITERATIONS;
  return limitSteps(loop(prepared, start, options), { ...options, maxIterations });
}

/** Minimises or maximises a smooth function, free or under smooth equalities. */
export const solveNewton = (problem: NonlinearProblem, options?: NewtonOptions): NonlinearResult =>
  runSteps(newtonSteps(problem, options));
