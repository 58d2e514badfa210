import type { FileProblem } from "@loewner/formats";
import type { ConicProblem, Steps } from "@loewner/problem";
import type { SolveOptions } from "./options.ts";
import { runRoute, type Solved } from "./result.ts";
import { namedSolver, prefersDual } from "./routes/conic-choice.ts";
import { isNegligible, largestMatrix } from "./routes/conic-cost.ts";
import { type ConicRoute, conicFileSteps } from "./routes/conic-file.ts";
import {
  type MethodMakers,
  type MethodName,
  planSteps,
  smallPlan,
} from "./routes/conic-methods.ts";
import { ipmRoute } from "./routes/ipm.ts";

export { CHOICES, type SolveOptions } from "./options.ts";

async function loadMakers(name: MethodName): Promise<MethodMakers> {
  switch (name) {
    case "ipm":
      return {};
    case "chordal":
      return (await import("./routes/chordal.ts")).chordalMethods;
    case "low-rank":
      return (await import("./routes/low-rank.ts")).lowRankMethods;
    case "semismooth-newton":
    case "penalty-barrier":
      return (await import("./routes/penalty-barrier.ts")).penaltyMethods;
  }
}

/** The route of a continuous conic problem that is solved as it stands, by default or by `ipm`. */
async function loadRoute(
  problem: ConicProblem,
  options: SolveOptions,
): Promise<ConicRoute | undefined> {
  if (problem.integers?.length || prefersDual(problem, options)) return undefined;
  const named = namedSolver(options);
  if (named) return named === "ipm" ? ipmRoute : undefined;
  const plan = isNegligible(largestMatrix(problem))
    ? smallPlan(problem)
    : (await import("./routes/conic-plan.ts")).planConic(problem);
  const makers = Object.assign({}, ...(await Promise.all(plan.methods.map(loadMakers))));
  return (_, checked) => planSteps(plan, checked, makers);
}

/**
 * `solveSteps` for programs whose start-up time counts: for a continuous conic file it loads only the
 * methods that it chooses.
 */
export async function loadSolveSteps(
  problem: FileProblem,
  options: SolveOptions = {},
): Promise<Steps<Solved>> {
  if (problem.kind === "conic-file") {
    const route = await loadRoute(problem.problem, options);
    if (route) return runRoute((checked) => conicFileSteps(problem, checked, route), options);
  }
  const { solveSteps } = await import("./solve.ts");
  return solveSteps(problem, options);
}
