import type { Linearisation } from "./linearise.ts";
import type { Run } from "./run.ts";
import { typicalSize, violationOf } from "./space.ts";

/** A scale may fall to this share of itself in one iteration. */
const SCALE_MEMORY = 0.1;
const MOST_PENALTY = 1e4;
const LEAST_WEIGHT = 1e-3;
const EASING = 0.25;

/**
 * The exact penalty function f + Σ μᵢ · violationᵢ of one descent. Subproblems price each scaled
 * violation at σ, so that they prefer feasibility. Steps are judged with weights μᵢ that are no
 * larger than descent needs (Powell, 1978), since large ones make the iterates creep.
 */
export class Merit {
  /** The size of each function's change over a typical step. */
  readonly scales: Float64Array;
  readonly #run: Run;
  /** The part of each μᵢ that follows the multiplier. */
  readonly #dual: Float64Array;
  #sigma: number;
  #delta: number;
  /** The least weight, in scaled terms. */
  #rho = LEAST_WEIGHT;

  constructor(run: Run) {
    this.#run = run;
    this.scales = new Float64Array(run.space.floor.length);
    this.#dual = new Float64Array(run.space.floor.length);
    this.#sigma = run.settings.penalty;
    this.#delta = run.settings.descent;
  }

  rescale({ point, columns }: Linearisation): void {
    const { space, settings } = this.#run;
    const [smooth, discrete] = [this.scales.map(() => 0), this.scales.map(() => 0)];
    for (const [j, column] of columns.entries()) {
      const sizes = space.isInteger[j] ? discrete : smooth;
      const size = typicalSize(space, point.z, j);
      for (let k = 0; column && k < column.slope.index.length; k++) {
        const i = column.slope.index[k];
        sizes[i] = Math.max(sizes[i], Math.abs(column.slope.value[k]) * size);
      }
    }
    for (let i = 0; i < smooth.length; i++) {
      // A large coefficient on a switch says little about the size of the row that it switches.
      const size = Math.max(smooth[i], i > 0 && smooth[i] > 0 ? 1e-3 * discrete[i] : discrete[i]);
      const flat = this.scales[i] || Math.max(1, Math.abs(point.values[i]));
      this.scales[i] = size > 0 ? Math.max(size, SCALE_MEMORY * this.scales[i]) : flat;
    }
    this.scales[0] = settings.objectiveScale ?? this.scales[0];
    this.#rho = Math.max(EASING * this.#rho, LEAST_WEIGHT);
  }

  /** What a subproblem pays for a unit of function i's violation, in units of the objective. */
  price(i: number): number {
    return (this.#sigma * this.scales[0]) / this.scales[i];
  }

  /** Raises σ, unless it is at its limit. */
  raisePenalty(): boolean {
    const { penalty, penaltyFactor, descentFactor } = this.#run.settings;
    if (this.#sigma >= MOST_PENALTY * penalty) return false;
    this.#sigma *= penaltyFactor;
    this.#delta *= descentFactor;
    return true;
  }

  /** Σ μᵢ · violationᵢ. */
  penalty(values: Float64Array): number {
    let sum = 0;
    for (let i = 1; i < values.length; i++) {
      const weight = Math.max(this.#dual[i], (this.#rho / this.#sigma) * this.price(i));
      sum += weight * violationOf(this.#run.space, values, i);
    }
    return sum;
  }

  of(values: Float64Array): number {
    return values[0] + this.penalty(values);
  }

  /** The sum of the scaled violations. */
  infeasibility(values: Float64Array): number {
    let sum = 0;
    for (let i = 1; i < values.length; i++) {
      sum += violationOf(this.#run.space, values, i) / this.scales[i];
    }
    return sum;
  }

  /** Sets the weights so that a step to the `predicted` values descends, and returns by how much. */
  adapt(values: Float64Array, predicted: Float64Array, multipliers: Float64Array): number {
    for (let i = 1; i < values.length; i++) {
      const wanted = 2 * Math.abs(multipliers[i]);
      const eased = Math.max(wanted, Math.sqrt(this.#dual[i] * wanted), 0.1 * this.#dual[i]);
      this.#dual[i] = Math.min(eased, this.price(i));
    }
    for (; ; this.#rho = Math.min(4 * this.#rho, this.#sigma)) {
      const restored = this.penalty(values) - this.penalty(predicted);
      const gain = values[0] - predicted[0] + restored;
      const helps = this.infeasibility(predicted) < this.infeasibility(values);
      if (!helps || this.#rho >= this.#sigma) return gain;
      if (gain > 0 && gain >= this.#delta * restored) return gain;
    }
  }
}
