/** The whole run: a descent from the start, restarts, and a last search of the neighbours. */
import type { Result } from "@loewner/problem";
import type { Work } from "../work.ts";
import { challenge, crown, descend } from "./champion.ts";
import type { Point } from "./evaluator.ts";
import { linearise, shiftedPoint } from "./linearise.ts";
import { Merit } from "./merit.ts";
import { buildModel } from "./model.ts";
import { Patience } from "./patience.ts";
import { declaredRows, learntRows, project } from "./projection.ts";
import { ITERATION, type Run, type Search, type Solution } from "./run.ts";
import { randomNumbers, scatter } from "./scatter.ts";
import { assignmentKey, typicalSize } from "./space.ts";
import { solveSubproblem } from "./subproblem.ts";
import { firstRadii } from "./trust-region.ts";
import { verifyDerivatives } from "./verify.ts";

export type Ending = Pick<Result, "status" | "reason">;

const MOST_STARTS = 50;

function* modelAt(run: Run, { point, multipliers }: Solution) {
  const linearisation = yield* linearise(run, point, "measured");
  const merit = new Merit(run);
  merit.rescale(linearisation);
  return { merit, model: yield* buildModel(run, linearisation, merit, multipliers) };
}

/** The point that the champion's model likes best among the integers not yet settled. */
function* nextBest(run: Run, champion: Solution): Work<Float64Array | undefined> {
  const { model, merit } = yield* modelAt(run, champion);
  const excludes = (z: Float64Array) => run.settled.has(assignmentKey(run.space, z));
  const request = { radii: firstRadii(run, champion.point.z), excludes };
  const step = yield* solveSubproblem(run, model, merit, request);
  if (step) run.settled.add(assignmentKey(run.space, step.z));
  return step?.z;
}

/**
 * Restarts take turns: from the next best integers, and from random points far and near. A descent
 * that is not `mixed` first solves for the continuous variables at the integers that were drawn.
 */
const TURNS = [
  "next best",
  { share: 1, spread: "even", mixed: true },
  { share: 1, spread: "logarithmic", mixed: true },
  "next best",
  { share: 0.3, spread: "even", mixed: false },
  { share: 1, spread: "even", mixed: false },
] as const;

/** After a start from anywhere, says whether the descent led back to the champion. */
function* restart(run: Run, champion: Solution, random: () => number): Search<boolean | undefined> {
  const { space, evaluator } = run;
  const best = champion.point.z;
  const turn = TURNS[run.restarts++ % TURNS.length];
  const guided =
    turn === "next best" && space.integers.length > 0 && (yield* nextBest(run, champion));
  if (guided) {
    const [start] = yield* evaluator.points([guided]);
    if (start) yield* descend(run, start, { mixed: false });
    return undefined;
  }
  const { share, spread, mixed } = turn === "next best" ? TURNS[1] : turn;
  const learnt = mixed ? [] : learntRows(run, (yield* modelAt(run, champion)).model);
  const drawn = scatter(space, best, share, spread, random);
  const z = yield* project(run, drawn, [...declaredRows(space), ...learnt]);
  const [start] = yield* evaluator.points([z ?? drawn]);
  if (!start) return undefined;
  const end = yield* descend(run, start, { mixed: mixed || space.continuous.length === 0 });
  if (share < 1) return undefined;
  return end.z.every((value, j) => Math.abs(value - best[j]) <= 0.05 * typicalSize(space, best, j));
}

/** Solves for the continuous variables at each neighbour that the linear constraints allow. */
function* searchNeighbours(run: Run, champion: Solution): Search<void> {
  const { space, evaluator, settled } = run;
  const { model, merit } = yield* modelAt(run, champion);

  yield* crown(run);
  for (const j of space.continuous.length > 0 ? space.integers : []) {
    for (const change of [-1, 1]) {
      const pinned = shiftedPoint(champion.point.z, j, change);
      if (run.champion !== champion || run.isOver) return;
      if (pinned[j] < space.lower[j] || pinned[j] > space.upper[j]) continue;
      if (settled.has(assignmentKey(space, pinned))) continue;
      const step = yield* solveSubproblem(run, model, merit, {
        radii: firstRadii(run, champion.point.z),
        pinned,
      });
      const [start] = step ? yield* evaluator.points([step.z]) : [];
      if (start) yield* challenge(run, start, { mixed: false });
    }
  }
}

function* firstPoint(run: Run, z: Float64Array, random: () => number): Work<Point | Ending> {
  for (let attempt = 0; attempt < MOST_STARTS; attempt++) {
    const wanted = attempt === 0 ? z : scatter(run.space, z, 1, "even", random);
    const start = yield* project(run, wanted, declaredRows(run.space));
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
  const patience = new Patience(run);
  while (run.champion && !run.isOver) {
    const { champion } = run;
    const feasible = evaluator.isFeasible(champion.point);
    const last = patience.isSpent(feasible);
    if (last && settings.neighbourSearch) yield* searchNeighbours(run, champion);
    const returned = last ? undefined : yield* restart(run, champion, random);
    if (last && run.champion === champion) break;
    const margin = feasible ? 100 * settings.tolerance : 0.5;
    if (evaluator.isBetter(run.champion.point, champion.point, margin)) patience.improved();
    else patience.failed(returned);
  }
  return undefined;
}
