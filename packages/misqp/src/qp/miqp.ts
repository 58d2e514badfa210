import {
  checkOptions,
  DEFAULT_TOLERANCE,
  limitSteps,
  runSteps,
  type Steps,
} from "@loewner/problem";
import { checkOptionValues, type OptionRule } from "../checks.ts";
import { sparseRow } from "../rows.ts";
import {
  type BranchAndBoundOptions,
  type BranchAndBoundResult,
  branchAndBoundSteps,
  TREE_OPTIONS,
  type TreeProgress,
} from "../tree/branch-and-bound.ts";
import type { Work } from "../work.ts";
import { ConvexSolver } from "./convex.ts";
import { checkQuadratic, emptyRange, type QuadraticProblem } from "./problem.ts";
import { quadraticValue } from "./program.ts";
import { QuadraticRelaxation } from "./relaxation.ts";
import { cutRoot, type Root } from "./root.ts";
import { INNER_ACCURACY } from "./solve.ts";

/** The options of `solveMiqp`. */
export interface MiqpOptions extends BranchAndBoundOptions {
  /** How many nodes in a row may go on from the factors of the one before. Default 1000. */
  readonly warmStarts?: number;
  /** Whether to tighten the first relaxation by mixed-integer rounding cuts. Default true. */
  readonly cuts?: boolean;
}

/** The best integer point of a quadratic program, with the proved bound. */
export interface MiqpResult extends BranchAndBoundResult {
  /** With `unbounded`: a direction from the feasible `x` along which the objective falls. */
  readonly ray?: Float64Array;
}

export const DEFAULT_WARM_STARTS = 1000;

const OWN_OPTIONS: Record<string, OptionRule> = {
  ...TREE_OPTIONS,
  cuts: "true or false",
  warmStarts: "a whole number, zero or more",
};

/** The loop of `solveMiqp`. */
export function miqpSteps(
  problem: QuadraticProblem,
  options: MiqpOptions = {},
): Steps<MiqpResult, TreeProgress> {
  checkOptions(options, Object.keys(OWN_OPTIONS));
  checkOptionValues(options, OWN_OPTIONS);
  const { program, offset, integers } = checkQuadratic(problem);
  const {
    warmStarts = DEFAULT_WARM_STARTS,
    cuts = true,
    timeLimit,
    monitor,
    signal,
    ...treeOptions
  } = options;
  const { tolerance = DEFAULT_TOLERANCE } = options;
  const began = performance.now();
  const accuracy = INNER_ACCURACY * tolerance;

  const search = ({ program, solver }: Root) => {
    const settings = { integers, offset, tolerance, warmStarts };
    return branchAndBoundSteps(new QuadraticRelaxation(program, solver, settings), treeOptions);
  };

  const withoutPoint = (ending: Pick<MiqpResult, "status" | "reason">): MiqpResult => ({
    ...ending,
    x: program.gradient.map(() => Number.NaN),
    objective: Number.NaN,
    bound: ending.status === "infeasible" ? Infinity : -Infinity,
    gap: Infinity,
    iterations: 0,
    seconds: 0,
  });

  /** With rational data and an unbounded relaxation, one integer point proves unboundedness. */
  function* followRay(ray: Float64Array): Steps<MiqpResult, TreeProgress> {
    const hessian = program.hessian.map(() => sparseRow([]));
    const feasibility = { ...program, hessian, gradient: ray.map(() => 0) };
    const found = yield* search({
      program: feasibility,
      solver: new ConvexSolver(feasibility, accuracy),
    });
    if (found.status === "infeasible") return found;
    const objective = quadraticValue(program, found.x) + offset;
    const result = { ...found, objective, bound: -Infinity, gap: Infinity };
    if (found.status !== "optimal") return result;
    return { ...result, status: "unbounded", reason: "the objective falls without end", ray };
  }

  function* solveRoot(): Work<Root & { ray?: Float64Array }> {
    const root = { program, solver: new ConvexSolver(program, accuracy) };
    const outcome = yield* root.solver.solve();
    if (outcome === "unbounded") return { ...root, ray: root.solver.ray };
    return cuts && outcome === "optimal" ? yield* cutRoot(root, integers, accuracy) : root;
  }

  function* loop(): Steps<MiqpResult, TreeProgress> {
    const reason = emptyRange(program);
    if (reason) return withoutPoint({ status: "infeasible", reason });
    const work = solveRoot();
    let step = work.next();
    for (; !step.done; step = work.next()) {
      const interruption = yield;
      if (interruption) return withoutPoint(interruption);
    }
    return yield* step.value.ray ? followRay(step.value.ray) : search(step.value);
  }

  function* timed(): Steps<MiqpResult, TreeProgress> {
    return { ...(yield* loop()), seconds: (performance.now() - began) / 1000 };
  }

  return limitSteps(timed(), { timeLimit, monitor, signal });
}

/** Solves a convex mixed-integer quadratic or linear program by branch-and-bound. */
export function solveMiqp(problem: QuadraticProblem, options?: MiqpOptions): MiqpResult {
  return runSteps(miqpSteps(problem, options));
}
