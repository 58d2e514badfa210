/*
 * Jobs through BullMQ. A job's id is the hash of its content, so adding it twice adds it once.
 * Outcomes are fetched by polling rather than by events, which a restart of Redis would lose, and
 * a job that Redis has forgotten is added again.
 */
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "@loewner/linalg/input";
import { Queue } from "bullmq";
import type { Arguments } from "../command.ts";
import { tell } from "../output.ts";
import { checkOutcome, failure, type Job, loss, type Outcome, type Runner } from "./job.ts";
import { connect, QUEUE } from "./redis.ts";

const JOBS_IN_FLIGHT = 256;
const MOST_JOB_BYTES = 400e6;
const MILLISECONDS_BETWEEN_POLLS = 50;
const MILLISECONDS_BETWEEN_AUDITS = 2000;
const SECONDS_OF_PATIENCE = 60;

/** An outcome that nobody fetches is dropped after a week. */
const KEPT = { age: 7 * 24 * 3600 };

interface Pending {
  readonly job: Job;
  readonly resolve: (outcome: Outcome) => void;
  added: boolean;
}

export async function queueRunner(given: Arguments): Promise<Runner> {
  const { redis, place } = await connect(given);
  const queue = new Queue(QUEUE, { connection: redis });
  queue.on("error", () => {});
  const pending = new Map<string, Pending>();
  let [open, warned, answered, audited] = [true, false, performance.now(), performance.now()];

  async function addNew(): Promise<void> {
    for (const [jobId, each] of pending) {
      if (each.added) continue;
      await queue.add("job", each.job, { jobId, removeOnComplete: KEPT, removeOnFail: KEPT });
      each.added = true;
      answered = performance.now();
    }
  }

  async function collect(): Promise<void> {
    for (const id of await queue.getRanges(["completed", "failed"])) {
      const ended = pending.has(id) && (await queue.getJob(id));
      if (!ended) continue;
      const outcome = ended.returnvalue
        ? checkOutcome(ended.returnvalue)
        : loss(`its workers kept ending: ${ended.failedReason}`);
      await queue.remove(id);
      pending.get(id)?.resolve(outcome);
      pending.delete(id);
    }
  }

  async function audit(): Promise<void> {
    for (const [id, each] of pending) {
      if ((await queue.getJobState(id)) === "unknown") each.added = false;
    }
    audited = performance.now();
    if (warned || pending.size === 0 || (await queue.getWorkersCount()) > 0) return;
    tell(`note: no worker is connected to ${place}; start one with "loewner worker --redis URL"`);
    warned = true;
  }

  let trouble = "it does not answer";
  async function poll(): Promise<void> {
    while (open) {
      try {
        await addNew();
        await collect();
        if (performance.now() > audited + MILLISECONDS_BETWEEN_AUDITS) await audit();
        answered = performance.now();
      } catch (error) {
        trouble = (error as Error).message;
      }
      await sleep(MILLISECONDS_BETWEEN_POLLS);
    }
  }
  void poll();

  let watchdog: NodeJS.Timeout | undefined;
  const gone = new Promise<never>((_, reject) => {
    watchdog = setInterval(() => {
      if (performance.now() < answered + 1000 * SECONDS_OF_PATIENCE) return;
      const cause = `lost ${place} for ${SECONDS_OF_PATIENCE} s (${trouble})`;
      reject(new InputError(`${cause}; run the batch again to go on`));
    }, 1000);
  });
  gone.catch(() => {});

  return {
    capacity: JOBS_IN_FLIGHT,
    async run(job, id) {
      const bytes = Object.values(job.files).reduce((sum, { length }) => sum + length, 0);
      if (bytes > MOST_JOB_BYTES) return failure("its files pass the 300 MB that a queue takes");
      return new Promise<Outcome>((resolve, reject) => {
        pending.set(id, { job, resolve, added: false });
        gone.catch(reject);
      });
    },
    async close() {
      open = false;
      clearInterval(watchdog);
      redis.disconnect();
    },
  };
}
