export { readCbf } from "./cbf/read.ts";
export { writeCbf } from "./cbf/write.ts";
export { type ConicFile, fromFileOrder, toFileOrder } from "./conic-file.ts";
export { type Conversion, type ConvertOptions, convertProblem } from "./convert.ts";
export { detectFormat, type Format } from "./detect.ts";
export { readMat } from "./mat/problem.ts";
export * from "./nl/index.ts";
export type { ReadOptions } from "./options.ts";
export { type FileProblem, readProblem } from "./read-problem.ts";
export { readSdpa, readSdpaFile } from "./sdpa/read.ts";
export {
  type CsdpSolution,
  readCsdpSolution,
} from "./sdpa/solution.ts";
export { writeSdpa } from "./sdpa/write.ts";
export { csdpSolutionPieces, writeCsdpSolution } from "./sdpa/write-solution.ts";
