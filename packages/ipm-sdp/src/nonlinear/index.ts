export { aho, dualHkm, hkm, nt } from "./directions.ts";
export { nonlinearSdpSteps, solveNonlinearSdp } from "./solve.ts";
export type {
  Assessment,
  BlockDirection,
  BlockScaling,
  Complementarity,
  DirectionScaling,
  NonlinearSdp,
  NonlinearSdpOptions,
  NonlinearSdpProgress,
  NonlinearSdpResult,
  PrimalDualPoint,
} from "./types.ts";
