import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import { dirname } from "node:path";
import { InputError } from "@loewner/linalg/input";
import type { Evidence, Verdict } from "./judge.ts";
import type { Race } from "./race.ts";

export const VERSION = 1;

export interface Entrant {
  readonly name: string;
  /** The program and its flags. */
  readonly command: string;
  readonly timeLimit: number;
}

/**
 * Why the bench stopped a run.
 * - `beaten`: a peer had already solved the file in that time.
 * - `hopeless`: its iterations were too slow to finish within the limit.
 * - `outrun`: it needs longer than `--patience`, and several times as long as our solver.
 */
export type Cut = "beaten" | "hopeless" | "outrun";

export interface Run extends Evidence {
  readonly file: string;
  readonly solver: string;
  readonly verdict: Verdict;
  readonly cut?: Cut;
  /** With `cut`: the seconds that it was allowed, and had used or was too slow to finish in. */
  readonly bound?: number;
  readonly seconds: number;
  readonly megabytes?: number;
  readonly iterations?: number;
  /** Why there is no answer, or why it could not be checked. */
  readonly note?: string;
}

/** The content of a results file. The first solver is the baseline. */
export interface Results {
  readonly version: typeof VERSION;
  readonly machine: string;
  readonly threads: number;
  readonly tolerance: number;
  /** Whether files on which the baseline runs out of time are left out. */
  readonly baselineFirst: boolean;
  /** Set for a comparison with the best of several peers. */
  readonly race?: Race;
  readonly solvers: readonly Entrant[];
  readonly runs: Run[];
}

export function describeMachine(): string {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `${cpus()[0]?.model.trim()}, ${cpus().length} cores, ${memory}, Node ${process.versions.node}`;
}

export function writeAtomically(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.tmp`, text);
  renameSync(`${path}.tmp`, path);
}

export const writeJson = (path: string, data: object) =>
  writeAtomically(path, `${JSON.stringify(data, null, 1)}\n`);

export function readResults(path: string): Results {
  if (!existsSync(path)) throw new InputError(`${path}: no such file`);
  let results: Results | null;
  try {
    results = JSON.parse(readFileSync(path, "utf8"));
  } catch (error) {
    throw new InputError(`${path}: ${(error as Error).message}`);
  }
  if (!Array.isArray(results?.runs) || !Array.isArray(results.solvers) || !results.solvers[0]) {
    throw new InputError(`${path}: these are not the results of a comparison`);
  }
  if (results.version !== VERSION)
    throw new InputError(`${path}: version ${results.version} is unknown`);
  return results;
}
