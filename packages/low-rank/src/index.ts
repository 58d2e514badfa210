export { type LowRankOptions, lowRankMethod, lowRankSteps, solveLowRank } from "./solve.ts";
