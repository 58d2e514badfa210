/** Jobs on local threads. */
import { availableParallelism } from "node:os";
import { Piscina } from "piscina";
import type { Arguments, Flag } from "../command.ts";
import { numberFlag } from "../flags.ts";
import { errorCode } from "../system.ts";
import { failure, type Job, loss, type Outcome, type Runner } from "./job.ts";
import { memoryReason } from "./memory-watch.ts";
import type { Task } from "./thread.ts";

export const POOL_FLAGS = {
  workers: { value: "N", help: "jobs to run at once (default: one for each core)" },
  threads: { value: "N", help: "threads of each job (default 1)" },
} satisfies Record<string, Flag>;

/** A solver stops itself at its time limit. One that has not, this much later, is ended. */
const GRACE_SECONDS = 3;
const GRACE_SHARE = 0.1;
const LONGEST_TIMER = 2 ** 31 - 1;

function deadlineOf({ flags }: Job): AbortSignal | undefined {
  const milliseconds = 1000 * (Number(flags["time-limit"]) * (1 + GRACE_SHARE) + GRACE_SECONDS);
  const fits = milliseconds >= 0 && milliseconds < LONGEST_TIMER;
  return fits ? AbortSignal.timeout(Math.ceil(milliseconds)) : undefined;
}

export function localRunner(given: Arguments): Runner {
  const threads = numberFlag(given, "threads", "a whole number, one or more") ?? 1;
  const capacity =
    numberFlag(given, "workers", "a whole number, one or more") ??
    Math.max(1, Math.floor(availableParallelism() / threads));
  // OpenBLAS starts its own threads when it is loaded, for the whole process.
  process.env.OPENBLAS_NUM_THREADS = String(threads);
  const pool = new Piscina<Task, Outcome>({
    filename: new URL("./batch-thread.js", import.meta.url).href,
    minThreads: 0,
    maxThreads: capacity,
    idleTimeout: 60_000,
  });
  // An idle thread's end is no fault of any job.
  pool.on("error", () => {});
  return {
    capacity,
    async run(job) {
      const signal = deadlineOf(job);
      try {
        return await pool.run({ job, threads }, { signal });
      } catch (error) {
        if (signal?.aborted) {
          const reason = `it was ended, well past the limit of ${job.flags["time-limit"]} s`;
          return failure(reason, "time-limit");
        }
        if (errorCode(error) !== "ERR_WORKER_OUT_OF_MEMORY") return loss(`the job ended: ${error}`);
        return failure(memoryReason(), "stopped");
      }
    },
    close: () => pool.destroy(),
  };
}
