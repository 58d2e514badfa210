/**
 * The merit function of Fiala, Kočvara and Stingl (2013) for minimising f subject to h = 0:
 *
 *   f(x) − vᵀh(x) + ‖h(x)‖² / 2μ.
 *
 * Its Newton direction solves the KKT system [∇²L Aᵀ; A −μI], which has one negative eigenvalue for
 * each equality exactly when the merit function's Hessian is positive definite.
 */

import { InputError } from "@loewner/linalg/input";
import { axpy, dot } from "@loewner/linalg/vectors";
import type { PreparedProblem } from "@loewner/problem";
import type { AssembledHessian, CachedCurvature, Hessian } from "./hessian.ts";
import type { Merit } from "./merit.ts";
import { addProduct, type Entries, SymmetricSum } from "./symmetric-sum.ts";

/** Whether callbacks ran without throwing. Malformed output is still the caller's error. */
export function survives(work: () => void): boolean {
  try {
    work();
    return true;
  } catch (error) {
    if (error instanceof InputError) throw error;
    return false;
  }
}

const withValues = (pattern: Omit<Entries, "values">): Entries => ({
  ...pattern,
  values: new Float64Array(pattern.row.length),
});

/** The pairs of a Jacobian's entries that meet in the lower triangle of AᵀA. */
function pairsByRow({ row, column }: Entries): [number, number][] {
  const rows: number[][] = [];
  row.forEach((i, k) => {
    rows[i] ??= [];
    rows[i].push(k);
  });
  const pairsOf = (ks: number[]) => ks.flatMap((a) => ks.map((b): [number, number] => [a, b]));
  return rows.flatMap(pairsOf).filter(([a, b]) => column[a] >= column[b]);
}

export class EqualityMerit implements Merit, Hessian {
  readonly size: number;
  readonly convex = false;
  readonly x: Float64Array;
  readonly gradient: Float64Array;
  readonly curvature: CachedCurvature;
  /** h(x). */
  readonly residual: Float64Array;
  /** The multipliers that the last Newton step predicted. */
  readonly estimate: Float64Array;
  value = 0;
  noise = 0;
  objective = 0;
  readonly #problem: PreparedProblem;
  readonly #v: Float64Array;
  #mu: number;
  readonly #jacobian: Entries;
  readonly #second: readonly [Entries, Entries];
  readonly #trial: { x: Float64Array; f: Float64Array; h: Float64Array; value: number };
  readonly #predicted: Float64Array;
  readonly #rows: Float64Array;
  readonly #sums = [new SymmetricSum(), new SymmetricSum()];
  #pairs: [number, number][] | undefined;

  constructor(
    problem: PreparedProblem,
    start: { x: Float64Array; multipliers: Float64Array; mu: number },
    createCurvature: (hessian: Hessian) => CachedCurvature,
  ) {
    const { objective, constraints, variables: n } = problem;
    const vector = () => new Float64Array(constraints.map.size);
    this.size = n;
    this.x = start.x.slice();
    this.gradient = new Float64Array(n);
    this.residual = vector();
    this.estimate = start.multipliers.slice();
    this.#problem = problem;
    this.#v = vector();
    this.#mu = start.mu;
    this.#jacobian = withValues(constraints.map.jacobianPattern);
    this.#second = [
      withValues(objective.hessianPattern),
      withValues(constraints.map.hessianPattern),
    ];
    this.#trial = { x: new Float64Array(n), f: new Float64Array(1), h: vector(), value: 0 };
    this.#predicted = vector();
    this.#rows = vector();
    this.curvature = createCurvature(this);
    this.recentre(start.mu);
  }

  /** Takes the estimate as the new v, with a new μ. */
  recentre(mu: number): void {
    this.#v.set(this.estimate);
    this.#mu = mu;
    this.#restore();
  }

  maxStep(_: Float64Array, limit: number): number {
    return limit;
  }

  probe(direction: Float64Array, length: number): number {
    const { x } = this.#trial;
    x.set(this.x);
    axpy(length, direction, x);
    const change = this.#timesJacobian(direction);
    for (let i = 0; i < change.length; i++) {
      this.#predicted[i] = this.#v[i] - (this.residual[i] + change[i]) / this.#mu;
    }
    return this.#evaluate();
  }

  advance(): boolean {
    if (this.#settle(this.#predicted)) return true;
    this.#restore();
    return false;
  }

  multiply(v: Float64Array, out: Float64Array): void {
    out.fill(0);
    for (const entries of this.#second) addProduct(entries, v, out);
    this.#addTransposed(1 / this.#mu, this.#timesJacobian(v), out);
  }

  diagonal(out: Float64Array): void {
    out.fill(0);
    for (const { row, column, values } of this.#second) {
      for (let k = 0; k < row.length; k++) if (row[k] === column[k]) out[row[k]] += values[k];
    }
    const { column, values } = this.#jacobian;
    for (let k = 0; k < column.length; k++) out[column[k]] += values[k] ** 2 / this.#mu;
  }

  assemble(allowBorder: boolean): AssembledHessian {
    const [n, m] = [this.size, this.residual.length];
    const { row, column, values } = this.#jacobian;
    if (allowBorder) {
      const corner = Int32Array.from(this.residual, (_, i) => n + i);
      const border = [
        { row: row.map((i) => n + i), column, values },
        { row: corner, column: corner, values: new Float64Array(m).fill(-this.#mu) },
      ];
      return { matrix: this.#sums[0].add(n + m, [...this.#second, ...border]), negative: m };
    }
    this.#pairs ??= pairsByRow(this.#jacobian);
    const squared = {
      row: Int32Array.from(this.#pairs, ([a]) => column[a]),
      column: Int32Array.from(this.#pairs, ([, b]) => column[b]),
      values: Float64Array.from(this.#pairs, ([a, b]) => (values[a] * values[b]) / this.#mu),
    };
    return { matrix: this.#sums[1].add(n, [...this.#second, squared]), negative: 0 };
  }

  #timesJacobian(v: Float64Array): Float64Array {
    const { row, column, values } = this.#jacobian;
    const out = this.#rows.fill(0);
    for (let k = 0; k < row.length; k++) out[row[k]] += values[k] * v[column[k]];
    return out;
  }

  #addTransposed(factor: number, y: Float64Array, out: Float64Array): void {
    const { row, column, values } = this.#jacobian;
    for (let k = 0; k < row.length; k++) out[column[k]] += factor * values[k] * y[row[k]];
  }

  #evaluate(): number {
    const { objective, constraints, sign } = this.#problem;
    const { x, f, h } = this.#trial;
    const defined = survives(() => {
      objective.values(x, f);
      constraints.map.values(x, h);
    });
    axpy(-1, constraints.lower, h);
    const value = sign * f[0] - dot(this.#v, h) + dot(h, h) / (2 * this.#mu);
    this.#trial.value = defined && Number.isFinite(value) ? value : Number.POSITIVE_INFINITY;
    return this.#trial.value;
  }

  #restore(): void {
    this.#trial.x.set(this.x);
    this.#evaluate();
    this.#settle(this.estimate);
  }

  /** Makes the trial point the current one, unless its derivatives are undefined. */
  #settle(multipliers: Float64Array): boolean {
    const { objective, constraints, sign } = this.#problem;
    const { x, f, h, value } = this.#trial;
    const { gradient } = this;
    const defined = survives(() => {
      objective.jacobian(x, gradient);
      constraints.map.jacobian(x, this.#jacobian.values);
      objective.hessian(x, Float64Array.of(sign), this.#second[0].values);
      const weights = multipliers.map((y) => -y);
      constraints.map.hessian(x, weights, this.#second[1].values);
    });
    const derivatives = [gradient, this.#jacobian.values, ...this.#second.map((e) => e.values)];
    if (!(defined && derivatives.every((values) => values.every(Number.isFinite)))) return false;
    const sizes = gradient.reduce((sum, g, j) => sum + Math.abs(g * x[j]), Math.abs(f[0]));
    this.noise = 16 * Number.EPSILON * (sizes + Math.abs(value));
    for (let j = 0; j < x.length; j++) gradient[j] *= sign;
    const slopes = h.map((residual, i) => residual / this.#mu - this.#v[i]);
    this.#addTransposed(1, slopes, gradient);
    this.x.set(x);
    this.residual.set(h);
    this.estimate.set(multipliers);
    this.value = value;
    this.objective = f[0];
    this.curvature.invalidate();
    return true;
  }
}
