import { decompress, type Source } from "@loewner/linalg/decode";
import type { NonlinearProblem } from "@loewner/problem";
import { readCbf } from "./cbf/read.ts";
import type { ConicFile } from "./conic-file.ts";
import { detectFormat } from "./detect.ts";
import { readMat } from "./mat/problem.ts";
import { type NlProblem, readNl } from "./nl/read.ts";
import type { ReadOptions } from "./options.ts";
import { readSdpaFile } from "./sdpa/read.ts";

/** What a file can hold. `solve` of the package `loewner` takes each. */
export type FileProblem = ConicFile | NlProblem | NonlinearProblem;

/** Reads a problem in any of the formats, which it knows by their content. */
export function readProblem(source: Source, options: ReadOptions = {}): FileProblem {
  const bytes = decompress(source, options.name);
  const format = detectFormat(bytes, options.name);
  if (format === "sdpa") return readSdpaFile(bytes, options);
  if (format === "cbf") return readCbf(bytes, options);
  if (format === "nl") return readNl(bytes, { name: options.name });
  return readMat(bytes, options);
}
