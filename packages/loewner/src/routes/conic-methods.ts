import {
  type ConicMethod,
  type ConicProgress,
  type ConicResult,
  conicSteps,
  type Steps,
} from "@loewner/problem";
import { acceptOnly, commonOptions, type RouteOptions } from "../options.ts";
import type { Routed } from "../result.ts";
import type { MethodName, Plan } from "./conic-plan.ts";
import { ipmMethods, ipmRoute } from "./ipm.ts";

/** Makes the methods of a plan. The module of each solver has its own, so that it can load alone. */
export type MethodMakers = {
  readonly [Name in MethodName]?: (plan: Plan, options: RouteOptions) => ConicMethod;
};

/** For all the methods of a plan together. */
const DEFAULT_ITERATIONS = 500;

/** The value of the option `solver` that has this method. */
const solverOf = (name: MethodName) => (name === "semismooth-newton" ? "penalty-barrier" : name);

/** Runs the methods of a plan in turn, and tells which ran and why. */
export function* planSteps(
  plan: Plan,
  options: RouteOptions,
  given: MethodMakers,
): Steps<Routed<ConicResult>, ConicProgress> {
  const [first] = plan.methods;
  let choice = plan.why;
  if (first === "ipm") return { ...(yield* ipmRoute(plan.problem, options)), choice };
  acceptOnly(options, `the solver "${solverOf(first)}"`, ["form"]);
  const makers = { ...ipmMethods, ...given };
  let [last, reason] = [first, ""] as [MethodName, string];
  const methods = plan.methods.map((name): ConicMethod => {
    const method = makers[name]?.(plan, options);
    if (!method) throw new Error(`the method ${name} is not loaded`);
    return {
      ...method,
      *iterates(problem, context) {
        if (plan.methods.indexOf(name) > plan.methods.indexOf(last)) {
          choice += `; but ${last} gave up (${reason}), and ${name} took over`;
          last = name;
        }
        reason = yield* method.iterates(problem, context);
        return reason;
      },
    };
  });
  const { start, maxIterations = DEFAULT_ITERATIONS } = options;
  const result = yield* conicSteps(plan.problem, methods, {
    ...commonOptions(options),
    start,
    maxIterations,
  });
  return { ...result, solver: solverOf(last), choice };
}
