export {
  logarithmicPenalty,
  type MatrixPenalty,
  quadraticLogarithmicPenalty,
  reciprocalPenalty,
  type ScalarPenalty,
} from "./penalties.ts";
export { type PenaltyBarrierOptions, penaltyBarrierSteps, solvePenaltyBarrier } from "./solve.ts";
