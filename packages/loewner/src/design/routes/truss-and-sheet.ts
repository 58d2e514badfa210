/** The two kinds whose stiffness and mass are proportional to one size for each element. */
import { createStructure, type Structure } from "@loewner/fem";
import { InputError } from "@loewner/linalg/input";
import { mapProgress } from "@loewner/problem";
import { topologySolver } from "@loewner/robust";
import {
  linearSdp,
  type TopologyProblem,
  type TopologyProgress,
  type TopologyResult,
  topologySteps,
} from "@loewner/topology";
import { bodyOf } from "../body.ts";
import { meshOf } from "../mesh.ts";
import type { RouteSettings } from "../options.ts";
import { boundsOf } from "../problem.ts";
import type { Designer, Route } from "../route.ts";
import type { DesignFile } from "../schema/index.ts";
import { LIMIT_KEYS, OBJECTIVES, UNCERTAINTY_KEYS } from "./keys.ts";
import { sheetViews } from "./sheet-views.ts";
import { fixedSizesOf, SIZED_KEYS, sizedStructureOf } from "./sized-structure.ts";
import { trussStructureOf } from "./truss-structure.ts";
import { trussViews } from "./truss-views.ts";

const KEYS = [
  ...SIZED_KEYS,
  ...LIMIT_KEYS,
  ...UNCERTAINTY_KEYS,
  "material.bounds",
  "material.massMatrix",
  "subjectTo.eigenvalue",
  "subjectTo.bucklingFactor",
  "fixed",
  "fixed.value",
];

function problemOf(file: DesignFile, structure: Structure): TopologyProblem {
  const bounds = file.material.bounds && boundsOf(file);
  const unsized = file.fixed?.findIndex(({ value }) => value === undefined) ?? -1;
  if (!bounds && unsized >= 0) {
    throw new InputError(`fixed[${unsized}] needs a "value", since there is no material.bounds`);
  }
  return {
    ...sizedStructureOf(file, structure),
    massMatrix: file.material.massMatrix,
    bounds,
    fixed: fixedSizesOf(file, structure.mesh, bounds?.[1] ?? 0),
    minimize: file.minimize,
    subjectTo: file.subjectTo,
  };
}

function designer(
  file: DesignFile,
  { tolerance, maxIterations, kernels }: RouteSettings,
  structure: Structure,
  viewsOf: typeof trussViews | typeof sheetViews,
): Designer<TopologyResult> {
  const problem = problemOf(file, structure);
  const options = { tolerance, maxIterations, kernels };
  const { draw, ...views } = viewsOf(problem);
  return {
    solver: "topology",
    structure,
    steps(start) {
      if (start instanceof Uint8Array) throw new InputError("the checkpoint is of another problem");
      const steps = topologySteps(problem, { ...options, start: start && { sizes: start.x } });
      return mapProgress(steps, (now) => ({ ...now, amounts: now.sizes }));
    },
    pictures: (result, drawing) => draw(bodyOf(file, structure.mesh), result, drawing),
    ...views,
    robust: () => ({
      solver: topologySolver(problem, options),
      amounts: (progress: TopologyProgress) => progress.sizes(),
      draw: (result, body, drawing) => draw(body, result, drawing).material,
    }),
    linearSdp(form) {
      if (form === "dual") throw new InputError(`a ${file.material.model} has no dual form`);
      const sdp = linearSdp(problem);
      const least = `the least ${file.minimize ?? "compliance"}`;
      const note = `Design of a ${file.material.model}: ${least} is ${sdp.objectiveScale} times this optimum`;
      return { problem: sdp.problem, note };
    },
  };
}

export const truss: Route = {
  kind: "a truss",
  matches: (file) => file.material.model === "truss",
  keys: KEYS.filter((key) => key !== "loads.traction" && key !== "loads.pressure"),
  objectives: OBJECTIVES,
  strategies: [],
  prepare: (file, settings) =>
    designer(file, settings, trussStructureOf(file, settings), trussViews),
};

export const sheet: Route = {
  kind: "a sheet",
  matches: (file) => file.material.model === "sheet",
  keys: [...KEYS, "material.poisson"],
  objectives: OBJECTIVES,
  strategies: [],
  prepare: (file, settings) =>
    designer(file, settings, createStructure(meshOf(file, settings), file.supports), sheetViews),
};
