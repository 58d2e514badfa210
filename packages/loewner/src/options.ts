import { createKernels, defaultKernels, type Kernels } from "@loewner/linalg";
import { InputError, nearestName } from "@loewner/linalg/input";
import {
  type ConicStart,
  checkOptions,
  type NonlinearStart,
  type SolverOptions,
} from "@loewner/problem";

/** The options that name a strategy, with the values of each. */
export const CHOICES = {
  solver: ["auto", "ipm", "penalty-barrier", "low-rank", "misqp"],
  form: ["auto", "primal", "dual"],
  direction: ["nt", "hkm", "dual-hkm", "aho"],
  linearSolver: ["auto", "cholesky", "cg", "hybrid"],
  hessian: ["explicit", "implicit", "differences"],
  preconditioner: ["none", "diagonal", "sgs", "lbfgs", "low-rank"],
  penalty: ["reciprocal", "logarithmic"],
  innerSolver: ["newton", "levenberg-marquardt", "trust-region"],
  derivatives: ["exact", "differences"],
} as const;

export type Strategy = keyof typeof CHOICES;

type Strategies = { readonly [Name in Strategy]?: (typeof CHOICES)[Name][number] };

/** A start is a point, or an earlier result. */
type Start = ArrayLike<number> | ConicStart | NonlinearStart;

export interface SolveOptions extends SolverOptions<Start>, Strategies {
  readonly kernels?: "auto" | "native" | "wasm" | Kernels;
  readonly threads?: number;
}

/** What a route gets: checked options, with the kernels made. The front door calls the monitor. */
export interface RouteOptions extends Omit<SolveOptions, "kernels" | "threads" | "monitor"> {
  readonly kernels: Kernels;
}

/** The options that every route passes on as they are. */
export function commonOptions({
  tolerance,
  maxIterations,
  timeLimit,
  signal,
  kernels,
}: RouteOptions) {
  return { tolerance, maxIterations, timeLimit, signal, kernels };
}

const STRATEGIES = Object.keys(CHOICES) as Strategy[];

/** Refuses a strategy that the solver would otherwise ignore. */
export function acceptOnly(options: RouteOptions, solver: string, own: readonly Strategy[]): void {
  for (const name of STRATEGIES) {
    const value = options[name];
    const asksNothing = value === undefined || value === "auto" || value === "exact";
    if (asksNothing || name === "solver" || own.includes(name)) continue;
    throw new InputError(`option "${name}" (${value}) does not apply to ${solver}`);
  }
}

export function routeOptions(options: SolveOptions): RouteOptions {
  checkOptions(options, [...STRATEGIES, "kernels", "threads"]);
  for (const name of STRATEGIES) {
    const [value, choices] = [options[name], CHOICES[name] as readonly string[]];
    if (value === undefined || choices.includes(value)) continue;
    const hint = `did you mean "${nearestName(String(value), choices)}"?`;
    throw new InputError(`option "${name}" must be ${choices.join(", ")}, not "${value}"; ${hint}`);
  }
  if (options.start !== undefined && (typeof options.start !== "object" || !options.start)) {
    throw new InputError('option "start" must be an array, or an object with x');
  }
  const { kernels, threads, monitor: _, ...rest } = options;
  if (typeof kernels === "object" && kernels !== null) {
    if (threads === undefined) return { ...rest, kernels };
    throw new InputError('option "threads" cannot change kernels that are already made');
  }
  const isDefault = kernels === undefined && threads === undefined;
  return {
    ...rest,
    kernels: isDefault ? defaultKernels() : createKernels({ name: kernels, threads }),
  };
}
