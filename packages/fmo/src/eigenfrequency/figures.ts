import { dot } from "@loewner/linalg/vectors";
import { volumeOf } from "../iterate.ts";
import { judge } from "../model.ts";
import type { VibrationModel } from "./model.ts";
import type { Pencil, Spectrum } from "./pencil.ts";

/** A design and its analysis, in the model's units. */
export interface Figures {
  readonly matrices: Float64Array;
  readonly volume: number;
  /** For each of the caller's load cases. */
  readonly displacements: readonly Float64Array[];
  readonly compliances: readonly number[];
  readonly spectrum: Spectrum;
}

/** The pencil must hold these matrices. */
export function figuresOf(
  model: VibrationModel,
  pencil: Pencil,
  matrices: Float64Array,
  spectrum: Spectrum,
): Figures {
  const displacements = pencil.displacements(model.forces);
  return {
    matrices: matrices.slice(),
    volume: volumeOf(model, matrices),
    displacements,
    compliances: displacements.map((u, l) => dot(u, model.forces[l])),
    spectrum,
  };
}

/** The objective, which may be the eigenvalue, and the largest breach of a limit. */
export function merits(model: VibrationModel, { compliances, volume, spectrum }: Figures) {
  const active = model.active.map((l) => compliances[l]);
  const { objective, violation } = judge(model, active, volume);
  const [lowest] = spectrum.values;
  if (model.least === undefined) return { objective: lowest, violation };
  return { objective, violation: Math.max(violation, 1 - lowest / model.least) };
}

/** How far an objective is from its bound, as a share of it. */
export function gapOf(model: VibrationModel, objective: number, bound: number): number {
  return Math.max(
    0,
    (model.least === undefined ? bound - objective : objective - bound) / objective,
  );
}

export const objectiveUnit = (model: VibrationModel): number =>
  model.least === undefined ? model.eigenvalueUnit : model.units.objective;
