/** The parts that solvers and readers of conic problems share. Users of a solver need none. */
export {
  blockLength,
  innerProducts,
  matrixSizes,
  slackAt,
  totalLength,
  zeroBlocks,
} from "./conic/blocks.ts";
export { verifiedVerdict } from "./conic/certificates.ts";
export { checkConicPoint } from "./conic/check.ts";
export { coneViolation } from "./conic/cones.ts";
export { canonicalProblem, EntryList, keyStarts, orderByKey } from "./conic/entries.ts";
export {
  blockMembers,
  type Member,
  rankOneSupport,
  type Triangle,
  triangleOf,
} from "./conic/members.ts";
export { requireMemory } from "./memory.ts";
export { largestResidual, solvedStatus } from "./nonlinear/kkt.ts";
export { completeMultipliers, prepareStart } from "./nonlinear/start.ts";
