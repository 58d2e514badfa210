/**
 * Convex programs whose Hessian may be singular, linear programs among them, by the proximal point
 * method (Rockafellar, 1976): each round adds ½Σ εⱼ(xⱼ − centreⱼ)² and starts from the last one.
 */
import { addRow, clamp, largest, type Row, rowMagnitude, rowTimes, sparseRow } from "../rows.ts";
import { complete, type Work } from "../work.ts";
import { ActiveSet, type Outcome } from "./active-set.ts";
import { inverseFactor } from "./factors.ts";
import { type Program, programValue } from "./program.ts";

const FIRST_WEIGHT = 1e-5;
const LEAST_WEIGHT = 1e-13;
const ROUNDS_PER_WEIGHT = 8;
const MOST_ROUNDS = 200;

const diagonalOf = (hessian: readonly Row[]): Float64Array =>
  Float64Array.from(hessian, ({ index, value }, j) => value[index.indexOf(j)] ?? 0);

function shifted(hessian: readonly Row[], shift: Float64Array): Row[] {
  const dense = new Float64Array(hessian.length);
  return hessian.map((row, j) => {
    dense.fill(0)[j] = shift[j];
    addRow(dense, 1, row);
    return sparseRow(dense);
  });
}

/** Whether a symmetric matrix is positive semidefinite, to rounding. */
export function isSemidefinite(hessian: readonly Row[]): boolean {
  const shift = diagonalOf(hessian).map((entry) => 1e-10 * Math.abs(entry) || 1e-100);
  return complete(inverseFactor(shifted(hessian, shift))) !== undefined;
}

/** What the two QP solvers share. The bounds of their program may change between solves. */
export interface ProgramSolver {
  readonly x: Float64Array;
  readonly multipliers: Float64Array;
  /** After `optimal` or `cut-off`, a lower bound on the optimal value. */
  readonly value: number;
  readonly pivots: number;
  restart(guess?: ArrayLike<number>): void;
  solve(cutoff?: number): Work<Outcome | "unbounded">;
}

export class ConvexSolver implements ProgramSolver {
  value = -Infinity;
  /** After `unbounded`: a direction of descent that no constraint blocks. */
  readonly ray: Float64Array;

  readonly #program: Program;
  readonly #tolerance: number;
  readonly #gradient: Float64Array;
  readonly #epsilon: Float64Array;
  readonly #centre: Float64Array;
  #weight = 0;
  #earlierPivots = 0;
  #inner: ActiveSet;

  /** The Hessian must be positive semidefinite. */
  constructor(program: Program, tolerance: number) {
    const n = program.gradient.length;
    this.#program = program;
    this.#tolerance = tolerance;
    this.#gradient = program.gradient.slice();
    this.#epsilon = new Float64Array(n);
    this.#centre = new Float64Array(n);
    this.ray = new Float64Array(n);
    const factor = complete(inverseFactor(program.hessian, 1e-8));
    const inner = factor
      ? new ActiveSet(program, factor, tolerance)
      : this.#regularise(FIRST_WEIGHT);
    if (!inner) throw new Error("the Hessian of a convex program is indefinite");
    this.#inner = inner;
  }

  get x(): Float64Array {
    return this.#inner.x;
  }

  get multipliers(): Float64Array {
    return this.#inner.multipliers;
  }

  get certificate(): Float64Array | undefined {
    return this.#inner.certificate;
  }

  get pivots(): number {
    return this.#earlierPivots + this.#inner.pivots;
  }

  restart(guess?: ArrayLike<number>): void {
    this.#inner.restart(guess);
  }

  *solve(cutoff = Infinity, operationsPerPause?: number): Work<Outcome | "unbounded"> {
    const { ray } = this;
    const centre = this.#centre;
    if (this.#weight === 0) {
      const outcome = yield* this.#inner.solve(cutoff, operationsPerPause);
      this.value = this.#inner.value;
      return outcome;
    }
    for (let round = 1; round <= MOST_ROUNDS; round++) {
      for (let j = 0; j < centre.length; j++) {
        this.#gradient[j] = this.#program.gradient[j] - this.#epsilon[j] * centre[j];
      }
      const outcome = yield* this.#inner.solve(Infinity, operationsPerPause);
      if (outcome !== "optimal") return outcome;
      const { x } = this;
      for (let j = 0; j < x.length; j++) ray[j] = x[j] - centre[j];
      centre.set(x);
      const objective = programValue(this.#program, x);
      const gain = this.#furtherGain();
      this.value = objective - gain;
      if (gain <= this.#tolerance * Math.max(1, Math.abs(objective))) return "optimal";
      if (this.#isRay()) return "unbounded";
      if (round % ROUNDS_PER_WEIGHT === 0) this.#lengthenSteps();
    }
    return "stalled";
  }

  #regularise(weight: number): ActiveSet | undefined {
    const { hessian, gradient, lower, upper } = this.#program;
    const diagonal = diagonalOf(hessian);
    const slope = largest(gradient) || largest(diagonal) || 1;
    const epsilon = diagonal.map(
      (entry, j) => weight * Math.max(entry, slope / clamp(upper[j] - lower[j], 1, 100)),
    );
    const regular = shifted(hessian, epsilon);
    const factor = complete(inverseFactor(regular));
    if (!factor) return undefined;
    this.#weight = weight;
    this.#epsilon.set(epsilon);
    const program = { ...this.#program, hessian: regular, gradient: this.#gradient };
    return new ActiveSet(program, factor, this.#tolerance);
  }

  #lengthenSteps(): void {
    const inner = this.#weight > LEAST_WEIGHT && this.#regularise(this.#weight / 100);
    if (!inner) return;
    inner.restart(this.multipliers);
    this.#earlierPivots = this.pivots;
    this.#inner = inner;
  }

  /** The last step leaves a slope ε·step in the Lagrangian. This is what it could still yield. */
  #furtherGain(): number {
    const { hessian, gradient, lower, upper } = this.#program;
    const { x, ray } = this;
    const rounding = 1e-14 * largest(gradient);
    let gain = 0;
    for (let j = 0; j < x.length; j++) {
      const slope = Math.abs(this.#epsilon[j] * ray[j]);
      if (slope <= rounding + 1e-14 * rowMagnitude(hessian[j], x)) continue;
      const reach = ray[j] > 0 ? upper[j] - x[j] : x[j] - lower[j];
      gain += slope * (reach < Infinity ? Math.max(reach, 1) : 1e3 * (1 + Math.abs(x[j])));
    }
    return gain;
  }

  /** Whether the last step, cleaned of rounding errors, is a ray. */
  #isRay(): boolean {
    const { hessian, gradient, rows, lower, upper } = this.#program;
    const ray = this.ray;
    const length = largest(ray);
    for (let j = 0; j < ray.length; j++) {
      ray[j] = Math.abs(ray[j]) > 1e-11 * length ? ray[j] / length : 0;
    }
    const open = (k: number, rate: number): boolean =>
      rate === 0 || (rate > 0 ? upper[k] === Infinity : lower[k] === -Infinity);
    if (!ray.every((rate, j) => open(j, rate))) return false;
    const along = (row: Row): number => {
      const rate = rowTimes(row, ray);
      return Math.abs(rate) > 1e-10 * rowMagnitude(row, ray) ? rate : 0;
    };
    return (
      along(sparseRow(gradient)) < 0 &&
      hessian.every((row) => along(row) === 0) &&
      rows.every((row, i) => open(ray.length + i, along(row)))
    );
  }
}
