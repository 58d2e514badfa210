/** The loop of every SIMP design: stages of continuation, each of steps of moving asymptotes. */
import { INACCURATE_RESIDUAL, type Result, type Steps } from "@loewner/problem";
import type { Body } from "./analysis/body.ts";
import { AnalysisFailure } from "./analysis/equations.ts";
import { DensityMap } from "./design/density-map.ts";
import { DensityFilter } from "./design/filter.ts";
import type { Responses } from "./step/response.ts";
import { Stepper, type StepSettings } from "./step/stepper.ts";
import type { SimpProgress } from "./types.ts";

/** What is to be minimised. */
export interface Task {
  readonly body: Body;
  /** Analyses the body's present design. */
  respond(): Responses;
}

export interface Plan extends StepSettings {
  readonly tolerance: number;
  /** The variables to begin at, as shares of their range. */
  readonly start: Float64Array;
  /** Begin at the last stage of the continuation. */
  readonly warm: boolean;
}

export interface Design {
  readonly x: Float64Array;
  readonly densities: Float64Array;
  readonly objective: number;
  readonly infeasibility: number;
  readonly optimality: number;
  /** Whether the step from here could not meet the limits. */
  readonly isElastic: boolean;
}

export type Outcome = Pick<Result, "status" | "reason" | "iterations"> & {
  readonly design: Design;
};

/** A limit counts as met within this share of it. */
export const FEASIBLE = 1e-6;
/** An exact limit counts as reached at this share of it. */
const REACHED = 0.999;
/** A stage that is not the last ends after this many iterations, or at this multiple of the tolerance. */
const STAGE_ITERATIONS = 60;
const STAGE_LENIENCE = 10;
/** A run has stalled when this many iterations gain less than the tolerance. */
const PATIENCE = 100;
/** The second step to black and white holds the elements that are this close to a bound. */
const DECIDED = 1e-3;

export const objectiveOf = ({ objective }: Responses) =>
  Math.max(...objective.map(({ value }) => value));

export const violationOf = ({ limits }: Responses) =>
  limits.reduce((most, { response: { value }, bound, exact }) => {
    return Math.max(most, value / bound - 1, exact ? REACHED - value / bound : 0);
  }, 0);

/** Feasibility comes first. With `margin`, the gain must be at least that share. */
function isBetter(design: Design, other: Design, margin = 0): boolean {
  if (other.infeasibility > FEASIBLE)
    return design.infeasibility < (1 - margin) * other.infeasibility;
  return design.infeasibility <= FEASIBLE && design.objective < (1 - margin) * other.objective;
}

interface StageRun {
  readonly map: DensityMap;
  readonly penalty: number;
  readonly tolerance: number;
  readonly mostIterations: number;
  readonly isLast: boolean;
}

/** Without a status, the stage has used up its iterations. */
type StageOutcome = Omit<Outcome, "status"> &
  Partial<Pick<Outcome, "status">> & { readonly interrupted?: true };

function* runStage(
  task: Task,
  plan: Plan,
  { map, penalty, tolerance, mostIterations, isLast }: StageRun,
  start: Float64Array,
  first: number,
): Steps<StageOutcome, SimpProgress> {
  const [low, high] = task.body.domain.bounds;
  let x = map.clamp(start);
  let stepper: Stepper | undefined;
  let latest: Design | undefined;
  let best: Design | undefined;
  let mark: { design: Design; iteration: number } | undefined;
  for (let iteration = first; ; iteration++) {
    try {
      const densities = map.densities(x);
      task.body.setDesign(densities, penalty);
      const responses = task.respond();
      stepper ??= new Stepper(map, x, responses, plan);
      const shorter = stepper.retreat(responses);
      if (shorter) x = shorter;
      else {
        const { next, ...judged } = stepper.step(x, responses);
        const figures = {
          objective: objectiveOf(responses),
          infeasibility: violationOf(responses),
        };
        [latest, x] = [{ ...figures, ...judged, x, densities }, next];
      }
    } catch (error) {
      if (!(error instanceof AnalysisFailure && best)) throw error;
      const reason = error.message;
      return {
        status: "failed",
        reason,
        design: best,
        iterations: iteration - 1,
        interrupted: true,
      };
    }
    const design = latest as Design;
    const { objective, infeasibility, optimality, densities, isElastic } = design;
    if (!best || isBetter(design, best)) best = design;
    if (!mark || isBetter(best, mark.design, tolerance)) mark = { design: best, iteration };
    const interruption = yield {
      iteration,
      objective,
      infeasibility,
      optimality,
      amounts: () => densities,
      x: () => design.x.map((share) => low + share * (high - low)),
    };

    const outcome = { design: best, iterations: iteration };
    const stalled = iteration - mark.iteration >= PATIENCE;
    if (optimality <= tolerance && design.infeasibility <= FEASIBLE && (isLast || !interruption)) {
      return { ...outcome, design, status: "locally-optimal" };
    }
    if (interruption) return { ...outcome, ...interruption, interrupted: true };
    if (best.infeasibility > FEASIBLE && isElastic && (optimality <= tolerance || stalled)) {
      return {
        ...outcome,
        status: "locally-infeasible",
        reason: "no nearby design comes closer to the limits",
      };
    }
    if (stalled) {
      const near = Math.max(best.optimality, best.infeasibility) <= INACCURATE_RESIDUAL;
      const reason = `${PATIENCE} iterations gained less than the tolerance`;
      return { ...outcome, status: near ? "inaccurate" : "failed", reason };
    }
    if (iteration - first >= mostIterations) return { ...outcome, design };
  }
}

/** Runs the stages of the domain, and then the step to black and white if that is asked for. */
export function* optimise(task: Task, plan: Plan): Steps<Outcome, SimpProgress> {
  const { structure, bounds, held, filterRadius, blackAndWhite, stages } = task.body.domain;
  const filter = filterRadius > 0 ? new DensityFilter(structure, filterRadius) : undefined;
  const filtered = plan.warm ? stages.slice(-1) : stages;
  const count = filtered.length + (blackAndWhite ? 1 : 0);
  let outcome: StageOutcome | undefined;
  for (let k = 0; ; k++) {
    const { penalty, sharpness } = filtered[Math.min(k, filtered.length - 1)];
    let start = outcome?.design.x ?? plan.start;
    let map = new DensityMap({ bounds, filter, sharpness, held });
    if (outcome && k === filtered.length) {
      start = outcome.design.densities.map((rho) => (rho - bounds[0]) / (bounds[1] - bounds[0]));
      const decided = start.map((share, e) => {
        if (!Number.isNaN(held[e])) return held[e];
        return Math.min(share, 1 - share) <= DECIDED ? Math.round(share) : Number.NaN;
      });
      map = new DensityMap({ bounds, filter: undefined, sharpness: 0, held: decided });
    }
    const isLast = k === count - 1;
    // The layout is settled in the last filtered stage, so that one runs until it converges.
    const isRough = k < filtered.length - 1;
    const tolerance =
      plan.tolerance * (isLast ? 1 : isRough ? STAGE_LENIENCE : Math.sqrt(STAGE_LENIENCE));
    const run = {
      map,
      penalty,
      tolerance,
      isLast,
      mostIterations: isRough ? STAGE_ITERATIONS : Infinity,
    };
    outcome = yield* runStage(task, plan, run, start, outcome ? outcome.iterations + 1 : 0);
    const { status = "iteration-limit", reason, design, iterations } = outcome;
    if (isLast || outcome.interrupted) return { status, reason, design, iterations };
  }
}
