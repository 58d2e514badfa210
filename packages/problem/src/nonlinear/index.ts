export {
  linearConstraints,
  type MatrixData,
  polynomialMatrix,
  quadraticFunction,
} from "./builders.ts";
export { checkCallbacks } from "./check-callbacks.ts";
export { kktResiduals, largestResidual, solvedStatus } from "./kkt.ts";
export { type PreparedProblem, prepareNonlinear } from "./prepare.ts";
export type { PreparedMap } from "./prepared-map.ts";
export { entryWeights, expandSymmetric, type PreparedMatrix } from "./prepared-matrix.ts";
export { completeMultipliers, prepareStart } from "./start.ts";
export type * from "./types.ts";
