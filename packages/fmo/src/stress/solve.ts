/*
 * Free material with a limit on local stress (Kočvara and Stingl, 2007; Weldeyesus, 2014). The
 * convex problem comes first: it gives the peak to compare with, and a bound on the objective.
 */
import { DEFAULT_TOLERANCE, type Status, type Steps } from "@loewner/problem";
import { allTraces } from "../analysis.ts";
import { certificateOf } from "../certificate.ts";
import {
  extendFingerprint,
  fingerprint,
  isCheckpointOf,
  readPoint,
  writeCheckpoint,
} from "../checkpoint.ts";
import { type Ending, solveConvex } from "../convex.ts";
import { volumeOf } from "../iterate.ts";
import { boundsCompliance, type Measure, type Model } from "../model.ts";
import type { Settings } from "../program.ts";
import { resultOf } from "../result.ts";
import { follow, type Origin, reporter } from "../run.ts";
import { StrainOperator } from "../strain-operator.ts";
import type { FreeMaterialLimits, FreeMaterialProgress, FreeMaterialResult } from "../types.ts";
import { greatest, StressGauge } from "./gauge.ts";
import { STUCK, StressProgram, type StressSettings } from "./program.ts";

/** On the optimality conditions. The limits themselves are kept in full. */
const STRESS_TOLERANCE = 1e-4;
/** The limits are tightened by the tolerance, but by no more than this. */
const LOOSEST_TOLERANCE = 1e-2;

type Stressed = Ending & { readonly stresses: Float64Array };

export const stressFingerprint = (
  model: Model,
  { stress = 0, stressShare = 0 }: FreeMaterialLimits,
) => extendFingerprint(fingerprint(limitedModel(model, 1)), [stress, stressShare]);

/** The same steps without their reports. */
function* quietly<R>(steps: Steps<R, FreeMaterialProgress>): Steps<R, FreeMaterialProgress> {
  let step = steps.next();
  while (!step.done) step = steps.next(yield undefined);
  return step.value;
}

/**
 * The model of the second run. Every load case with a force counts, whatever its weight, and the
 * limits on compliance are tighter by a margin, so that a design within the tolerance keeps them.
 */
function limitedModel(model: Model, margin: number): Model {
  const active = [...model.forces.keys()].filter((l) => model.units.compliance[l] > 0);
  const spread = <M extends Measure>(measure: M, factor: number): M => ({
    ...measure,
    compliances: Float64Array.from(
      active,
      (l) => factor * (measure.compliances[model.active.indexOf(l)] ?? 0),
    ),
  });
  const limits = model.limits.map((limit) => spread(limit, boundsCompliance(limit) ? margin : 1));
  return { ...model, active, objective: spread(model.objective, 1), limits };
}

const brief = (value: number) => Number(value.toPrecision(6));

/** What to say of a run whose design breaks the stress limit. */
function shortfall(
  ended: { status: Status; reason?: string },
  limit: number,
  peak: number,
  { leastPeak, cornered }: StressProgram,
): { status: Status; reason: string } {
  const reached = `the best design found has a peak stress of ${brief(peak)}`;
  const finished = ["locally-infeasible", "failed", "inaccurate"].includes(ended.status);
  if (finished && leastPeak > limit * (1 + DEFAULT_TOLERANCE)) {
    const reason = `no design meets the stress limit ${brief(limit)}: none has a peak below ${brief(leastPeak)}, and ${reached}`;
    return { status: "infeasible", reason };
  }
  const { status, reason } = finished && cornered ? STUCK : ended;
  return { status, reason: `${reason}; ${reached}, above the limit ${brief(limit)}` };
}

function* solveLimited(
  model: Model,
  settings: StressSettings,
  origin: Origin,
  hash: number,
): Steps<Stressed, FreeMaterialProgress> {
  const { limit, tolerance, lowerBound } = settings;
  const margin = 1 + tolerance;
  const program = new StressProgram(limitedModel(model, margin), {
    ...settings,
    limit: limit / margin,
  });
  if (origin.checkpoint) readPoint(origin.checkpoint, program.start);
  else program.initialise(origin.earlier);
  const { status, reason, point, iterations } = yield* follow(
    program,
    { tolerance },
    origin.iteration,
    reporter(model, hash),
  );
  const { responses, stresses } = program.analyse(point.matrices);
  const peak = greatest(stresses);
  const volume = volumeOf(model, point.matrices);
  return {
    ...(peak > limit * (1 + DEFAULT_TOLERANCE)
      ? shortfall({ status, reason }, limit, peak, program)
      : { status, reason }),
    point,
    stresses,
    certificate: certificateOf({ model, point, volume }, responses, lowerBound),
    iterations,
    timings: program.stopwatch.seconds,
    krylovIterations: 0,
    linearSolver: "ldlt",
    checkpoint: () => writeCheckpoint(hash, iterations, point),
  };
}

/** The second run's outcome, with the work of both. */
function together(first: Ending, second: Stressed): Stressed {
  const timings = { ...first.timings };
  for (const [name, seconds] of Object.entries(second.timings ?? {}))
    timings[name] = (timings[name] ?? 0) + seconds;
  return { ...second, timings, krylovIterations: first.krylovIterations };
}

/** A checkpoint of the second run holds no more than its iterate, so the first is then repeated. */
export function* solveWithStress(
  model: Model,
  limits: FreeMaterialLimits,
  settings: Settings,
  origin: Origin,
  asked = STRESS_TOLERANCE,
): Steps<Omit<FreeMaterialResult, "seconds">, FreeMaterialProgress> {
  const hash = stressFingerprint(model, limits);
  const saved = origin.checkpoint && isCheckpointOf(origin.checkpoint, hash) && origin.checkpoint;
  const exact = { ...settings, tolerance: Math.min(settings.tolerance, DEFAULT_TOLERANCE) };
  const first = yield* saved
    ? quietly(solveConvex(model, exact, { iteration: 0 }))
    : solveConvex(model, exact, origin);
  const { responses, objective, lowerBound } = first.certificate;
  const before = new StressGauge(model, new StrainOperator(model)).stresses(
    first.point.matrices,
    responses,
  );
  const peak = greatest(before);
  const limit = limits.stress ?? (limits.stressShare ?? 1) * peak;

  let last: Stressed = { ...first, stresses: before };
  if (peak > limit && ["optimal", "inaccurate"].includes(first.status)) {
    const tolerance = Math.min(asked, LOOSEST_TOLERANCE);
    const next = saved ? origin : { iteration: first.iterations + 1, earlier: origin.earlier };
    const second = { limit, lowerBound, tolerance, kernels: settings.kernels };
    last = together(first, yield* solveLimited(model, second, next, hash));
  } else if (saved) last = { ...last, iterations: origin.iteration, checkpoint: () => saved };

  const result = resultOf(model, last);
  const stress = greatest(last.stresses);
  return {
    ...result,
    violation: Math.max(result.violation, stress / limit - 1),
    stressLimit: limit,
    stress,
    stresses: last.stresses,
    unlimited: {
      objective: objective * model.units.objective,
      stress: peak,
      stresses: before,
      traces: allTraces(model, first.point.matrices),
    },
  };
}
