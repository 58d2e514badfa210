export { aho, dualHkm, hkm, nt } from "@loewner/ipm-sdp/nonlinear";
export { eigenfrequencySdp } from "./eigenfrequency/linear-sdp.ts";
export { eigenfrequencySteps, solveEigenfrequency } from "./eigenfrequency/solve.ts";
export type * from "./eigenfrequency/types.ts";
export { type LinearSdp, type LinearSdpOptions, linearSdp } from "./linear-sdp/index.ts";
export { freeMaterialSteps, solveFreeMaterial } from "./solve.ts";
export type * from "./types.ts";
