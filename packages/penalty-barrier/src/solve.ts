import { InputError } from "@loewner/linalg/input";
import {
  type ConicMethod,
  type ConicOptions,
  type ConicProblem,
  type ConicProgress,
  type ConicResult,
  conicSteps,
  type NonlinearProblem,
  type NonlinearResult,
  runSteps,
  type Steps,
} from "@loewner/problem";
import { conicMethod } from "./conic/method.ts";
import { type NonlinearOptions, nonlinearSteps } from "./nonlinear/solve.ts";
import { type PenaltyMethodOptions, resolveSettings } from "./settings.ts";

type Problem = ConicProblem | NonlinearProblem;

/** The options of the method, and those that every solver of this kind of problem takes. */
export type PenaltyBarrierOptions<P extends Problem = Problem> = PenaltyMethodOptions &
  (P extends ConicProblem ? ConicOptions : NonlinearOptions);

type ResultOf<P extends Problem> = P extends ConicProblem ? ConicResult : NonlinearResult;
type StepsOf<P extends Problem> = P extends ConicProblem
  ? Steps<ConicResult, ConicProgress>
  : Steps<NonlinearResult>;

/** Outer iterations: each is one minimisation of the augmented Lagrangian. */
const DEFAULT_ITERATIONS = 200;

/** The method for linear conic problems, as one of those that `conicSteps` may run in turn. */
export const penaltyBarrierMethod = (options: PenaltyMethodOptions = {}): ConicMethod =>
  conicMethod(resolveSettings(options));

/** `solvePenaltyBarrier` as steps for the caller to drive. */
export function penaltyBarrierSteps<P extends Problem>(
  problem: P,
  options?: PenaltyBarrierOptions<P>,
): StepsOf<P>;
export function penaltyBarrierSteps(
  problem: Problem,
  options: PenaltyBarrierOptions = {},
): StepsOf<Problem> {
  const settings = resolveSettings(options);
  const limited = { ...options, maxIterations: options.maxIterations ?? DEFAULT_ITERATIONS };
  if (problem?.kind === "nonlinear") {
    return nonlinearSteps(problem, settings, limited as NonlinearOptions);
  }
  if (problem?.kind === "conic") {
    return conicSteps(problem, conicMethod(settings), limited as ConicOptions);
  }
  throw new InputError('the problem must be an object whose kind is "conic" or "nonlinear"');
}

/** Solves a linear conic problem, or a smooth one with any mix of scalar and matrix constraints. */
export function solvePenaltyBarrier<P extends Problem>(
  problem: P,
  options?: PenaltyBarrierOptions<P>,
): ResultOf<P> {
  return runSteps(penaltyBarrierSteps(problem, options) as Steps<unknown>) as ResultOf<P>;
}
