// What the bench runs in processes of its own. It stays small and idle that way, with no threads
// of a BLAS left spinning beside the next contestant.
import { createWriteStream, readFileSync } from "node:fs";
import { pipeline } from "node:stream/promises";
import { pathToFileURL } from "node:url";
import {
  csdpSolutionPieces,
  detectFormat,
  readCsdpSolution,
  readProblem,
  readSdpa,
} from "@loewner/formats";
import { decompress } from "@loewner/linalg/decode";
import { InputError } from "@loewner/linalg/input";
import { dimacsErrors } from "@loewner/problem";

/** Prints the objective and the largest DIMACS error of a solution, or nothing but `{}` for other formats. */
export function printErrors(file: string, solution: string): void {
  const bytes = decompress(readFileSync(file), file);
  if (detectFormat(bytes, file) !== "sdpa") {
    console.log("{}");
    return;
  }
  const problem = readSdpa(bytes, { name: file });
  const { x, slack, dual } = readCsdpSolution(readFileSync(solution), problem, {
    name: "solution",
  });
  if (!dual) throw new InputError("the solution has no matrices");
  const point = { x, slack: slack ?? dual.map((block) => new Float64Array(block.length)), dual };
  const error = Math.max(...dimacsErrors(problem, point).map(Math.abs));
  const objective = x.reduce((sum, value, i) => sum + value * problem.objective[i], 0);
  console.log(
    JSON.stringify({ objective, error: Number.isFinite(error) ? error : Number.MAX_VALUE }),
  );
}

/** Solves a file with the default export of a user's module, and reports as the command does. */
export async function callModule(
  path: string,
  file: string,
  solution: string,
  words: string[],
): Promise<void> {
  const { default: solve } = await import(pathToFileURL(path).href);
  if (typeof solve !== "function")
    throw new InputError(`${path} must export a function as its default`);
  const read = readProblem(readFileSync(file), { name: file });
  const result = await solve(read.kind === "conic-file" ? read.problem : read, words);
  if (read.kind === "conic-file" && read.format === "sdpa") {
    await pipeline(csdpSolutionPieces(read.problem, result), createWriteStream(solution));
  }
  const { status, objective, iterations } = result;
  console.log(`\n${JSON.stringify({ status, objective, iterations })}`);
}
