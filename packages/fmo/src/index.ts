export { aho, dualHkm, hkm, nt } from "@loewner/ipm-sdp/nonlinear";
export { type LinearSdp, type LinearSdpOptions, linearSdp } from "./linear-sdp/index.ts";
export { freeMaterialSteps, solveFreeMaterial } from "./solve.ts";
export type * from "./types.ts";
