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
import type { Run, Solution } from "./run.ts";
import { assignmentKey } from "./space.ts";
import { measure } from "./stationarity.ts";
import { type Step, type StepRequest, solveSubproblem } from "./subproblem.ts";
import { firstRadii, movesIntegers, nextRadii, type Radii } from "./trust-region.ts";

export interface Plan {
  /** Whether the integers may move. */
  readonly mixed: boolean;
  /** Whether to keep away from integers that are already settled. */
  readonly avoidsSettled?: boolean;
  /** A feasible point to beat. The descent gives up when its model leaves no hope of that. */
  readonly rival?: Point;
}

/** Marks the end of an iteration. */
export const ITERATION = "iteration";
export type Search<T> = Work<T, typeof ITERATION>;

const LEAST_RADIUS = 1e-10;
/** A descent gives up when this many times its predicted gain would not beat the rival. */
const HOPE = 4;
/** A non-monotone step may raise the merit by this many times the gain that it predicted. */
const MOST_SETBACK = 1;
/** Beyond this size, the objective or a variable is taken to grow without end. */
export const DIVERGED = 1e20;

export class Descent {
  /** The best iterate. */
  best?: Solution;
  point: Point;

  readonly #run: Run;
  readonly #plan: Plan;
  readonly #merit: Merit;
  readonly #recent: Float64Array[] = [];
  #radii: Radii;
  #multipliers: Float64Array;
  #last?: Linearisation;
  #idleSteps = 0;
  #leastInfeasible = Infinity;
  #stuckSteps = 0;

  constructor(run: Run, start: Point, plan: Plan) {
    this.#run = run;
    this.#plan = plan;
    this.#merit = new Merit(run);
    this.#radii = firstRadii(run.settings);
    this.#multipliers = run.champion?.multipliers ?? start.values.map(() => 0);
    this.point = start;
  }

  *run(): Search<void> {
    const { space, settings } = this.#run;
    const limit = 100 + 5 * space.lower.length;
    let moving = this.#plan.mixed && space.integers.length > 0;
    for (let iteration = 0; iteration < limit && !this.#isOver(); iteration++) {
      const from = this.point;
      const step = yield* this.#advance(yield* this.#model(moving));
      this.#run.iterations++;
      yield ITERATION;
      if (step) {
        // Once the integers rest, the continuous variables converge without their neighbours.
        moving &&=
          movesIntegers(step.lengths) ||
          (!this.#run.evaluator.isFeasible(from) && this.#stuckSteps < 2);
        if (this.#idleSteps < settings.feasibleSteps && this.#stuckSteps < settings.feasibleSteps)
          continue;
      }
      break;
    }
    this.#run.settled.add(assignmentKey(space, this.point.z));
  }

  #isOver(): boolean {
    const { space, evaluator } = this.#run;
    if (space.sign === 0 && evaluator.best && evaluator.isFeasible(evaluator.best)) return true;
    return this.point.values[0] < -DIVERGED || this.point.z.some((z) => Math.abs(z) > DIVERGED);
  }

  *#model(withIntegers: boolean): Work<Model> {
    const linearisation = yield* linearise(this.#run, this.point, withIntegers);
    if (this.#last) this.#run.curvature.record(this.#last, linearisation);
    this.#last = linearisation;
    this.#merit.rescale(linearisation);
    return yield* buildModel(this.#run, linearisation, this.#merit, this.#multipliers);
  }

  #request(): StepRequest {
    const { space, settled } = this.#run;
    const here = assignmentKey(space, this.point.z);
    const excludes = (z: Float64Array): boolean => {
      const key = assignmentKey(space, z);
      return key !== here && settled.has(key);
    };
    return { radii: this.#radii, excludes: this.#plan.avoidsSettled ? excludes : undefined };
  }

  /** Tries ever shorter steps until one is accepted. Undefined when no step is worth trying. */
  *#advance(model: Model): Work<Step | undefined> {
    const [run, merit, { values }] = [this.#run, this.#merit, this.point];
    for (;;) {
      const request = this.#request();
      const step =
        (yield* solveSubproblem(run, model, merit, request)) ??
        (yield* solveSubproblem(run, model, merit, request, false));
      if (!step) return undefined;
      const gain = merit.adapt(values, step.predicted, step.multipliers);
      if (!movesIntegers(step.lengths)) {
        const verdict = this.#judge(model, step, gain);
        if (verdict === "stop") return undefined;
        if (verdict === "again") continue;
      }
      const trial = gain > 0 ? yield* tryStep(run, model, merit, request, step, gain) : undefined;
      const ratio = trial ? (merit.of(values) - merit.of(trial.values)) / gain : -Infinity;
      this.#radii = nextRadii(this.#radii, step.lengths, ratio);
      if (trial && this.#accepts(trial, gain)) {
        this.#moveTo(trial, step);
        return step;
      }
      if (this.#radii.continuous < LEAST_RADIUS && !movesIntegers(step.lengths)) return undefined;
    }
  }

  /** Decides on a step that leaves the integers alone: take it, solve again, or end the descent. */
  #judge(model: Model, step: Step, gain: number): "take" | "again" | "stop" {
    const [run, merit, point] = [this.#run, this.#merit, this.point];
    const { tolerance } = run.settings;
    const here = measure(run, model, step.multipliers);
    this.#remember(here);
    const small = tolerance * run.objectiveSize(point);
    const interior = step.lengths.continuous < 0.9 * this.#radii.continuous;
    const { rival } = this.#plan;
    if (rival && interior && merit.of(step.predicted) - HOPE * gain > rival.values[0] + small) {
      return "stop";
    }
    if (run.evaluator.isFeasible(point)) {
      if (gain <= small && here.optimality <= tolerance) return "stop";
      return gain > 1e-8 * small ? "take" : "stop";
    }
    const restores =
      merit.infeasibility(step.predicted) < 0.999 * merit.infeasibility(point.values);
    if (restores && gain > 0) return "take";
    if (gain > 1e-4 * merit.penalty(point.values)) return "take";
    return step.u.length > 0 && merit.raisePenalty() ? "again" : "stop";
  }

  /** Of two iterates that are equally good, the one nearer to stationarity is kept. */
  #remember(here: Solution): void {
    const { evaluator, settings } = this.#run;
    const margin = 10 * settings.tolerance;
    const best = this.best;
    if (best && evaluator.isBetter(best.point, here.point, margin)) return;
    if (
      !best ||
      here.optimality <= best.optimality ||
      evaluator.isBetter(here.point, best.point, margin)
    ) {
      this.best = here;
    }
  }

  #accepts(trial: Point, gain: number): boolean {
    const merit = this.#merit;
    const current = merit.of(this.point.values);
    const worst = Math.max(current, ...this.#recent.map((values) => merit.of(values)));
    return merit.of(trial.values) <= Math.min(worst - 0.01 * gain, current + MOST_SETBACK * gain);
  }

  #moveTo(trial: Point, step: Step): void {
    const { evaluator, settings } = this.#run;
    this.#recent.push(this.point.values);
    if (this.#recent.length >= settings.nonMonotone) this.#recent.shift();
    if (evaluator.isFeasible(trial)) {
      const improves = evaluator.isBetter(trial, this.#record, settings.tolerance);
      this.#idleSteps = improves ? 0 : this.#idleSteps + 1;
      if (improves) this.#record = trial;
    }
    const falls = trial.violation < 0.95 * this.#leastInfeasible;
    const restoring =
      this.#merit.infeasibility(step.predicted) >
      0.5 * this.#merit.infeasibility(this.point.values);
    this.#stuckSteps =
      falls || !restoring || evaluator.isFeasible(trial) ? 0 : this.#stuckSteps + 1;
    if (falls) this.#leastInfeasible = trial.violation;
    this.#multipliers = step.multipliers;
    this.point = trial;
  }

  #record?: Point;
}
