import {
  checkOptions,
  DEFAULT_TOLERANCE,
  type Progress,
  type SolverOptions,
} from "@loewner/problem";
import { checkOptionValues, type OptionRule } from "../checks.ts";
import { DEFAULT_WARM_STARTS } from "../qp/miqp.ts";
import { type BranchingRule, pseudoCost } from "../tree/branching.ts";
import { bestOfTwo, type NodeSelection } from "../tree/selection.ts";
import type { Journal } from "./journal.ts";

/** `x`, `objective` and `infeasibility` are those of the best point so far. */
export interface MisqpProgress extends Progress {
  readonly x: Float64Array;
  readonly evaluations: number;
}

export interface Settings {
  readonly tolerance: number;
  /** Ends the run with `iteration-limit`. Those found in the journal count too. */
  readonly maxEvaluations: number;
  /** How many evaluations `solveMisqpAsync` has under way at once. Default 1. */
  readonly concurrency: number;
  /** How many restarts in a row may fail to improve. By default, evaluations decide. */
  readonly restarts: number | undefined;
  /** Whether to end by trying each neighbour of the best point's integers. Default true. */
  readonly neighbourSearch: boolean;
  /** Of the restarts' random points. Default 1. */
  readonly seed: number;
  /** The relative step of differences: about the square root of the functions' relative noise. */
  readonly differenceStep: number;
  /** Compare supplied derivatives with differences at the start, and throw on a mismatch. */
  readonly verifyDerivatives: boolean;
  /** The first trust radius of the continuous variables, in scaled units. Default 10. */
  readonly continuousRadius: number;
  /** The first trust radius of the integer variables. Default 10. */
  readonly integerRadius: number;
  /** The first penalty σ on the scaled constraints. Default 1000. */
  readonly penalty: number;
  /** By which σ grows when the violation stops falling. Default 10. */
  readonly penaltyFactor: number;
  /** The share δ of a step's gain in feasibility that must show in the merit. Default 0.05. */
  readonly descent: number;
  /** By which δ shrinks when σ grows. Default 0.1. */
  readonly descentFactor: number;
  /** A step is compared with the worst of this many iterates; 1 is monotone. Default 10. */
  readonly nonMonotone: number;
  /** A descent ends after this many feasible steps without improvement. Default 10. */
  readonly feasibleSteps: number;
  /** Whether to fit the Hessian's diagonal to the integer neighbours. Default true. */
  readonly modifyHessian: boolean;
  /** Whether to measure each continuous variable against its size and range. Default true. */
  readonly scaleVariables: boolean;
  /** The objective's scale. By default it follows the size of the gradient. */
  readonly objectiveScale: number | undefined;
  /** The monitor is called at every iteration that is a multiple of this. Default 1. */
  readonly monitorFrequency: number;
  /** The limit on the nodes of each subproblem. Default 500. */
  readonly subproblemNodes: number;
  /** The violation that the QP solver accepts. Default: a thousandth of `tolerance`. */
  readonly qpTolerance: number;
  /** How many nodes in a row may go on from the factors of the one before. Default 1000. */
  readonly warmStarts: number;
  readonly branching: BranchingRule;
  readonly selection: NodeSelection;
  /** Keeps every evaluation, and answers from those of an earlier run. */
  readonly journal: Journal | undefined;
}

/** The options of MISQP. Each has a default. */
export type MisqpOptions = SolverOptions<ArrayLike<number>, MisqpProgress> & Partial<Settings>;

const RULES: Record<Exclude<keyof Settings, "tolerance">, OptionRule> = {
  maxEvaluations: "a whole number, one or more",
  concurrency: "a whole number, one or more",
  restarts: "a whole number, zero or more",
  neighbourSearch: "true or false",
  seed: "a whole number, zero or more",
  differenceStep: "a number between zero and one",
  verifyDerivatives: "true or false",
  continuousRadius: "a positive number",
  integerRadius: "a number, one or more",
  penalty: "a positive number",
  penaltyFactor: "a number above one",
  descent: "a number between zero and one",
  descentFactor: "a number between zero and one",
  nonMonotone: "a whole number, one or more",
  feasibleSteps: "a whole number, one or more",
  modifyHessian: "true or false",
  scaleVariables: "true or false",
  objectiveScale: "a positive number",
  monitorFrequency: "a whole number, one or more",
  subproblemNodes: "a whole number, one or more",
  qpTolerance: "a positive number",
  warmStarts: "a whole number, zero or more",
  branching: "a function",
  selection: "a function",
  journal: "an object",
};

export function settingsOf(options: MisqpOptions): Settings {
  checkOptions(options, Object.keys(RULES));
  checkOptionValues(options, RULES);
  const { tolerance = DEFAULT_TOLERANCE } = options;
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return {
    tolerance,
    maxEvaluations: Infinity,
    concurrency: 1,
    restarts: undefined,
    neighbourSearch: true,
    seed: 1,
    differenceStep: 2 ** -24,
    verifyDerivatives: false,
    continuousRadius: 10,
    integerRadius: 10,
    penalty: 1000,
    penaltyFactor: 10,
    descent: 0.05,
    descentFactor: 0.1,
    nonMonotone: 10,
    feasibleSteps: 10,
    modifyHessian: true,
    scaleVariables: true,
    objectiveScale: undefined,
    monitorFrequency: 1,
    subproblemNodes: 500,
    qpTolerance: 1e-3 * tolerance,
    warmStarts: DEFAULT_WARM_STARTS,
    branching: pseudoCost,
    selection: bestOfTwo,
    journal: undefined,
    ...Object.fromEntries(given),
  };
}
