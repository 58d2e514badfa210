export {
  type BlockData,
  type ConicConstraint,
  type ConicDescription,
  conicProblem,
} from "./build.ts";
export { checkConicProblem } from "./check.ts";
export { dimacsErrors } from "./dimacs.ts";
export type * from "./method.ts";
export { conicSteps } from "./solve.ts";
export type * from "./types.ts";
