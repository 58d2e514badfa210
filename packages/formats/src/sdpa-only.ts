/** What a program needs for SDPA files alone. The main entry loads every format's reader. */
export { type ConicFile, fromFileOrder, toFileOrder } from "./conic-file.ts";
export { detectFormat } from "./detect.ts";
export { readSdpa, readSdpaFile } from "./sdpa/read.ts";
export { readCsdpSolution } from "./sdpa/solution.ts";
export { csdpSolutionPieces } from "./sdpa/write-solution.ts";
