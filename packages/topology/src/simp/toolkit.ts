/** The parts of SIMP, for a design with responses of its own. Users of `solveSimp` need none. */
export { Body, type Equilibrium, type Load } from "./analysis/body.ts";
export { atLeast, demand, finiteList, positive } from "./check.ts";
export { DOMAIN_KEYS, type Domain, prepareDomain } from "./design/domain.ts";
export { complianceLimits, volumeLimit } from "./limits.ts";
export { carriesOnlyItself, hasMass, prepareLoads } from "./loads.ts";
export { type Job, jobSteps, SIMP_OPTIONS } from "./run.ts";
export { byPenaltyBarrier, type SmallProgram, type SmallSolver } from "./step/matrix-cone.ts";
export { pack, packedIndex, packedLength, unpack } from "./step/packed.ts";
export { type Response, type Responses, weightedSum } from "./step/response.ts";
