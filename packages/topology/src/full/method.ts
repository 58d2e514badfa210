/** The penalty-barrier method on the full matrix inequalities. */
import { penaltyBarrierSteps } from "@loewner/penalty-barrier";
import type { Interruption, NonlinearResult, Steps } from "@loewner/problem";
import type { Outcome, Run } from "../outcome.ts";
import type { Program } from "../program.ts";
import type { TopologyProgress } from "../types.ts";
import { FullProblem } from "./problem.ts";

export function* fullMatrixSteps(
  program: Program,
  start: Float64Array,
  run: Run,
): Steps<Outcome, TopologyProgress> {
  const { innerSolver, kernels } = run;
  const full = new FullProblem(program, start, kernels);
  const options = { innerSolver, kernels, tolerance: run.tolerance / 100 };
  const steps = penaltyBarrierSteps(full.problem, options);
  let interruption: Interruption | undefined;
  let next = steps.next();
  while (!next.done) {
    const progress = next.value;
    if (progress && progress.iteration > 0) run.iterations++;
    const sizes = full.latestSizes;
    interruption ??= yield progress && {
      ...progress,
      iteration: run.iterations,
      objective: progress.objective * full.objectiveUnit,
      sizes: () => sizes.slice(),
    };
    next = steps.next(interruption);
  }
  const result: NonlinearResult = next.value;
  const ending = result.status.endsWith("infeasible") && !program.isConvex ? "refuted" : "stalled";
  return {
    sizes: full.sizesAt(result.x),
    bound: full.boundAt(result),
    ending: interruption ?? ending,
  };
}
