import { defaultKernels } from "@loewner/linalg";
import { InputError } from "@loewner/linalg/input";
import {
  checkOptions,
  DEFAULT_TOLERANCE,
  limitSteps,
  runSteps,
  type Steps,
} from "@loewner/problem";
import { allTensors, allTraces } from "../analysis.ts";
import { freeMaterialSteps } from "../solve.ts";
import { earlierCells } from "../warm-start.ts";
import { merits, objectiveUnit } from "./figures.ts";
import { type VibrationModel, vibrationModel } from "./model.ts";
import { Pencil } from "./pencil.ts";
import { type Conclusion, conclude } from "./phases.ts";
import type { Review } from "./referee.ts";
import { resultOf } from "./result.ts";
import type { RunSettings } from "./run.ts";
import type {
  EigenfrequencyOptions,
  EigenfrequencyProblem,
  EigenfrequencyProgress,
  EigenfrequencyResult,
} from "./types.ts";

const DEFAULT_MAX_ITERATIONS = 200;

function progressOf(
  model: VibrationModel,
  review: Review,
  iteration: number,
): EigenfrequencyProgress {
  const { figures, optimality, gap, columns } = review;
  const { objective, violation } = merits(model, figures);
  return {
    iteration,
    objective: objective * objectiveUnit(model),
    infeasibility: violation,
    // Until the limits are met, the objective may well lie beyond its bound.
    optimality: Math.min(1, optimality || gap),
    eigenvalue: figures.spectrum.values[0] * model.eigenvalueUnit,
    rank: columns.length,
    tensors: () => allTensors(model, figures.matrices, model.units.tensor),
    traces: () => allTraces(model, figures.matrices),
  };
}

/** No design meets the limits on compliance, whatever its eigenvalue. This finds the nearest. */
function* nearestCompliance(
  problem: EigenfrequencyProblem,
  model: VibrationModel,
  conclusion: Conclusion,
  { tolerance, kernels }: RunSettings,
): Steps<Conclusion, never> {
  const status = "infeasible";
  const refuted = "no design meets the limits on compliance";
  if (conclusion.interrupted) return { ...conclusion, status, reason: refuted };
  const { structure, bounds, fixed, loadCases = [] } = problem;
  const { eigenvalue, ...subjectTo } = problem.subjectTo ?? {};
  const statics = { structure, bounds, fixed, loadCases, subjectTo, minimize: "volume" as const };
  const steps = freeMaterialSteps(statics, { tolerance, kernels });
  let step = steps.next();
  while (!step.done) step = steps.next(yield undefined);
  const { best } = conclusion;
  const figures = { ...best.figures, matrices: earlierCells(model, step.value, kernels) };
  const reason = step.value.status === status ? step.value.reason : refuted;
  return { ...conclusion, status, reason, best: { ...best, figures } };
}

function* solve(
  problem: EigenfrequencyProblem,
  model: VibrationModel,
  settings: RunSettings,
  modeCount?: number,
): Steps<EigenfrequencyResult, EigenfrequencyProgress> {
  const began = performance.now();
  const phases = conclude(model, settings);
  let iterations = -1;
  let step = phases.next();
  while (!step.done) {
    step = phases.next(yield step.value && progressOf(model, step.value, ++iterations));
  }
  const conclusion =
    step.value.ceiling === 0
      ? yield* nearestCompliance(problem, model, step.value, settings)
      : step.value;
  const result = resultOf(model, settings.pencil, conclusion, { ...settings, modeCount });
  return { ...result, iterations, seconds: (performance.now() - began) / 1000 };
}

/** The steps of `solveEigenfrequency`, for the caller to drive. */
export function eigenfrequencySteps(
  problem: EigenfrequencyProblem,
  options: EigenfrequencyOptions = {},
): Steps<EigenfrequencyResult, EigenfrequencyProgress> {
  checkOptions(options, ["modeCount", "kernels"]);
  const { tolerance = DEFAULT_TOLERANCE, kernels = defaultKernels(), modeCount, start } = options;
  if (modeCount !== undefined && !(Number.isInteger(modeCount) && modeCount > 0)) {
    throw new InputError(`option "modeCount" must be 1, 2, 3, …, not ${modeCount}`);
  }
  if (start !== undefined && start?.tensors === undefined) {
    throw new InputError('option "start" must be a design with "tensors"');
  }
  const model = vibrationModel(problem);
  const earlier = start && earlierCells(model, start, kernels);
  const settings = { pencil: new Pencil(model, kernels), tolerance, kernels, earlier };
  const { maxIterations = DEFAULT_MAX_ITERATIONS } = options;
  return limitSteps(solve(problem, model, settings, modeCount), { ...options, maxIterations });
}

/**
 * Finds the best elasticity tensors under a limit on the lowest eigenvalue of free vibration, or
 * those that raise it most, and a bound that shows the optimum to be global.
 */
export function solveEigenfrequency(
  problem: EigenfrequencyProblem,
  options: EigenfrequencyOptions = {},
): EigenfrequencyResult {
  return runSteps(eigenfrequencySteps(problem, options));
}
