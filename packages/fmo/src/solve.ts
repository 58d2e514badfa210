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
import { allTraces } from "./analysis.ts";
import { checkName } from "./check.ts";
import { fingerprint, readIteration, writeCheckpoint } from "./checkpoint.ts";
import { boundsCompliance, buildModel, judge, leastViolation, type Model } from "./model.ts";
import type { Settings } from "./program.ts";
import { resultOf } from "./result.ts";
import { type Origin, type Outcome, run } from "./run.ts";
import type {
  FreeMaterialOptions,
  FreeMaterialProblem,
  FreeMaterialProgress,
  FreeMaterialResult,
} from "./types.ts";
import { earlierCells } from "./warm-start.ts";

const DEFAULT_MAX_ITERATIONS = 200;

/**
 * After a run that could not meet the compliance limits, finds the design that comes nearest. That
 * is the outcome if either run proves that no design meets them.
 */
function* comeNearest(
  model: Model,
  settings: Settings,
  first: Outcome,
  checkpoint: () => Uint8Array,
): Steps<Outcome, FreeMaterialProgress> {
  const origin = { iteration: first.iterations + 1 };
  const nearest = yield* run(
    leastViolation(model),
    settings,
    origin,
    ({ iterate, ...progress }) => {
      const { objective, violation } = judge(model, iterate.compliances, iterate.volume);
      const inUnits = objective * model.units.objective;
      return {
        ...progress,
        objective: inUnits,
        infeasibility: violation,
        lowerBound: 0,
        checkpoint,
        traces: () => allTraces(model, iterate.point.matrices),
      };
    },
  );
  const { responses, volume, objective: excess, lowerBound } = nearest.certificate;
  if (first.status !== "infeasible" && !(lowerBound > 1 + settings.tolerance)) {
    return { ...first, iterations: nearest.iterations };
  }
  const compliances = model.active.map((l) => responses[l].compliance);
  const measures = { ...judge(model, compliances, volume), lowerBound: Infinity, gap: Infinity };
  return {
    ...nearest,
    status: "infeasible",
    reason: `no design meets the limits on compliance: the nearest found has ${Number(excess.toPrecision(7))} times the limit`,
    certificate: { responses, volume, ...measures },
  };
}

function* solve(
  model: Model,
  settings: Settings,
  origin: Origin,
): Steps<FreeMaterialResult, FreeMaterialProgress> {
  const began = performance.now();
  const hash = fingerprint(model);
  const first = yield* run(model, settings, origin, ({ iterate, ...progress }) => ({
    ...progress,
    objective: progress.objective * model.units.objective,
    lowerBound: progress.lowerBound * model.units.objective,
    checkpoint: () => writeCheckpoint(hash, progress.iteration, iterate.point),
    traces: () => allTraces(model, iterate.point.matrices),
  }));
  const checkpoint = () => writeCheckpoint(hash, first.iterations, first.point);
  const beaten =
    ["infeasible", "failed", "inaccurate"].includes(first.status) &&
    model.limits.some(boundsCompliance) &&
    !(first.certificate.violation <= settings.tolerance);
  const outcome = beaten ? yield* comeNearest(model, settings, first, checkpoint) : first;
  const result = resultOf(model, outcome, settings.tolerance);
  return { ...result, seconds: (performance.now() - began) / 1000, checkpoint };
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

function originOf(model: Model, { start }: FreeMaterialOptions, settings: Settings): Origin {
  if (start === undefined) return { iteration: 0 };
  if (start instanceof Uint8Array) {
    return { iteration: readIteration(start, fingerprint(model)), checkpoint: start };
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
  const steps = solve(model, settings, originOf(model, options, settings));
  const { maxIterations = DEFAULT_MAX_ITERATIONS } = options;
  return limitSteps(steps, { ...options, maxIterations });
}

/** Finds the best elasticity tensor for each element, and a bound that shows how good it is. */
export function solveFreeMaterial(
  problem: FreeMaterialProblem,
  options: FreeMaterialOptions = {},
): FreeMaterialResult {
  return runSteps(freeMaterialSteps(problem, options));
}
