import { InputError } from "@loewner/linalg/input";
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
import { Iterate } from "./iterate.ts";
import { refuseUnsupported } from "./rows.ts";

/** The options of the method of moving asymptotes. */
export interface MmaOptions extends SolverOptions<NonlinearStart | ArrayLike<number>> {
  /**
   * Take a step only if the model lay above every function there (GCMMA). Default true. With false,
   * an iteration costs exactly one evaluation, but the method may cycle.
   */
  readonly globallyConvergent?: boolean;
  /** The longest step, as a share of each variable's range. Default 0.5. */
  readonly moveLimit?: number;
}

/** The result of the method of moving asymptotes. */
export interface MmaResult extends NonlinearResult {
  /** The points at which the values were asked for. Gradients are taken once an iteration. */
  readonly evaluations: number;
}

type Ending = Pick<MmaResult, "status" | "reason">;

const DEFAULT_ITERATIONS = 1000;
/** A step below this share of the ranges changes nothing. */
const STANDSTILL = 1e-14;
/** Steps this short that leave a violation show a local minimum of it. */
const STUCK = 1e-7;

function* loop(problem: PreparedProblem, iterate: Iterate, tolerance: number): Steps<MmaResult> {
  const began = performance.now();
  const { rows, model, lambda } = iterate;
  const measure = () => ({
    x: iterate.x,
    objective: rows.objective(iterate.values),
    infeasibility: rows.violation(iterate.values),
    ...rows.multipliers(iterate.x, lambda, model.slopes),
  });
  const excess = ({ infeasibility }: typeof best) => Math.max(infeasibility, tolerance);
  let best = measure();

  for (let iteration = 0, moved = true; ; iteration++) {
    const point = measure();
    const { objective, infeasibility, stationarity: optimality } = point;
    const lower = problem.sign * (objective - best.objective) <= 0;
    if (excess(point) < excess(best) || (excess(point) === excess(best) && lower)) best = point;
    const interruption = yield { iteration, objective, infeasibility, optimality };

    const error = () => largestResidual(kktResiduals(problem, point));
    let ending: Ending | undefined;
    if (Math.max(infeasibility, optimality) <= tolerance && error() <= tolerance) {
      [ending, best] = [{ status: solvedStatus(problem) }, point];
    } else if (infeasibility > tolerance && iterate.isElastic && iterate.stepLength < STUCK) {
      ending = { status: "locally-infeasible", reason: "no nearby point violates less" };
    } else if (!moved || !(iterate.stepLength > STANDSTILL)) {
      const status = error() <= INACCURATE_RESIDUAL ? "inaccurate" : "failed";
      [ending, best] = [{ status, reason: "no step improves the point" }, point];
    } else ending = interruption;
    if (ending) {
      const { x, multipliers } = best;
      return {
        ...ending,
        x,
        objective: best.objective,
        multipliers,
        residuals: kktResiduals(problem, best),
        matrices: [],
        iterations: iteration,
        evaluations: iterate.evaluations,
        seconds: (performance.now() - began) / 1000,
      };
    }
    moved = iterate.advance();
  }
}

/** `solveMma` as steps for the caller to drive. */
export function mmaSteps(problem: NonlinearProblem, options: MmaOptions = {}): Steps<MmaResult> {
  checkOptions(options, ["globallyConvergent", "moveLimit"]);
  const { globallyConvergent = true, moveLimit = 0.5, tolerance = DEFAULT_TOLERANCE } = options;
  if (typeof globallyConvergent !== "boolean") {
    throw new InputError(
      `option "globallyConvergent" must be true or false, not ${globallyConvergent}`,
    );
  }
  if (!(typeof moveLimit === "number" && moveLimit > 0)) {
    throw new InputError(`option "moveLimit" must be a positive number, not ${moveLimit}`);
  }
  const prepared = prepareNonlinear(problem);
  refuseUnsupported(prepared);
  const { lower, upper } = prepared;
  const start = prepareStart(prepared, options.start).x;
  const x = start.map((value, j) => Math.min(upper[j], Math.max(lower[j], value)));
  checkCallbacks(prepared, x, 1);
  const iterate = new Iterate(prepared, x, globallyConvergent, moveLimit);
  const maxIterations = options.maxIterations ?? DEFAULT_ITERATIONS;
  return limitSteps(loop(prepared, iterate, tolerance), { ...options, maxIterations });
}

/** Minimises or maximises a smooth function under bounds and inequalities, from first derivatives. */
export const solveMma = (problem: NonlinearProblem, options?: MmaOptions): MmaResult =>
  runSteps(mmaSteps(problem, options));
