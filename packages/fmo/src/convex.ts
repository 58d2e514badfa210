/* The problem without stress limits, which is convex. */
import { INACCURATE_RESIDUAL, type Status, type Steps } from "@loewner/problem";
import { allTraces } from "./analysis.ts";
import { fingerprint, writeCheckpoint } from "./checkpoint.ts";
import { boundsCompliance, judge, leastViolation, type Model } from "./model.ts";
import type { Settings } from "./program.ts";
import { type Origin, type Outcome, reporter, run } from "./run.ts";
import type { FreeMaterialProgress } from "./types.ts";

/** The status that the certificate supports, given how the method ended. */
function verdict(outcome: Outcome, tolerance: number): { status: Status; reason?: string } {
  const { status, reason, certificate } = outcome;
  const error = Math.max(certificate.gap, certificate.violation);
  if (error <= tolerance) return { status: "optimal" };
  if (status !== "inaccurate" && status !== "failed") return { status, reason };
  return { status: error <= INACCURATE_RESIDUAL ? "inaccurate" : "failed", reason };
}

/**
 * After a run that could not meet the compliance limits, finds the design that comes nearest. That
 * is the outcome if either run proves that no design meets them.
 */
function* comeNearest(
  model: Model,
  settings: Settings,
  first: Outcome,
  checkpoint: () => Uint8Array,
): Steps<Outcome, FreeMaterialProgress> {
  const origin = { iteration: first.iterations + 1 };
  const nearest = yield* run(
    leastViolation(model),
    settings,
    origin,
    ({ iterate, ...progress }) => {
      const { objective, violation } = judge(model, iterate.compliances, iterate.volume);
      const inUnits = objective * model.units.objective;
      return {
        ...progress,
        objective: inUnits,
        infeasibility: violation,
        lowerBound: 0,
        checkpoint,
        traces: () => allTraces(model, iterate.point.matrices),
      };
    },
  );
  const { responses, volume, objective: excess, lowerBound } = nearest.certificate;
  if (first.status !== "infeasible" && !(lowerBound > 1 + settings.tolerance)) {
    return { ...first, iterations: nearest.iterations };
  }
  const compliances = model.active.map((l) => responses[l].compliance);
  const measures = { ...judge(model, compliances, volume), lowerBound: Infinity, gap: Infinity };
  return {
    ...nearest,
    status: "infeasible",
    reason: `no design meets the limits on compliance: the nearest found has ${Number(excess.toPrecision(7))} times the limit`,
    certificate: { responses, volume, ...measures },
  };
}

/** How a solve ended, and the bytes that resume it. */
export interface Ending extends Outcome {
  checkpoint(): Uint8Array;
}

export function* solveConvex(
  model: Model,
  settings: Settings,
  origin: Origin,
): Steps<Ending, FreeMaterialProgress> {
  const hash = fingerprint(model);
  const first = yield* run(model, settings, origin, reporter(model, hash));
  const checkpoint = () => writeCheckpoint(hash, first.iterations, first.point);
  const beaten =
    ["infeasible", "failed", "inaccurate"].includes(first.status) &&
    model.limits.some(boundsCompliance) &&
    !(first.certificate.violation <= settings.tolerance);
  const outcome = beaten ? yield* comeNearest(model, settings, first, checkpoint) : first;
  return { ...outcome, ...verdict(outcome, settings.tolerance), checkpoint };
}
