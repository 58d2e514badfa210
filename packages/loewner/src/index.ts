export { type ConicFile, type FileProblem, readProblem } from "@loewner/formats";
export { InputError } from "@loewner/linalg/input";
export {
  abs,
  acos,
  acosh,
  asin,
  asinh,
  atan,
  atan2,
  atanh,
  block,
  type Constraint,
  checkDerivatives,
  constant,
  cos,
  cosh,
  diag,
  dot,
  type Expression,
  exp,
  eye,
  linearCombination,
  log,
  Model,
  max,
  min,
  norm,
  ones,
  prod,
  rotatedCone,
  secondOrderCone,
  sin,
  sinh,
  sqrt,
  sum,
  sumSquares,
  tan,
  tanh,
  trace,
} from "@loewner/model";
export {
  type ConicProblem,
  conicProblem,
  type NonlinearProblem,
  type Progress,
  type Status,
} from "@loewner/problem";
export { checkSolution } from "./check.ts";
export type { Check } from "./check-result.ts";
export type { SolveOptions } from "./options.ts";
export type { Solved } from "./result.ts";
export { type Problem, type ResultOf, solve, solveAsync, solveSteps } from "./solve.ts";
