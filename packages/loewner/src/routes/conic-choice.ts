import { type ConicProblem, schurOrders } from "@loewner/problem";
import type { SolveOptions } from "../options.ts";

/** Below this order the linear system costs nothing in either form. */
const NEGLIGIBLE_ORDER = 20;

/** The dual must be smaller by a margin, to pay for the change of form. */
const DUAL_SHARE = 0.8;

/** Whether to give the solver the dual, as for a problem in standard form. */
export function prefersDual(problem: ConicProblem, { form = "auto" }: SolveOptions): boolean {
  if (form !== "auto") return form === "dual";
  const { primal, dual } = schurOrders(problem);
  return primal > NEGLIGIBLE_ORDER && dual < DUAL_SHARE * primal;
}

/** The solver that the options name, or that alone has what they ask for. */
export function namedSolver(options: SolveOptions) {
  const { solver = "auto", linearSolver, hessian, preconditioner, penalty, innerSolver } = options;
  if (solver !== "auto") return solver;
  const iterative = linearSolver === "cg" || linearSolver === "hybrid";
  if (iterative || [hessian, preconditioner, penalty, innerSolver].some(Boolean)) {
    return "penalty-barrier";
  }
  return options.direction !== undefined || linearSolver === "cholesky" ? "ipm" : undefined;
}

/** Whether the solver takes linear conic problems alone. */
export const isConicOnly = (solver: SolveOptions["solver"]): boolean =>
  solver === "ipm" || solver === "low-rank";
