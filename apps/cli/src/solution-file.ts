import type { FileProblem } from "@loewner/formats";
import { csdpSolutionPieces, readCsdpSolution } from "@loewner/formats/sdpa";
import { createKernels } from "@loewner/linalg";
import { decodeText, fileError, textBytes } from "@loewner/linalg/decode";
import type { ConicResult, ConicStart, NonlinearStart, Result } from "@loewner/problem";
import { type Content, inputName, readInput } from "./files.ts";
import { toJson } from "./output.ts";

export type Solution = ConicStart & NonlinearStart;

/** The version of our JSON solution files. */
const VERSION = 1;

export const isSdpa = (problem: FileProblem) =>
  problem.kind === "conic-file" && problem.format === "sdpa";

/** CSDP's format for an SDPA problem, unless the name ends in `.json`; otherwise JSON. */
export function solutionContent(path: string, problem: FileProblem, result: Result): Content {
  const full = result as Result & Partial<ConicResult & NonlinearStart & { kernels: string }>;
  const { status, objective, x, slack, dual, certificate, ray, multipliers } = full;
  if (problem.kind === "conic-file" && isSdpa(problem) && !/\.json(\.gz)?$/i.test(path)) {
    const compactDual = certificate ? undefined : full.compactDual;
    const kernels =
      compactDual && full.kernels === "wasm" ? createKernels({ name: "wasm" }) : undefined;
    const point = { x, slack, dual: certificate ?? dual, compactDual };
    return csdpSolutionPieces(problem.problem, point, { kernels });
  }
  const parts = { x, slack, dual, certificate, ray, multipliers };
  return `${toJson({ version: VERSION, status, objective, ...parts })}\n`;
}

function parseJson(text: string, name: string): Solution {
  const refusal = (cause: string) => fileError(name, undefined, cause);
  let data: Partial<Solution> & { version?: unknown; certificate?: ConicStart["dual"] };
  try {
    const parsed = JSON.parse(text);
    data = Array.isArray(parsed) ? { x: parsed } : parsed;
  } catch (error) {
    const { message } = error as Error;
    const position = /at position (\d+)/.exec(message)?.[1];
    const line = position ? text.slice(0, Number(position)).split("\n").length : undefined;
    throw fileError(name, line, `the solution is not valid JSON: ${message}`);
  }
  const { version = VERSION, x, slack, dual, certificate, multipliers } = data;
  if (version !== VERSION)
    throw refusal(`version ${toJson(version)} of the solution format is unknown`);
  if (!Array.isArray(x)) throw refusal('the solution has no array "x"');
  const bad = x.findIndex((value) => !Number.isFinite(value));
  if (bad >= 0) throw refusal(`x[${bad}] is ${toJson(x[bad])}, which is not a finite number`);
  const parts = Object.entries({ slack, dual: certificate ?? dual, multipliers });
  for (const [key, part] of parts) {
    const fits =
      key === "multipliers"
        ? typeof part === "object"
        : Array.isArray(part) && part.every(Array.isArray);
    if (part != null && !fits)
      throw refusal(`"${key}" is not as loewner solve --solution writes it`);
  }
  return { x, ...Object.fromEntries(parts.filter(([, part]) => part != null)) };
}

/** In "1,5 2" or "1,5; 2" the comma may well be a decimal one, and is not taken for a separator. */
function parseNumbers(text: string, name: string): Solution {
  const lines = text.split("\n").map((line) => line.replace(/#.*/, "").trim());
  const doubtful = lines.findIndex((line) => /\d,\d/.test(line) && /[\s;]/.test(line));
  if (doubtful >= 0 && !lines.some((line) => line.includes("."))) {
    throw fileError(
      name,
      doubtful + 1,
      "the numbers seem to have decimal commas; write decimal points",
    );
  }
  const x = lines.flatMap((line, k) =>
    (line.match(/[^\s,;]+/g) ?? []).map((word) => {
      const value = Number(word.replace(/(?<=[\d.])d/i, "e"));
      if (Number.isFinite(value) && !/x/i.test(word)) return value;
      throw fileError(name, k + 1, `expected a finite number, found ${toJson(word.slice(0, 40))}`);
    }),
  );
  return { x };
}

/** Reads JSON (ours, the output of `--json`, or an array), CSDP's format, or a list of numbers. */
export function readSolution(path: string, problem: FileProblem): Solution {
  const name = inputName(path);
  const bytes = textBytes(readInput(path), name);
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  if (bytes.every((byte) => byte <= 32)) throw fileError(name, undefined, "the file is empty");
  if (/^\s*(\{\s*["}]|\[)/.test(head)) return parseJson(decodeText(bytes, name), name);
  if (problem.kind === "conic-file" && isSdpa(problem)) {
    return readCsdpSolution(bytes, problem.problem, { name });
  }
  return parseNumbers(decodeText(bytes, name), name);
}
