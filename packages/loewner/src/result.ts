import { limitSteps, type Result, type Steps } from "@loewner/problem";
import { type RouteOptions, routeOptions, type SolveOptions } from "./options.ts";

/** A result with the name of the solver that made it. */
export type Routed<R extends Result = Result> = R & {
  readonly solver: string;
  /** Why that solver ran, where it was chosen for a continuous conic problem. */
  readonly choice?: string;
};

/** A result with the names of the solver and the kernels that made it. */
export type Solved<R extends Result = Result> = Routed<R> & { readonly kernels: string };

/** Checks the options, and runs a route under one clock and one monitor. */
export function runRoute<R extends Result>(
  route: (options: RouteOptions) => Steps<Routed<R>>,
  options: SolveOptions,
): Steps<Solved<R>> {
  const checked = routeOptions(options);
  function* loop(): Steps<Solved<R>> {
    const began = performance.now();
    const result = yield* route(checked);
    const seconds = (performance.now() - began) / 1000;
    return { ...result, seconds, kernels: checked.kernels.name };
  }
  return limitSteps(loop(), options);
}
