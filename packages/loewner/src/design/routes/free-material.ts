import { createStructure, elementCenters, type Structure, visiblePolygons } from "@loewner/fem";
import {
  aho,
  dualHkm,
  type FreeMaterialOptions,
  type FreeMaterialProblem,
  type FreeMaterialProgress,
  type FreeMaterialResult,
  freeMaterialSteps,
  hkm,
  linearSdp,
  nt,
} from "@loewner/fmo";
import { mapProgress } from "@loewner/problem";
import { directionsPicture, fieldPicture } from "@loewner/report";
import { freeMaterialSolver } from "@loewner/robust";
import { bodyOf } from "../body.ts";
import { meshOf } from "../mesh.ts";
import type { RouteSettings } from "../options.ts";
import { materialPictures } from "../pictures.ts";
import { boundsOf, loadCasesOf } from "../problem.ts";
import type { Designer, Route } from "../route.ts";
import type { DesignFile } from "../schema/index.ts";
import { solidVtu, upperTriangles } from "../vtu.ts";
import { fixedTensors } from "./fixed-tensors.ts";
import { LIMIT_KEYS, LOAD_KEYS, OBJECTIVES, UNCERTAINTY_KEYS } from "./keys.ts";
import { type DrawStress, stressFigures, stressPictures, stressRows } from "./stress-views.ts";

const TRACE = "trace of the elasticity tensor";
const DIRECTIONS = { nt, hkm, "dual-hkm": dualHkm, aho };

/** Turns the names of the strategies into the optimiser's values. */
export function freeMaterialOptions(settings: RouteSettings): FreeMaterialOptions {
  const { tolerance, maxIterations, formulation, linearSolver, preconditioner, kernels } = settings;
  const direction = settings.direction && DIRECTIONS[settings.direction];
  return {
    tolerance,
    maxIterations,
    formulation,
    direction,
    linearSolver,
    preconditioner,
    kernels,
  };
}

type Tensors = Pick<FreeMaterialResult, "tensors" | "traces" | "displacements" | "stresses">;

/** The ways to show a tensor in each element of a solid. */
export function tensorViews(file: DesignFile, structure: Structure) {
  const { mesh } = structure;
  return {
    amounts: ({ traces }: Tensors) => traces,
    stored: ({ traces, stresses }: Tensors) => ({ traces, ...(stresses && { stresses }) }),
    pictures({ traces, tensors }: Tensors, options?: { readonly width?: number }) {
      const body = bodyOf(file, mesh);
      const material = { title: "Principal directions", centers: elementCenters(mesh), tensors };
      return {
        ...materialPictures(body, structure, traces, TRACE, options),
        directions: directionsPicture(body, material, options),
      };
    },
    files({ traces, tensors, displacements, stresses }: Tensors): [string, string][] {
      const tensor = upperTriangles(tensors, structure.strains.size);
      const elementData = { trace: traces, tensor, ...(stresses && { peak_stress: stresses }) };
      return [["design.vtu", solidVtu(structure, tensors, displacements, { elementData })]];
    },
  };
}

function prepare(file: DesignFile, settings: RouteSettings): Designer<FreeMaterialResult> {
  const bounds = boundsOf(file);
  const structure = createStructure(meshOf(file, settings), file.supports);
  const problem: FreeMaterialProblem = {
    structure,
    loadCases: loadCasesOf(file, structure),
    bounds,
    minimize: file.minimize,
    subjectTo: file.subjectTo,
    fixed: fixedTensors(file, structure.mesh),
  };
  const options = freeMaterialOptions(settings);
  const views = tensorViews(file, structure);
  const drawStress: DrawStress = (values, most, size) => {
    const polygons = visiblePolygons(structure.mesh);
    const field = { title: "Stress", label: "stress", polygons, values, range: [0, most] as const };
    return fieldPicture(bodyOf(file, structure.mesh), field, size);
  };
  return {
    solver: "fmo",
    structure,
    steps(saved) {
      const start = saved instanceof Uint8Array ? saved : saved && { tensors: saved.x };
      const steps = freeMaterialSteps(problem, { ...options, start });
      return mapProgress(steps, (now) => ({ ...now, amounts: now.traces }));
    },
    ...views,
    pictures: (result, size) => ({
      ...views.pictures(result, size),
      ...stressPictures(result, drawStress, size),
    }),
    rows: stressRows,
    figures: stressFigures,
    robust: () => ({
      solver: freeMaterialSolver(problem, options),
      amounts: (progress: FreeMaterialProgress) => progress.traces(),
      draw: ({ traces }, body, drawing) =>
        materialPictures(body, structure, traces, TRACE, drawing).material,
    }),
    linearSdp(form) {
      const sdp = linearSdp(problem, { form });
      const least = `the least ${file.minimize ?? "compliance"}`;
      const note = `Free material design: ${least} is ${sdp.objectiveScale} times this optimum`;
      return { problem: sdp.problem, note };
    },
  };
}

export const freeMaterial: Route = {
  kind: "free material",
  matches: (file) => file.material.model === "free",
  keys: [
    ...LOAD_KEYS,
    ...LIMIT_KEYS,
    ...UNCERTAINTY_KEYS,
    "material.bounds",
    "fixed",
    "fixed.young",
    "fixed.poisson",
    "fixed.tensor",
  ],
  objectives: OBJECTIVES,
  strategies: ["formulation", "direction", "linearSolver", "preconditioner"],
  prepare,
};

/** The same route with a limit on stress, which excludes uncertain loads. */
export const withStressLimit = (route: Route): Route => ({
  ...route,
  kind: `${route.kind} with a stress limit`,
  matches: (file) =>
    route.matches(file) && (file.subjectTo?.stress ?? file.subjectTo?.stressShare) !== undefined,
  keys: [
    ...route.keys.filter((key) => !UNCERTAINTY_KEYS.includes(key)),
    "subjectTo.stress",
    "subjectTo.stressShare",
  ],
});

export const stressedFreeMaterial = withStressLimit(freeMaterial);
