import { INACCURATE_RESIDUAL, type Status } from "@loewner/problem";
import { allTensors, allTraces } from "./analysis.ts";
import type { Model } from "./model.ts";
import type { Outcome } from "./run.ts";
import type { FreeMaterialResult } from "./types.ts";

/** The status that the certificate supports, given how the method ended. */
function verdict(outcome: Outcome, tolerance: number): { status: Status; reason?: string } {
  const { status, reason, certificate } = outcome;
  const error = Math.max(certificate.gap, certificate.violation);
  if (error <= tolerance) return { status: "optimal" };
  if (status !== "inaccurate" && status !== "failed") return { status, reason };
  return { status: error <= INACCURATE_RESIDUAL ? "inaccurate" : "failed", reason };
}

/** An outcome in the caller's units. */
export function resultOf(
  model: Model,
  outcome: Outcome,
  tolerance: number,
): Omit<FreeMaterialResult, "seconds" | "checkpoint"> {
  const { point, certificate, iterations, timings, krylovIterations, linearSolver } = outcome;
  const { responses, gap, violation } = certificate;
  const { units, layup, kept } = model;
  const tensors = allTensors(model, point.matrices, units.tensor);
  return {
    ...verdict(outcome, tolerance),
    objective: certificate.objective * units.objective,
    lowerBound: certificate.lowerBound * units.objective,
    gap,
    violation,
    compliances: responses.map(({ compliance }, l) => compliance * units.compliance[l]),
    volume: (certificate.volume + model.fixedVolume) * units.volume,
    x: tensors,
    tensors,
    ...(layup.orders.length > 1 && {
      shearTensors: allTensors(model, point.matrices, units.tensor, 1),
    }),
    traces: allTraces(model, point.matrices),
    displacements: responses.map(({ displacements }, l) => {
      const all = new Float64Array(model.givenUnknowns);
      for (let k = 0; k < kept.length; k++) all[kept[k]] = displacements[k] * units.displacement[l];
      return all;
    }),
    iterations,
    timings,
    linearSolver,
    krylovIterations,
  };
}
