import type { PrimalDualPoint } from "@loewner/ipm-sdp/nonlinear";
import { InputError } from "@loewner/linalg/input";
import { dot } from "@loewner/linalg/vectors";
import { volumeOf } from "../iterate.ts";
import { judge, measure, mostVolume, objectiveOffset } from "../model.ts";
import { centre, fill, priceStrain } from "../start.ts";
import { joinFields } from "./fields.ts";
import type { Pencil } from "./pencil.ts";
import { type Elements, hasLevel, State } from "./state.ts";

/** The first design uses this share of the volume that is free to place. */
const VOLUME_SHARE = 0.8;

/** A first iterate of rank one: in equilibrium, and within the bounds and the volume limit. */
export function firstPoint(elements: Elements, pencil: Pencil, earlier?: Float64Array) {
  const { model } = elements;
  const { lower, limits, designed, size, least } = model;
  const matrices = new Float64Array(designed.length * size * size);
  const forces = model.active.map((l) => model.forces[l]);
  const settle = (rise: number) => {
    fill(model, lower + rise, matrices, earlier);
    pencil.update(matrices);
    if (!pencil.exceeds(0)) {
      throw new InputError("the stiffness matrix is singular: the structure can move freely");
    }
    const displacements = pencil.displacements(forces);
    const compliances = displacements.map((u, l) => dot(u, forces[l]));
    return { displacements, compliances, ...pencil.spectrum(1, 1e-4) };
  };
  const rise = Math.min(VOLUME_SHARE * (mostVolume(model) - lower), (1 - lower) / 2);
  let design = settle(rise);
  if (model.objective.volume > 0) {
    // Stiffness grows about as the trace does, so this much less material about meets the limits.
    const excesses = limits.map((limit) => measure(limit, design.compliances, 0));
    const excess = Math.max((least ?? 0) / design.values[0], ...excesses);
    if (excess < 0.5) design = settle(Math.max(excess * rise, 1e-3 * Math.min(lower, rise)));
  }
  const { displacements, compliances, values, modes } = design;
  const lambda = least ?? values[0] / 2;
  const { objective } = judge(model, compliances, volumeOf(model, matrices));
  const mu = least === undefined ? 1 : objective - objectiveOffset(model);
  const amplitude = Math.sqrt(mu / Math.max(lambda, least === undefined ? 0 : values[0]));
  const scalars = 2 * designed.length + limits.length + Number(hasLevel(model));
  const point: PrimalDualPoint = {
    matrices,
    matrixMultipliers: new Float64Array(matrices.length),
    slacks: new Float64Array(scalars),
    multipliers: new Float64Array(scalars),
    free: joinFields([...displacements, modes[0].map((entry) => amplitude * entry)]),
    freeMultipliers: new Float64Array(0),
  };
  centre(model, point, compliances, mu);
  if (least === undefined) {
    point.slacks[scalars - 1] = lambda;
    point.multipliers[scalars - 1] = mu / lambda;
  }
  const state = new State(elements, point);
  state.moveTo(point);
  priceStrain({ model, point, energies: state.energies });
  return point;
}
