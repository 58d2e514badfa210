import { InputError } from "@loewner/linalg/input";
import type { Work } from "../work.ts";
import type { Point } from "./evaluator.ts";
import { shiftedPoint } from "./linearise.ts";
import type { Run } from "./run.ts";
import { functionName, typicalSize } from "./space.ts";

const MOST_REPORTED = 5;

/**
 * Throws if a supplied derivative disagrees with a second-order one-sided difference by more than
 * that difference's own error, which its two steps show.
 */
export function* verifyDerivatives({ space, settings, evaluator }: Run, point: Point): Work<void> {
  const { z, values } = point;
  const supplied = yield* evaluator.derivatives(point);
  if (!supplied)
    throw new InputError(`the derivatives fail at the start: ${evaluator.firstFailure}`);
  const relative = Math.min(settings.differenceStep ** (2 / 3), 0.2);
  const steps = space.continuous.map((j) => {
    const upwards = space.upper[j] - z[j] >= z[j] - space.lower[j];
    return (upwards ? 1 : -1) * relative * typicalSize(space, z, j);
  });
  const zs = space.continuous.flatMap((j, k) =>
    [1, 2].map((t) => shiftedPoint(z, j, t * steps[k])),
  );
  const points = yield* evaluator.points(zs, point);
  const wrong: string[] = [];
  for (const [k, j] of space.continuous.entries()) {
    const [near, far] = [points[2 * k], points[2 * k + 1]];
    for (let i = space.sign === 0 ? 1 : 0; near && far && i < space.evaluated; i++) {
      const sign = i === 0 ? space.sign : 1;
      const short = (sign * (near.values[i] - values[i])) / steps[k];
      const long = (sign * (far.values[i] - values[i])) / (2 * steps[k]);
      const estimate = 2 * short - long;
      const noise = (4 * settings.differenceStep ** 2 * (1 + Math.abs(values[i]))) / steps[k];
      const allowed = Math.abs(long - short) + Math.abs(noise) + 1e-5 * Math.abs(estimate);
      const given = supplied[i * z.length + j];
      if (!(Math.abs(given - estimate) > allowed)) continue;
      const found = Number(estimate.toPrecision(6));
      wrong.push(`${functionName(space, i)} by x[${j}] is given as ${given}, but is near ${found}`);
    }
  }
  if (wrong.length === 0) return;
  const more = wrong.length > MOST_REPORTED ? `; and ${wrong.length - MOST_REPORTED} more` : "";
  throw new InputError(`wrong derivatives: ${wrong.slice(0, MOST_REPORTED).join("; ")}${more}`);
}
