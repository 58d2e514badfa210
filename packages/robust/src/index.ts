export { freeMaterialSolver, simpSolver, topologySolver } from "./design-solvers.ts";
export { robustSteps, solveRobust, underUncertainty } from "./robust-design.ts";
export * from "./self-weight/index.ts";
export { complianceByAngle } from "./turning.ts";
export type * from "./types.ts";
export { vulnerability } from "./vulnerability.ts";
