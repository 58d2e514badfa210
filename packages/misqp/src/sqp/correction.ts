import { rowTimes } from "../rows.ts";
import type { Work } from "../work.ts";
import type { Point } from "./evaluator.ts";
import type { Merit } from "./merit.ts";
import type { Model } from "./model.ts";
import type { Run } from "./run.ts";

import { type Step, type StepRequest, solveSubproblem } from "./subproblem.ts";
import { movesIntegers } from "./trust-region.ts";

const MOST_CORRECTIONS = 3;
/** A correction may go this many trust radii. */
const ROOM = 1.1;

/**
 * Evaluates a step. While the constraints' curvature spoils much of the predicted `gain`, it solves
 * again with their linearisations moved through the trial point: the second-order correction of
 * Fletcher (1982) and Yuan (1985). Each costs one evaluation. Returns the best point tried.
 */
export function* tryStep(
  run: Run,
  model: Model,
  merit: Merit,
  request: StepRequest,
  first: Step,
  gain: number,
): Work<Point | undefined> {
  const goal = merit.of(model.point.values) - 0.75 * gain;
  let step = first;
  let [trial] = yield* run.evaluator.points([step.z]);
  for (let round = 0; trial && round < MOST_CORRECTIONS; round++) {
    const { values, z } = trial;
    const surprise = merit.penalty(values) - merit.penalty(step.predicted);
    if (merit.of(values) <= goal || surprise <= 0.1 * gain) break;
    const { u } = step;
    const constants = values.map((value, i) => value - rowTimes(model.rows[i], u));
    const radii = { ...request.radii, continuous: ROOM * request.radii.continuous };
    const repairs = (candidate?: Step): boolean =>
      candidate !== undefined && merit.penalty(candidate.predicted) < 0.5 * merit.penalty(values);
    let next = yield* solveSubproblem(run, model, merit, { radii, constants, pinned: z });
    if (!repairs(next) && movesIntegers(first.lengths)) {
      next = yield* solveSubproblem(run, model, merit, { ...request, constants });
    }
    if (!next || next.z.every((value, j) => value === model.point.z[j])) break;
    const [corrected] = yield* run.evaluator.points([next.z]);
    if (!corrected || merit.of(corrected.values) >= merit.of(values)) break;
    [step, trial] = [next, corrected];
  }
  return trial;
}
