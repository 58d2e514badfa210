import { tell } from "./output.ts";

const SIGNALS = ["SIGINT", "SIGTERM"] as const;

/**
 * Runs work with a signal that Ctrl-C aborts, so that the work can still give its best point. The
 * handler then steps aside, and a second Ctrl-C ends the process.
 */
export async function untilInterrupted<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const release = () => {
    for (const name of SIGNALS) process.off(name, stop);
  };
  const stop = () => {
    release();
    tell("loewner: stopping; press Ctrl-C again to leave without a result");
    controller.abort();
  };
  for (const name of SIGNALS) process.on(name, stop);
  try {
    return await work(controller.signal);
  } finally {
    release();
  }
}
