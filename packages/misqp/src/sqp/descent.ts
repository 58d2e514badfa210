/**
 * One descent of the trust-region SQP method for mixed-integer problems of Exler and Schittkowski
 * (2007) and Exler, Lehmann and Schittkowski (2012).
 */
import type { Work } from "../work.ts";
import { tryStep } from "./correction.ts";
import type { Point } from "./evaluator.ts";
import { type Linearisation, linearise } from "./linearise.ts";
import { Merit } from "./merit.ts";
import { buildModel, type Model } from "./model.ts";
import { ITERATION, type Run, type Search, type Solution } from "./run.ts";
import { assignmentKey } from "./space.ts";
import { measure } from "./stationarity.ts";
import { type Step, type StepRequest, solveSubproblem } from "./subproblem.ts";
import { Track } from "./track.ts";
import { firstRadii, movesIntegers, nextRadii, type Radii } from "./trust-region.ts";

export interface Plan {
  /** Whether the integers may move. */
  readonly mixed: boolean;
  /** Whether to keep away from integers that are already settled. */
  readonly avoidsSettled?: boolean;
  /** A feasible point to beat. The descent gives up when its model leaves no hope of that. */
  readonly rival?: Point;
}

const LEAST_RADIUS = 1e-10;
/** While the scaled violation is above this, the integers stay free even if they rest. */
const FAR = 0.01;
/** A descent gives up when this many times its predicted gain would not beat the rival. */
const HOPE = 4;

export class Descent {
  readonly #run: Run;
  readonly #plan: Plan;
  readonly #merit: Merit;
  readonly #track: Track;
  #point: Point;
  #radii: Radii;
  #multipliers: Float64Array;
  #last?: Linearisation;

  constructor(run: Run, start: Point, plan: Plan) {
    this.#run = run;
    this.#plan = plan;
    this.#merit = new Merit(run);
    this.#track = new Track(run, this.#merit);
    this.#point = start;
    this.#radii = firstRadii(run, start.z);
    this.#multipliers = run.champion?.multipliers ?? start.values.map(() => 0);
  }

  *run(): Search<{ end: Point; best?: Solution }> {
    const [run, track] = [this.#run, this.#track];
    const limit = 100 + 5 * run.space.lower.length;
    let integersFree = this.#plan.mixed;
    for (let iteration = 0; iteration < limit && !run.isOver && !track.hasStalled; iteration++) {
      const { values } = this.#point;
      const step = yield* this.#advance(yield* this.#model(integersFree));
      run.iterations++;
      yield ITERATION;
      if (!step) break;
      // Once the integers rest, the continuous variables converge without their neighbours.
      const restoring = this.#merit.infeasibility(values) > FAR && track.stuckSteps < 2;
      integersFree &&= movesIntegers(step.lengths) || restoring;
    }
    run.settled.add(assignmentKey(run.space, this.#point.z));
    return { end: this.#point, best: track.best };
  }

  *#model(withIntegers: boolean): Work<Model> {
    const linearisation = yield* linearise(this.#run, this.#point, withIntegers ? "free" : "held");
    if (this.#last) this.#run.curvature.record(this.#last, linearisation);
    this.#last = linearisation;
    this.#merit.rescale(linearisation);
    return yield* buildModel(this.#run, linearisation, this.#merit, this.#multipliers);
  }

  #request(): StepRequest {
    const { space, settled } = this.#run;
    const here = assignmentKey(space, this.#point.z);
    const excludes = (z: Float64Array): boolean => {
      const key = assignmentKey(space, z);
      return key !== here && settled.has(key);
    };
    return { radii: this.#radii, excludes: this.#plan.avoidsSettled ? excludes : undefined };
  }

  /** Tries ever shorter steps until one is accepted. Undefined when no step is worth trying. */
  *#advance(model: Model): Work<Step | undefined> {
    const [run, merit, { values }] = [this.#run, this.#merit, this.#point];
    for (;;) {
      yield;
      const request = this.#request();
      const step =
        (yield* solveSubproblem(run, model, merit, request)) ??
        (yield* solveSubproblem(run, model, merit, { ...request, lenient: true }));
      if (!step) return undefined;
      const gain = merit.adapt(values, step.predicted, step.multipliers);
      const verdict = movesIntegers(step.lengths) ? "take" : this.#judge(model, step, gain);
      if (verdict === "stop") return undefined;
      if (verdict === "again") continue;
      const trial = gain > 0 ? yield* tryStep(run, model, merit, request, step, gain) : undefined;
      const ratio = trial ? (merit.of(values) - merit.of(trial.values)) / gain : -Infinity;
      this.#radii = nextRadii(this.#radii, step.lengths, ratio);
      if (trial && this.#track.accepts(this.#point, trial, gain)) {
        this.#track.moved(this.#point, trial, step.predicted);
        [this.#point, this.#multipliers] = [trial, step.multipliers];
        return step;
      }
      if (this.#radii.continuous < LEAST_RADIUS && !movesIntegers(step.lengths)) return undefined;
    }
  }

  /** Decides on a step that leaves the integers alone: take it, solve again, or end the descent. */
  #judge(model: Model, step: Step, gain: number): "take" | "again" | "stop" {
    const { evaluator, settings } = this.#run;
    const [merit, point, { rival }] = [this.#merit, this.#point, this.#plan];
    const here = measure(this.#run, model, step.multipliers);
    this.#track.offer(here);
    const small = settings.tolerance * evaluator.objectiveSize(point);
    const interior = step.lengths.continuous < 0.9 * this.#radii.continuous;
    const prospect = merit.of(step.predicted) - HOPE * gain;
    if (rival && interior && prospect > rival.values[0] + small) return "stop";
    if (evaluator.isFeasible(point)) {
      const enough = here.optimality <= settings.tolerance ? small : 1e-8 * small;
      return gain > enough ? "take" : "stop";
    }
    const restores =
      merit.infeasibility(step.predicted) < 0.999 * merit.infeasibility(point.values);
    if (gain > (restores ? 0 : 1e-4 * merit.penalty(point.values))) return "take";
    return step.u.length > 0 && merit.raisePenalty() ? "again" : "stop";
  }
}
