export { analyseTopology, type TopologyAnalysisOptions } from "./analysis/analyse.ts";
export * from "./catalogue/index.ts";
export { linearSdp, type TopologySdp } from "./linear-sdp.ts";
export * from "./simp/index.ts";
export { solveTopology, topologySteps } from "./solve.ts";
export { type TrussLayout, trussMesh } from "./truss-mesh.ts";
export type * from "./types.ts";
