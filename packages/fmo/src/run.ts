import {
  type NonlinearSdp,
  type NonlinearSdpOptions,
  type NonlinearSdpResult,
  nonlinearSdpSteps,
  type PrimalDualPoint,
} from "@loewner/ipm-sdp/nonlinear";
import type { Interruption, Status, Steps } from "@loewner/problem";
import { allTraces } from "./analysis.ts";
import type { Certificate } from "./certificate.ts";
import { readPoint, writeCheckpoint } from "./checkpoint.ts";
import type { Iterate } from "./iterate.ts";
import type { Model } from "./model.ts";
import { Program, type Settings } from "./program.ts";
import { initialise } from "./start.ts";
import type { FreeMaterialProgress, FreeMaterialResult } from "./types.ts";

/** Where a run sets out from: a checkpoint, an earlier design, or neither. */
export interface Origin {
  readonly iteration: number;
  readonly checkpoint?: Uint8Array;
  readonly earlier?: Float64Array;
}

/** How a run ended, with its best iterate and the certificate of that. */
export interface Outcome
  extends Pick<FreeMaterialResult, "iterations" | "timings" | "krylovIterations" | "linearSolver"> {
  readonly status: Status;
  readonly reason?: string;
  readonly point: PrimalDualPoint;
  readonly certificate: Certificate;
}

/** What a run knows after an iteration, in the model's units. */
export interface Snapshot extends Omit<FreeMaterialProgress, "checkpoint" | "traces"> {
  readonly iterate: Iterate;
}

type Reporter = (snapshot: Snapshot) => FreeMaterialProgress;

/** Tells of each iterate in the caller's units. `hash` is the problem's fingerprint. */
export const reporter =
  (model: Model, hash: number): Reporter =>
  ({ iterate, ...progress }) => ({
    ...progress,
    objective: progress.objective * model.units.objective,
    lowerBound: progress.lowerBound * model.units.objective,
    checkpoint: () => writeCheckpoint(hash, progress.iteration, iterate.point),
    traces: () => allTraces(model, iterate.point.matrices),
  });

/** Drives the method on a program, and counts its iterations on from `before`. */
export function* follow(
  program: NonlinearSdp & Pick<Snapshot, "iterate" | "lowerBound">,
  options: NonlinearSdpOptions,
  before: number,
  report: Reporter,
): Steps<NonlinearSdpResult, FreeMaterialProgress> {
  const steps = nonlinearSdpSteps(program, { ...options, maxIterations: Infinity });
  let step = steps.next();
  while (!step.done) {
    const progress = step.value;
    const interruption: Interruption | undefined = yield progress &&
      report({
        iteration: before + progress.iteration,
        objective: progress.objective,
        infeasibility: progress.infeasibility,
        optimality: progress.optimality,
        lowerBound: program.lowerBound,
        iterate: program.iterate,
      });
    step = steps.next(interruption);
  }
  return { ...step.value, iterations: before + step.value.iterations };
}

/** One run of the interior point method on a model. */
export function* run(
  model: Model,
  settings: Settings,
  origin: Origin,
  report: Reporter,
): Steps<Outcome, FreeMaterialProgress> {
  const program = new Program(model, settings);
  if (origin.checkpoint) readPoint(origin.checkpoint, program.start);
  else initialise(program.iterate, program.analysis, origin.earlier);
  const { tolerance, direction } = settings;
  const { status, reason, point, iterations } = yield* follow(
    program,
    { tolerance, direction },
    origin.iteration,
    report,
  );
  const certificate = (status === "optimal" && program.certificate) || program.certify(point);
  return {
    status,
    reason,
    point,
    certificate,
    iterations,
    timings: program.stopwatch.seconds,
    krylovIterations: program.krylovIterations,
    linearSolver: program.inverse.name,
  };
}
