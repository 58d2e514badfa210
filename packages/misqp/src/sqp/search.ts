/** The whole run: a descent from the start, restarts, and a last search of the neighbours. */
import type { Result } from "@loewner/problem";
import type { Work } from "../work.ts";
import { Descent, DIVERGED, ITERATION, type Plan, type Search } from "./descent.ts";
import type { Point } from "./evaluator.ts";
import { linearise, shiftedPoint } from "./linearise.ts";
import { Merit } from "./merit.ts";
import { buildModel } from "./model.ts";
import type { Run, Solution } from "./run.ts";
import { assignmentKey } from "./space.ts";
import { ontoLinear, randomNumbers, scatter } from "./starts.ts";
import { solveSubproblem } from "./subproblem.ts";
import { firstRadii } from "./trust-region.ts";
import { verifyDerivatives } from "./verify.ts";

export type Ending = Pick<Result, "status" | "reason">;

const MOST_STARTS = 50;
/** How many times the restarts are multiplied while no feasible point is known. */
const PERSISTENCE = 3;

function isOver({ space, evaluator }: Run): boolean {
  const { best } = evaluator;
  if (!best || !evaluator.isFeasible(best)) return false;
  return space.sign === 0 || best.values[0] < -DIVERGED;
}

function unmeasured(point: Point): Solution {
  const slopes = point.z.map(() => Number.NaN);
  return { point, multipliers: point.values.map(() => 0), slopes, optimality: Infinity };
}

/** Makes the best point seen the champion, converged in its continuous variables. */
function* crown(run: Run, candidate?: Solution): Search<void> {
  const { evaluator, settings } = run;
  const margin = 10 * settings.tolerance;
  if (candidate && evaluator.isBetter(candidate.point, run.champion?.point, margin)) {
    run.champion = candidate;
  }
  const { best } = evaluator;
  if (!best || isOver(run)) return;
  const outdone = evaluator.isBetter(
    best,
    run.champion?.point,
    evaluator.isFeasible(best) ? margin : 0.1,
  );
  const rough =
    run.champion === candidate &&
    evaluator.isFeasible(best) &&
    (candidate?.optimality ?? 1) > settings.tolerance;
  if (!outdone && !rough) return;
  const polish = new Descent(run, best, { mixed: false });
  yield* polish.run();
  const keeps = polish.best && !evaluator.isBetter(best, polish.best.point, margin);
  run.champion = keeps ? polish.best : unmeasured(best);
}

/** Descends, and frees the integers again for as long as that leads to new ones. */
function* descend(run: Run, start: Point, plan: Plan): Search<Point> {
  const { evaluator, space } = run;
  let point = start;
  for (let round = 0; !isOver(run); round++) {
    const feasible = run.champion && evaluator.isFeasible(run.champion.point);
    const rival = feasible ? run.champion?.point : undefined;
    const mixed = plan.mixed || round > 0;
    const descent = new Descent(run, point, {
      mixed,
      avoidsSettled: plan.avoidsSettled || round > 0,
      rival,
    });
    yield* descent.run();
    yield* crown(run, descent.best);
    const moved = assignmentKey(space, descent.point.z) !== assignmentKey(space, point.z);
    const better = evaluator.isBetter(
      descent.point,
      point,
      evaluator.isFeasible(point) ? 1e-6 : 0.1,
    );
    point = descent.point;
    if (space.integers.length === 0 || (round > 0 && !(moved && better))) break;
  }
  return point;
}

function* modelAt(run: Run, { point, multipliers }: Solution) {
  const linearisation = yield* linearise(run, point, true);
  const merit = new Merit(run);
  merit.rescale(linearisation);
  return { merit, model: yield* buildModel(run, linearisation, merit, multipliers) };
}

/** The point that the champion's model likes best among the integers not yet settled. */
function* nextBest(run: Run, champion: Solution): Work<Float64Array | undefined> {
  const { model, merit } = yield* modelAt(run, champion);
  const excludes = (z: Float64Array) => run.settled.has(assignmentKey(run.space, z));
  const request = { radii: firstRadii(run.settings), excludes };
  const step = yield* solveSubproblem(run, model, merit, request);
  if (step) run.settled.add(assignmentKey(run.space, step.z));
  return step?.z;
}

/** Restarts take turns: from the next best integers, near the champion, and from anywhere. */
function* restart(run: Run, champion: Solution, random: () => number): Search<void> {
  const turn = run.restarts++ % 4;
  const guided =
    turn % 2 === 0 && run.space.integers.length > 0 ? yield* nextBest(run, champion) : undefined;
  const share = turn === 1 ? 1 : 0.3;
  const z = guided ?? (yield* ontoLinear(run, scatter(run.space, champion.point.z, share, random)));
  const [start] = z ? yield* run.evaluator.points([z]) : [];
  if (start) yield* descend(run, start, { mixed: !guided, avoidsSettled: Boolean(guided) });
}

/** Solves for the continuous variables at each neighbour that the linear constraints allow. */
function* searchNeighbours(run: Run, champion: Solution): Search<void> {
  const { space, evaluator, settled } = run;
  const { model, merit } = yield* modelAt(run, champion);
  const rival = evaluator.isFeasible(champion.point) ? champion.point : undefined;
  yield* crown(run);
  for (const j of space.continuous.length > 0 ? space.integers : []) {
    for (const change of [-1, 1]) {
      const pinned = shiftedPoint(champion.point.z, j, change);
      if (run.champion !== champion || isOver(run)) return;
      if (pinned[j] < space.lower[j] || pinned[j] > space.upper[j]) continue;
      if (settled.has(assignmentKey(space, pinned))) continue;
      const step = yield* solveSubproblem(run, model, merit, {
        radii: firstRadii(run.settings),
        pinned,
      });
      const [start] = step ? yield* evaluator.points([step.z]) : [];
      if (!start) continue;
      const descent = new Descent(run, start, { mixed: false, rival });
      yield* descent.run();
      yield* crown(run, descent.best);
    }
  }
}

function* firstPoint(run: Run, z: Float64Array, random: () => number): Work<Point | Ending> {
  for (let attempt = 0; attempt < MOST_STARTS; attempt++) {
    const start = yield* ontoLinear(run, attempt === 0 ? z : scatter(run.space, z, 1, random));
    if (!start) {
      return { status: "infeasible", reason: "no allowed point satisfies the linear constraints" };
    }
    const [point] = yield* run.evaluator.points([start]);
    if (point) return point;
  }
  const { counts, firstFailure } = run.evaluator;
  return { status: "failed", reason: `all ${counts.values} evaluations failed: ${firstFailure}` };
}

/** Returns an ending only where the search could not begin. */
export function* search(run: Run, z: Float64Array): Search<Ending | undefined> {
  const { evaluator, settings } = run;
  const random = randomNumbers(settings.seed);
  const start = yield* firstPoint(run, z, random);
  if ("status" in start) return start;
  if (settings.verifyDerivatives && run.hasDerivatives) yield* verifyDerivatives(run, start);
  yield ITERATION;
  yield* descend(run, start, { mixed: true });
  for (let failures = 0; run.champion && !isOver(run); ) {
    const { champion } = run;
    const feasible = evaluator.isFeasible(champion.point);
    const last = failures >= settings.restarts * (feasible ? 1 : PERSISTENCE);
    if (!last) yield* restart(run, champion, random);
    else if (settings.neighbourSearch) yield* searchNeighbours(run, champion);
    const improved = evaluator.isBetter(
      run.champion.point,
      champion.point,
      feasible ? 100 * settings.tolerance : 0.5,
    );
    if (last && run.champion === champion) break;
    failures = improved ? 0 : failures + 1;
  }
  return undefined;
}
