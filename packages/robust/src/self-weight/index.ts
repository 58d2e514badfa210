export { selfWeightSteps, solveSelfWeight } from "./solve.ts";
export type * from "./types.ts";
