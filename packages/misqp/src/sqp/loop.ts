import { limitSteps, type Steps } from "@loewner/problem";
import { finiteNumbers } from "../checks.ts";
import { interruptible, type Work } from "../work.ts";
import { EvaluationLimit } from "./evaluator.ts";
import { type MisqpOptions, type MisqpProgress, settingsOf } from "./options.ts";
import type { MisqpOutline } from "./problem.ts";
import { bestKnown, type MisqpResult, objectiveAt, resultOf } from "./result.ts";
import { Run } from "./run.ts";
import { type Ending, search } from "./search.ts";
import { decode, emptyBounds, encode, type Space, spaceOf } from "./space.ts";

const MOST_NAMED = 5;

function movedStart(space: Space, given: Float64Array, z: Float64Array): string[] {
  const x = decode(space, z);
  const moved = [...x.keys()].filter((j) => x[j] !== given[j]);
  if (moved.length === 0) return [];
  const named = moved.slice(0, MOST_NAMED).map((j) => `x[${j}] from ${given[j]} to ${x[j]}`);
  const more = moved.length > MOST_NAMED ? `, and ${moved.length - MOST_NAMED} more` : "";
  return [`the start was moved to allowed values: ${named.join(", ")}${more}`];
}

function progressOf(run: Run, start: Float64Array): MisqpProgress {
  const { point, optimality = Number.NaN } = bestKnown(run);
  return {
    iteration: run.iterations,
    objective: objectiveAt(run, point),
    infeasibility: point?.violation ?? Number.NaN,
    optimality,
    x: decode(run.space, point?.z ?? start),
    evaluations: run.evaluator.counts.values,
  };
}

/**
 * The one loop behind every form of the solver. It pauses while `run.evaluator` has requests
 * waiting, and its driver answers them between steps.
 */
export function openLoop(
  outline: MisqpOutline,
  options: MisqpOptions,
  hasDerivatives: boolean,
): { run: Run; steps: Steps<MisqpResult, MisqpProgress> } {
  const space = spaceOf(outline);
  const settings = settingsOf(options);
  const n = space.lower.length;
  const given = options.start === undefined ? undefined : finiteNumbers("start", options.start, n);
  const start = encode(space, given ?? new Float64Array(n));
  const run = new Run(space, settings, hasDerivatives);
  const empty = emptyBounds(space);
  const warnings = given && !empty ? movedStart(space, given, start) : [];
  const began = performance.now();
  let waited = 0;
  let ending: Ending | undefined = empty ? { status: "infeasible", reason: empty } : undefined;

  function* work(): Work<void, MisqpProgress> {
    const searching = search(run, start);
    try {
      for (let step = searching.next(); ; step = searching.next()) {
        if (step.done) {
          ending = step.value;
          return;
        }
        const paused = run.evaluator.waiting.size > 0 ? performance.now() : undefined;
        yield step.value && progressOf(run, start);
        if (paused !== undefined) waited += performance.now() - paused;
      }
    } catch (error) {
      if (!(error instanceof EvaluationLimit)) throw error;
      ending = { status: "iteration-limit", reason: error.message };
    }
  }

  function finish(interruption?: Ending): MisqpResult {
    const seconds = (performance.now() - began) / 1000;
    const timings = { evaluations: waited / 1000, solver: seconds - waited / 1000 };
    return resultOf(run, start, interruption ?? ending, { seconds, timings, warnings });
  }

  const monitor = (progress: MisqpProgress) =>
    progress.iteration % settings.monitorFrequency === 0 && options.monitor?.(progress);
  return {
    run,
    steps: limitSteps(interruptible(empty ? [] : work(), finish), { ...options, monitor }),
  };
}
