export { BlockMap } from "./block-map.ts";
export { BlockPattern } from "./block-pattern.ts";
export { addCongruenceDiagonal } from "./diagonal.ts";
export { ImplicitSchur, type SchurTerms } from "./implicit.ts";
export { SchurComplement, type SchurOptions } from "./schur-complement.ts";
export type { SparseBlock } from "./sparse/block.ts";
export { SparseBlocks, type SparseBlocksOptions } from "./sparse/blocks.ts";
export { type SchurCosts, schurCosts } from "./system-costs.ts";
export { mirrorLower, symmetrise } from "./triangles.ts";
