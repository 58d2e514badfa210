export {
  checkDerivatives,
  type DerivativeCheckOptions,
  type DerivativeError,
  type DerivativeReport,
} from "./check-derivatives.ts";
export { fromConic } from "./problem/from-conic.ts";
export { type FunctionKind, type Structure, structureOf } from "./problem/structure.ts";
export { type ConicForm, toConic } from "./problem/to-conic.ts";
export { ownMultipliers, toNonlinear } from "./problem/to-nonlinear.ts";
export type * from "./problem/types.ts";
