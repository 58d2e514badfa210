import type { ConicFile, FileProblem } from "@loewner/formats";
import { InputError } from "@loewner/linalg/input";
import type { AlgebraicProblem, Model } from "@loewner/model";
import {
  type ConicProblem,
  type ConicResult,
  type NonlinearProblem,
  type NonlinearResult,
  runSteps,
  runStepsAsync,
  type Steps,
} from "@loewner/problem";
import type { RouteOptions, SolveOptions } from "./options.ts";
import { type Routed, runRoute, type Solved } from "./result.ts";
import {
  type AlgebraicResult,
  algebraicRoute,
  type ModelResult,
  modelRoute,
} from "./routes/algebraic.ts";
import { conicRoute, nonlinearRoute } from "./routes/by-kind.ts";
import { conicFileSteps } from "./routes/conic-file.ts";

/** Whatever `solve` takes. */
export type Problem = ConicProblem | NonlinearProblem | FileProblem | AlgebraicProblem | Model;

/** The result for each kind of problem. */
export type ResultOf<P extends Problem> = Solved<
  P extends ConicProblem | ConicFile
    ? ConicResult
    : P extends Model
      ? ModelResult
      : P extends AlgebraicProblem
        ? AlgebraicResult
        : NonlinearResult
>;

function route(problem: Problem, options: RouteOptions): Steps<Routed> {
  switch (problem?.kind) {
    case "conic":
      return conicRoute(problem, options);
    case "conic-file":
      return conicFileSteps(problem, options, conicRoute);
    case "nonlinear":
      return nonlinearRoute(problem, options);
    case "algebraic":
      return algebraicRoute(problem, options);
    case "model":
      return modelRoute(problem, options);
    default:
      throw new InputError(
        'solve takes a Model, what readProblem gives, or a problem of kind "conic" or "nonlinear"',
      );
  }
}

/** `solve` as steps for the caller to drive: each yields the progress of an iteration, or nothing. */
export function solveSteps<P extends Problem>(problem: P, options: SolveOptions = {}) {
  return runRoute((checked) => route(problem, checked), options) as Steps<ResultOf<P>>;
}

/** Solves a problem with the solver that suits its kind and size, or with the one named. */
export function solve<P extends Problem>(problem: P, options?: SolveOptions): ResultOf<P> {
  return runSteps(solveSteps(problem, options));
}

/** `solve` without blocking: timers and events run between iterations, so `signal` can abort it. */
export async function solveAsync<P extends Problem>(
  problem: P,
  options?: SolveOptions,
): Promise<ResultOf<P>> {
  return runStepsAsync(solveSteps(problem, options));
}
