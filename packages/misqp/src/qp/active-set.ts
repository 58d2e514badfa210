/**
 * The dual active-set method of Goldfarb and Idnani (1983) for a strictly convex `Program`.
 *
 * Multipliers satisfy Hx + g = Σ λₖaₖ: positive at a lower bound, negative at an upper one. A
 * penalty σ on a row only confines its multiplier to [−σ, σ], so soft rows need no slack
 * variables: a row whose multiplier reaches ±σ leaves the active set and stays violated.
 */
import { largest, type Row, rowMagnitude, rowTimes } from "../rows.ts";
import type { Work } from "../work.ts";
import { Factors } from "./factors.ts";
import { lagrangianGradient, type Program, quadraticValue } from "./program.ts";

/** `cut-off`: the optimal value is proved to be at least the cutoff. */
export type Outcome = "optimal" | "infeasible" | "cut-off" | "stalled";

/** A normal with less than this share of its length outside the active ones depends on them. */
const DEPENDENT = 1e-11;
/** A dependent constraint may be off by this many tolerances before it proves infeasibility. */
const LENIENCY = 100;

export class ActiveSet {
  readonly x: Float64Array;
  readonly multipliers: Float64Array;
  /** The dual objective: a lower bound throughout, and the optimal value at the end. */
  value = 0;
  pivots = 0;
  /** After `infeasible`: weights y with Σ yₖaₖ = 0 whose bounds contradict each other. */
  certificate?: Float64Array;

  readonly #program: Program;
  readonly #tolerance: number;
  readonly #noise: number;
  readonly #factors: Factors;
  readonly #normals: readonly Row[];
  readonly #sizes: Float64Array;
  readonly #caps: Float64Array;
  readonly #active: number[] = [];
  readonly #isActive: Uint8Array;
  /** +1 where a constraint is held at its lower bound, or was last; −1 for the upper one. */
  readonly #side: Int8Array;
  readonly #excused: Uint8Array;
  readonly #d: Float64Array;
  readonly #z: Float64Array;
  readonly #r: Float64Array;
  readonly #residual: Row;

  /**
   * The gradient and bounds of `program` may change between solves. `noise` is the relative error
   * of its rows' entries.
   */
  constructor(program: Program, inverseFactor: Float64Array, tolerance: number, noise = 1e-14) {
    this.#noise = noise;
    const n = program.gradient.length;
    const count = n + program.rows.length;
    const all = new Int32Array(n).map((_, j) => j);
    const one = Float64Array.of(1);
    const units = Array.from(all, (j) => ({ index: all.subarray(j, j + 1), value: one }));
    this.#program = program;
    this.#tolerance = tolerance;
    this.#factors = new Factors(n, inverseFactor);
    this.#normals = [...units, ...program.rows];
    this.#sizes = Float64Array.from(this.#normals, (row) => largest(row.value) || 1);
    this.#caps = new Float64Array(count).fill(Infinity);
    this.#caps.set(program.penalty, n);
    this.#isActive = new Uint8Array(count);
    this.#side = new Int8Array(count);
    this.#excused = new Uint8Array(count);
    this.x = new Float64Array(n);
    this.multipliers = new Float64Array(count);
    this.#d = new Float64Array(n);
    this.#z = new Float64Array(n);
    this.#r = new Float64Array(n);
    this.#residual = { index: all, value: new Float64Array(n) };
  }

  /** Starts afresh, with the constraints active that have a nonzero entry in `guess`. */
  restart(guess?: ArrayLike<number>): void {
    this.#factors.reset();
    this.#active.length = 0;
    this.#isActive.fill(0);
    this.multipliers.fill(0);
    this.x.fill(0);
    for (let k = 0; guess && k < guess.length; k++) {
      if (guess[k] === 0) continue;
      this.#side[k] = Math.sign(guess[k]);
      this.#factors.project(this.#normals[k], this.#d);
      if (this.#primalDirection() > 0) this.#activate(k);
    }
  }

  /** Solves from the active set that the last solve left. */
  *solve(cutoff = Infinity, operationsPerPause = 2e6): Work<Outcome> {
    const n = this.x.length;
    const limit = this.pivots + 200 + 20 * this.multipliers.length;
    const pivotsPerPause = Math.ceil(operationsPerPause / (n * n + 1));
    let pause = this.pivots + pivotsPerPause;
    this.#excused.fill(0);
    this.#releaseAbsentBounds();
    do {
      this.#newtonStep();
      if (this.pivots < pause) continue;
      pause = this.pivots + pivotsPerPause;
      yield;
    } while (this.#releaseWrongSigns());
    for (let refined = false; this.pivots < limit; ) {
      const k = this.value >= cutoff ? -1 : this.#mostViolated();
      if (k >= 0) {
        if (!this.#enforce(k)) return "infeasible";
        refined = false;
      } else if (refined) {
        return this.value >= cutoff ? "cut-off" : Number.isNaN(this.value) ? "stalled" : "optimal";
      } else {
        this.#refine();
        refined = true;
      }
      if (this.pivots < pause) continue;
      pause = this.pivots + pivotsPerPause;
      yield;
    }
    return "stalled";
  }

  #target(k: number): number {
    return this.#side[k] > 0 ? this.#program.lower[k] : this.#program.upper[k];
  }

  /** The end of the range of an active constraint's multiplier that lies in `direction`. */
  #end(k: number, direction: number): number {
    const open = direction * this.#side[k] > 0 || this.#program.lower[k] === this.#program.upper[k];
    return open ? Math.sign(direction) * this.#caps[k] : 0;
  }

  #activate(k: number): void {
    this.#factors.append(this.#d, this.#z);
    this.#active.push(k);
    this.#isActive[k] = 1;
    this.pivots++;
  }

  #release(position: number, multiplier: number): void {
    const [k] = this.#active.splice(position, 1);
    this.#factors.remove(position, this.#d);
    this.#isActive[k] = 0;
    this.multipliers[k] = multiplier;
    this.pivots++;
  }

  #releaseAbsentBounds(): void {
    for (let position = this.#active.length - 1; position >= 0; position--) {
      if (!Number.isFinite(this.#target(this.#active[position]))) this.#release(position, 0);
    }
  }

  /** Releases every constraint whose multiplier is out of range, and says whether there was one. */
  #releaseWrongSigns(): boolean {
    const before = this.#active.length;
    for (let position = before - 1; position >= 0; position--) {
      const k = this.#active[position];
      const lambda = this.multipliers[k];
      if (lambda > this.#end(k, 1)) this.#release(position, this.#end(k, 1));
      else if (lambda < this.#end(k, -1)) this.#release(position, this.#end(k, -1));
    }
    return this.#active.length < before;
  }

  /** r ← R⁻ᵀ(b − Nᵀx), so that J₁r leads back onto the active constraints. */
  #activeResiduals(): void {
    const active = this.#active;
    for (let position = 0; position < active.length; position++) {
      const k = active[position];
      this.#r[position] = this.#target(k) - rowTimes(this.#normals[k], this.x);
    }
    this.#factors.solveTransposed(this.#r);
  }

  /** Moves x and the multipliers to the minimiser on the active constraints. */
  #newtonStep(): void {
    const [x, d, r, z, active] = [this.x, this.#d, this.#r, this.#z, this.#active];
    lagrangianGradient(this.#program, x, this.multipliers, this.#residual.value);
    this.#factors.project(this.#residual, d);
    this.#activeResiduals();
    for (let j = 0; j < active.length; j++) d[j] += r[j];
    for (let j = active.length; j < x.length; j++) r[j] = -d[j];
    this.#factors.combine(r, 0, x.length, z);
    for (let j = 0; j < x.length; j++) x[j] += z[j];
    this.#factors.solve(d, r);
    for (let j = 0; j < active.length; j++) this.multipliers[active[j]] += r[j];
    this.value = this.#dualValue();
  }

  /** Removes the rounding errors that long steps leave in the active constraints and the value. */
  #refine(): void {
    this.#activeResiduals();
    this.#factors.combine(this.#r, 0, this.#active.length, this.#z);
    for (let j = 0; j < this.x.length; j++) this.x[j] += this.#z[j];
    this.value = this.#dualValue();
  }

  #dualValue(): number {
    const { lower, upper } = this.#program;
    let value = quadraticValue(this.#program, this.x);
    for (let k = 0; k < lower.length; k++) {
      const lambda = this.multipliers[k];
      if (lambda === 0 || this.#isActive[k]) continue;
      value += lambda * ((lambda > 0 ? lower[k] : upper[k]) - rowTimes(this.#normals[k], this.x));
    }
    return value;
  }

  #allowance(k: number): number {
    const noise = k < this.x.length ? 1e-14 : this.#noise;
    const floor = this.#tolerance * Math.min(1, this.#sizes[k]);
    return floor + noise * rowMagnitude(this.#normals[k], this.x);
  }

  /** The inactive constraint that disagrees most with its multiplier, or −1. Sets its side. */
  #mostViolated(): number {
    const { lower, upper } = this.#program;
    const x = this.x;
    let chosen = -1;
    let most = 0;
    for (let k = 0; k < lower.length; k++) {
      if (this.#isActive[k] || this.#excused[k]) continue;
      const v = k < x.length ? x[k] : rowTimes(this.#normals[k], x);
      const lambda = this.multipliers[k];
      const side = lambda > 0 || (lambda === 0 && v < lower[k]) ? 1 : -1;
      const shortfall = side > 0 ? lower[k] - v : v - upper[k];
      const error = lambda === 0 ? shortfall : -shortfall;
      if (!(error > most * this.#sizes[k] && error > this.#allowance(k))) continue;
      most = error / this.#sizes[k];
      chosen = k;
      this.#side[k] = side;
    }
    return chosen;
  }

  /** z ← J₂d₂. Returns ‖d₂‖², or zero when the normal depends on the active ones. */
  #primalDirection(): number {
    const d = this.#d;
    const q = this.#active.length;
    let inside = 0;
    let outside = 0;
    for (let j = 0; j < q; j++) inside += d[j] * d[j];
    for (let j = q; j < d.length; j++) outside += d[j] * d[j];
    if (outside <= DEPENDENT * DEPENDENT * inside) return 0;
    this.#factors.combine(d, q, d.length, this.#z);
    return outside;
  }

  /** The longest dual step, and the position of the active constraint that ends it. */
  #ratioTest(k: number, direction: number): [step: number, position: number] {
    const [r, active] = [this.#r, this.#active];
    let negligible = this.#sizes[k];
    for (let j = 0; j < active.length; j++) {
      negligible = Math.max(negligible, Math.abs(r[j]) * this.#sizes[active[j]]);
    }
    negligible *= 1e-12;
    let step = Math.abs(this.#end(k, direction) - this.multipliers[k]);
    let position = -1;
    for (let j = 0; j < active.length; j++) {
      const rate = -direction * r[j];
      if (Math.abs(rate) * this.#sizes[active[j]] <= negligible) continue;
      const room = (this.#end(active[j], rate) - this.multipliers[active[j]]) / rate;
      if (room >= step) continue;
      step = Math.max(room, 0);
      position = j;
    }
    return [step, position];
  }

  /** Moves constraint k's multiplier until k holds or the multiplier's range ends. */
  #enforce(k: number): boolean {
    const [x, lambda, r, z, active] = [this.x, this.multipliers, this.#r, this.#z, this.#active];
    let gap = this.#target(k) - rowTimes(this.#normals[k], x);
    const direction = Math.sign(gap);
    gap = Math.abs(gap);
    this.#factors.project(this.#normals[k], this.#d);
    for (let first = true; ; first = false) {
      const curvature = this.#primalDirection();
      this.#factors.solve(this.#d, r);
      if (first && curvature === 0 && this.#holdsByDependence(k, direction)) {
        this.#excused[k] = 1;
        return true;
      }
      const [partial, blocking] = this.#ratioTest(k, direction);
      const full = curvature > 0 ? Math.max(gap, 0) / curvature : Infinity;
      const t = Math.min(partial, full);
      if (t === Infinity) return this.#giveUp(k, direction);
      if (curvature > 0) for (let j = 0; j < x.length; j++) x[j] += direction * t * z[j];
      for (let j = 0; j < active.length; j++) lambda[active[j]] -= direction * t * r[j];
      lambda[k] += direction * t;
      this.value += t * (gap - 0.5 * t * curvature);
      gap -= t * curvature;
      if (full <= partial) {
        this.#activate(k);
        return true;
      }
      if (blocking < 0) {
        lambda[k] = this.#end(k, direction);
        this.pivots++;
        return true;
      }
      this.#release(blocking, this.#end(active[blocking], -direction * r[blocking]));
    }
  }

  /** For aₖ = N r: whether the active bounds imply constraint k, whatever rounding did to x. */
  #holdsByDependence(k: number, direction: number): boolean {
    let implied = 0;
    let magnitude = 0;
    for (let j = 0; j < this.#active.length; j++) {
      const term = this.#r[j] * this.#target(this.#active[j]);
      implied += term;
      magnitude += Math.abs(term);
    }
    const allowed = LENIENCY * this.#tolerance * Math.min(1, this.#sizes[k]) + 1e-13 * magnitude;
    return direction * (this.#target(k) - implied) <= allowed;
  }

  #giveUp(k: number, direction: number): false {
    this.certificate ??= new Float64Array(this.multipliers.length);
    this.certificate.fill(0);
    this.certificate[k] = direction;
    for (const [j, other] of this.#active.entries())
      this.certificate[other] = -direction * this.#r[j];
    this.multipliers[k] = 0;
    return false;
  }
}
