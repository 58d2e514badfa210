import {
  checkOptions,
  DEFAULT_TOLERANCE,
  INACCURATE_RESIDUAL,
  type Interruption,
  limitSteps,
  type Progress,
  type Result,
  runSteps,
  type SolverOptions,
  type Steps,
} from "@loewner/problem";
import {
  checkList,
  checkOptionValues,
  finiteNumbers,
  isEmpty,
  type OptionRule,
  positions,
  readBound,
  refuse,
  wholeRange,
} from "../checks.ts";
import { interruptible, type Work } from "../work.ts";
import { type BranchingRule, pseudoCost } from "./branching.ts";
import type { Relaxation } from "./relaxation.ts";
import { bestOfTwo, type NodeSelection } from "./selection.ts";
import { Tree } from "./tree.ts";

/** An iteration is a node; `objective` is the incumbent's, and `optimality` the relative gap. */
export interface TreeProgress extends Progress {
  readonly bound: number;
}

/** `maxIterations` limits the nodes (default one million). `start` suggests the integers. */
export interface BranchAndBoundOptions extends SolverOptions<ArrayLike<number>, TreeProgress> {
  /** Default `pseudoCost`. */
  readonly branching?: BranchingRule;
  /** Default `bestOfTwo`. */
  readonly selection?: NodeSelection;
  /** Stop when objective − bound ≤ gap · max(1, |objective|). Default: ten tolerances. */
  readonly gap?: number;
  /** Whether to round relaxed solutions now and then in search of an incumbent. Default true. */
  readonly rounding?: boolean;
}

/** `x` is the incumbent. Without one, `x` and `objective` are NaN. */
export interface BranchAndBoundResult extends Result {
  /** No feasible point has an objective below this. */
  readonly bound: number;
  /** (objective − bound) / max(1, |objective|). */
  readonly gap: number;
}

export const TREE_OPTIONS: Record<string, OptionRule> = {
  branching: "a function",
  selection: "a function",
  gap: "a number, zero or more",
  rounding: "true or false",
};

const MOST_NODES = 1e6;
/** Bounds are computed in floating point, so no smaller gap can be told from zero. */
const LEAST_GAP = 1e-11;

/** Checks a relaxation, and names a variable whose bounds hold no value if there is one. */
function emptyVariable(relaxation: Relaxation): string | undefined {
  if (typeof relaxation?.solve !== "function") {
    refuse("relaxation.solve", "a function", relaxation?.solve);
  }
  checkList("relaxation.lower", relaxation.lower);
  const n = relaxation.lower.length;
  checkList("relaxation.upper", relaxation.upper, n);
  const integers = new Set(positions("relaxation.integers", relaxation.integers, n));
  for (let j = 0; j < n; j++) {
    const lower = readBound(`relaxation.lower[${j}]`, relaxation.lower[j], -Infinity);
    const upper = readBound(`relaxation.upper[${j}]`, relaxation.upper[j], Infinity);
    if (isEmpty(lower, upper)) return `the bounds of variable ${j} hold no value`;
    if (integers.has(j) && isEmpty(...wholeRange(lower, upper))) {
      return `the bounds of variable ${j} hold no integer`;
    }
  }
  return undefined;
}

const gapOf = ({ incumbent, objective, bound }: Tree): number =>
  incumbent ? (objective - bound) / Math.max(1, Math.abs(objective)) : Infinity;

function verdict(tree: Tree): Pick<Result, "status" | "reason"> {
  const closed = tree.undecided === 0 || tree.bound >= tree.cutoff;
  if (tree.incumbent && closed) return { status: "optimal" };
  if (tree.undecided === 0) {
    return { status: "infeasible", reason: "every branch is proved to hold no integer point" };
  }
  const reason = `${tree.undecided} of the nodes could be neither solved nor ruled out`;
  return { status: gapOf(tree) <= INACCURATE_RESIDUAL ? "inaccurate" : "failed", reason };
}

/** The loop of `branchAndBound`. */
export function branchAndBoundSteps<Start>(
  relaxation: Relaxation<Start>,
  options: BranchAndBoundOptions = {},
): Steps<BranchAndBoundResult, TreeProgress> {
  checkOptions(options, Object.keys(TREE_OPTIONS));
  checkOptionValues(options, TREE_OPTIONS);
  const empty = emptyVariable(relaxation);
  const n = relaxation.lower.length;
  const start = options.start === undefined ? undefined : finiteNumbers("start", options.start, n);
  const { branching = pseudoCost, selection = bestOfTwo, rounding = true } = options;
  const gap = Math.max(options.gap ?? 10 * (options.tolerance ?? DEFAULT_TOLERANCE), LEAST_GAP);
  const settings = {
    branching,
    selection,
    rounding,
    diving: rounding,
    relativeGap: gap,
    absoluteGap: gap,
  };
  const tree = new Tree(relaxation, settings);
  const began = performance.now();
  const objective = () => (tree.incumbent ? tree.objective : Number.NaN);

  function* work(): Work<void, TreeProgress> {
    if (empty) return;
    for (const iteration of tree.search(start)) {
      if (iteration === undefined) {
        yield;
        continue;
      }
      const infeasibility = tree.incumbent ? 0 : Number.NaN;
      const { bound } = tree;
      yield { iteration, objective: objective(), infeasibility, optimality: gapOf(tree), bound };
    }
  }

  const finish = (interruption?: Interruption): BranchAndBoundResult => ({
    ...(empty ? { status: "infeasible", reason: empty } : (interruption ?? verdict(tree))),
    x: tree.incumbent ?? new Float64Array(n).fill(Number.NaN),
    objective: objective(),
    bound: empty ? Infinity : tree.bound,
    gap: gapOf(tree),
    iterations: tree.nodes,
    seconds: (performance.now() - began) / 1000,
  });

  const maxIterations = options.maxIterations ?? MOST_NODES;
  return limitSteps(interruptible(work(), finish), { ...options, maxIterations });
}

/** Minimises over the integer points of a relaxation. */
export function branchAndBound<Start>(
  relaxation: Relaxation<Start>,
  options?: BranchAndBoundOptions,
): BranchAndBoundResult {
  return runSteps(branchAndBoundSteps(relaxation, options));
}
