import { createStructure } from "@loewner/fem";
import { InputError } from "@loewner/linalg/input";
import { simpSolver } from "@loewner/robust";
import {
  type SimpOptions,
  type SimpProblem,
  type SimpProgress,
  type SimpResult,
  simpSteps,
} from "@loewner/topology";
import { bodyOf } from "../body.ts";
import { meshOf } from "../mesh.ts";
import type { RouteSettings } from "../options.ts";
import { boundsOf } from "../problem.ts";
import type { Designer, Route, RouteStart } from "../route.ts";
import type { DesignFile } from "../schema/index.ts";
import { LIMIT_KEYS, OBJECTIVES, UNCERTAINTY_KEYS } from "./keys.ts";
import { simpViews } from "./simp-views.ts";
import { fixedSizesOf, SIZED_KEYS, sizedStructureOf } from "./sized-structure.ts";

export const SIMP_KEYS = [
  ...SIZED_KEYS,
  ...["bounds", "poisson", "filterRadius", "penalty", "projection", "blackAndWhite"].map(
    (key) => `material.${key}`,
  ),
  "fixed",
  "fixed.value",
];

export function simpProblemOf(file: DesignFile, settings: RouteSettings): SimpProblem {
  const structure = createStructure(meshOf(file, settings), file.supports);
  const { filterRadius, penalty, projection, blackAndWhite } = file.material;
  const bounds = file.material.bounds && boundsOf(file);
  return {
    ...sizedStructureOf(file, structure),
    ...{ bounds, filterRadius, penalty, projection, blackAndWhite },
    fixed: fixedSizesOf(file, structure.mesh, bounds?.[1] ?? 1),
    minimize: file.minimize,
    subjectTo: file.subjectTo,
  };
}

export function simpOptionsOf(settings: RouteSettings, start?: RouteStart): SimpOptions {
  if (start instanceof Uint8Array) throw new InputError("the checkpoint is of another problem");
  const { tolerance, maxIterations, linearSolver, kernels } = settings;
  return { tolerance, maxIterations, linearSolver, kernels, start };
}

function prepare(file: DesignFile, settings: RouteSettings): Designer<SimpResult> {
  const problem = simpProblemOf(file, settings);
  const { structure } = problem;
  const { draw, ...views } = simpViews(problem);
  return {
    solver: "mma",
    structure,
    steps: (start) => simpSteps(problem, simpOptionsOf(settings, start)),
    pictures: (result, options) => draw(bodyOf(file, structure.mesh), result, options),
    ...views,
    robust: () => ({
      solver: simpSolver(problem, simpOptionsOf(settings)),
      amounts: (progress: SimpProgress) => progress.amounts(),
      draw: (result, body, options) => draw(body, result, options).material,
    }),
  };
}

export const simp: Route = {
  kind: "SIMP",
  matches: (file) => file.material.model === "simp",
  keys: [
    ...SIMP_KEYS,
    ...LIMIT_KEYS,
    ...UNCERTAINTY_KEYS,
    "subjectTo.eigenvalue",
    "subjectTo.bucklingFactor",
  ],
  objectives: OBJECTIVES,
  strategies: ["linearSolver"],
  prepare,
};
