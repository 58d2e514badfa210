/** The logarithmic barrier of the bounds on the sizes, with multipliers of its own. */
import type { Program } from "../program.ts";

/** A step leaves each size at least this share of its distance from a bound. */
const KEPT = 0.01;
/**
 * The product of a multiplier and its slack stays between μ and this multiple of it. Below μ, the
 * step would not feel the bound, and would have to be cut short.
 */
const MOST_DISTRUST = 100;
/** A shortfall is covered this many times, since it changes before the weights do. */
const COVER = 1.5;

/** One bound of every designed element. The slack is sign · (size − bound). */
interface Side {
  readonly sign: number;
  readonly bound: Float64Array;
  readonly multipliers: Float64Array;
  /** The weight of each logarithm, in units of μ. */
  readonly weights: Float64Array;
}

export class Bounds {
  /** The elements that are not fixed. */
  readonly designed: Int32Array;
  readonly #sides: Side[];
  readonly #volumes: Float64Array;

  constructor({ lower, upper, model }: Program) {
    this.#volumes = model.structure.volumes;
    this.designed = Int32Array.from(lower.keys()).filter((e) => lower[e] < upper[e]);
    const sides = [
      { sign: 1, bound: lower },
      { sign: -1, bound: upper },
    ];
    this.#sides = sides
      .filter(({ bound }) => Number.isFinite(bound[this.designed[0]]))
      .map((side) => ({
        ...side,
        multipliers: new Float64Array(lower.length),
        weights: lower.map(() => 1),
      }));
  }

  /** Weights the lower bounds so that their multipliers at the centre exceed the `shortfalls`. */
  cover(sizes: Float64Array, shortfalls: readonly Float64Array[], mu: number): void {
    const [{ bound, weights }] = this.#sides;
    for (const e of this.designed) {
      const shortfall = shortfalls.reduce((sum, each) => sum + each[e], 0);
      weights[e] = 1 + (COVER * shortfall * (sizes[e] - bound[e])) / mu;
    }
  }

  /** −Σ weight · log(slack). */
  value(sizes: Float64Array): number {
    let sum = 0;
    for (const { sign, bound, weights } of this.#sides) {
      for (const e of this.designed) sum -= weights[e] * Math.log(sign * (sizes[e] - bound[e]));
    }
    return sum;
  }

  /** Adds the barrier's gradient, and gives the diagonal of its primal-dual Hessian. */
  linearise(sizes: Float64Array, mu: number, gradient: Float64Array): Float64Array {
    const diagonal = new Float64Array(sizes.length).fill(Infinity);
    for (const e of this.designed) diagonal[e] = 0;
    for (const { sign, bound, weights, multipliers: z } of this.#sides) {
      for (const e of this.designed) {
        const slack = sign * (sizes[e] - bound[e]);
        const central = (mu * weights[e]) / slack;
        z[e] = Math.min(MOST_DISTRUST * central, Math.max(central, z[e]));
        gradient[e] -= sign * central;
        diagonal[e] += z[e] / slack;
      }
    }
    return diagonal;
  }

  /** A length at which the volume that `moved` cuts off is within the allowance. */
  maxStep(sizes: Float64Array, step: Float64Array, limit: number, allowance: number): number {
    const cuts: { from: number; rate: number }[] = [];
    for (const { sign, bound } of this.#sides) {
      for (const e of this.designed) {
        const from = ((1 - KEPT) * (bound[e] - sizes[e])) / step[e];
        if (from > 0 && from < limit) cuts.push({ from, rate: -sign * step[e] * this.#volumes[e] });
      }
    }
    let [length, rates, offsets] = [limit, 0, allowance];
    for (const { from, rate } of cuts.sort((a, b) => a.from - b.from)) {
      if (from >= length) break;
      rates += rate;
      offsets += rate * from;
      length = Math.min(limit, offsets / rates);
    }
    return length;
  }

  /** Each size stops short of its own bounds, so that none holds the others back. */
  moved(sizes: Float64Array, step: Float64Array, length: number): Float64Array {
    const next = sizes.slice();
    for (const e of this.designed) next[e] += length * step[e];
    for (const { sign, bound } of this.#sides) {
      for (const e of this.designed) {
        const edge = bound[e] + KEPT * (sizes[e] - bound[e]);
        if (sign * (next[e] - edge) < 0) next[e] = edge;
      }
    }
    return next;
  }

  /** The multipliers take Newton's full step from `sizes`, however little of it the sizes take. */
  advance(sizes: Float64Array, step: Float64Array, mu: number): void {
    for (const { sign, bound, weights, multipliers: z } of this.#sides) {
      for (const e of this.designed) {
        const target = (mu * weights[e] - z[e] * sign * step[e]) / (sign * (sizes[e] - bound[e]));
        z[e] = Math.max(KEPT * z[e], target);
      }
    }
  }
}
