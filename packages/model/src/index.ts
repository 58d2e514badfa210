export {
  checkDerivatives,
  type DerivativeCheckOptions,
  type DerivativeError,
  type DerivativeReport,
} from "./check-derivatives.ts";
export type { Constraint } from "./language/constraint.ts";
export type { Data } from "./language/data.ts";
export type { Expression, Matrix, Operand, Scalar, Vector } from "./language/expression.ts";
export * from "./language/functions.ts";
export { Model } from "./language/model.ts";
export type { Solution, Value } from "./language/solution.ts";
export type { VariableOptions } from "./language/variables.ts";
export { fromConic } from "./problem/from-conic.ts";
export { type FunctionKind, type Structure, structureOf } from "./problem/structure.ts";
export { type ConicForm, toConic } from "./problem/to-conic.ts";
export {
  fromNonlinearMultipliers,
  toNonlinear,
  toNonlinearMultipliers,
} from "./problem/to-nonlinear.ts";
export type * from "./problem/types.ts";
