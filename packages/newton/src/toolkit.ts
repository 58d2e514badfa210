/** The parts for building a merit function of one's own. Users of a solver need none. */
export { survives } from "./equality-merit.ts";
export { FactoredCurvature } from "./factored-curvature.ts";
export {
  type AssembledHessian,
  type CachedCurvature,
  type Hessian,
  type Timings,
  timed,
} from "./hessian.ts";
export {
  HybridCurvature,
  IterativeCurvature,
  type PreconditionerChoice,
} from "./iterative-curvature.ts";
export { addProduct, type Entries, SymmetricSum } from "./symmetric-sum.ts";
