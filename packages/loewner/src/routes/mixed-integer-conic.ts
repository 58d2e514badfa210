import { dot, maxAbs } from "@loewner/linalg/vectors";
import { type BranchAndBoundResult, branchAndBoundSteps } from "@loewner/misqp";
import {
  type ConicProblem,
  type ConicResult,
  checkConicProblem,
  DEFAULT_TOLERANCE,
  type Steps,
} from "@loewner/problem";
import { coneViolation, slackAt, zeroBlocks } from "@loewner/problem/toolkit";
import { ConicRelaxation, type NodeSolver } from "../mixed-integer/conic-relaxation.ts";
import type { RouteOptions } from "../options.ts";
import type { Routed } from "../result.ts";
import { namedSolver } from "./conic-choice.ts";
import { ipmRoute } from "./ipm.ts";
import { searchOptions } from "./mixed-integer.ts";
import { conicPenaltyRoute } from "./penalty-barrier.ts";

/** `dual` and `dimacs` are those of the problem with the integers fixed at their values in `x`. */
export type MixedIntegerConicResult = ConicResult & Pick<BranchAndBoundResult, "bound" | "gap">;

/** The length to which a ray is stretched before its integers are rounded. */
const RAY_LENGTH = 2 ** 20;

const ITERATIONS_PER_NODE = 80;

/** The caller's limits and start are for the tree, not for each of its nodes. */
function nodeSolver(options: RouteOptions): NodeSolver {
  const { start: _, timeLimit: __, signal: ___, ...method } = options;
  return (problem, tolerance) => {
    const settings = { ...method, tolerance, maxIterations: ITERATIONS_PER_NODE };
    if (namedSolver(options) === "penalty-barrier") return conicPenaltyRoute(problem, settings);
    // A node that stalls is widened, which costs far less than finishing it with more digits.
    return ipmRoute(problem, settings, false);
  };
}

function* searchTree(problem: ConicProblem, options: RouteOptions) {
  const { tolerance = DEFAULT_TOLERANCE } = options;
  const relaxation = new ConicRelaxation(problem, nodeSolver(options), tolerance);
  const steps = branchAndBoundSteps(relaxation, searchOptions(options));
  const costs = maxAbs(problem.objective) > 0;
  let step = steps.next();
  while (!step.done) {
    const futile = costs && relaxation.root?.status === "unbounded";
    step = steps.next(
      (yield step.value) ?? (futile ? { status: "stopped", reason: "" } : undefined),
    );
  }
  return { tree: step.value, leaf: relaxation.bestLeaf, ray: relaxation.root?.ray };
}

/** A ray of the relaxation rounded to move the integers by whole steps, if it still is one. */
function wholeRay(problem: ConicProblem, ray: Float64Array, options: RouteOptions) {
  const stretch = RAY_LENGTH / maxAbs(ray);
  const d = ray.map((entry) => stretch * entry);
  for (const j of problem.integers ?? []) d[j] = Math.round(d[j]);
  const origin = slackAt(problem, new Float64Array(d.length));
  const change = slackAt(problem, d).map((block, b) => block.map((s, k) => s - origin[b][k]));
  const fall = -dot(problem.objective, d);
  const violation = coneViolation(problem.blocks, change, "slack", options.kernels);
  const holds = fall > 0 && violation <= (options.tolerance ?? DEFAULT_TOLERANCE) * fall;
  return holds ? d.map((entry) => entry / fall) : undefined;
}

function resultOf(problem: ConicProblem, tree: BranchAndBoundResult, leaf?: ConicResult) {
  const nan = Number.NaN;
  const none = zeroBlocks(problem.blocks);
  return {
    ...tree,
    slack: leaf ? slackAt(problem, tree.x) : none,
    dual: leaf?.dual.slice(0, problem.blocks.length) ?? none,
    dualObjective: tree.bound,
    dimacs: leaf?.dimacs ?? ([nan, nan, nan, nan, nan, nan] as const),
    solver: "branch-and-bound",
  };
}

/** Branch-and-bound over either continuous solver, for conic problems with integers. */
export function* mixedIntegerConicSteps(
  problem: ConicProblem,
  options: RouteOptions,
): Steps<Routed<MixedIntegerConicResult>> {
  checkConicProblem(problem);
  const first = yield* searchTree(problem, options);
  if (!first.ray) return resultOf(problem, first.tree, first.leaf);

  const level = { ...problem, objective: problem.objective.map(() => 0) };
  const { tree, leaf } = yield* searchTree(level, options);
  if (tree.status === "infeasible") return resultOf(problem, tree);
  const objective = dot(problem.objective, tree.x) + (problem.offset ?? 0);
  const found = resultOf(problem, { ...tree, objective, bound: -Infinity, gap: Infinity }, leaf);
  if (tree.status !== "optimal") return found;
  const ray = wholeRay(problem, first.ray, options);
  const reason = "the relaxation is unbounded, but no ray with whole steps was found";
  if (!ray) return { ...found, status: "failed", reason };
  return { ...found, status: "unbounded", reason: "the objective falls without end", ray };
}
