export { aho } from "./directions/aho.ts";
export type { Direction, Linearisation, MatrixBlock } from "./directions/direction.ts";
export { dualHkm } from "./directions/dual-hkm.ts";
export { hkm } from "./directions/hkm.ts";
export { nt } from "./directions/nt.ts";
export { type ExtendedOptions, extendedMethod } from "./extended/method.ts";
export { finishingMethods, type IpmOptions, ipmMethod, ipmSteps, solveIpm } from "./solve.ts";
