export { type MmaOptions, type MmaResult, mmaSteps, solveMma } from "./solve.ts";
