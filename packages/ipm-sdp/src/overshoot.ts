import type { Assessment } from "@loewner/problem";

const SAMPLES = 20;

/**
 * A step that rounding has spoilt closes the gap but opens a residual, so that both its ends may miss a
 * tolerance that a point between them meets. The errors are nearly linear along a step. Returns the
 * share of the step to take back, or 0 if none would help.
 */
export function overshoot(from: Assessment, to: Assessment, tolerance: number): number {
  if (Math.min(from.error, to.error) <= tolerance) return 0;
  let [best, least] = [0, tolerance];
  for (let k = 1; k < SAMPLES; k++) {
    const share = k / SAMPLES;
    const errors = to.errors.map((end, i) => Math.abs(end + share * (from.errors[i] - end)));
    const error = Math.max(...errors);
    if (error < least) [best, least] = [share, error];
  }
  return best;
}
