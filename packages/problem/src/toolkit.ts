/** The parts that solvers and readers of conic problems share. Users of a solver need none. */
export {
  blockLength,
  slackAt,
  totalLength,
  zeroBlocks,
} from "./conic/blocks.ts";
export { verifiedVerdict } from "./conic/certificates.ts";
export { checkConicPoint } from "./conic/check.ts";
export { expandBlock } from "./conic/compact/completion.ts";
export { factoredMatrix } from "./conic/compact/matrix.ts";
export { placeOf } from "./conic/compact/reader.ts";
export { coneViolation } from "./conic/cones.ts";
export { canonicalProblem, EntryList, keyStarts, orderByKey } from "./conic/entries.ts";
export {
  blockMembers,
  type Member,
  rankOneSupport,
  type Triangle,
  triangleOf,
} from "./conic/members.ts";
export { innerProducts } from "./conic/products.ts";
export { SparseSlack } from "./conic/sparse-slack.ts";
export { requireMemory } from "./memory.ts";
export { largestResidual, solvedStatus } from "./nonlinear/kkt.ts";
export { completeMultipliers, prepareStart } from "./nonlinear/start.ts";
