import { createStructure, pointMassVector } from "@loewner/fem";
import {
  type EigenfrequencyProblem,
  type EigenfrequencyResult,
  eigenfrequencySdp,
  eigenfrequencySteps,
} from "@loewner/fmo";
import { InputError } from "@loewner/linalg/input";
import type { Steps } from "@loewner/problem";
import { meshOf } from "../mesh.ts";
import type { RouteSettings } from "../options.ts";
import { boundsOf, loadCasesOf } from "../problem.ts";
import type { Designer, Route, RouteProgress } from "../route.ts";
import type { DesignFile } from "../schema/index.ts";
import { eigenfrequencyViews } from "./eigenfrequency-views.ts";
import { fixedTensors } from "./fixed-tensors.ts";
import { LIMIT_KEYS, LOAD_KEYS, OBJECTIVES } from "./keys.ts";

function problemOf(file: DesignFile, settings: RouteSettings): EigenfrequencyProblem {
  const bounds = boundsOf(file);
  const structure = createStructure(meshOf(file, settings), file.supports);
  const { minimize, maximize, subjectTo } = file;
  const unloaded = !file.loadCases?.length && (maximize || minimize === "volume");
  return {
    structure,
    loadCases: unloaded ? [] : loadCasesOf(file, structure),
    bounds,
    density: file.material.density,
    masses: pointMassVector(structure, file.masses ?? []),
    ...{ minimize, maximize, subjectTo },
    fixed: fixedTensors(file, structure.mesh),
  };
}

function prepare(file: DesignFile, settings: RouteSettings): Designer<EigenfrequencyResult> {
  const problem = problemOf(file, settings);
  const { tolerance, maxIterations, kernels } = settings;
  return {
    solver: "fmo",
    structure: problem.structure,
    steps(earlier) {
      if (earlier instanceof Uint8Array)
        throw new InputError("the checkpoint is of another problem");
      const start = earlier && { tensors: earlier.x };
      return withState(eigenfrequencySteps(problem, { tolerance, maxIterations, kernels, start }));
    },
    ...eigenfrequencyViews(file, problem.structure),
    linearSdp(form) {
      if (form === "dual") {
        throw new InputError('a design with an eigenvalue is written only in the form "primal"');
      }
      const sdp = eigenfrequencySdp(problem);
      const aim = file.maximize ? "greatest eigenvalue" : `least ${file.minimize ?? "compliance"}`;
      const note = `Free material design: the ${aim} is ${sdp.objectiveScale} times this optimum`;
      return { problem: sdp.problem, note };
    },
  };
}

/** Gives each iterate the `amounts` that a display shows, and the `x` that a checkpoint holds. */
function* withState(
  steps: ReturnType<typeof eigenfrequencySteps>,
): Steps<EigenfrequencyResult, RouteProgress> {
  let step = steps.next();
  while (!step.done) {
    const now = step.value;
    step = steps.next(yield now && { ...now, amounts: now.traces, x: now.tensors });
  }
  return step.value;
}

export const eigenfrequency: Route = {
  kind: "free material with an eigenvalue",
  matches: ({ material, maximize, subjectTo }) =>
    material.model === "free" && (maximize ?? subjectTo?.eigenvalue) !== undefined,
  keys: [
    ...LOAD_KEYS,
    ...LIMIT_KEYS,
    "subjectTo.eigenvalue",
    "maximize",
    "masses",
    "material.bounds",
    "material.density",
    "fixed",
    "fixed.young",
    "fixed.poisson",
    "fixed.tensor",
  ],
  objectives: OBJECTIVES,
  strategies: [],
  prepare,
};
