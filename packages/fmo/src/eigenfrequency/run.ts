/*
 * The low-rank method of Stingl, Kočvara and Leugering (2007). The multiplier W of K − λ M ⪰ 0 has no
 * greater rank than the lowest eigenvalue has multiplicity, so it is sought as V Vᵀ, from rank one.
 * Their test of global optimality, that no mode of the design lies below λ, is made at every iterate.
 * The rank thus grows along the central path, and no rank is solved to the end in vain.
 */
import { nonlinearSdpSteps, type PrimalDualPoint } from "@loewner/ipm-sdp/nonlinear";
import type { Kernels } from "@loewner/linalg";
import { InputError } from "@loewner/linalg/input";
import type { Interruption, Status } from "@loewner/problem";
import { joinFields } from "./fields.ts";
import type { VibrationModel } from "./model.ts";
import { betterColumns } from "./modes.ts";
import type { Pencil } from "./pencil.ts";
import { LowRankProgram } from "./program.ts";
import { Referee, type Review } from "./referee.ts";
import { firstPoint } from "./start.ts";
import { elementsOf } from "./state.ts";

/** A step aims at no less than this share of the gap; a cautious one at the second. */
const CENTRING = 0.1;
const CAUTIOUS_CENTRING = 0.25;
/** Once the complementarity is this far below the proven error, steps only centre. */
const OUTRUN = 1e-4;
/** While log λ moves by more than this in a step, the gap stays above the second share of that. */
const DRIFT = 0.05;
const DRIFT_GAP = 0.5;
/** After this many reductions of the rank, it only grows. */
const MOST_DROPS = 8;
/** The same holds once a reduction has let a mode fall to this share of λ. */
const RELAPSE = 0.99;

export interface RunSettings {
  readonly pencil: Pencil;
  readonly tolerance: number;
  readonly kernels: Kernels;
  readonly earlier?: Float64Array;
  /** For a second attempt: shorter strides, and no column is dropped. */
  readonly cautious?: boolean;
  /** Ends the run at an iterate that shows enough. */
  readonly enough?: (review: Review, bound: number) => boolean;
}

export interface Ending {
  readonly status: Status;
  readonly reason?: string;
}

export interface Outcome extends Ending {
  readonly best: Review;
  readonly last: Review;
  readonly bound: number;
  readonly interrupted: boolean;
}

export type Run<R> = Generator<Review | undefined, R, Interruption | undefined>;

/**
 * The least share of the gap that the next step aims at. A gap that closes while λ is still far from
 * its optimum lets λ run ahead of the design, and dozens of modes fall below it.
 */
function centringOf({ gap, violation, optimality, drift }: Review, cautious?: boolean): number {
  if (gap < OUTRUN * Math.min(1, Math.max(violation, optimality))) return 1;
  const held = drift > DRIFT ? Math.min(1, (DRIFT_GAP * drift) / gap) : 0;
  return Math.max(held, cautious ? CAUTIOUS_CENTRING : CENTRING);
}

export function* run(model: VibrationModel, settings: RunSettings): Run<Outcome> {
  const { pencil, tolerance, kernels, cautious, enough } = settings;
  const elements = elementsOf(model);
  const referee = new Referee(model, pencil, tolerance, kernels);
  let last!: Review;
  let interruption: Interruption | undefined;
  let drops = cautious ? MOST_DROPS : 0;

  const programFrom = (start: PrimalDualPoint) =>
    new LowRankProgram(elements, pencil, start, kernels, (point, state, mu) => {
      last = referee.review(point, state, mu);
      const { objective, violation, optimality, quotients, spectrum } = last;
      return {
        objective: model.least === undefined ? -objective : objective,
        infeasibility: violation,
        optimality: Math.min(optimality, Number.MAX_VALUE),
        leastCentring: centringOf(last, cautious),
        lowest: Math.min(spectrum.values[0], ...quotients),
      };
    });

  /** Iterates until the run ends, or another rank is needed. A resumed point is not counted again. */
  function* atOneRank(program: LowRankProgram, resumed: boolean): Run<Ending | PrimalDualPoint> {
    const steps = nonlinearSdpSteps(program, { tolerance, maxIterations: Infinity });
    for (let step = steps.next(); ; step = steps.next()) {
      if (step.done) return { status: step.value.status, reason: step.value.reason };
      const fresh = step.value && !(resumed && step.value.iteration === 0) ? step.value : undefined;
      interruption = yield fresh && last;
      if (Math.max(last.violation, last.optimality) <= tolerance) return { status: "optimal" };
      if (interruption) return interruption;
      if (!fresh) continue;
      if (enough?.(last, referee.bound))
        return { status: "failed", reason: "the error no longer falls" };
      const columns = betterColumns(last, pencil.mass, drops < MOST_DROPS);
      if (!columns) continue;
      if (columns.length <= last.columns.length) drops++;
      else if (drops > 0 && last.spectrum.values[0] < RELAPSE * last.lambda) drops = MOST_DROPS;
      return { ...fresh.point, free: joinFields([...last.displacements, ...columns]) };
    }
  }

  let next = yield* atOneRank(programFrom(firstPoint(elements, pencil, settings.earlier)), false);
  while (!("status" in next)) {
    const program = withinMemory(programFrom, next);
    next = "status" in program ? program : yield* atOneRank(program, true);
  }
  const { best, bound } = referee;
  return { ...next, best, last, bound, interrupted: interruption !== undefined };
}

/** A rank that does not fit into memory ends the run, and the design so far is kept. */
function withinMemory(
  build: (start: PrimalDualPoint) => LowRankProgram,
  start: PrimalDualPoint,
): LowRankProgram | Ending {
  try {
    return build(start);
  } catch (error) {
    if (error instanceof InputError) return { status: "failed", reason: error.message };
    throw error;
  }
}
