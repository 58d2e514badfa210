import type { Kernels } from "@loewner/linalg";
import { dot, maxAbs } from "@loewner/linalg/vectors";
import {
  type ConicMethod,
  type ConicProblem,
  type ConicStart,
  conicSteps,
  dimacsErrors,
  runSteps,
} from "@loewner/problem";
import {
  checkConicPoint,
  innerProducts,
  slackAt,
  verifiedVerdict,
  zeroBlocks,
} from "@loewner/problem/toolkit";
import { type Check, integerViolation, onlyFeasibility, shortOf } from "./check-result.ts";

/** A method that takes no step, so that the solvers' own judge rules on the start alone. */
const STAY: ConicMethod = {
  interior: false,
  *iterates() {
    yield undefined;
    return "the point is not to be changed";
  },
};

export function checkConic(
  problem: ConicProblem,
  solution: ConicStart,
  tolerance: number,
  kernels: Kernels,
): Check {
  checkConicPoint(problem, solution, "solution");
  const copy = (values: ArrayLike<number>) => Float64Array.from(values);
  const x = copy(solution.x);
  const slack = solution.slack?.map(copy) ?? slackAt(problem, x);
  const dual = solution.dual?.map(copy) ?? zeroBlocks(problem.blocks);
  const point = { x, slack, dual };
  const offset = problem.offset ?? 0;
  const objective = dot(problem.objective, x) + offset;
  const dimacs = dimacsErrors(problem, point, kernels);
  const violation = Math.max(dimacs[2], dimacs[3], integerViolation(x, problem.integers));
  const error = maxAbs(dimacs);
  if (error > tolerance && verifiedVerdict(problem, { certificate: dual }, tolerance, kernels)) {
    return { status: "infeasible", reason: "Y is a certificate of infeasibility", objective };
  }
  const hasIntegers = Boolean(problem.integers?.length);
  if (hasIntegers || (!solution.dual && error > tolerance)) {
    return { ...onlyFeasibility(violation, tolerance, hasIntegers), objective };
  }
  const measured = { objective, dualObjective: innerProducts(problem, dual)[0] + offset, dimacs };
  if (!(error <= tolerance)) return { ...shortOf(error, tolerance), ...measured };
  const judged = runSteps(conicSteps(problem, STAY, { start: point, tolerance, kernels }));
  if (judged.status === "optimal" && judged.x.every((value, k) => value === x[k])) {
    return { status: "optimal", ...measured };
  }
  const reason = "the errors are small only through the scale of the data: rescaled, they are not";
  return { status: "inaccurate", reason, ...measured };
}
