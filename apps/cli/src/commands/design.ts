import { basename, dirname, resolve } from "node:path";
import { InputError } from "@loewner/linalg/input";
import { runStepsAsync } from "@loewner/problem";
import {
  DESIGN_CHOICES,
  type DesignOptions,
  type DesignProgress,
  designSdpa,
  designSteps,
  readDesign,
} from "loewner/design";
import type { Arguments, Command } from "../command.ts";
import {
  checkpointPath,
  checkpointSaver,
  prepareFolder,
  readCheckpoint,
  writeResults,
} from "../design-folder.ts";
import { checkOutput, inputName, readInput, writeOutput } from "../files.ts";
import { JSON_FLAG, RUN_FLAGS, runOptions } from "../flags.ts";
import { untilInterrupted } from "../interrupt.ts";
import { EXIT_CODES, print, printRows, toJson } from "../output.ts";
import { progressTable } from "../progress.ts";

export const DESIGN_STRATEGY_FLAGS = {
  formulation: {
    value: DESIGN_CHOICES.formulation,
    help: "what the displacements are to the method",
  },
  direction: { value: DESIGN_CHOICES.direction, help: "the search direction" },
  "linear-solver": { value: DESIGN_CHOICES.linearSolver, help: "how to solve for each step" },
  preconditioner: { value: DESIGN_CHOICES.preconditioner, help: "of conjugate gradients" },
  "worst-case": {
    value: DESIGN_CHOICES.worstCase,
    help: "how an acceleration of any direction is handled",
  },
};

export function designOptions(given: Arguments) {
  const { flags } = given;
  return {
    ...runOptions(given),
    formulation: flags.get("formulation"),
    direction: flags.get("direction"),
    linearSolver: flags.get("linear-solver"),
    preconditioner: flags.get("preconditioner"),
    worstCase: flags.get("worst-case"),
  } as DesignOptions;
}

/** Names the design file in a refusal, or the checkpoint where that is at fault. */
function naming<T>(path: string, checkpoint: string | undefined, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (checkpoint && /^the (checkpoint|start) /.test(error.message)) {
      throw new InputError(`${checkpoint}: ${error.message}; leave out --resume to start again`);
    }
    throw new InputError(`${inputName(path)}: ${error.message}`);
  }
}

function loadDesign(path: string) {
  const file = readDesign(readInput(path), { name: inputName(path) });
  const readFile = (name: string) => readInput(resolve(dirname(path), name));
  return { file, readFile };
}

function exportSdpa({ operands: [path], flags }: Arguments, target: string): number {
  const other = [...flags.keys()].find((name) => !["sdpa", "form", "quiet"].includes(name));
  if (other) throw new InputError(`--sdpa solves nothing, so --${other} does not apply`);
  checkOutput(target, [path]);
  const { file, readFile } = loadDesign(path);
  const form = flags.get("form") as "primal" | "dual" | undefined;
  writeOutput(
    target,
    naming(path, undefined, () => designSdpa(file, { form, readFile })),
  );
  return 0;
}

async function optimise(given: Arguments): Promise<number> {
  const [path] = given.operands;
  const folder = given.flags.get("out");
  const resume = given.flags.has("resume");
  if (resume && !folder)
    throw new InputError("--resume needs --out DIR, the folder of the earlier run");
  const { file, readFile } = loadDesign(path);

  const table = progressTable(given);
  const save = folder ? checkpointSaver(folder) : undefined;
  const monitor = (progress: DesignProgress) => {
    save?.(progress);
    table?.(progress);
  };
  const start = resume && folder ? readCheckpoint(folder) : undefined;
  const options = { ...designOptions(given), readFile, monitor, start };
  return untilInterrupted(async (signal) => {
    const steps = naming(path, folder && checkpointPath(folder), () =>
      designSteps(file, { ...options, signal }),
    );
    if (folder) prepareFolder(folder, path);
    const result = await runStepsAsync(steps);
    // The result comes first, so that a file which cannot be written does not take it along.
    if (given.flags.has("json")) print(toJson(result.summary()));
    else printRows(result.rows());
    if (folder) writeResults(folder, result, file.title ?? basename(inputName(path)));
    return EXIT_CODES[result.status];
  });
}

export const command: Command = {
  operands: ["FILE.json"],
  flags: {
    ...JSON_FLAG,
    out: { value: "DIR", help: "write the result, VTU, pictures, report and checkpoints there" },
    resume: { help: "go on from the checkpoint in the folder of --out" },
    ...DESIGN_STRATEGY_FLAGS,
    ...RUN_FLAGS,
    sdpa: { value: "FILE", help: "do not solve: write the design as a linear SDP" },
    form: {
      value: ["primal", "dual"],
      help: "of --sdpa: the tensors or the displacements as variables",
    },
  },
  run(given) {
    const target = given.flags.get("sdpa");
    if (target !== undefined) return exportSdpa(given, target);
    if (given.flags.has("form"))
      throw new InputError("--form applies only to --sdpa; did you mean --formulation?");
    return optimise(given);
  },
};
