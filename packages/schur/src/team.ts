import { spawnWorker } from "@loewner/linalg/threads";
import { type ColumnData, type ColumnLoops, columnLoops } from "./columns.ts";

/** What the threads share besides the column data. */
interface Desk {
  readonly data: ColumnData;
  readonly u: Float64Array;
  readonly v: Float64Array;
  /** The job: block, end of the members, first member of the table, scale. */
  readonly job: Float64Array;
  /** Groups of four columns not yet taken; groups not yet done; whether a thread has failed. */
  readonly counters: Int32Array;
}

/**
 * Takes groups of columns until none is left. A job is read only after one of its groups has been
 * taken, so a thread that starts late or wakes late does no harm. Runs as source text on the other
 * threads, and must refer to nothing outside itself.
 */
function takeGroups(loops: ColumnLoops, { u, v, job, counters }: Desk): void {
  for (let left = Atomics.load(counters, 0); left > 0; left = Atomics.load(counters, 0)) {
    if (Atomics.compareExchange(counters, 0, left, left - 1) !== left) continue;
    const [block, end, first, scale] = job;
    const from = first + 4 * (Math.ceil((end - first) / 4) - left);
    try {
      loops.addColumns(block | 0, from | 0, end | 0, first | 0, u, v, scale);
    } catch {
      Atomics.store(counters, 2, 1);
    }
    Atomics.sub(counters, 1, 1);
  }
}

export const sharedArray = (length: number): Float64Array =>
  new Float64Array(new SharedArrayBuffer(8 * length));

/** Threads that help the caller with the columns of large blocks. */
export class Team {
  readonly #desk: Desk;
  readonly #loops: ColumnLoops;
  readonly #workers: ReturnType<typeof spawnWorker>[];

  constructor(data: ColumnData, loops: ColumnLoops, largestOrder: number, helpers: number) {
    const [u, v] = [0, 1].map(() => sharedArray(largestOrder ** 2));
    const counters = new Int32Array(new SharedArrayBuffer(12));
    this.#desk = { data, u, v, job: sharedArray(4), counters };
    this.#loops = loops;
    const body = `(desk) => {
      const loops = (${columnLoops})(desk.data);
      for (;;) {
        (${takeGroups})(loops, desk);
        Atomics.wait(desk.counters, 0, 0);
      }
    }`;
    this.#workers = Array.from({ length: helpers }, () => spawnWorker(body, this.#desk));
  }

  share(u: Float64Array, v: Float64Array): void {
    this.#desk.u.set(u);
    this.#desk.v.set(v);
  }

  /** Adds the columns of members `first` to `end` of block b, for the shared U and V. */
  addColumns(b: number, first: number, end: number, scale: number): void {
    const { job, counters } = this.#desk;
    const groups = Math.ceil((end - first) / 4);
    job.set([b, end, first, scale]);
    Atomics.store(counters, 1, groups);
    Atomics.store(counters, 0, groups);
    Atomics.notify(counters, 0);
    takeGroups(this.#loops, this.#desk);
    // At most one group per thread is still under way, and a browser's main thread may not sleep.
    while (Atomics.load(counters, 1) > 0);
    if (counters[2] !== 0) throw new Error("a thread failed while building the Schur complement");
  }

  dismiss(): void {
    for (const worker of this.#workers) worker?.terminate();
  }
}
