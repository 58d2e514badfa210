/* Free material optimisation by the primal-dual method of Weldeyesus and Stolpe (2015). */
import { isShell } from "@loewner/fem";
import { defaultKernels } from "@loewner/linalg";
import { InputError } from "@loewner/linalg/input";
import {
  checkOptions,
  DEFAULT_TOLERANCE,
  limitSteps,
  runSteps,
  type Steps,
} from "@loewner/problem";
import { requireMemory } from "@loewner/problem/toolkit";
import { checkName } from "./check.ts";
import { fingerprint, isCheckpointOf, readIteration } from "./checkpoint.ts";
import { solveConvex } from "./convex.ts";
import { buildModel, limitsStress, type Model } from "./model.ts";
import type { Settings } from "./program.ts";
import { resultOf } from "./result.ts";
import type { Origin } from "./run.ts";
import { solveWithStress, stressFingerprint } from "./stress/solve.ts";
import type {
  FreeMaterialOptions,
  FreeMaterialProblem,
  FreeMaterialProgress,
  FreeMaterialResult,
} from "./types.ts";
import { earlierCells } from "./warm-start.ts";

const DEFAULT_MAX_ITERATIONS = 200;
const STRESS_MAX_ITERATIONS = 500;

type Untimed = Omit<FreeMaterialResult, "seconds">;

function* solveWithoutStress(
  model: Model,
  settings: Settings,
  origin: Origin,
): Steps<Untimed, FreeMaterialProgress> {
  return resultOf(model, yield* solveConvex(model, settings, origin));
}

function* timed(
  steps: Steps<Untimed, FreeMaterialProgress>,
): Steps<FreeMaterialResult, FreeMaterialProgress> {
  const began = performance.now();
  const result = yield* steps;
  return { ...result, seconds: (performance.now() - began) / 1000 };
}

/** A low estimate of the memory for the iterates and the reduced matrix, without its factor. */
function leastBytes({ structure, layup, shares, active }: Model): number {
  const neighbours = structure.mesh.dimension === 2 ? 7 : 20;
  return (
    8 * 12 * layup.entries * shares.length +
    12 * neighbours * structure.unknownCount * active.length ** 2
  );
}

function settingsOf(options: FreeMaterialOptions, model: Model): Settings {
  checkOptions(options, ["formulation", "direction", "linearSolver", "preconditioner", "kernels"]);
  const {
    formulation = "simultaneous",
    direction,
    linearSolver = "auto",
    preconditioner = "multigrid",
    tolerance = DEFAULT_TOLERANCE,
    kernels = defaultKernels(),
  } = options;
  checkName('option "formulation"', formulation, ["simultaneous", "nested", "dual"]);
  if (direction !== undefined && typeof direction?.scaling !== "function") {
    throw new InputError('option "direction" must be nt, hkm, dualHkm or aho of "@loewner/fmo"');
  }
  if (typeof linearSolver !== "object" || typeof linearSolver?.analyse !== "function") {
    checkName('option "linearSolver"', linearSolver, ["auto", "cholesky", "cg"]);
  }
  if (typeof preconditioner !== "function") {
    checkName('option "preconditioner"', preconditioner, ["multigrid", "components"]);
  }
  const settings = { formulation, direction, linearSolver, preconditioner, tolerance, kernels };
  if (!isShell(model.structure)) return settings;
  if (linearSolver === "cg") {
    throw new InputError('option "linearSolver" is "cg", but a plate or shell needs "cholesky"');
  }
  return linearSolver === "auto" ? { ...settings, linearSolver: "cholesky" } : settings;
}

function originOf(
  model: Model,
  problem: FreeMaterialProblem,
  { start }: FreeMaterialOptions,
  settings: Settings,
): Origin {
  if (start === undefined) return { iteration: 0 };
  if (start instanceof Uint8Array) {
    const stressed = stressFingerprint(model, problem.subjectTo ?? {});
    const hash = isCheckpointOf(start, stressed) ? stressed : fingerprint(model);
    return { iteration: readIteration(start, hash), checkpoint: start };
  }
  if (start?.tensors === undefined) {
    throw new InputError('option "start" must be a checkpoint, or a design with "tensors"');
  }
  return { iteration: 0, earlier: earlierCells(model, start, settings.kernels) };
}

/** The steps of `solveFreeMaterial`, for the caller to drive. */
export function freeMaterialSteps(
  problem: FreeMaterialProblem,
  options: FreeMaterialOptions = {},
): Steps<FreeMaterialResult, FreeMaterialProgress> {
  const model = buildModel(problem);
  const settings = settingsOf(options, model);
  requireMemory(
    leastBytes(model),
    `${model.blockOf.length} elements with ${model.active.length} load cases`,
  );
  const origin = originOf(model, problem, options, settings);
  const stressed = limitsStress(problem);
  const steps = stressed
    ? solveWithStress(model, problem.subjectTo ?? {}, settings, origin, options.tolerance)
    : solveWithoutStress(model, settings, origin);
  const { maxIterations = stressed ? STRESS_MAX_ITERATIONS : DEFAULT_MAX_ITERATIONS } = options;
  return limitSteps(timed(steps), { ...options, maxIterations });
}

/** Finds the best elasticity tensor for each element, and a bound that shows how good it is. */
export function solveFreeMaterial(
  problem: FreeMaterialProblem,
  options: FreeMaterialOptions = {},
): FreeMaterialResult {
  return runSteps(freeMaterialSteps(problem, options));
}
