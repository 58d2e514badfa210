import type { Progress, Steps } from "../steps.ts";

/** The same loop with its progress restated, as a reformulation needs it. */
export function* mapProgress<R, P extends Progress, Q extends Progress>(
  steps: Steps<R, P>,
  restate: (progress: P) => Q,
): Steps<R, Q> {
  let step = steps.next();
  while (!step.done) step = steps.next(yield step.value && restate(step.value));
  return step.value;
}
