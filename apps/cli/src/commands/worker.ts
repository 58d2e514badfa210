import { once } from "node:events";
import { InputError } from "@loewner/linalg/input";
import { Worker } from "bullmq";
import { checkJob, failure, type Outcome, type Runner } from "../batch/job.ts";
import { localRunner, POOL_FLAGS } from "../batch/pool.ts";
import { connect, QUEUE } from "../batch/redis.ts";
import type { Arguments, Command } from "../command.ts";
import { untilInterrupted } from "../interrupt.ts";
import { tell } from "../output.ts";

/** A dead worker's job goes to another once its lock runs out, up to so many times. */
const RECOVERY = { lockDuration: 10_000, stalledInterval: 2500, maxStalledCount: 3 };

async function work(runner: Runner, data: unknown, id: string, quiet: boolean): Promise<Outcome> {
  try {
    const job = checkJob(data);
    const outcome = await runner.run(job, id);
    if (!quiet) tell(`${JSON.stringify(job.input)}: ${outcome.figures.status}`);
    return outcome;
  } catch (error) {
    if (error instanceof InputError) return failure(error.message);
    throw error;
  }
}

async function run(given: Arguments): Promise<number> {
  if (!given.flags.has("redis")) throw new InputError("worker needs --redis URL");
  const quiet = given.flags.has("quiet");
  const runner = localRunner(given);
  const { redis, place } = await connect(given);
  const worker = new Worker(QUEUE, ({ data, id = "" }) => work(runner, data, id, quiet), {
    connection: redis,
    concurrency: runner.capacity,
    runRetryDelay: 500,
    ...RECOVERY,
  });
  // Both connections mend themselves, and the batch adds again whatever job is lost meanwhile.
  worker.on("error", () => {});
  const watch = () =>
    redis.once("reconnecting", () => {
      tell(`lost ${place}; trying again`);
      redis.once("ready", greet);
    });
  const greet = () => {
    tell(`waiting for jobs from ${place}, ${runner.capacity} at a time`);
    watch();
  };
  await untilInterrupted(async (signal) => {
    greet();
    await once(signal, "abort");
  });
  // Jobs under way are finished first, if their outcomes can be delivered.
  await worker.close(redis.status !== "ready");
  await runner.close();
  redis.disconnect();
  return 0;
}

export const command: Command = {
  operands: [],
  flags: {
    redis: { value: "URL", help: "the Redis server that loewner batch --redis uses" },
    ...POOL_FLAGS,
    quiet: { help: "print no line for each job" },
  },
  run,
};
