/** The parts of one step, for a method with its own outer loop. Users of `solveMma` need none. */
export { type AsymptoteSettings, Asymptotes } from "./asymptotes.ts";
export { type MultiplierCone, maximiseDual } from "./dual.ts";
export { SeparableModel, type Slack } from "./model.ts";
export { orthant } from "./orthant.ts";
