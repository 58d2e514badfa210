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

/** A dense Schur complement of this order takes most of a gigabyte, and seconds to factor. */
const LARGE_ORDER = 10_000;

/** One factorisation, m³/3, then costs as much as 500 products of conjugate gradients at 4 n³ each. */
const VARIABLES_PER_ROW = 18;

/** Whether the largest matrix couples so many variables that conjugate gradients are cheaper. */
export function needsConjugateGradients({ objective, blocks, entries }: ConicProblem): boolean {
  if (objective.length < LARGE_ORDER) return false;
  const largest = blocks.reduce((n, b) => (b.cone === "semidefinite" ? Math.max(n, b.size) : n), 0);
  const b = blocks.findIndex(({ cone, size }) => cone === "semidefinite" && size === largest);
  const isCoupled = new Uint8Array(objective.length + 1);
  for (let e = 0; e < entries.block.length; e++) {
    if (entries.block[e] === b) isCoupled[entries.matrix[e]] = 1;
  }
  const coupled = isCoupled.reduce((sum, flag) => sum + flag, 0);
  return coupled >= Math.max(LARGE_ORDER, VARIABLES_PER_ROW * largest);
}

/** Whether the options ask for something that only the penalty-barrier method has. */
export function asksForPenaltyBarrier(options: SolveOptions): boolean {
  const { solver = "auto", linearSolver, hessian, preconditioner, penalty, innerSolver } = options;
  if (solver !== "auto") return solver === "penalty-barrier";
  const iterative = linearSolver === "cg" || linearSolver === "hybrid";
  return iterative || [hessian, preconditioner, penalty, innerSolver].some(Boolean);
}

/** Whether the options name the interior point method, its direction, or a factorisation. */
export const asksForIpm = ({ solver, direction, linearSolver }: SolveOptions): boolean =>
  solver === "ipm" || direction !== undefined || linearSolver === "cholesky";
