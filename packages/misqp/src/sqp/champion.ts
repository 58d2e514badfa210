import { Descent, type Plan } from "./descent.ts";
import type { Point } from "./evaluator.ts";
import type { Run, Search, Solution } from "./run.ts";
import { assignmentKey } from "./space.ts";

const MOST_ROUNDS = 20;

function unmeasured(point: Point): Solution {
  const slopes = point.z.map(() => Number.NaN);
  return { point, multipliers: point.values.map(() => 0), slopes, optimality: Infinity };
}

/** Makes the best point seen the champion, converged in its continuous variables. */
export function* crown(run: Run, candidate?: Solution): Search<void> {
  const { evaluator, settings } = run;
  const margin = 10 * settings.tolerance;
  const wins = candidate && evaluator.isBetter(candidate.point, run.champion?.point, margin);
  if (wins) run.champion = candidate;
  const { best } = evaluator;
  if (!best || run.isOver) return;
  const feasible = evaluator.isFeasible(best);
  const outdone = evaluator.isBetter(best, run.champion?.point, feasible ? margin : 0.1);
  const rough = feasible && wins && candidate.optimality > settings.tolerance;
  if (!outdone && !rough) return;
  const { best: polished } = yield* new Descent(run, best, { mixed: false }).run();
  const keeps = polished && !evaluator.isBetter(best, polished.point, margin);
  run.champion = keeps ? polished : unmeasured(best);
}

/** One descent against the champion, which it may replace. Returns the last iterate. */
export function* challenge(run: Run, start: Point, plan: Plan): Search<Point> {
  const holder = run.champion?.point;
  const rival = holder && run.evaluator.isFeasible(holder) ? holder : undefined;
  const { end, best } = yield* new Descent(run, start, { ...plan, rival }).run();
  yield* crown(run, best);
  return end;
}

/** Descends, and frees the integers again for as long as that leads to better ones. */
export function* descend(run: Run, start: Point, plan: Plan): Search<Point> {
  const { evaluator, space } = run;
  let point = yield* challenge(run, start, plan);
  for (let round = 0; round < MOST_ROUNDS && space.integers.length > 0 && !run.isOver; round++) {
    const from = point;
    point = yield* challenge(run, from, { mixed: true, avoidsSettled: true });
    const moved = assignmentKey(space, point.z) !== assignmentKey(space, from.z);
    if (!moved || !evaluator.isBetter(point, from, evaluator.isFeasible(from) ? 1e-6 : 0.1)) break;
  }
  return point;
}
