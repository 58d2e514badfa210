export { InputError } from "@loewner/linalg/input";
export * from "./conic/index.ts";
export * from "./dual/index.ts";
export * from "./nonlinear/index.ts";
export { checkOptions, DEFAULT_TOLERANCE, type SolverOptions } from "./options.ts";
export { INACCURATE_RESIDUAL, type Result, type Status } from "./result.ts";
export {
  type Interruption,
  type Limits,
  limitSteps,
  type Progress,
  runSteps,
  runStepsAsync,
  type Steps,
} from "./steps.ts";
