import { defaultKernels } from "@loewner/linalg";
import { InputError } from "@loewner/linalg/input";
import {
  checkOptions,
  DEFAULT_TOLERANCE,
  limitSteps,
  runSteps,
  type Steps,
} from "@loewner/problem";
import { barrierSteps } from "./barrier/method.ts";
import { checkName, checkNumbers } from "./check.ts";
import { fullMatrixSteps } from "./full/method.ts";
import { type Run, verify } from "./outcome.ts";
import { buildProgram, type Program } from "./program.ts";
import { hasVanishingBars, pruned } from "./prune.ts";
import { coldStart, warmStart } from "./start.ts";
import type {
  TopologyOptions,
  TopologyProblem,
  TopologyProgress,
  TopologyResult,
} from "./types.ts";

type Method = TopologyResult["method"];

const DEFAULT_ITERATIONS = 1000;
/** Up to this many elements and unknowns, the full matrices cost little. */
const SMALL = 64;
const LARGEST_IN_FULL = 1000;
/** The first level of the barrier; and for a warm start, also its share of the cold one. */
const COLD_LEVEL = 0.1;
const WARM_LEVEL = 0.02;
/** A truss is solved this much more exactly, to leave room for the removal of its threads. */
const PRUNING_MARGIN = 10;

/** The methods to try in turn, until one succeeds. */
function methodsFor({ isConvex, model }: Program, { method = "auto" }: TopologyOptions): Method[] {
  const { mesh, unknownCount } = model.structure;
  const size = Math.max(mesh.elementCount, unknownCount);
  if (method === "auto")
    return isConvex || size > SMALL ? ["barrier"] : ["penalty-barrier", "barrier"];
  if (method === "barrier" || size <= LARGEST_IN_FULL) return [method];
  throw new InputError(
    `"penalty-barrier" takes the full matrices, and so at most ${LARGEST_IN_FULL} elements and ` +
      `unknowns, not ${size}; "barrier" works on the lowest modes`,
  );
}

function* loop(
  program: Program,
  methods: readonly Method[],
  options: TopologyOptions,
): Steps<TopologyResult, TopologyProgress> {
  const began = performance.now();
  const { tolerance = DEFAULT_TOLERANCE, kernels = defaultKernels(), innerSolver, start } = options;
  const prunes = hasVanishingBars(program);
  const aim = prunes ? tolerance / (program.isConvex ? PRUNING_MARGIN : 2) : tolerance;
  const run: Run = { tolerance, aim, kernels, innerSolver, iterations: 0 };
  const cold = coldStart(program, kernels);
  const sizes = start ? warmStart(program, start.sizes, cold, WARM_LEVEL) : cold;
  for (let k = 0; ; k++) {
    const method = methods[k];
    const outcome = yield* method === "barrier"
      ? barrierSteps(program, sizes, start ? WARM_LEVEL : COLD_LEVEL, run)
      : fullMatrixSteps(program, sizes, run);
    const result = (prunes ? pruned : verify)(program, outcome, run);
    const isFinal = result.status.endsWith("optimal") || typeof outcome.ending === "object";
    if (!isFinal && k + 1 < methods.length) continue;
    const seconds = (performance.now() - began) / 1000;
    return { ...result, method, iterations: run.iterations, seconds };
  }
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
  return limitSteps(loop(program, methodsFor(program, options), options), {
    ...options,
    maxIterations,
  });
}

/** Finds the cross-sections of a truss, or the thicknesses of a sheet. */
export const solveTopology = (
  problem: TopologyProblem,
  options?: TopologyOptions,
): TopologyResult => runSteps(topologySteps(problem, options));
