/** The iterates of MMA (Svanberg, 1987) and of its globally convergent form (Svanberg, 2002). */
import { InputError } from "@loewner/linalg/input";
import { maxAbs } from "@loewner/linalg/vectors";
import type { PreparedProblem } from "@loewner/problem";
import { Asymptotes } from "./asymptotes.ts";
import { maximiseDual } from "./dual.ts";
import { SeparableModel, type Slack } from "./model.ts";
import { orthant } from "./orthant.ts";
import { Rows } from "./rows.ts";

/** The price of violating a row, where all rows have gradients of size 1 at the start. */
const VIOLATION_PRICE = 1e6;
const DUAL_TOLERANCE = 1e-14;
const MOST_TRIALS = 40;
/** The first and the least ρ, as shares of a row's mean change over the range of a variable. */
const FIRST_RHO = 0.1;
const LEAST_RHO = 1e-5;

export class Iterate {
  x: Float64Array;
  values: Float64Array;
  evaluations = 1;
  readonly rows: Rows;
  readonly lambda: Float64Array;
  readonly model: SeparableModel;
  readonly #asymptotes: Asymptotes;
  readonly #conservative: boolean;
  readonly #rho: Float64Array;
  readonly #leastRho: number;

  constructor(problem: PreparedProblem, x: Float64Array, conservative: boolean, moveLimit: number) {
    this.x = x;
    this.rows = new Rows(problem);
    const m = this.rows.count;
    this.model = new SeparableModel(x.length, m);
    this.#asymptotes = new Asymptotes(problem, x, { first: 0.5, moveLimit });
    this.#conservative = conservative;
    this.#leastRho = LEAST_RHO / x.length;
    this.#rho = new Float64Array(m).fill(conservative ? FIRST_RHO / x.length : this.#leastRho);
    this.lambda = new Float64Array(m).fill(1, 0, 1);
    const { slopes } = this.model;
    const values = this.rows.values(x);
    this.rows.gradients(x, slopes);
    const sizes = values.map((value, i) => Math.max(this.#change(i), i > 0 ? value : 0) || 1);
    for (let i = 0; i < m; i++) this.rows.scale(i, sizes[i]);
    for (let k = 0; k < slopes.length; k++) slopes[k] /= sizes[k % m];
    this.values = values.map((value, i) => value / sizes[i]);
    this.#solveModel();
  }

  /** Whether the model could not meet the constraints. */
  get isElastic(): boolean {
    return maxAbs(this.lambda.subarray(1)) >= VIOLATION_PRICE;
  }

  /** The longest change that the model proposes, as a share of the variable's range. */
  get stepLength(): number {
    return maxAbs(this.model.step.map((d, j) => d / this.#asymptotes.range[j]));
  }

  /** Moves to the model's solution, bending the model until it may. False if it never does. */
  advance(): boolean {
    for (let trial = 0; trial < MOST_TRIALS; trial++) {
      const x = this.#asymptotes.pointAt(this.model.step);
      const values = this.#tryValues(x);
      const defined = values.every(Number.isFinite);
      if (!defined) this.#rho.set(this.#rho.map((rho) => 10 * rho));
      else if (!this.#conservative || !this.#bendAbove(values)) {
        this.#accept(x, values);
        return true;
      }
      this.#solveModel();
    }
    return false;
  }

  #tryValues(x: Float64Array): Float64Array {
    this.evaluations++;
    try {
      return this.rows.values(x);
    } catch (error) {
      if (error instanceof InputError) throw error;
      return Float64Array.of(Number.NaN);
    }
  }

  /** How much a model's value at its step grows with ρ. */
  #growth(): number {
    const { distance, range } = this.#asymptotes;
    return this.model.step.reduce(
      (sum, d, j) => sum + (2 * distance[j] * d * d) / (range[j] * (distance[j] ** 2 - d * d)),
      0,
    );
  }

  /** Raises ρ of each row whose model fell below its true value. False if there is none. */
  #bendAbove(values: Float64Array): boolean {
    const growth = this.#growth();
    let raised = false;
    values.forEach((value, i) => {
      const excess = value - this.model.predicted[i] - (i === 0 ? this.values[0] : 0);
      if (!(excess > this.rows.noise(i, value) + Number.EPSILON && growth > 0)) return;
      this.#rho[i] = Math.min(1.1 * (this.#rho[i] + excess / growth), 10 * this.#rho[i]);
      raised = true;
    });
    return raised;
  }

  #accept(x: Float64Array, values: Float64Array): void {
    const growth = this.#growth();
    this.#rho.forEach((rho, i) => {
      // Once rounding hides the effect of ρ, a ρ that is too low would go unnoticed.
      const visible = rho * growth > 100 * (this.rows.noise(i, values[i]) + Number.EPSILON);
      if (visible) this.#rho[i] = Math.max(rho / 10, this.#leastRho);
    });
    [this.x, this.values] = [x, values];
    this.#asymptotes.moveTo(x);
    this.rows.gradients(x, this.model.slopes);
    this.#solveModel();
  }

  /** The most that row i can change over the ranges, to first order. */
  #change(i: number): number {
    const { slopes, rows: m } = this.model;
    return this.#asymptotes.range.reduce((sum, r, j) => sum + r * Math.abs(slopes[j * m + i]), 0);
  }

  #solveModel(): void {
    const { model, lambda } = this;
    model.constants.set(this.values);
    model.constants[0] = 0;
    // The first slack bounds the objective; the others let a row be violated, at a price.
    model.slacks = Array.from(lambda, (_, i): Slack => {
      model.bendRow(i, this.#rho[i], this.#asymptotes);
      const column = new Float64Array(model.rows).fill(-1, i, i + 1);
      if (i > 0) return { column, cost: VIOLATION_PRICE, curvature: VIOLATION_PRICE, lower: 0 };
      return { column, cost: 1, curvature: 0.5 / Math.max(1, this.#change(0)), lower: -Infinity };
    });
    maximiseDual(model, this.#asymptotes, orthant, lambda, DUAL_TOLERANCE);
  }
}
