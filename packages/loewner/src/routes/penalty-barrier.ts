import { levenbergMarquardt, lineSearchNewton, trustRegion } from "@loewner/newton";
import { diagonalPreconditioner, lbfgsPreconditioner, symmetricGaussSeidel } from "@loewner/pcg";
import {
  logarithmicPenalty,
  penaltyBarrierMethod,
  penaltyBarrierSteps,
  reciprocalPenalty,
  semismoothNewtonMethod,
} from "@loewner/penalty-barrier";
import type { ConicProblem, NonlinearProblem } from "@loewner/problem";
import { acceptOnly, commonOptions, type RouteOptions, type Strategy } from "../options.ts";
import type { MethodMakers } from "./conic-methods.ts";

const PRECONDITIONERS = {
  none: () => null,
  diagonal: () => diagonalPreconditioner,
  sgs: () => symmetricGaussSeidel,
  lbfgs: () => lbfgsPreconditioner(),
  "low-rank": () => "low-rank" as const,
};

const PENALTIES = { reciprocal: reciprocalPenalty, logarithmic: logarithmicPenalty };

const INNER_SOLVERS = {
  newton: lineSearchNewton,
  "levenberg-marquardt": levenbergMarquardt,
  "trust-region": trustRegion,
};

const OWN: readonly Strategy[] = [
  "linearSolver",
  "hessian",
  "preconditioner",
  "penalty",
  "innerSolver",
];

function methodOptions(options: RouteOptions, kind: string, alsoOwn: Strategy) {
  acceptOnly(options, `the penalty-barrier method on a ${kind} problem`, [...OWN, alsoOwn]);
  const { start, linearSolver, hessian, derivatives, preconditioner, penalty, innerSolver } =
    options;
  return {
    ...commonOptions(options),
    start,
    linearSolver,
    hessian,
    derivatives,
    preconditioner: preconditioner && PRECONDITIONERS[preconditioner](),
    matrixPenalty: penalty && PENALTIES[penalty],
    innerSolver: innerSolver && INNER_SOLVERS[innerSolver](),
  };
}

export const penaltyMethods: MethodMakers = {
  "semismooth-newton": () => [semismoothNewtonMethod()],
  "penalty-barrier": () => [
    penaltyBarrierMethod({ linearSolver: "cg", matrixPenalty: reciprocalPenalty }),
  ],
};

const solver = "penalty-barrier";

export function* conicPenaltyRoute(problem: ConicProblem, options: RouteOptions) {
  return {
    ...(yield* penaltyBarrierSteps(problem, methodOptions(options, "conic", "form"))),
    solver,
  };
}

export function* nonlinearPenaltyRoute(problem: NonlinearProblem, options: RouteOptions) {
  const own = methodOptions(options, "nonlinear", "derivatives");
  return { ...(yield* penaltyBarrierSteps(problem, own)), solver };
}
