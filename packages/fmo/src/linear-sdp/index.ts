import { isShell } from "@loewner/fem";
import { InputError, rejectUnknownKeys } from "@loewner/linalg/input";
import type { ConicPoint, ConicProblem } from "@loewner/problem";
import { allTensors } from "../analysis.ts";
import { checkName } from "../check.ts";
import { buildModel, limitsStress } from "../model.ts";
import type { FreeMaterialProblem } from "../types.ts";
import { dualForm } from "./dual.ts";
import { primalForm } from "./primal.ts";

export interface LinearSdpOptions {
  /**
   * `"primal"` (the default) has the tensors as variables, and a block of the stiffness matrix's
   * order for each load case. `"dual"` has the displacements, and a small block for each element.
   */
  readonly form?: "primal" | "dual";
  /** Frees the objective of the caller's units too, as the constraints always are. Default false. */
  readonly dimensionless?: boolean;
}

export interface LinearSdp {
  readonly problem: ConicProblem;
  /** The factor that turns its optimum into the design's: 1 for the primal, −1 for the dual form. */
  readonly objectiveScale: number;
  /** One full Mandel matrix for each element, from a solution of `problem`. */
  tensors(solution: ConicPoint): Float64Array;
}

/** The problem as a linear semidefinite program, for any conic solver or for export. */
export function linearSdp(problem: FreeMaterialProblem, options: LinearSdpOptions = {}): LinearSdp {
  rejectUnknownKeys(options, ["form", "dimensionless"]);
  const { form: name = "primal", dimensionless = false } = options;
  checkName('option "form"', name, ["primal", "dual"]);
  const model = buildModel(problem);
  if (limitsStress(problem)) {
    throw new InputError("a stress limit is not convex, so the problem has no linear form");
  }
  if (isShell(model.structure)) {
    throw new InputError("the linear form is written for solids only, not for a plate or shell");
  }
  const { size: s, designed, units } = model;
  const form = name === "primal" ? primalForm(model) : dualForm(model);
  const scale = dimensionless ? 1 : units.objective;
  return {
    problem: {
      kind: "conic",
      objective: form.objective.map((c) => c * scale),
      ...(form.offset === 0 ? {} : { offset: form.offset * scale }),
      blocks: form.blocks,
      entries: form.entries,
    },
    objectiveScale: (form.sign * units.objective) / scale,
    tensors(solution) {
      const blocks = new Float64Array(designed.length * s * s).map((_, k) =>
        form.tensorEntry(solution, Math.floor(k / (s * s)), k % s, Math.floor(k / s) % s, scale),
      );
      return allTensors(model, blocks, units.tensor);
    },
  };
}
