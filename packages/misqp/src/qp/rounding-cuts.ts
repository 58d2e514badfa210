/** Complemented mixed-integer rounding cuts from single rows (Marchand and Wolsey, 2001). */
import { addRow, largest, type Row, rowTimes, sparseRow } from "../rows.ts";
import type { LinearSystem } from "./propagation.ts";

/** row · x ≤ limit. */
export interface Inequality {
  readonly row: Row;
  readonly limit: number;
}

/** `weight` times the slack of an inequality, which is `slack` at the point to cut off. */
interface Term {
  readonly of: Inequality;
  readonly weight: number;
  readonly slack: number;
  readonly whole: boolean;
}

/** The least distance by which a cut must separate the point. */
const LEAST_DEPTH = 1e-3;
/** Fractions nearer to a whole number, and entries of a wider range, make unsafe cuts. */
const LEAST_FRACTION = 0.02;
const WIDEST_RANGE = 1e6;

const negated = ({ index, value }: Row): Row => ({ index, value: value.map((entry) => -entry) });

function sidesOf(row: Row, lower: number, upper: number): Inequality[] {
  const sides = [
    { row, limit: upper },
    { row: negated(row), limit: -lower },
  ];
  return sides.filter(({ limit }) => limit < Infinity);
}

/** The inequalities that bound each variable: its own, and for a continuous one those on one integer. */
function boundsOf(system: LinearSystem, sides: readonly Inequality[], isInteger: Uint8Array) {
  const bounds = Array.from(isInteger, (_, j) => {
    const unit = { index: Int32Array.of(j), value: Float64Array.of(1) };
    return sidesOf(unit, system.lower[j], system.upper[j]);
  });
  for (const side of sides) {
    const [a, b] = side.row.index;
    if (side.row.index.length !== 2 || isInteger[a] === isInteger[b]) continue;
    bounds[isInteger[a] ? b : a].unshift(side);
  }
  return bounds;
}

/** Restates a side as Σ weight · slack ≤ limit, by the bound of each variable that is nearest to x. */
function inSlacks(
  side: Inequality,
  bounds: Inequality[][],
  isInteger: Uint8Array,
  x: Float64Array,
) {
  const rest = new Float64Array(x.length);
  addRow(rest, 1, side.row);
  let { limit } = side;
  const terms: Term[] = [];
  for (const whole of [false, true]) {
    for (let j = 0; j < x.length; j++) {
      if (rest[j] === 0 || Boolean(isInteger[j]) !== whole) continue;
      const entryIn = ({ row }: Inequality) => row.value[row.index.indexOf(j)];
      const slackOf = (bound: Inequality) => bound.limit - rowTimes(bound.row, x);
      const distance = (bound: Inequality) => slackOf(bound) / Math.abs(entryIn(bound));
      const [of] = bounds[j].filter((b) => b !== side).sort((a, b) => distance(a) - distance(b));
      if (!of) return undefined;
      const share = rest[j] / entryIn(of);
      addRow(rest, -share, of.row);
      limit -= share * of.limit;
      terms.push({ of, weight: -share, slack: slackOf(of), whole });
    }
  }
  return { terms, limit };
}

/** The rounding of Σ weight · slack ≤ limit after division by δ, and how deeply it cuts. */
function rounded(terms: readonly Term[], limit: number, delta: number) {
  const floor = Math.floor(limit / delta);
  const f = limit / delta - floor;
  if (f < LEAST_FRACTION || f > 1 - LEAST_FRACTION || Math.abs(floor) > WIDEST_RANGE) return [];
  const weights = terms.map(({ weight, whole }) => {
    const a = weight / delta;
    if (!whole) return Math.min(a, 0) / (1 - f);
    return Math.floor(a) + Math.max(a - Math.floor(a) - f, 0) / (1 - f);
  });
  const excess = weights.reduce((sum, weight, k) => sum + weight * terms[k].slack, -floor);
  return [{ weights, floor, depth: excess / Math.hypot(...weights) }];
}

function cutFrom(terms: readonly Term[], limit: number, n: number): Inequality | undefined {
  const divisors = terms.filter(({ whole, slack }) => whole && slack > 1e-6);
  const [best] = divisors
    .slice(0, 8)
    .flatMap(({ weight }) => [1, 2, 4].flatMap((k) => rounded(terms, limit, Math.abs(weight) / k)))
    .filter(({ depth }) => depth > LEAST_DEPTH && depth < Infinity)
    .sort((a, b) => b.depth - a.depth);
  if (!best) return undefined;
  const dense = new Float64Array(n);
  let bound = best.floor;
  for (const [k, { of }] of terms.entries()) {
    addRow(dense, -best.weights[k], of.row);
    bound -= best.weights[k] * of.limit;
  }
  const row = sparseRow(dense);
  const least = largest(row.value) / WIDEST_RANGE;
  const safe = row.value.length > 0 && row.value.every((entry) => Math.abs(entry) >= least);
  return safe ? { row, limit: bound } : undefined;
}

/** Inequalities that x violates, and that every point of the system with whole integers meets. */
export function* roundingCuts(
  system: LinearSystem,
  isInteger: Uint8Array,
  x: Float64Array,
): Generator<Inequality | undefined> {
  const { rows, lower, upper } = system;
  const sides = rows.flatMap((row, i) => sidesOf(row, lower[x.length + i], upper[x.length + i]));
  const bounds = boundsOf(system, sides, isInteger);
  for (const side of sides) {
    const restated = inSlacks(side, bounds, isInteger, x);
    yield restated && cutFrom(restated.terms, restated.limit, x.length);
  }
}
