import type { PrimalDualPoint } from "@loewner/ipm-sdp/nonlinear";
import { InputError } from "@loewner/linalg/input";
import type { Analysis } from "./analysis.ts";
import { type Iterate, setDisplacements, volumeOf } from "./iterate.ts";
import { hasWorstCase, judge, type Model, measure, mostVolume, objectiveOffset } from "./model.ts";

const ANALYSIS_TOLERANCE = 1e-6;
/** The first design uses this share of the volume that is free to place. */
const VOLUME_SHARE = 0.8;
/** The share of an earlier design in a warm start; isotropic material makes up the rest. */
const EARLIER_SHARE = 0.9;

/** Fills the cells with isotropic material of a given trace, mixed with an earlier design. */
export function fill(
  model: Model,
  level: number,
  tensors: Float64Array,
  earlier?: Float64Array,
): void {
  const { layup, lower } = model;
  let share = 0;
  if (earlier) {
    const room = (mostVolume(model) - lower) / (volumeOf(model, earlier) - lower);
    share = EARLIER_SHARE * Math.min(1, Math.abs(room));
    level = lower + ((level - lower) * (1 - EARLIER_SHARE)) / (1 - share);
  }
  for (let k = 0; k < tensors.length; k++) tensors[k] = earlier ? share * earlier[k] : 0;
  const uniform = ((1 - share) * level) / layup.diagonal.length;
  for (let at = 0; at < tensors.length; at += layup.entries) layup.shift(tensors, at, uniform);
}

/** Sets the displacements to those of the tensors, and returns the compliances. */
function settle(model: Model, analysis: Analysis, point: PrimalDualPoint): number[] {
  if (!analysis.update(point.matrices)) {
    throw new InputError("the stiffness matrix is singular: the structure can move freely");
  }
  const responses = model.active.map((l) =>
    analysis.respond(model.forces[l], undefined, ANALYSIS_TOLERANCE),
  );
  setDisplacements(point, responses);
  return responses.map(({ compliance }) => compliance);
}

/** Sets the slacks, and multipliers whose products with them are all about μ. */
export function centre(
  model: Model,
  point: PrimalDualPoint,
  compliances: number[],
  mu: number,
): void {
  const { lower, limits, layup, shares } = model;
  const { matrices, matrixMultipliers, slacks, multipliers } = point;
  const volume = volumeOf(model, matrices);
  for (let i = 0; i < shares.length; i++) {
    const amount = layup.trace(matrices, i * layup.entries);
    slacks[2 * i] = 1 - amount;
    slacks[2 * i + 1] = amount - lower;
    layup.shift(matrixMultipliers, i * layup.entries, (mu * layup.diagonal.length) / amount);
  }
  const first = 2 * shares.length;
  const t = 2 * mu;
  limits.forEach((limit, j) => {
    const ceiling = limit.competes ? t : 1;
    const room = ceiling - measure(limit, compliances, volume);
    slacks[first + j] = limit.volume > 0 ? room : Math.max(room, ceiling / 2);
  });
  if (hasWorstCase(model)) slacks[first + limits.length] = t;
  const end = first + limits.length + Number(hasWorstCase(model));
  for (let k = 0; k < end; k++) multipliers[k] = mu / slacks[k];
}

/**
 * Adds tr S to each cell's price and tr S · I − S to its Z, which takes S out of the dual residual.
 * Otherwise the few elements at point loads and supports would keep the first steps short.
 * An upper bound that is far away takes less of the price, or it would leave the central path.
 */
export function priceStrain({
  model,
  point,
  energies,
}: Pick<Iterate, "model" | "point" | "energies">): void {
  const { layup, shares } = model;
  for (let i = 0, at = 0; i < shares.length; i++, at += layup.entries) {
    const energy = layup.trace(energies, at);
    const nearness = Math.min(1, (2 * point.slacks[2 * i + 1]) / point.slacks[2 * i]);
    point.multipliers[2 * i] += nearness * energy;
    for (let k = at; k < at + layup.entries; k++) point.matrixMultipliers[k] -= energies[k];
    layup.shift(point.matrixMultipliers, at, energy);
  }
}

/** Makes the point a first iterate: in equilibrium, and within the bounds and the volume limit. */
export function initialise(iterate: Iterate, analysis: Analysis, earlier?: Float64Array): void {
  const { model, point } = iterate;
  const { lower, limits } = model;
  const rise = Math.min(VOLUME_SHARE * (mostVolume(model) - lower), (1 - lower) / 2);
  fill(model, lower + rise, point.matrices, earlier);
  let compliances = settle(model, analysis, point);
  const excess = Math.max(...limits.map((limit) => measure(limit, compliances, 0)));
  if (model.objective.volume > 0 && excess < 0.5) {
    // Compliance is about inverse to the trace, so this much less material about meets the limits.
    fill(
      model,
      lower + Math.max(excess * rise, 1e-3 * Math.min(lower, rise)),
      point.matrices,
      earlier,
    );
    compliances = settle(model, analysis, point);
  }
  const { objective } = judge(model, compliances, volumeOf(model, point.matrices));
  centre(model, point, compliances, objective - objectiveOffset(model));
  iterate.moveTo(point);
  priceStrain(iterate);
}
