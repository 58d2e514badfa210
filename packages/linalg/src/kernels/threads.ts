import { platform } from "#platform";
import type { WorkerHandle } from "./platform.ts";

export type { WorkerHandle };

/**
 * Runs `source`, the text of a function, on `data` in a new thread that does not keep the program
 * alive. Undefined where threads cannot share memory or are forbidden. A worker may start late or
 * never, so wait only for work that it has claimed.
 */
export function spawnWorker(source: string, data: unknown): WorkerHandle | undefined {
  try {
    return platform.sharesMemory() ? platform.startWorker(source, data) : undefined;
  } catch {
    return undefined;
  }
}
