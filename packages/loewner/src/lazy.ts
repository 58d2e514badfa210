import type { FileProblem } from "@loewner/formats";
import type { ConicProblem, Steps } from "@loewner/problem";
import type { SolveOptions } from "./options.ts";
import { runRoute, type Solved } from "./result.ts";
import {
  asksForPenaltyBarrier,
  needsConjugateGradients,
  prefersDual,
} from "./routes/conic-choice.ts";
import { conicFileSteps } from "./routes/conic-file.ts";
import { ipmRoute } from "./routes/ipm.ts";

export { CHOICES, type SolveOptions } from "./options.ts";

function needsOnlyIpm(problem: ConicProblem, options: SolveOptions): boolean {
  if (problem.integers?.length || options.solver === "misqp") return false;
  if (asksForPenaltyBarrier(options) || prefersDual(problem, options)) return false;
  return !needsConjugateGradients(problem);
}

/**
 * `solveSteps` for programs whose start-up time counts: it loads the other solvers only when the
 * interior point method alone will not do.
 */
export async function loadSolveSteps(
  problem: FileProblem,
  options: SolveOptions = {},
): Promise<Steps<Solved>> {
  if (problem.kind === "conic-file" && needsOnlyIpm(problem.problem, options)) {
    return runRoute((checked) => conicFileSteps(problem, checked, ipmRoute), options);
  }
  const { solveSteps } = await import("./solve.ts");
  return solveSteps(problem, options);
}
