import type { LinearSolver } from "@loewner/linalg";
import {
  type ConicMethod,
  type ConicOptions,
  type ConicProblem,
  type ConicProgress,
  type ConicResult,
  checkOptions,
  conicSteps,
  InputError,
  runSteps,
  type Steps,
} from "@loewner/problem";
import { totalLength } from "@loewner/problem/toolkit";
import type { Direction } from "./directions/direction.ts";
import { hkm } from "./directions/hkm.ts";
import { pathFollowing } from "./method.ts";

export interface IpmOptions extends ConicOptions {
  /** Default `hkm`. */
  readonly direction?: Direction;
  /**
   * For the Schur system, which is indefinite where there are equalities or very long rows. Default:
   * Cholesky or LDLᵀ, dense or sparse as the pattern says.
   */
  readonly linearSolver?: LinearSolver;
}

const DEFAULT_ITERATIONS = 300;

/**
 * With no tolerance given, a last cheap digit is worth having: solvers that stop at 1e-8, CSDP among
 * them, then take the result as solved.
 */
const POLISHING = 2;

/** Whether an iteration takes a few hundredths of a second at most. */
const isSmall = ({ objective, blocks }: ConicProblem): boolean =>
  objective.length <= 1000 && totalLength(blocks) <= 100_000;

/** The interior point method, as steps for the caller to drive. */
export function ipmSteps(
  problem: ConicProblem,
  options: IpmOptions = {},
): Steps<ConicResult, ConicProgress> {
  checkOptions(options, ["direction", "linearSolver", "kernels"]);
  const { direction = hkm, linearSolver, maxIterations = DEFAULT_ITERATIONS } = options;
  if (typeof direction?.linearise !== "function") {
    throw new InputError('option "direction" must be a Direction value, such as the exported nt');
  }
  if (linearSolver && (typeof linearSolver.analyse !== "function" || !direction.selfAdjoint)) {
    throw new InputError(
      direction.selfAdjoint
        ? 'option "linearSolver" must be a LinearSolver value, such as choleskySolver()'
        : `option "linearSolver" is for symmetric systems, which "${direction.name}" does not give`,
    );
  }
  const method: ConicMethod = {
    interior: true,
    polishing: (given) => (options.tolerance === undefined && isSmall(given) ? POLISHING : 0),
    iterates: (reduced, context) => pathFollowing(reduced, context, { direction, linearSolver }),
  };
  return conicSteps(problem, method, { ...options, maxIterations });
}

/** Solves a linear conic problem by a primal-dual interior point method. */
export function solveIpm(problem: ConicProblem, options?: IpmOptions): ConicResult {
  return runSteps(ipmSteps(problem, options));
}
