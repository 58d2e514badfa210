/* The rows of the Newton system for the limits' slacks and multipliers, with t eliminated. */
import type { PrimalDualPoint } from "@loewner/ipm-sdp/nonlinear";
import type { Iterate } from "./iterate.ts";
import { hasWorstCase } from "./model.ts";

/** The multipliers of the competing limits and that of t ≥ 0 must add up to 1. */
function worstResidual({ model, firstLimit, point }: Iterate): number {
  return model.limits.reduce(
    (rest, limit, j) => (limit.competes ? rest - point.multipliers[firstLimit + j] : rest),
    1 - point.multipliers[firstLimit + model.limits.length],
  );
}

/** How much room limit j gains for each unit of Δλₖ. */
export function limitGive({ model, firstLimit, point }: Iterate, j: number, k: number): number {
  const ratio = (at: number) => point.slacks[firstLimit + at] / point.multipliers[firstLimit + at];
  const { limits } = model;
  const shared = limits[j].competes && limits[k].competes ? ratio(limits.length) : 0;
  return (j === k ? ratio(j) : 0) + shared;
}

/** The value at which limit j's measure would be after a step with Δλ = 0. */
export function limitTarget(iterate: Iterate, scalars: Float64Array, j: number): number {
  const { model, firstLimit } = iterate;
  const { slacks, multipliers } = iterate.point;
  const k = firstLimit + j;
  const worst = firstLimit + model.limits.length;
  const ceiling = model.limits[j].competes
    ? slacks[worst] + (scalars[worst] - slacks[worst] * worstResidual(iterate)) / multipliers[worst]
    : 1;
  return ceiling - slacks[k] - scalars[k] / multipliers[k];
}

/** Writes the steps of the limits and of t, given the Δλ. */
export function recoverLimits(
  iterate: Iterate,
  changes: Float64Array,
  scalars: Float64Array,
  step: PrimalDualPoint,
): void {
  const { model, firstLimit, limitsEnd } = iterate;
  const { slacks, multipliers } = iterate.point;
  for (let j = 0; j < model.limits.length; j++) step.multipliers[firstLimit + j] = changes[j];
  if (hasWorstCase(model)) {
    step.multipliers[limitsEnd - 1] = model.limits.reduce(
      (rest, limit, j) => (limit.competes ? rest - changes[j] : rest),
      worstResidual(iterate),
    );
  }
  for (let k = firstLimit; k < limitsEnd; k++) {
    step.slacks[k] = (scalars[k] - slacks[k] * step.multipliers[k]) / multipliers[k];
  }
}
