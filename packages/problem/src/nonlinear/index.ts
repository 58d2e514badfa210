export {
  linearConstraints,
  type MatrixData,
  polynomialMatrix,
  quadraticFunction,
} from "./builders.ts";
export { checkCallbacks } from "./check-callbacks.ts";
export { kktResiduals } from "./kkt.ts";
export { type PreparedProblem, prepareNonlinear } from "./prepare.ts";
export type { PreparedMap } from "./prepared-map.ts";
export { expandSymmetric, type PreparedMatrix } from "./prepared-matrix.ts";
export type * from "./types.ts";
