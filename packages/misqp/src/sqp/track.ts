import type { Point } from "./evaluator.ts";
import type { Merit } from "./merit.ts";
import type { Run, Solution } from "./run.ts";

/** A non-monotone step may raise the merit by this many times the gain that it predicted. */
const MOST_SETBACK = 1;

/** What a descent remembers of its iterates: to accept steps by, and to notice that it stalls. */
export class Track {
  /** The best iterate whose optimality was measured. */
  best?: Solution;
  /** Infeasible steps in a row that neither lowered the violation nor were expected to. */
  stuckSteps = 0;

  readonly #run: Run;
  readonly #merit: Merit;
  readonly #recent: Float64Array[] = [];
  #record?: Point;
  #idleSteps = 0;
  #leastViolation = Infinity;

  constructor(run: Run, merit: Merit) {
    this.#run = run;
    this.#merit = merit;
  }

  get hasStalled(): boolean {
    return Math.max(this.#idleSteps, this.stuckSteps) >= this.#run.settings.feasibleSteps;
  }

  /** Of two iterates that are equally good, the one nearer to stationarity is kept. */
  offer(here: Solution): void {
    const { evaluator, settings } = this.#run;
    const beats = (a: Solution, b: Solution) =>
      evaluator.isBetter(a.point, b.point, 10 * settings.tolerance);
    const best = this.best ?? here;
    if (beats(here, best) || (!beats(best, here) && here.optimality <= best.optimality)) {
      this.best = here;
    }
  }

  /** The non-monotone rule of Toint (1997): improve on the worst of the recent iterates. */
  accepts(from: Point, trial: Point, gain: number): boolean {
    const merit = this.#merit;
    const current = merit.of(from.values);
    const worst = Math.max(current, ...this.#recent.map((values) => merit.of(values)));
    return merit.of(trial.values) <= Math.min(worst - 0.01 * gain, current + MOST_SETBACK * gain);
  }

  moved(from: Point, to: Point, predicted: Float64Array): void {
    const { evaluator, settings } = this.#run;
    const merit = this.#merit;
    this.#recent.push(from.values);
    if (this.#recent.length >= settings.nonMonotone) this.#recent.shift();
    const feasible = evaluator.isFeasible(to);
    if (feasible && evaluator.isBetter(to, this.#record, settings.tolerance)) {
      this.#record = to;
      this.#idleSteps = 0;
    } else if (feasible) this.#idleSteps++;
    const falls = to.violation < 0.95 * this.#leastViolation;
    const hopeful = merit.infeasibility(predicted) <= 0.5 * merit.infeasibility(from.values);
    this.stuckSteps = feasible || falls || hopeful ? 0 : this.stuckSteps + 1;
    if (falls) this.#leastViolation = to.violation;
  }
}
