import {
  type ConicProblem,
  type ConicProgress,
  type ConicResult,
  checkConicProblem,
  type Steps,
  viaDualSteps,
} from "@loewner/problem";
import type { RouteOptions } from "../options.ts";
import type { Routed } from "../result.ts";
import { prefersDual } from "./conic-choice.ts";

export type ContinuousRoute = (
  problem: ConicProblem,
  options: RouteOptions,
) => Steps<Routed<ConicResult>, ConicProgress>;

/** Runs a route on a continuous problem or on its dual, whichever gives the smaller linear system. */
export function* inSmallerForm(
  problem: ConicProblem,
  options: RouteOptions,
  route: ContinuousRoute,
): ReturnType<ContinuousRoute> {
  checkConicProblem(problem);
  if (!prefersDual(problem, options)) return yield* route(problem, options);
  let [solver, choice]: [string, string?] = [""];
  const onDual: Parameters<typeof viaDualSteps>[1] = function* (dual, { tolerance, start }) {
    const result = yield* route(dual, { ...options, tolerance, start });
    solver = result.solver;
    const form = options.form === "dual" ? "in the dual" : "the dual is smaller, and there";
    choice = result.choice && `${form} ${result.choice}`;
    return result;
  };
  return { ...(yield* viaDualSteps(problem, onDual, options)), solver, choice };
}
