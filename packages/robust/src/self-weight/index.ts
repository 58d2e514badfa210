export { type SelfWeightProgram, selfWeightProgram } from "./program.ts";
export { selfWeightSteps, solveSelfWeight } from "./solve.ts";
export type * from "./types.ts";
