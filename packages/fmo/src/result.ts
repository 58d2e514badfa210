import { allTensors, allTraces } from "./analysis.ts";
import type { Ending } from "./convex.ts";
import type { Model } from "./model.ts";
import type { FreeMaterialResult } from "./types.ts";

/** An outcome in the caller's units. */
export function resultOf(model: Model, outcome: Ending): Omit<FreeMaterialResult, "seconds"> {
  const { point, certificate, iterations, timings, krylovIterations, linearSolver } = outcome;
  const { responses, gap, violation } = certificate;
  const { units, layup, kept } = model;
  const tensors = allTensors(model, point.matrices, units.tensor);
  return {
    status: outcome.status,
    ...(outcome.reason && { reason: outcome.reason }),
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
    checkpoint: outcome.checkpoint,
  };
}
