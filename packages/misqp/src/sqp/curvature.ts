/**
 * The Hessian of the Lagrangian by damped BFGS updates (Powell, 1978). Multipliers jump when the
 * integers do, so the changes of the whole Jacobian are kept, and the matrix is built afresh from
 * them for the multipliers at hand. They also show which functions and variables act linearly.
 */
import { addRow, type Row, rowTimes, sparseRow } from "../rows.ts";
import type { Work } from "../work.ts";
import type { Column, Linearisation } from "./linearise.ts";
import type { Space } from "./space.ts";

interface Secant {
  readonly from: Float64Array;
  readonly step: Float64Array;
  /** The change of each column; undefined where an end lacks it. */
  readonly changes: readonly (Row | undefined)[];
}

const MEMORY = 100;
/** How many of the nearest secants make up a Hessian. */
const SECANTS_USED = 30;
/** The weight of a secant in the first diagonal, relative to the next nearer one. */
const FADING = 0.5;

/** The size of the terms that each function is likely to be summed from. */
function magnitudes({ point, columns }: Linearisation): Float64Array {
  const sizes = point.values.map(Math.abs);
  for (const [j, column] of columns.entries()) {
    for (let k = 0; column && k < column.slope.index.length; k++) {
      sizes[column.slope.index[k]] += Math.abs(column.slope.value[k] * point.z[j]);
    }
  }
  return sizes;
}

export class Curvature {
  /** Nonzero for each function, and each variable, that has been seen to be nonlinear. */
  readonly bentFunctions: Uint8Array;
  readonly bentVariables: Uint8Array;
  readonly #secants: Secant[] = [];
  readonly #noise: number;

  /** `noise` is the relative error of the functions' values. */
  constructor(space: Space, noise: number) {
    this.bentFunctions = new Uint8Array(space.floor.length);
    this.bentVariables = new Uint8Array(space.lower.length);
    this.#noise = noise;
  }

  /** Whether enough has been seen to tell linear from nonlinear. */
  get informed(): boolean {
    return this.#secants.length > 0;
  }

  record(from: Linearisation, to: Linearisation): void {
    const step = to.point.z.map((value, j) => value - from.point.z[j]);
    const repeats = (secant: Secant): boolean =>
      step.every((value, j) => value === secant.step[j] && from.point.z[j] === secant.from[j]);
    if (step.every((value) => value === 0) || this.#secants.some(repeats)) return;
    const [before, after] = [magnitudes(from), magnitudes(to)];
    const change = new Float64Array(before.length);
    const errorOf = (sizes: Float64Array, i: number, column: Column): number =>
      (this.#noise * sizes[i]) / Math.abs(column.step || 1);
    const changes = to.columns.map((column, j) => {
      const earlier = from.columns[j];
      if (!column || !earlier) return undefined;
      addRow(change.fill(0), 1, column.slope);
      addRow(change, -1, earlier.slope);
      for (let i = 0; i < change.length; i++) {
        if (change[i] === 0) continue;
        const error = errorOf(before, i, earlier) + errorOf(after, i, column);
        if (Math.abs(change[i]) <= error) change[i] = 0;
        else this.bentFunctions[i] = this.bentVariables[j] = 1;
      }
      return sparseRow(change);
    });
    this.#secants.push({ from: from.point.z, step, changes });
    if (this.#secants.length > MEMORY) this.#secants.shift();
  }

  /** The secants that move only the given variables, those nearest to z last. */
  #nearest(z: Float64Array, variables: readonly number[], sizes: Float64Array): Secant[] {
    const inside = new Set(variables);
    const distance = ({ from, step }: Secant): number => {
      let sum = 0;
      for (const [k, j] of variables.entries()) {
        sum += ((from[j] - z[j]) / sizes[k]) ** 2 + ((from[j] + step[j] - z[j]) / sizes[k]) ** 2;
      }
      for (let j = 0; j < z.length; j++) if (!inside.has(j)) sum += (from[j] - z[j]) ** 2;
      return sum;
    };
    return this.#secants
      .filter(({ step }) => step.every((value, j) => value === 0 || inside.has(j)))
      .map((secant) => ({ secant, distance: distance(secant) }))
      .sort((a, b) => b.distance - a.distance)
      .slice(-SECANTS_USED)
      .map(({ secant }) => secant);
  }

  /**
   * The dense Hessian at z of Σ weights[i] · function i in the given variables, each in units of
   * its `sizes` entry. No diagonal entry of the first guess is below `least`.
   */
  *hessian(
    z: Float64Array,
    variables: readonly number[],
    sizes: Float64Array,
    weights: Float64Array,
    least: Float64Array,
  ): Work<Float64Array> {
    const n = variables.length;
    const pairs = this.#nearest(z, variables, sizes).flatMap(({ step, changes }) => {
      const [s, y] = [new Float64Array(n), new Float64Array(n)];
      for (let k = 0; k < n; k++) {
        const change = changes[variables[k]];
        if (this.bentVariables[variables[k]]) s[k] = step[variables[k]] / sizes[k];
        y[k] = change ? rowTimes(change, weights) * sizes[k] : Number.NaN;
      }
      return s.some((value) => value !== 0) ? [{ s, y }] : [];
    });
    const B = new Float64Array(n * n);
    for (const [k, entry] of firstDiagonal(pairs, n).entries()) {
      B[k * n + k] = Math.max(entry, least[k]);
    }
    for (const { s, y } of pairs) {
      dampedUpdate(B, s, y);
      if (n > 200) yield;
    }
    return B;
  }
}

/** Each variable's typical change of slope per unit of its own movement. */
function firstDiagonal(pairs: readonly { s: Float64Array; y: Float64Array }[], n: number) {
  const rises = new Float64Array(n);
  const runs = new Float64Array(n);
  for (const { s, y } of pairs) {
    const length = s.reduce((sum, value) => sum + value * value, 0);
    for (let k = 0; k < n; k++) {
      if (Number.isNaN(y[k])) continue;
      rises[k] = FADING * rises[k] + (y[k] * y[k]) / length;
      runs[k] = FADING * runs[k] + (s[k] * s[k]) / length + 0.1 / n;
    }
  }
  return rises.map((rise, k) => (rise > 0 ? Math.sqrt(rise / runs[k]) : 0));
}

/** One update of B. An entry of y that is NaN is unknown, and is taken from B itself. */
function dampedUpdate(B: Float64Array, s: Float64Array, given: Float64Array): void {
  const n = s.length;
  const Bs = new Float64Array(n);
  for (let j = 0; j < n; j++) {
    if (s[j] !== 0) for (let i = 0; i < n; i++) Bs[i] += B[j * n + i] * s[j];
  }
  const y = given.map((value, k) => (Number.isNaN(value) ? Bs[k] : value));
  const along = (v: Float64Array): number => v.reduce((sum, value, k) => sum + value * s[k], 0);
  const sBs = along(Bs);
  if (!(sBs > 0)) return;
  if (along(y) < 0.2 * sBs) {
    const theta = (0.8 * sBs) / (sBs - along(y));
    for (let k = 0; k < n; k++) y[k] = theta * y[k] + (1 - theta) * Bs[k];
  }
  const sy = along(y);
  for (let j = 0; j < n; j++) {
    if (y[j] === 0 && Bs[j] === 0) continue;
    const [gain, loss] = [y[j] / sy, Bs[j] / sBs];
    for (let i = 0; i < n; i++) B[j * n + i] += gain * y[i] - loss * Bs[i];
  }
}
