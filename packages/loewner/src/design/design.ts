import type { Structure } from "@loewner/fem";
import { type FreeMaterialResult, freeMaterialSteps } from "@loewner/fmo";
import { limitSteps, type Progress, runSteps, runStepsAsync, type Steps } from "@loewner/problem";
import { packCheckpoint, unpackCheckpoint } from "./checkpoint.ts";
import { type DesignOptions, type DesignProgress, optimiserOptions } from "./options.ts";
import { buildProblem } from "./problem.ts";
import type { DesignFile } from "./schema.ts";

export interface DesignResult extends FreeMaterialResult {
  readonly solver: string;
  readonly kernels: string;
  /** The number of elements. */
  readonly elements: number;
  /** Every iteration, those before a checkpoint included. */
  readonly history: readonly Progress[];
  readonly file: DesignFile;
  /** The mesh on its supports, which numbers the tensors and the displacements. */
  readonly structure: Structure;
}

/** The steps of `design`, for the caller to drive. */
export function designSteps(
  file: DesignFile,
  options: DesignOptions = {},
): Steps<DesignResult, DesignProgress> {
  const began = performance.now();
  const settings = optimiserOptions(options);
  const problem = buildProblem(file, options);
  const resumed = options.start instanceof Uint8Array ? unpackCheckpoint(options.start) : undefined;
  const steps = freeMaterialSteps(problem, { ...settings, start: resumed?.state ?? options.start });
  const preparation = performance.now() - began;

  function* loop(): Steps<DesignResult, DesignProgress> {
    const started = performance.now();
    let history = resumed?.history ?? [];
    let step = steps.next();
    while (!step.done) {
      let progress: DesignProgress | undefined;
      if (step.value) {
        const { iteration, objective, infeasibility, optimality, checkpoint } = step.value;
        const state = { iteration, objective, infeasibility, optimality };
        history = [...history.filter((earlier) => earlier.iteration < iteration), state];
        progress = { ...state, checkpoint: () => packCheckpoint(history, checkpoint()) };
      }
      step = steps.next(yield progress);
    }
    const result = step.value;
    return {
      ...result,
      seconds: (preparation + performance.now() - started) / 1000,
      solver: "fmo",
      kernels: settings.kernels.name,
      elements: problem.structure.mesh.elementCount,
      history,
      file,
      structure: problem.structure,
      checkpoint: () => packCheckpoint(history, result.checkpoint()),
    };
  }
  const { timeLimit, monitor, signal } = options;
  return limitSteps(loop(), { timeLimit, monitor, signal });
}

/** Finds the best structure for the content of a design file. */
export const design = (file: DesignFile, options?: DesignOptions): DesignResult =>
  runSteps(designSteps(file, options));

/** `design`, pausing often enough for timers and an `AbortSignal` to act. */
export const designAsync = async (
  file: DesignFile,
  options?: DesignOptions,
): Promise<DesignResult> => runStepsAsync(designSteps(file, options));
