import { type ConicFile, fromFileOrder } from "@loewner/formats";
import type { Kernels } from "@loewner/linalg";
import { rejectUnknownKeys } from "@loewner/linalg/input";
import {
  type ConicStart,
  checkConicProblem,
  DEFAULT_TOLERANCE,
  kktResiduals,
  type NonlinearProblem,
  type NonlinearStart,
} from "@loewner/problem";
import { checkConic } from "./check-conic.ts";
import { type Check, integerViolation, onlyFeasibility, shortOf } from "./check-result.ts";
import { routeOptions, type SolveOptions } from "./options.ts";
import { asCallbacks } from "./routes/algebraic.ts";
import { inFileSense } from "./routes/conic-file.ts";
import type { Problem } from "./solve.ts";

function checkNonlinear(
  problem: NonlinearProblem,
  { x, multipliers }: NonlinearStart,
  tolerance: number,
  kernels: Kernels,
): Check {
  const residuals = kktResiduals(problem, { x, multipliers }, kernels);
  const objective = problem.objective?.value(Float64Array.from(x)) ?? 0;
  const error = Math.max(...Object.values(residuals));
  const hasIntegers = Boolean(problem.integers?.length);
  if (hasIntegers || !problem.objective || (!multipliers && !(error <= tolerance))) {
    const violation = Math.max(residuals.feasibility, integerViolation(x, problem.integers));
    return { ...onlyFeasibility(violation, tolerance, hasIntegers), objective };
  }
  if (!(error <= tolerance)) return { ...shortOf(error, tolerance), objective, residuals };
  return { status: problem.convex ? "optimal" : "locally-optimal", objective, residuals };
}

function checkFile(file: ConicFile, solution: ConicStart, tolerance: number, kernels: Kernels) {
  const point = { ...solution, x: fromFileOrder(file, solution.x) };
  return inFileSense(file, checkConic(file.problem, point, tolerance, kernels));
}

/**
 * Recomputes the residuals of anyone's solution from the problem's own data, and says what they
 * prove. Without multipliers, or with integers, that is feasibility at most.
 */
export function checkSolution(
  problem: Problem,
  solution: ArrayLike<number> | (ConicStart & NonlinearStart),
  options: Pick<SolveOptions, "tolerance" | "kernels" | "threads"> = {},
): Check {
  rejectUnknownKeys(options, ["tolerance", "kernels", "threads"]);
  const { tolerance = DEFAULT_TOLERANCE, kernels } = routeOptions(options);
  const point = "length" in solution ? { x: solution } : solution;
  if (problem.kind === "nonlinear") return checkNonlinear(problem, point, tolerance, kernels);
  if (problem.kind === "algebraic" || problem.kind === "model") {
    const formulas = problem.kind === "model" ? problem.flatten() : problem;
    return checkNonlinear(...asCallbacks(formulas, point), tolerance, kernels);
  }
  if (problem.kind === "conic-file") return checkFile(problem, point, tolerance, kernels);
  checkConicProblem(problem);
  return checkConic(problem, point, tolerance, kernels);
}
