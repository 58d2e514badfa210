import { createStructure, elementCenters, type Structure } from "@loewner/fem";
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
import { directionsPicture } from "@loewner/report";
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

type Tensors = Pick<FreeMaterialResult, "tensors" | "traces" | "displacements">;

/** The ways to show a tensor in each element of a solid. */
export function tensorViews(file: DesignFile, structure: Structure) {
  const { mesh } = structure;
  return {
    amounts: ({ traces }: Tensors) => traces,
    stored: ({ traces }: Tensors) => ({ traces }),
    pictures({ traces, tensors }: Tensors, options?: { readonly width?: number }) {
      const body = bodyOf(file, mesh);
      const material = { title: "Principal directions", centers: elementCenters(mesh), tensors };
      return {
        ...materialPictures(body, structure, traces, TRACE, options),
        directions: directionsPicture(body, material, options),
      };
    },
    files({ traces, tensors, displacements }: Tensors): [string, string][] {
      const tensor = upperTriangles(tensors, structure.strains.size);
      const elementData = { trace: traces, tensor };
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
  return {
    solver: "fmo",
    structure,
    steps: (start) =>
      freeMaterialSteps(problem, {
        ...options,
        start: start instanceof Uint8Array ? start : start && { tensors: start.x },
      }),
    ...tensorViews(file, structure),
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
