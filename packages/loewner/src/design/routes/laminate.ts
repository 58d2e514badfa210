/** Free material in each layer of a plate or shell. */
import { createShell, isotropicTensor, type Shell } from "@loewner/fem";
import {
  type FreeMaterialProblem,
  type FreeMaterialProgress,
  type FreeMaterialResult,
  freeMaterialSteps,
} from "@loewner/fmo";
import { InputError } from "@loewner/linalg/input";
import { mapProgress } from "@loewner/problem";
import { freeMaterialSolver } from "@loewner/robust";
import { meshOf } from "../mesh.ts";
import type { RouteSettings } from "../options.ts";
import { boundsOf, DEFAULT_POISSON, loadCasesOf } from "../problem.ts";
import type { Designer, Route, RouteStart } from "../route.ts";
import type { DesignFile } from "../schema/index.ts";
import { fixedRegions } from "./fixed-tensors.ts";
import { freeMaterialOptions, withStressLimit } from "./free-material.ts";
import { LIMIT_KEYS, LOAD_KEYS, OBJECTIVES, UNCERTAINTY_KEYS } from "./keys.ts";
import { laminateViews, meanOfLayers } from "./laminate-views.ts";
import { stressFigures, stressRows } from "./stress-views.ts";

/** By default, as stiff as the upper bound on the trace allows. */
function isotropicLayer(greatestTrace: number, young?: number, poisson = DEFAULT_POISSON) {
  const unit = isotropicTensor(2, 1, poisson);
  const shear = unit[8];
  const modulus = young ?? greatestTrace / (unit[0] + unit[4] + 3 * shear);
  return {
    tensor: unit.map((value) => value * modulus),
    shearTensor: [shear * modulus, 0, 0, shear * modulus],
  };
}

/** The `x` of a laminate holds all in-plane tensors, and then all shear tensors. */
function startOf({ mesh, layers }: Shell, start?: RouteStart) {
  if (!start || start instanceof Uint8Array) return start;
  const cells = mesh.elementCount * layers.length;
  if (start.x?.length !== 13 * cells) {
    throw new InputError(
      `the start's x needs ${13 * cells} numbers, 13 for each layer of each element`,
    );
  }
  return { tensors: start.x.slice(0, 9 * cells), shearTensors: start.x.slice(9 * cells) };
}

function withAllTensors(result: FreeMaterialResult): FreeMaterialResult {
  const { tensors, shearTensors = [] } = result;
  const x = new Float64Array(tensors.length + shearTensors.length);
  x.set(tensors);
  x.set(shearTensors, tensors.length);
  return { ...result, x };
}

function prepare(file: DesignFile, settings: RouteSettings): Designer<FreeMaterialResult> {
  const bounds = boundsOf(file);
  const structure = createShell(meshOf(file, settings), file.supports, file.material.layers ?? []);
  const problem: FreeMaterialProblem = {
    structure,
    loadCases: loadCasesOf(file, structure),
    bounds,
    minimize: file.minimize,
    subjectTo: file.subjectTo,
    fixed: fixedRegions(file, structure.mesh, ({ young, poisson }) =>
      isotropicLayer(bounds[1], young, poisson),
    ),
  };
  const options = freeMaterialOptions(settings);
  const { material, ...views } = laminateViews(file, structure);
  const amounts = (progress: FreeMaterialProgress) => meanOfLayers(structure, progress.traces());
  return {
    solver: "fmo",
    structure,
    steps(start) {
      const steps = freeMaterialSteps(problem, { ...options, start: startOf(structure, start) });
      return (function* () {
        return withAllTensors(
          yield* mapProgress(steps, (now) => ({ ...now, amounts: () => amounts(now) })),
        );
      })();
    },
    amounts: ({ traces }) => meanOfLayers(structure, traces),
    stored: ({ traces, stresses }) => ({ traces, ...(stresses && { stresses }) }),
    ...views,
    rows: (result) => [["layers", String(structure.layers.length)], ...stressRows(result)],
    figures: stressFigures,
    robust: () => ({ solver: freeMaterialSolver(problem, options), amounts, draw: material }),
  };
}

export const laminate: Route = {
  kind: "a laminate",
  matches: ({ material }) => material.model === "free" && material.layers !== undefined,
  keys: [
    ...LOAD_KEYS,
    "loads.moment",
    ...LIMIT_KEYS,
    ...UNCERTAINTY_KEYS,
    "material.bounds",
    "material.layers",
    "fixed",
    "fixed.young",
    "fixed.poisson",
  ],
  objectives: OBJECTIVES,
  strategies: ["formulation", "direction", "linearSolver"],
  prepare,
};

export const stressedLaminate = withStressLimit(laminate);
