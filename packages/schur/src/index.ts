export { BlockMap } from "./block-map.ts";
export { BlockPattern } from "./block-pattern.ts";
export { addCongruenceDiagonal, congruenceWork } from "./diagonal.ts";
export { SchurComplement, type SchurOptions } from "./schur-complement.ts";
export { mirrorLower, symmetrise } from "./triangles.ts";
