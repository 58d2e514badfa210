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
import { factorIterates, UNSUITED } from "./method.ts";
import { hasOnlyMatrices } from "./structure.ts";

export interface LowRankOptions extends ConicOptions {
  /** The floating-point operations after which the method gives up. By default there is no limit. */
  readonly maxOperations?: number;
}

/** The Burer-Monteiro method, for `conicSteps`. */
export function lowRankMethod({
  maxOperations = Number.POSITIVE_INFINITY,
}: Pick<LowRankOptions, "maxOperations"> = {}): ConicMethod {
  if (!(typeof maxOperations === "number" && maxOperations > 0)) {
    throw new InputError(`option "maxOperations" must be a positive number, not ${maxOperations}`);
  }
  return {
    name: "low-rank",
    interior: false,
    keepsBasis: true,
    iterates: (problem, context) => factorIterates(problem, context, maxOperations),
  };
}

/** `solveLowRank`, as steps for the caller to drive. */
export function lowRankSteps(
  problem: ConicProblem,
  options: LowRankOptions = {},
): Steps<ConicResult, ConicProgress> {
  checkOptions(options, ["maxOperations", "kernels"]);
  const steps = conicSteps(problem, lowRankMethod(options), options);
  if (!hasOnlyMatrices(problem)) throw new InputError(UNSUITED);
  return steps;
}

/** Solves a semidefinite program whose dual matrix Y has low rank, through a factor of Y. */
export function solveLowRank(problem: ConicProblem, options?: LowRankOptions): ConicResult {
  return runSteps(lowRankSteps(problem, options));
}
