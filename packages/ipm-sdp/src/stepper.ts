/**
 * The predictor and corrector of Mehrotra (1992), with rules for the centring and the step after Toh,
 * Todd and Tütüncü (1999), and further correctors after Carpenter, Lustig, Mulvey and Shanno (1993).
 */
import type { Assessment } from "@loewner/problem";
import type { Iterate, Lengths } from "./iterate.ts";
import { Newton } from "./newton.ts";
import type { Outcome } from "./refinement.ts";
import type { NewtonSystem } from "./schur-system.ts";
import { StepCopy } from "./step.ts";
import type { Stopwatch } from "./stopwatch.ts";

/** The relative accuracy of the step lengths. The predictor's only steer the corrector. */
const PREDICTOR_ACCURACY = 0.05;
const CORRECTOR_ACCURACY = 0.005;

/** A further corrector saves about a tenth of the iterations, and each one after it less. */
const DIRECTIONS_PER_CORRECTOR = 5;
const MOST_FURTHER_CORRECTORS = 3;

/** Steps of refinement that may pass without progress. Within these bounds, a few factorisations' worth. */
const PATIENCE = { least: 15, most: 80, perDirection: 10 };

/**
 * Where the eigenvectors turn along the path, predictors are short though correctors go far. So a
 * step of `GOOD_STEP` or more caps the next centring, and shorter ones lift the cap.
 */
const CENTRING_CAP = 0.3;
const GOOD_STEP = 0.5;

/** A step shorter than this is cut further, by up to `DEEPEST_CUT`, so as to stay near the path. */
const UNCUT_STEP = 0.8;
const DEEPEST_CUT = 0.3;

const cut = (length: number): number =>
  length * (1 - DEEPEST_CUT * Math.max(0, 1 - length / UNCUT_STEP));

/**
 * While the residual of S is larger than this, Y steps at most so many times as far as S. Otherwise μ
 * falls ahead of that residual, and the iterate jams against the boundary. A short step is always
 * allowed, since Y has to grow into a certificate where S cannot move.
 */
const FAR_INFEASIBLE = 1;
const DUAL_LEAD = 1.2;
const SHORT_STEP = 0.3;

const shorter = ({ slack, dual }: Lengths): number => Math.min(slack, dual);

/** How much of the way to the boundary to go: more after a predictor that went far. */
const boundaryShare = (predictor: Lengths): number => 0.9 + 0.09 * shorter(predictor);

/** The work of one direction and its step lengths, apart from the Schur system, in scalar operations. */
function directionWork({ map, cones }: Iterate): number {
  return map.blocks.reduce((sum, { cone, size: n }, b) => {
    if (cone !== "semidefinite") return sum + 30 * n;
    return sum + (cones[b].whole ? 40 * n * n : n ** 3 / 15 + 60 * n * n + 1000);
  }, 6 * map.problem.entries.value.length);
}

/** Chooses the step from an iterate whose Schur system is factored. */
export class Stepper {
  /** Whether rounding kept the last step from meeting its equations, or from staying in the cones. */
  spoilt = false;
  readonly #iterate: Iterate;
  readonly #system: NewtonSystem;
  readonly #newton: Newton;
  readonly #tolerance: number;
  readonly #timed: Stopwatch;
  readonly #accepted: StepCopy;
  readonly #directionWork: number;
  /** The lengths of the last step. */
  #last: Lengths = { slack: 0, dual: 0 };
  #harmless = 0;

  constructor(iterate: Iterate, system: NewtonSystem, tolerance: number, timed: Stopwatch) {
    this.#iterate = iterate;
    this.#system = system;
    this.#newton = new Newton(iterate, system);
    this.#tolerance = tolerance;
    this.#timed = timed;
    this.#accepted = new StepCopy(this.#newton.step, iterate.wholes);
    this.#directionWork = directionWork(iterate);
  }

  /** Moves the iterate, or says why it cannot. */
  advance(assessment: Assessment | undefined): string | undefined {
    const iterate = this.#iterate;
    const { step } = this.#newton;
    const { μ } = iterate;
    // A residual that the next steps will remove does no harm while other errors are far larger.
    this.#harmless = Math.max(this.#tolerance, (assessment?.error ?? 0) / 10);

    this.#timed("direction", () => this.#newton.predict());
    const predictor = this.#lengths(1, PREDICTOR_ACCURACY);
    const σ = μ > 0 ? this.#centring(iterate.μAfter(step, predictor) / μ, predictor) : 0;
    const outcome = this.#correct(σ * μ, 1);
    if (outcome === "not-finite") return "the Newton step is not finite";

    const share = boundaryShare(predictor);
    let lengths = this.#lengths(share, CORRECTOR_ACCURACY);
    if (outcome === "exact") lengths = this.#correctFurther(σ * μ, share, lengths);
    lengths = { slack: cut(lengths.slack), dual: cut(lengths.dual) };
    if (assessment && assessment.errors[2] > FAR_INFEASIBLE) {
      lengths.dual = Math.min(lengths.dual, Math.max(SHORT_STEP, DUAL_LEAD * lengths.slack));
    }
    const taken = this.#timed("step", () => iterate.advance(step, lengths));
    this.#last = taken;
    this.spoilt = outcome === "rough" || taken.slack < lengths.slack || taken.dual < lengths.dual;
    return shorter(taken) > 0 ? undefined : "no step stays in the cones";
  }

  /** Undoes a share of the last step. */
  takeBack(share: number): void {
    const { slack, dual } = this.#last;
    const lengths = { slack: -share * slack, dual: -share * dual };
    this.#timed("step", () => this.#iterate.advance(this.#newton.step, lengths));
  }

  /** Repeats the corrector with its own second-order term, while that is cheap and gets further. */
  #correctFurther(firstTarget: number, share: number, firstLengths: Lengths): Lengths {
    const μAfter = (lengths: Lengths) => this.#iterate.μAfter(this.#newton.step, lengths);
    const count = Math.min(MOST_FURTHER_CORRECTORS, this.#affordable / DIRECTIONS_PER_CORRECTOR);
    let [target, lengths] = [firstTarget, firstLengths];
    for (let k = 1; k <= count; k++) {
      const reached = μAfter(lengths);
      this.#accepted.save();
      if (shorter(lengths) === 1) target /= 2;
      // The second-order term of a step that falls short overstates what will happen.
      const finite = this.#correct(target, Math.min(1, shorter(lengths) + 0.3)) !== "not-finite";
      const trial = finite && this.#lengths(share, CORRECTOR_ACCURACY);
      if (!(trial && μAfter(trial) < reached && shorter(trial) >= 0.9 * shorter(lengths))) {
        this.#accepted.restore();
        break;
      }
      lengths = trial;
    }
    return lengths;
  }

  #correct(target: number, weight: number): Outcome {
    const wanted = PATIENCE.perDirection * this.#affordable;
    const patience = Math.min(PATIENCE.most, Math.max(PATIENCE.least, wanted));
    const correct = () => this.#newton.correct(target, weight, this.#harmless, patience);
    return this.#timed("direction", correct);
  }

  /** About how many directions cost as much as building and factoring the Schur complement. */
  get #affordable(): number {
    const { work } = this.#system;
    return work ? work.factor / (2 * work.solve + this.#directionWork) : 0;
  }

  /** The share of μ to aim for: small after a predictor that went far, or a last step that did. */
  #centring(predictedShare: number, predictor: Lengths): number {
    const cap = 1 - (1 - CENTRING_CAP) * Math.min(1, shorter(this.#last) / GOOD_STEP);
    return Math.min(cap, predictedShare ** Math.max(2, 3 * shorter(predictor) ** 2));
  }

  #lengths(share: number, accuracy: number): Lengths {
    return this.#timed("step", () => this.#iterate.lengths(this.#newton.step, share, accuracy));
  }
}
