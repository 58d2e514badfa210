// Fork and join over the first bytes of shared memory. The calling thread takes tasks like any
// other, so it only ever waits for a task that a running worker has already begun.
import { runTask } from "./jobs";

const UNCLAIMED: usize = 64;
const SLEEPERS: usize = 68;
const UNFINISHED: usize = 128;
const CALLER_SLEEPS: usize = 132;
const TASKS: usize = 192;

/** Polls before sleeping: a fraction of a millisecond, which bridges the gap between two jobs. */
const PATIENCE = 400_000;

let mayBlock = false;

/** Lets the calling thread sleep, which needs shared memory and is denied to a page's own thread. */
export function allowBlocking(): void {
  mayBlock = true;
}

/** Runs one task, if any is left. The job cannot change between the claim and the end. */
function help(): bool {
  const left = atomic.load<i32>(UNCLAIMED);
  if (left === 0) return false;
  if (atomic.cmpxchg<i32>(UNCLAIMED, left, left - 1) !== left) return true;
  const tasks = load<i32>(TASKS);
  runTask(tasks - left, tasks);
  if (atomic.sub<i32>(UNFINISHED, 1) === 1 && atomic.load<i32>(CALLER_SLEEPS) !== 0) {
    atomic.notify(UNFINISHED, 1);
  }
  return true;
}

/** Whether the number at `address` is zero, or is not, before patience runs out. */
function poll(address: usize, zero: bool): bool {
  for (let i = 0; i < PATIENCE; i++) if ((atomic.load<i32>(address) === 0) === zero) return true;
  return false;
}

/** Runs every task of the job that has been written to memory. */
export function runJob(tasks: i32): void {
  store<i32>(TASKS, tasks);
  atomic.store<i32>(UNFINISHED, tasks);
  atomic.store<i32>(UNCLAIMED, tasks);
  if (atomic.load<i32>(SLEEPERS) > 0) atomic.notify(UNCLAIMED, tasks - 1);
  while (help());
  while (!poll(UNFINISHED, true)) {
    if (!mayBlock) continue;
    atomic.store<i32>(CALLER_SLEEPS, 1);
    const left = atomic.load<i32>(UNFINISHED);
    if (left > 0) atomic.wait<i32>(UNFINISHED, left, -1);
    atomic.store<i32>(CALLER_SLEEPS, 0);
  }
}

/** A worker's turn: waits for a job and helps with it. */
export function serve(): void {
  if (!poll(UNCLAIMED, false)) {
    atomic.add<i32>(SLEEPERS, 1);
    atomic.wait<i32>(UNCLAIMED, 0, -1);
    atomic.sub<i32>(SLEEPERS, 1);
  }
  while (help());
}
