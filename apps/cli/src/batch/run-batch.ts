import { InputError } from "@loewner/linalg/input";
import type { Arguments } from "../command.ts";
import { jobFolder, type Row, readDone, writeDone } from "./folder.ts";
import { failure, type Job, jobId, type Outcome, type Runner } from "./job.ts";
import { makeJob } from "./make-job.ts";
import type { Setting } from "./sweep.ts";

/** Further jobs are read only while those under way hold less than this. */
const MOST_BYTES_IN_FLIGHT = 500e6;

export interface Batch {
  readonly given: Arguments;
  readonly out: string;
  readonly entries: readonly { readonly file: string; readonly sweep: Setting }[];
  readonly runner: Runner;
  readonly signal: AbortSignal;
  /** Called once for each entry, by its index. `earlier` says that an earlier run had done it. */
  report(index: number, row: Row, earlier: boolean): void;
}

const sizeOf = ({ files }: Job) => Object.values(files).reduce((sum, f) => sum + f.length, 0);

/** Runs what is not done yet. After an abort, jobs that are under way get no row. */
export async function runBatch({ given, out, entries, runner, signal, report }: Batch) {
  const running = new Map<string, Promise<Outcome>>();
  const unreported = new Set<Promise<void>>();
  let bytes = 0;
  let fault: { error: unknown } | undefined;
  let wake = () => {};
  signal.addEventListener("abort", () => wake());
  const over = () => signal.aborted || fault !== undefined;
  async function waitWhile(condition: () => boolean): Promise<void> {
    while (condition() && !over()) {
      await new Promise<void>((resolve) => {
        wake = resolve;
      });
    }
  }

  async function run(job: Job, id: string, folder: string): Promise<Outcome> {
    bytes += sizeOf(job);
    const outcome = await runner.run(job, id);
    bytes -= sizeOf(job);
    running.delete(id);
    if (!outcome.lost) writeDone(out, folder, job, outcome);
    return outcome;
  }

  async function handle(index: number): Promise<void> {
    const entry = entries[index];
    let job: Job;
    try {
      job = makeJob(entry.file, entry.sweep, given);
    } catch (error) {
      const reason = error instanceof InputError ? error.message : `the job crashed: ${error}`;
      return report(index, { ...entry, ...failure(reason).figures }, false);
    }
    const id = jobId(job);
    const folder = jobFolder(job, id);
    const done = readDone(out, folder);
    if (done) return report(index, { ...done, ...entry, folder }, true);
    // Two entries are one job where a swept option does not apply to the file.
    const outcome = running.get(id) ?? run(job, id, folder);
    running.set(id, outcome);
    const { figures, lost } = await outcome;
    if (!over()) report(index, { ...figures, ...entry, folder: lost ? undefined : folder }, false);
  }

  for (let index = 0; index < entries.length && !over(); index++) {
    const handled: Promise<void> = handle(index)
      .catch((error) => {
        fault ??= { error };
      })
      .then(() => {
        unreported.delete(handled);
        wake();
      });
    unreported.add(handled);
    await new Promise(setImmediate);
    await waitWhile(() => running.size >= runner.capacity || bytes > MOST_BYTES_IN_FLIGHT);
  }
  await waitWhile(() => unreported.size > 0);
  if (fault) throw fault.error;
}
