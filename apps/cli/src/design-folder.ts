/** The folder that `design --out` writes to. */
import { join } from "node:path";
import { InputError } from "@loewner/linalg/input";
import type { DesignProgress, DesignResult } from "loewner/design";
import { attempt, checkOutput, readInput, writeOutput } from "./files.ts";
import { tell } from "./output.ts";
import { fs } from "./system.ts";

/** Checkpoints are at least this far apart, and take at most this share of the run. */
const MILLISECONDS_BETWEEN_CHECKPOINTS = 500;
const CHECKPOINT_SHARE = 0.02;

export const checkpointPath = (folder: string) => join(folder, "checkpoint.bin");

/** Makes the folder, and refuses before any long work one that cannot take the results. */
export function prepareFolder(folder: string, input: string): void {
  attempt(`make the folder ${folder}`, () => {
    if (fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false) {
      throw new InputError(`--out needs a folder, but ${folder} is a file`);
    }
    fs.mkdirSync(folder, { recursive: true });
  });
  checkOutput(join(folder, "result.json"), [input]);
  checkOutput(checkpointPath(folder));
}

export function readCheckpoint(folder: string): Uint8Array | undefined {
  const path = checkpointPath(folder);
  if (fs.existsSync(path)) return readInput(path);
  tell(`note: there is no ${path}, so the run starts from the beginning`);
  return undefined;
}

/** A monitor that saves the run now and then. A save that fails does not end the run. */
export function checkpointSaver(folder: string): (progress: DesignProgress) => void {
  let due = 0;
  return (progress) => {
    const began = performance.now();
    if (progress.iteration === 0 || began < due) return;
    try {
      writeOutput(checkpointPath(folder), progress.checkpoint());
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      tell(`warning: ${error.message}`);
    }
    due =
      began +
      Math.max(MILLISECONDS_BETWEEN_CHECKPOINTS, (performance.now() - began) / CHECKPOINT_SHARE);
  };
}

export function writeResults(folder: string, result: DesignResult, title: string): void {
  writeOutput(checkpointPath(folder), result.checkpoint());
  for (const [name, content] of result.files(title)) writeOutput(join(folder, name), content);
}
