import { defaultKernels } from "@loewner/linalg";
import { InputError } from "@loewner/linalg/input";
import { maxAbs } from "@loewner/linalg/vectors";
import {
  checkOptions,
  DEFAULT_TOLERANCE,
  limitSteps,
  runSteps,
  type Steps,
} from "@loewner/problem";
import { barrierSteps } from "./barrier/method.ts";
import { checkName, checkNumbers } from "./check.ts";
import { type Outcome, type Run, type Verified, verify } from "./outcome.ts";
import { buildProgram, type Program } from "./program.ts";
import { coldStart, warmStart } from "./start.ts";
import type {
  TopologyOptions,
  TopologyProblem,
  TopologyProgress,
  TopologyResult,
} from "./types.ts";

const DEFAULT_ITERATIONS = 1000;
/** The first level of the barrier; and for a warm start, also its share of the cold one. */
const COLD_LEVEL = 0.1;
const WARM_LEVEL = 0.02;
/** Bars below this share of the thickest are removed, if the truss is as good without them. */
const THREADS = [1e-4, 1e-6];

/** The design without its vanishing bars, which is often a mechanism under other loads. */
function pruned(program: Program, outcome: Outcome, run: Run): Verified | undefined {
  const { model, stabilities, lower } = program;
  const isPlainTruss = model.structure.strains.size === 1 && stabilities.length === 0;
  if (!isPlainTruss || outcome.ending !== "solved") return undefined;
  for (const share of THREADS) {
    const least = share * maxAbs(outcome.sizes);
    const sizes = outcome.sizes.map((size, e) => (size < least && lower[e] === 0 ? 0 : size));
    const result = verify(program, { ...outcome, sizes }, run);
    if (result.status === "optimal" && result.compliances.every(Number.isFinite)) return result;
  }
  return undefined;
}

function* loop(
  program: Program,
  options: TopologyOptions,
): Steps<TopologyResult, TopologyProgress> {
  const began = performance.now();
  const { tolerance = DEFAULT_TOLERANCE, kernels = defaultKernels(), innerSolver, start } = options;
  const run: Run = { tolerance, kernels, innerSolver, iterations: 0 };
  const cold = coldStart(program, kernels);
  const sizes = start ? warmStart(program, start.sizes, cold, WARM_LEVEL) : cold;
  const outcome = yield* barrierSteps(program, sizes, start ? WARM_LEVEL : COLD_LEVEL, run);
  const result = pruned(program, outcome, run) ?? verify(program, outcome, run);
  const seconds = (performance.now() - began) / 1000;
  return { ...result, method: "barrier", iterations: run.iterations, seconds };
}

/** `solveTopology` as steps for the caller to drive. A bad problem is refused at once. */
export function topologySteps(
  problem: TopologyProblem,
  options: TopologyOptions = {},
): Steps<TopologyResult, TopologyProgress> {
  checkOptions(options, ["method", "innerSolver", "kernels"]);
  const { start, innerSolver, maxIterations = DEFAULT_ITERATIONS } = options;
  checkName('option "method"', options.method, ["auto", "barrier", "penalty-barrier"]);
  if (innerSolver !== undefined && typeof innerSolver?.begin !== "function") {
    throw new InputError(
      'option "innerSolver" must be an object with begin, such as trustRegion()',
    );
  }
  const program = buildProgram(problem, options.kernels);
  if (start) checkNumbers("start.sizes", start.sizes, program.lower.length);
  return limitSteps(loop(program, options), { ...options, maxIterations });
}

/** Finds the cross-sections of a truss, or the thicknesses of a sheet. */
export const solveTopology = (
  problem: TopologyProblem,
  options?: TopologyOptions,
): TopologyResult => runSteps(topologySteps(problem, options));
