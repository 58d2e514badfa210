export type { LinearConstraint, Range } from "./checks.ts";
export { type MiqpOptions, type MiqpResult, miqpSteps, solveMiqp } from "./qp/miqp.ts";
export type { QuadraticProblem } from "./qp/problem.ts";
export { type Multipliers, type QpResult, type QpStart, qpSteps, solveQp } from "./qp/solve.ts";
export type { MisqpRequest } from "./sqp/answers.ts";
export { type MisqpRun, startMisqp } from "./sqp/ask-tell.ts";
export type { Journal } from "./sqp/journal.ts";
export type { MisqpOptions, MisqpProgress } from "./sqp/options.ts";
export type {
  Derivatives,
  Evaluation,
  MisqpOutline,
  MisqpProblem,
  Variable,
} from "./sqp/problem.ts";
export type { MisqpResult } from "./sqp/result.ts";
export { misqpSteps, solveMisqp } from "./sqp/solve.ts";
export { solveMisqpAsync } from "./sqp/solve-async.ts";
export {
  type BranchAndBoundOptions,
  type BranchAndBoundResult,
  branchAndBound,
  branchAndBoundSteps,
  type TreeProgress,
} from "./tree/branch-and-bound.ts";
export {
  type Brancher,
  type BranchingRule,
  leastFractional,
  mostFractional,
  pseudoCost,
} from "./tree/branching.ts";
export type { Relaxation, RelaxationNode, RelaxedSolution } from "./tree/relaxation.ts";
export {
  bestOfAll,
  bestOfTwo,
  depthFirst,
  type NodeQueue,
  type NodeSelection,
} from "./tree/selection.ts";
