/* The primal linear form of ../linear-sdp, with one more block: K(E) − λ M(E) ⪰ 0. */
import { elementMass } from "@loewner/fem";
import { InputError, rejectUnknownKeys } from "@loewner/linalg/input";
import { EntryList } from "@loewner/problem/toolkit";
import { allTensors } from "../analysis.ts";
import type { LinearSdp, LinearSdpOptions } from "../linear-sdp/index.ts";
import { eachStiffnessEntry, primalForm } from "../linear-sdp/primal.ts";
import { trace } from "../strain-operator.ts";
import { objectiveUnit } from "./figures.ts";
import { type VibrationModel, vibrationModel } from "./model.ts";
import type { EigenfrequencyProblem } from "./types.ts";

type Visit = (variable: number, row: number, column: number, value: number) => void;

/**
 * The problem as a linear semidefinite program in the tensors, for any conic solver or for export.
 * A greatest eigenvalue has one only if the density is zero; its `objectiveScale` is negative.
 */
export function eigenfrequencySdp(
  problem: EigenfrequencyProblem,
  options: Pick<LinearSdpOptions, "dimensionless"> = {},
): LinearSdp {
  rejectUnknownKeys(options, ["dimensionless"]);
  const model = vibrationModel(problem);
  const { size: s, least, designed, units } = model;
  if (least === undefined && model.density > 0) {
    throw new InputError(
      "the greatest eigenvalue is no linear SDP while the material has mass; limit the eigenvalue, or set the density to 0",
    );
  }
  const form = primalForm(model);
  const entries = new EntryList(form.entries.value.length);
  const { matrix, block, row, column, value } = form.entries;
  for (let k = 0; k < value.length; k++)
    entries.add(matrix[k], block[k], row[k], column[k], value[k]);
  const add: Visit = (variable, i, j, entry) =>
    entries.add(variable, form.blocks.length, i, j, entry);
  const variableOf = (i: number, a: number, c: number) =>
    1 + (i * s * (s + 1) + c * (c + 1)) / 2 + a;
  eachStiffnessEntry(model, variableOf, add);
  // The constant matrix, number 0, is subtracted. Without a limit, λ is one more variable.
  eachMassEntry(model, variableOf, (variable, i, j, mass) => {
    if (least === undefined) add(form.objective.length + 1, i, j, -mass);
    else add(variable, i, j, (variable === 0 ? least : -least) * mass);
  });
  const unit = objectiveUnit(model);
  const scale = options.dimensionless ? 1 : unit;
  const objective = least === undefined ? [...form.objective, -1] : form.objective;
  return {
    problem: {
      kind: "conic",
      objective: Float64Array.from(objective, (cost) => cost * scale),
      ...(form.offset === 0 ? {} : { offset: form.offset * scale }),
      blocks: [...form.blocks, { cone: "semidefinite", size: model.structure.unknownCount }],
      entries: entries.toEntries(),
    },
    objectiveScale: ((least === undefined ? -1 : 1) * unit) / scale,
    tensors(solution) {
      const matrices = new Float64Array(designed.length * s * s).map((_, k) =>
        form.tensorEntry(solution, Math.floor(k / (s * s)), k % s, Math.floor(k / s) % s, scale),
      );
      return allTensors(model, matrices, units.tensor);
    },
  };
}

/** Visits the upper triangle of the derivative of M by each variable, and of its constant part. */
function eachMassEntry(
  { structure, size: s, blockOf, fixedTensors, density, masses }: VibrationModel,
  variableOf: (i: number, a: number, c: number) => number,
  visit: Visit,
): void {
  const { unknowns, unknownStart } = structure;
  const massOf = elementMass(structure);
  masses.forEach((mass, j) => {
    if (mass > 0) visit(0, j, j, mass);
  });
  blockOf.forEach((i, e) => {
    const own = unknowns.subarray(unknownStart[e], unknownStart[e + 1]);
    massOf(e).forEach((unit, k) => {
      const [row, column] = [own[k % own.length], own[Math.floor(k / own.length)]];
      const mass = density * unit;
      if (row < 0 || row > column || mass === 0) return;
      if (i < 0) visit(0, row, column, mass * trace(s, fixedTensors, (-1 - i) * s * s));
      else for (let a = 0; a < s; a++) visit(variableOf(i, a, a), row, column, mass);
    });
  });
}
