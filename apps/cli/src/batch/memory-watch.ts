import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

const MILLISECONDS_BETWEEN_LOOKS = 20;

/** Of this thread alone. A thread's own limits leave out typed arrays, which is what solvers use. */
function bytesInUse(): number {
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

export class OutOfMemory extends Error {}

/** A function that throws once the thread holds so many more megabytes than it does now. */
export function memoryWatch(megabytes: number): (now?: boolean) => void {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc") as () => void;
  // The first collection frees arrays in the background; the second waits for that.
  const settled = () => {
    collect();
    collect();
    return bytesInUse();
  };
  const most = settled() + 1e6 * megabytes;
  let due = 0;
  return (now) => {
    if (!now && performance.now() < due) return;
    if (bytesInUse() > most && settled() > most) throw new OutOfMemory();
    due = performance.now() + MILLISECONDS_BETWEEN_LOOKS;
  };
}

export const memoryReason = (megabytes?: number) =>
  megabytes ? `it passed the memory limit of ${megabytes} MB` : "it ran out of memory";
