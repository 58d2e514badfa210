import { INACCURATE_RESIDUAL } from "@loewner/problem";
import { allTensors, allTraces } from "../analysis.ts";
import { figuresOf, gapOf, merits, objectiveUnit } from "./figures.ts";
import type { VibrationModel } from "./model.ts";
import type { Pencil } from "./pencil.ts";
import type { Conclusion } from "./phases.ts";
import { EXACT } from "./referee.ts";
import type { Ending } from "./run.ts";
import type { EigenfrequencyResult } from "./types.ts";

const FEWEST_MODES = 4;

/** The status that a design's error supports, given how the method ended. */
function verdict({ status, reason }: Ending, error: number, tolerance: number): Ending {
  if (status === "infeasible") return { status, reason };
  if (error <= tolerance) return { status: "optimal" };
  if (!["optimal", "inaccurate", "failed"].includes(status)) return { status, reason };
  return {
    status: error <= INACCURATE_RESIDUAL ? "inaccurate" : "failed",
    reason: reason ?? "the final analysis does not confirm the optimum",
  };
}

/** Analyses the best design afresh, and gives its figures in the caller's units. */
export function resultOf(
  model: VibrationModel,
  pencil: Pencil,
  conclusion: Conclusion,
  { tolerance, modeCount }: { readonly tolerance: number; readonly modeCount?: number },
): Omit<EigenfrequencyResult, "seconds" | "iterations"> {
  const { best, bound, ceiling, status } = conclusion;
  const { units, eigenvalueUnit, least } = model;
  const { matrices } = best.figures;
  const rank = best.columns.length;
  pencil.update(matrices);
  const count = modeCount ?? Math.max(FEWEST_MODES, rank + 2);
  const spectrum = pencil.spectrum(count, EXACT, best.spectrum.values[0] / 2);
  const figures = figuresOf(model, pencil, matrices, spectrum);
  const { objective, violation } = merits(model, figures);
  const gap = status === "infeasible" ? Infinity : gapOf(model, objective, bound);
  // Lanczos could miss a mode. A Cholesky factor of K − λ M cannot, and so proves the optimum global.
  const proven = pencil.exceeds((least ?? objective) * (1 - tolerance));
  const error = Math.max(gap, violation, proven ? 0 : 2 * tolerance);
  const tensors = allTensors(model, matrices, units.tensor);
  const lowerBound = status === "infeasible" ? Infinity : bound * units.objective;
  return {
    ...verdict(conclusion, error, tolerance),
    objective: objective * objectiveUnit(model),
    ...(least === undefined ? {} : { lowerBound }),
    ...(ceiling ? { upperBound: ceiling * eigenvalueUnit } : {}),
    gap,
    violation,
    x: tensors,
    tensors,
    traces: allTraces(model, matrices),
    volume: (figures.volume + model.fixedVolume) * units.volume,
    compliances: figures.compliances.map((compliance, l) => compliance * units.compliance[l]),
    displacements: figures.displacements.map((u, l) => u.map((x) => x * units.displacement[l])),
    eigenvalues: spectrum.values.map((value) => value * eigenvalueUnit),
    modes: spectrum.modes.map((mode) => upright(mode, 1 / Math.sqrt(model.massUnit))),
    rank,
  };
}

/** Scales a mode, with the sign that makes its largest entry positive. */
function upright(mode: Float64Array, scale: number): Float64Array {
  const largest = mode.reduce((most, entry) => (Math.abs(entry) > Math.abs(most) ? entry : most));
  return mode.map((entry) => entry * scale * Math.sign(largest));
}
