export { armijo, extrapolation, fullStep, goldstein, type LineSearch } from "./line-search.ts";
export {
  type LineSearchOptions,
  levenbergMarquardt,
  lineSearchNewton,
} from "./line-search-newton.ts";
export type { Curvature, InnerSolver, Merit, Step } from "./merit.ts";
export { type NewtonOptions, newtonSteps, solveNewton } from "./solve.ts";
export { type TrustRegionOptions, trustRegion } from "./trust-region.ts";
export {
  exactSubproblem,
  steihaug,
  type TrustRegionSubproblem,
} from "./trust-region-subproblem.ts";
