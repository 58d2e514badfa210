/**
 * An infeasible primal-dual path-following method for: minimise cᵀx subject to Σ Fᵢ xᵢ − F₀ = S ⪰ 0,
 * and its dual in Y.
 */
import type { LinearSolver } from "@loewner/linalg";
import type { Assessment, ConicContext, ConicIterates, ConicProblem } from "@loewner/problem";
import { requireMemory, totalLength } from "@loewner/problem/toolkit";
import { BlockMap, SparseBlocks } from "@loewner/schur";
import { SPARSE_CONE_SQUARES } from "./cones/sparse.ts";
import type { Direction } from "./directions/direction.ts";
import { HybridSystem, productBudget } from "./hybrid-system.ts";
import { Iterate } from "./iterate.ts";
import { overshoot } from "./overshoot.ts";
import { SchurSystem } from "./schur-system.ts";
import { StallWatch } from "./stall.ts";
import { startCold, startWarm } from "./start.ts";
import { Stepper } from "./stepper.ts";
import { stopwatch } from "./stopwatch.ts";

export interface Strategies {
  readonly direction: Direction;
  readonly linearSolver?: LinearSolver | "cholesky";
  readonly slackStorage: "auto" | "dense" | "sparse";
}

/** Arrays of the size of S that an iteration holds, the best point so far included. */
const FIELDS = 18;

export function* pathFollowing(
  problem: ConicProblem,
  { tolerance, kernels, start, timings }: ConicContext,
  { direction, linearSolver, slackStorage: storage }: Strategies,
): ConicIterates {
  requireMemory(8 * FIELDS * totalLength(problem.blocks), "the interior point method");
  const timed = stopwatch(timings);
  const map = new BlockMap(problem);
  const system = timed("setup", () => {
    const solver = linearSolver === "cholesky" ? undefined : linearSolver;
    const direct = () => new SchurSystem(map, direction, kernels, solver);
    const budget = direction.selfAdjoint && !linearSolver ? productBudget(map, kernels) : 0;
    return budget > 0 ? new HybridSystem(map, kernels, budget, direct) : direct();
  });
  const squares = SPARSE_CONE_SQUARES;
  const sparse = timed("setup", () => new SparseBlocks(map, { squares, storage, kernels }));
  try {
    const iterate = timed("setup", () => new Iterate(sparse, direction, kernels, start));
    if (!(start ? startWarm : startCold)(iterate)) return "found no interior starting point";
    const stepper = new Stepper(iterate, system, tolerance, timed);
    const watch = new StallWatch();
    for (let assessment: Assessment | undefined; ; ) {
      const before = assessment;
      assessment = yield iterate.measure();
      const excess = before && assessment ? overshoot(before, assessment, tolerance) : 0;
      if (excess > 0) {
        stepper.takeBack(excess);
        assessment = yield iterate.measure();
      }
      if (assessment && watch.stalled(assessment, iterate.μ, stepper.spoilt)) {
        return "the errors no longer fall";
      }

      timed("schur", () => system.build(iterate.cones));
      yield;
      if (!timed("factor", () => system.factor())) return "the Schur complement is singular";
      yield;

      const failure = stepper.advance(assessment);
      if (failure) return failure;
    }
  } finally {
    system.dispose();
    sparse.dispose();
  }
}
