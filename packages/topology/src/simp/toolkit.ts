/** The parts of SIMP, for a design with responses of its own. Users of `solveSimp` need none. */

export { checkName, checkNumbers } from "../check.ts";
export { Body, type Equilibrium, type Load } from "./analysis/body.ts";
export { DensityMap } from "./design/density-map.ts";
export { prepareDomain, uniformVolume } from "./design/domain.ts";
export { DensityFilter } from "./design/filter.ts";
export { complianceLimits, volumeLimit } from "./limits.ts";
export { carriesOnlyItself, hasMass, prepareLoads } from "./loads.ts";
export { type Job, jobSteps, SIMP_OPTIONS } from "./run.ts";
export { byPenaltyBarrier, type SmallProgram, type SmallSolver } from "./step/matrix-cone.ts";
export { pack, packedIndex, packedLength, unpack } from "./step/packed.ts";
export { type Response, type Responses, weightedSum } from "./step/response.ts";
