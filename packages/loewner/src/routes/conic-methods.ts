import {
  type ConicMethod,
  type ConicProblem,
  type ConicProgress,
  type ConicResult,
  conicSteps,
  type Steps,
} from "@loewner/problem";
import { acceptOnly, commonOptions, type RouteOptions } from "../options.ts";
import type { Routed } from "../result.ts";
import { ipmMethods, ipmRoute } from "./ipm.ts";

export type MethodName = "ipm" | "chordal" | "low-rank" | "semismooth-newton" | "penalty-barrier";

export interface Plan {
  /** Each takes over when the one before gives up. */
  readonly methods: readonly MethodName[];
  /** Why the first one leads. */
  readonly why: string;
  /** The same problem, but sorted if the choice needed that. */
  readonly problem: ConicProblem;
  /** What the low-rank method may spend. */
  readonly maxOperations?: number;
}

export const smallPlan = (problem: ConicProblem): Plan => ({
  methods: ["ipm"],
  why: "no matrix is large",
  problem,
});

/** Makes the methods of a plan. The module of each solver has its own, so that it can load alone. */
export type MethodMakers = {
  readonly [Name in MethodName]?: (plan: Plan, options: RouteOptions) => readonly ConicMethod[];
};

/** For all the methods of a plan together. */
const DEFAULT_ITERATIONS = 500;

/** The value of the option `solver` that has this method. */
const SOLVERS: Readonly<Record<MethodName, string>> = {
  ipm: "ipm",
  chordal: "ipm",
  "low-rank": "low-rank",
  "semismooth-newton": "penalty-barrier",
  "penalty-barrier": "penalty-barrier",
};

/** Runs the methods of a plan in turn, and tells which ran and why. */
export function* planSteps(
  plan: Plan,
  options: RouteOptions,
  given: MethodMakers,
): Steps<Routed<ConicResult>, ConicProgress> {
  const [first] = plan.methods;
  let choice = plan.why;
  if (first === "ipm") return { ...(yield* ipmRoute(plan.problem, options)), choice };
  acceptOnly(options, `the solver "${SOLVERS[first]}"`, ["form"]);
  const makers = { ...ipmMethods, ...given };
  let [last, reason] = [first, ""] as [MethodName, string];
  const watched = (name: MethodName, method: ConicMethod): ConicMethod => ({
    ...method,
    *iterates(problem, context) {
      if (plan.methods.indexOf(name) > plan.methods.indexOf(last)) {
        choice += `; but ${last} gave up (${reason}), and ${name} took over`;
        last = name;
      }
      reason = yield* method.iterates(problem, context);
      return reason;
    },
  });
  const methods = plan.methods.flatMap((name) => {
    const made = makers[name]?.(plan, options);
    if (!made) throw new Error(`the method ${name} is not loaded`);
    return made.map((method) => watched(name, method));
  });
  const { start, maxIterations = DEFAULT_ITERATIONS } = options;
  const result = yield* conicSteps(plan.problem, methods, {
    ...commonOptions(options),
    start,
    maxIterations,
  });
  return { ...result, solver: SOLVERS[last], choice };
}
