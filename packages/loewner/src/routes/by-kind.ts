import { InputError } from "@loewner/linalg/input";
import type { ConicProblem, ConicResult, NonlinearProblem, Steps } from "@loewner/problem";
import type { RouteOptions } from "../options.ts";
import type { Routed } from "../result.ts";
import { chordalMethods } from "./chordal.ts";
import { type ContinuousRoute, inSmallerForm } from "./conic.ts";
import { isConicOnly, namedSolver } from "./conic-choice.ts";
import { planSteps } from "./conic-methods.ts";
import { planConic } from "./conic-plan.ts";
import { ipmRoute } from "./ipm.ts";
import { lowRankMethods, lowRankRoute } from "./low-rank.ts";
import { type MixedIntegerResult, misqpRouteSteps } from "./mixed-integer.ts";
import { mixedIntegerConicSteps } from "./mixed-integer-conic.ts";
import { conicPenaltyRoute, nonlinearPenaltyRoute, penaltyMethods } from "./penalty-barrier.ts";

const METHODS = { ...chordalMethods, ...lowRankMethods, ...penaltyMethods };

const continuousRoute: ContinuousRoute = (problem, options) => {
  switch (namedSolver(options)) {
    case undefined:
      return planSteps(planConic(problem), options, METHODS);
    case "penalty-barrier":
      return conicPenaltyRoute(problem, options);
    case "low-rank":
      return lowRankRoute(problem, options);
    default:
      return ipmRoute(problem, options);
  }
};

export function conicRoute(
  problem: ConicProblem,
  options: RouteOptions,
): Steps<Routed<ConicResult>> {
  if (options.solver === "misqp" && !problem.integers?.length) {
    throw new InputError('the solver "misqp" takes no conic problems without integers');
  }
  if (!problem.integers?.length) return inSmallerForm(problem, options, continuousRoute);
  if (options.form === "dual") throw new InputError("a problem with integers has no dual form");
  if (isConicOnly(options.solver) && options.solver !== "ipm") {
    throw new InputError(`the solver "${options.solver}" takes no integer variables`);
  }
  return mixedIntegerConicSteps(problem, options);
}

export function nonlinearRoute(
  problem: NonlinearProblem,
  options: RouteOptions,
): Steps<Routed<MixedIntegerResult>> {
  if (isConicOnly(options.solver)) {
    throw new InputError(
      `the solver "${options.solver}" takes linear conic problems alone, and this one is not`,
    );
  }
  if (options.solver === "penalty-barrier" && problem.integers?.length) {
    throw new InputError(
      'the solver "penalty-barrier" takes no integer variables outside conic problems',
    );
  }
  const usesMisqp = options.solver === "misqp" || problem.integers?.length;
  return usesMisqp ? misqpRouteSteps(problem, options) : nonlinearPenaltyRoute(problem, options);
}
