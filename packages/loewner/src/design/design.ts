import { limitSteps, type Progress, runSteps, runStepsAsync, type Steps } from "@loewner/problem";
import { convergencePicture } from "@loewner/report";
import { packCheckpoint, unpackCheckpoint } from "./checkpoint.ts";
import { prepareDesign } from "./choose.ts";
import { type DesignOptions, type DesignProgress, routeSettings } from "./options.ts";
import { filesOf } from "./outputs.ts";
import type { DesignResult } from "./result.ts";
import type { RouteProgress } from "./route.ts";
import type { DesignFile } from "./schema/index.ts";
import { rowsOf, summaryOf } from "./summary.ts";

const stateOf = (progress: RouteProgress) =>
  progress.checkpoint?.() ?? progress.x?.() ?? progress.amounts?.() ?? new Float64Array();

/** The steps of `design`, for the caller to drive. */
export function designSteps(
  file: DesignFile,
  options: DesignOptions = {},
): Steps<DesignResult, DesignProgress> {
  const began = performance.now();
  const settings = routeSettings(options);
  const designer = prepareDesign(file, settings);
  const { start } = options;
  const resumed = start instanceof Uint8Array ? unpackCheckpoint(file, start) : undefined;
  const steps = designer.steps(resumed ? resumed.start : start);
  const preparation = performance.now() - began;

  function* loop(): Steps<DesignResult, DesignProgress> {
    const started = performance.now();
    // An optimiser that resumes from its own state goes on counting; others start at zero.
    const counted = resumed?.start instanceof Uint8Array;
    const before = counted ? 0 : (resumed?.history.at(-1)?.iteration ?? 0);
    const history: Progress[] = resumed?.history ?? [];
    let step = steps.next();
    while (!step.done) {
      const now = step.value;
      if (!now) {
        step = steps.next(yield undefined);
        continue;
      }
      const { objective, infeasibility, optimality, amounts } = now;
      const state = { iteration: before + now.iteration, objective, infeasibility, optimality };
      while ((history.at(-1)?.iteration ?? -1) >= state.iteration) history.pop();
      history.push(state);
      const checkpoint = () => packCheckpoint(file, history, stateOf(now));
      step = steps.next(yield { ...state, mesh: designer.structure.mesh, amounts, checkpoint });
    }
    const found = step.value;
    const result: DesignResult = {
      ...found,
      iterations: before + found.iterations,
      seconds: (preparation + performance.now() - started) / 1000,
      solver: designer.solver,
      kernels: settings.kernels.name,
      elements: designer.structure.mesh.elementCount,
      amounts: designer.amounts(found),
      history,
      file,
      structure: designer.structure,
      summary: () => ({ ...summaryOf(result), ...designer.figures?.(found) }),
      rows: () => rowsOf(result, designer.rows?.(found)),
      pictures: (size) => ({
        ...designer.pictures(found, size),
        convergence: convergencePicture(history),
      }),
      files: (title) => filesOf(result, designer, found, title),
      checkpoint: () => packCheckpoint(file, history, found.checkpoint?.() ?? found.x),
    };
    return result;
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
