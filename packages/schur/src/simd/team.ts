import { spawnWorker } from "@loewner/linalg/threads";
import type { Arena, Routines } from "./arena.ts";

/** Does one task of the job that the numbers describe. */
export type Task = (task: number, job: Float64Array) => void;

/**
 * Prepares a thread for its tasks. The function's source text is what the other threads run, so it
 * must refer to nothing outside itself. They get a copy of the data, in which shared arrays stay shared.
 */
export type Trade<Data> = (routines: Routines, data: Data, thread: number) => Task;

const LONGEST_JOB = 16;

/**
 * Takes tasks until none is left. The counters hold the tasks not yet taken, those not yet done, their
 * number, and whether a thread has failed. A job is read only after one of its tasks has been taken,
 * so a thread that starts late or wakes late does no harm. Runs as source text too.
 */
function takeTasks(work: Task, job: Float64Array, counters: Int32Array): void {
  for (let left = Atomics.load(counters, 0); left > 0; left = Atomics.load(counters, 0)) {
    if (Atomics.compareExchange(counters, 0, left, left - 1) !== left) continue;
    try {
      work(counters[2] - left, job);
    } catch {
      Atomics.store(counters, 3, 1);
    }
    Atomics.sub(counters, 1, 1);
  }
}

export const sharedArray = (length: number): Float64Array =>
  new Float64Array(new SharedArrayBuffer(8 * length));

/** The caller and the other threads of an arena, who share the tasks of one job at a time. */
export class Team<Data> {
  /** The numbers that describe the next job. */
  readonly job: Float64Array;
  readonly #work: Task;
  readonly #counters: Int32Array | undefined;
  readonly #workers: ReturnType<typeof spawnWorker>[] = [];

  constructor({ module, memory, routines, threads }: Arena, trade: Trade<Data>, data: Data) {
    this.#work = trade(routines, data, 0);
    this.job = threads > 1 ? sharedArray(LONGEST_JOB) : new Float64Array(LONGEST_JOB);
    if (threads === 1) return;
    this.#counters = new Int32Array(new SharedArrayBuffer(16));
    const body = `({ module, memory, data, thread, job, counters }) => {
      const { exports } = new WebAssembly.Instance(module, { env: { memory } });
      const work = (${trade})(exports, data, thread);
      for (;;) {
        (${takeTasks})(work, job, counters);
        Atomics.wait(counters, 0, 0);
      }
    }`;
    const desk = { module, memory, data, job: this.job, counters: this.#counters };
    for (let thread = 1; thread < threads; thread++) {
      this.#workers.push(spawnWorker(body, { ...desk, thread }));
    }
  }

  /** Does the job's tasks: all on this thread, unless it is `worthSharing`. */
  run(tasks: number, worthSharing: boolean): void {
    const counters = this.#counters;
    if (!(counters && worthSharing)) {
      for (let task = 0; task < tasks; task++) this.#work(task, this.job);
      return;
    }
    Atomics.store(counters, 2, tasks);
    Atomics.store(counters, 1, tasks);
    Atomics.store(counters, 0, tasks);
    Atomics.notify(counters, 0);
    takeTasks(this.#work, this.job, counters);
    // At most one task per thread is still under way, and a browser's main thread may not sleep.
    while (Atomics.load(counters, 1) > 0);
    if (counters[3] !== 0) throw new Error("a thread failed in the loops of the Schur complement");
  }

  dismiss(): void {
    for (const worker of this.#workers) worker?.terminate();
  }
}
