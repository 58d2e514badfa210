export {
  logarithmicPenalty,
  type MatrixPenalty,
  quadraticLogarithmicPenalty,
  reciprocalPenalty,
  type ScalarPenalty,
} from "./penalties.ts";
export { semismoothNewtonMethod } from "./quadratic/method.ts";
export type { PenaltyMethodOptions } from "./settings.ts";
export {
  type PenaltyBarrierOptions,
  penaltyBarrierMethod,
  penaltyBarrierSteps,
  solvePenaltyBarrier,
} from "./solve.ts";
