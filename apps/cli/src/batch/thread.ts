/** Runs one job in a thread of the pool. It reads the job's own files, and touches no disk. */
import { posix } from "node:path";
import { type ReadOptions, readProblem } from "@loewner/formats";
import { InputError, inPlace } from "@loewner/linalg/input";
import type { Progress, Steps } from "@loewner/problem";
import { solveSteps } from "loewner";
import { designSteps, readDesign } from "loewner/design";
import { parseArguments } from "../arguments.ts";
import type { Arguments } from "../command.ts";
import { designOptions } from "../commands/design.ts";
import { solveOptions } from "../commands/solve.ts";
import { toJson } from "../output.ts";
import { isSdpa, solutionContent } from "../solution-file.ts";
import { summaryFields } from "../summary.ts";
import { failure, type Job, loss, type Outcome, toBase64 } from "./job.ts";
import { JOB_FLAGS } from "./job-flags.ts";
import { memoryReason, memoryWatch, OutOfMemory } from "./memory-watch.ts";

export interface Task {
  readonly job: Job;
  readonly threads: number;
}

type Watch = (now?: boolean) => void;

function fileOf({ files }: Job, path: string): Uint8Array {
  const name = posix.normalize(path.replaceAll("\\", "/"));
  if (Object.hasOwn(files, name)) return Buffer.from(files[name], "base64");
  throw new InputError(`${path} is not among the job's files`);
}

function drive<R, P extends Progress>(steps: Steps<R, P>, watch: Watch): R {
  watch(true);
  try {
    for (let step = steps.next(); ; step = steps.next()) {
      if (step.done) return step.value;
      watch();
    }
  } finally {
    steps.return(undefined as R);
  }
}

const plain = (figures: object) => JSON.parse(toJson(figures)) as Outcome["figures"];

function solveJob({ job, threads }: Task, given: Arguments, watch: Watch): Outcome {
  const repeatedEntries = job.flags["repeated-entries"] as ReadOptions["repeatedEntries"];
  const problem = readProblem(fileOf(job, job.input), { name: job.input, repeatedEntries });
  const result = drive(solveSteps(problem, { ...solveOptions(given), threads }), watch);
  const fields = summaryFields(result);
  const files: Outcome["files"] = { "result.json": toBase64(`${toJson(fields)}\n`) };
  if (job.solution) {
    const name = isSdpa(problem) ? "solution.sol" : "solution.json";
    const content = solutionContent(name, problem, result);
    const whole = typeof content === "string" || content instanceof Uint8Array;
    // A piece may be overwritten by the next, so each is copied as it comes.
    const pieces = Array.from<string | Uint8Array, Buffer>(whole ? [content] : content, (piece) =>
      Buffer.from(piece),
    );
    files[name] = toBase64(Buffer.concat(pieces));
  }
  return { figures: plain({ ...fields, x: undefined, ray: undefined }), files };
}

function designJob({ job, threads }: Task, given: Arguments, watch: Watch): Outcome {
  const file = readDesign(fileOf(job, job.input), { name: job.input });
  const options = { ...designOptions(given), threads, readFile: (to: string) => fileOf(job, to) };
  const steps = inPlace(job.input, () => designSteps(file, options));
  const result = drive(steps, watch);
  const files = Array.from(result.files(file.title ?? job.input), ([name, content]) => [
    name,
    toBase64(content),
  ]);
  return { figures: plain(result.summary()), files: Object.fromEntries(files) };
}

export default function runJob(task: Task): Outcome {
  const { command, flags, megabytes } = task.job;
  try {
    const words = Object.entries(flags).map(([name, value]) => `--${name}=${value}`);
    const given = parseArguments(command, { operands: [], flags: JOB_FLAGS[command] }, words);
    const watch = megabytes ? memoryWatch(megabytes) : () => {};
    return (command === "design" ? designJob : solveJob)(task, given, watch);
  } catch (error) {
    if (error instanceof InputError) return failure(error.message);
    if (error instanceof OutOfMemory) return failure(memoryReason(megabytes), "stopped");
    return loss(`the job crashed: ${error}`);
  }
}
