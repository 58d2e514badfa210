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
import { extendedMethod } from "./extended/method.ts";
import { pathFollowing, type Strategies } from "./method.ts";

/** The options of `solveIpm`, `ipmSteps` and `ipmMethod`. */
export interface IpmOptions extends ConicOptions {
  /** Default `hkm`. */
  readonly direction?: Direction;
  /**
   * For the Schur system, which is indefinite where there are equalities or very long rows. Default:
   * Cholesky or LDLᵀ, dense or sparse as the pattern says; but first conjugate gradients, where there
   * are far more variables than rows in a matrix block. `"cholesky"` always factors.
   */
  readonly linearSolver?: LinearSolver | "cholesky";
  /** How a matrix block's slack is factored. Default "auto": sparse where that is faster, for `hkm`. */
  readonly slackStorage?: "auto" | "dense" | "sparse";
  /** Whether `finishingMethods` take over from a run that stalls. Default true. */
  readonly finish?: boolean;
}

const DEFAULT_ITERATIONS = 300;

/**
 * With no tolerance given, a last cheap digit is worth having: solvers that stop at 1e-8, CSDP among
 * them, then take the result as solved.
 */
const POLISHING = 2;

/** Whether an iteration takes a few hundredths of a second at most. */
const isSmall = ({ objective, blocks, entries }: ConicProblem): boolean =>
  objective.length <= 1000 && totalLength(blocks) <= 100_000 && entries.value.length <= 50_000;

function checkedStrategies(options: IpmOptions): Strategies {
  const { direction = hkm, linearSolver, slackStorage = "auto" } = options;
  if (typeof direction?.linearise !== "function") {
    throw new InputError('option "direction" must be a Direction value, such as the exported nt');
  }
  const isOwn = !linearSolver || linearSolver === "cholesky";
  if (!isOwn && (typeof linearSolver.analyse !== "function" || !direction.selfAdjoint)) {
    throw new InputError(
      direction.selfAdjoint
        ? 'option "linearSolver" must be a LinearSolver value, such as choleskySolver()'
        : `option "linearSolver" is for symmetric systems, which "${direction.name}" does not give`,
    );
  }
  if (!["auto", "dense", "sparse"].includes(slackStorage)) {
    const choices = '"auto", "dense" or "sparse"';
    throw new InputError(`option "slackStorage" must be ${choices}, not "${slackStorage}"`);
  }
  if (slackStorage === "sparse" && direction !== hkm) {
    throw new InputError(
      `a sparse "slackStorage" needs the direction hkm, not "${direction.name}"`,
    );
  }
  return { direction, linearSolver, slackStorage: direction === hkm ? slackStorage : "dense" };
}

/** The interior point method as a part for `conicSteps`, which applies the limits and the start. */
export function ipmMethod(options: IpmOptions = {}): ConicMethod {
  const strategies = checkedStrategies(options);
  return {
    name: "ipm",
    interior: true,
    polishing: (given) => (options.tolerance === undefined && isSmall(given) ? POLISHING : 0),
    iterates: (reduced, context) => pathFollowing(reduced, context, strategies),
  };
}

/**
 * What may follow a method that stalls: the interior point method on a face of the cones, where the
 * data shows one, and then in extended precision, where that costs a few seconds at most.
 */
export const finishingMethods = (options: IpmOptions = {}): ConicMethod[] => [
  { ...ipmMethod(options), name: "facial-reduction", onFace: true },
  extendedMethod(),
];

/** The interior point method, as steps for the caller to drive. */
export function ipmSteps(
  problem: ConicProblem,
  options: IpmOptions = {},
): Steps<ConicResult, ConicProgress> {
  checkOptions(options, ["direction", "linearSolver", "slackStorage", "finish", "kernels"]);
  const { maxIterations = DEFAULT_ITERATIONS, finish = true } = options;
  if (typeof finish !== "boolean") throw new InputError('option "finish" must be true or false');
  const methods = [ipmMethod(options), ...(finish ? finishingMethods(options) : [])];
  return conicSteps(problem, methods, { ...options, maxIterations });
}

/** Solves a linear conic problem by a primal-dual interior point method. */
export function solveIpm(problem: ConicProblem, options?: IpmOptions): ConicResult {
  return runSteps(ipmSteps(problem, options));
}
