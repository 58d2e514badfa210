import { aho, dualHkm, finishingMethods, hkm, ipmMethod, ipmSteps, nt } from "@loewner/ipm-sdp";
import { InputError } from "@loewner/linalg/input";
import type { ConicProblem, ConicProgress, ConicResult, Steps } from "@loewner/problem";
import { acceptOnly, commonOptions, type RouteOptions } from "../options.ts";
import type { Routed } from "../result.ts";
import type { MethodMakers } from "./conic-methods.ts";

const DIRECTIONS = { nt, hkm, "dual-hkm": dualHkm, aho };

/** The options of the interior point method that the front door's strings stand for. */
function ipmOptions(options: RouteOptions) {
  const { direction, linearSolver } = options;
  acceptOnly(options, "the interior point method", ["form", "direction", "linearSolver"]);
  if (linearSolver === "cg" || linearSolver === "hybrid") {
    throw new InputError(`linear solver "${linearSolver}" needs the solver "penalty-barrier"`);
  }
  return {
    ...commonOptions(options),
    direction: direction && DIRECTIONS[direction],
    linearSolver: linearSolver === "cholesky" ? linearSolver : undefined,
  };
}

export const ipmMethods: MethodMakers = {
  ipm: (_, { tolerance }) => [ipmMethod({ tolerance }), ...finishingMethods({ tolerance })],
};

export function* ipmRoute(
  problem: ConicProblem,
  options: RouteOptions,
  finish = true,
): Steps<Routed<ConicResult>, ConicProgress> {
  const result = yield* ipmSteps(problem, { ...ipmOptions(options), start: options.start, finish });
  return { ...result, solver: "ipm" };
}
