import type { Interruption, Progress, Steps } from "@loewner/problem";

/** A computation that pauses now and then. Whoever drives it may abandon it at any pause. */
export type Work<T, P = never> = Generator<P | undefined, T, undefined>;

/** Turns `work` into a solver's loop, whose result `finish` gives however the work ends. */
export function* interruptible<R, P extends Progress>(
  work: Iterable<P | undefined>,
  finish: (interruption?: Interruption) => R,
): Steps<R, P> {
  for (const progress of work) {
    const interruption = yield progress;
    if (interruption) return finish(interruption);
  }
  return finish();
}

/** Runs `work` with its pauses kept and its reports of progress hidden. */
export function* quietly<T>(work: Work<T, unknown>): Work<T> {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    yield;
  }
}

/** Runs `work` without a pause. */
export function complete<T>(work: Work<T>): T {
  let step = work.next();
  while (!step.done) step = work.next();
  return step.value;
}
