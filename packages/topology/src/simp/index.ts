export { simpSteps, solveSimp } from "./solve.ts";
export type * from "./types.ts";
