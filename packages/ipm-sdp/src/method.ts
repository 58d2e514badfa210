/**
 * An infeasible primal-dual path-following method with the predictor and corrector of Mehrotra
 * (1992), for: minimise cᵀx subject to Σ Fᵢ xᵢ − F₀ = S ⪰ 0, and its dual in Y. The rules for the
 * centring and the step follow Toh, Todd and Tütüncü (1999).
 */
import type { LinearSolver } from "@loewner/linalg";
import type { ConicContext, ConicIterates, ConicProblem } from "@loewner/problem";
import { requireMemory, totalLength } from "@loewner/problem/toolkit";
import { BlockMap, SparseBlocks } from "@loewner/schur";
import { SPARSE_CONE_SQUARES } from "./cones/sparse.ts";
import type { Direction } from "./directions/direction.ts";
import { HybridSystem, productBudget } from "./hybrid-system.ts";
import { Iterate, type Lengths } from "./iterate.ts";
import { Newton } from "./newton.ts";
import { SchurSystem } from "./schur-system.ts";
import { StallWatch } from "./stall.ts";
import { startCold, startWarm } from "./start.ts";

export interface Strategies {
  readonly direction: Direction;
  readonly linearSolver?: LinearSolver | "cholesky";
  readonly slackStorage: "auto" | "dense" | "sparse";
}

/** Arrays of the size of S that an iteration holds, the best point so far included. */
const FIELDS = 18;

/** The relative accuracy of the step lengths. The predictor's only steer the corrector. */
const PREDICTOR_ACCURACY = 0.05;
const CORRECTOR_ACCURACY = 0.005;

/** The share of μ to aim for: small after a predictor that went far. */
function centring(predictedShare: number, { slack, dual }: Lengths): number {
  return Math.min(1, predictedShare ** Math.max(1, 3 * Math.min(slack, dual) ** 2));
}

/** How much of the way to the boundary to go: more after a predictor that went far. */
const boundaryShare = ({ slack, dual }: Lengths): number => 0.9 + 0.09 * Math.min(slack, dual);

function stopwatch(timings: Record<string, number>) {
  return <T>(phase: string, action: () => T): T => {
    const began = performance.now();
    const result = action();
    timings[phase] = (timings[phase] ?? 0) + (performance.now() - began) / 1000;
    return result;
  };
}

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
    const newton = new Newton(iterate, system, tolerance);
    const { step } = newton;
    const watch = new StallWatch();
    for (;;) {
      const assessment = yield iterate.point;
      const { μ } = iterate;
      if (assessment && watch.stalled(assessment, μ)) return "the errors no longer fall";

      timed("schur", () => system.build(iterate.cones));
      yield;
      if (!timed("factor", () => system.factor())) return "the Schur complement is singular";
      yield;

      timed("direction", () => newton.predict());
      const predictor = timed("step", () => iterate.lengths(step, 1, PREDICTOR_ACCURACY));
      const σ = μ > 0 ? centring(iterate.μAfter(step, predictor) / μ, predictor) : 0;
      if (!timed("direction", () => newton.correct(μ, σ))) return "the Newton step is not finite";

      const share = boundaryShare(predictor);
      const lengths = timed("step", () => iterate.lengths(step, share, CORRECTOR_ACCURACY));
      if (!timed("step", () => iterate.advance(step, lengths))) return "no step stays in the cones";
    }
  } finally {
    system.dispose();
    sparse.dispose();
  }
}
