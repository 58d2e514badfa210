/**
 * The predictor and corrector of Mehrotra (1992), with the rules of Toh, Todd and Tütüncü (1999) for
 * the centring and the step, and further correctors after Carpenter, Lustig, Mulvey and Shanno (1993).
 */
import type { Assessment } from "@loewner/problem";
import type { Iterate, Lengths } from "./iterate.ts";
import { Newton } from "./newton.ts";
import type { NewtonSystem } from "./schur-system.ts";
import { StepCopy } from "./step.ts";
import type { Stopwatch } from "./stopwatch.ts";

/** The relative accuracy of the step lengths. The predictor's only steer the corrector. */
const PREDICTOR_ACCURACY = 0.05;
const CORRECTOR_ACCURACY = 0.005;

/** A further corrector saves about a tenth of the iterations, and each one after it less. */
const DIRECTIONS_PER_CORRECTOR = 5;
const MOST_FURTHER_CORRECTORS = 3;

/** The least and the most steps of refinement. In between, it may cost a few factorisations. */
const FEWEST_REFINEMENTS = 10;
const MOST_REFINEMENTS = 60;
const REFINEMENTS_PER_DIRECTION = 10;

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
  readonly #iterate: Iterate;
  readonly #system: NewtonSystem;
  readonly #newton: Newton;
  readonly #tolerance: number;
  readonly #timed: Stopwatch;
  readonly #accepted: StepCopy;
  readonly #directionWork: number;
  /** The shorter length of the last step. */
  #last = 0;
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
    this.#last = shorter(lengths);
    const moved = this.#timed("step", () => iterate.advance(step, lengths));
    return moved ? undefined : "no step stays in the cones";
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

  #correct(target: number, weight: number): ReturnType<Newton["correct"]> {
    const wanted = REFINEMENTS_PER_DIRECTION * this.#affordable;
    const steps = Math.min(MOST_REFINEMENTS, Math.max(FEWEST_REFINEMENTS, wanted));
    const correct = () => this.#newton.correct(target, weight, this.#harmless, steps);
    return this.#timed("direction", correct);
  }

  /** About how many directions cost as much as building and factoring the Schur complement. */
  get #affordable(): number {
    const { work } = this.#system;
    return work ? work.factor / (2 * work.solve + this.#directionWork) : 0;
  }

  /** The share of μ to aim for: small after a predictor that went far, or a last step that did. */
  #centring(predictedShare: number, predictor: Lengths): number {
    const exponent = Math.max(1, 3 * shorter(predictor) ** 2, 2 * this.#last ** 2);
    return Math.min(1, predictedShare ** exponent);
  }

  #lengths(share: number, accuracy: number): Lengths {
    return this.#timed("step", () => this.#iterate.lengths(this.#newton.step, share, accuracy));
  }
}
