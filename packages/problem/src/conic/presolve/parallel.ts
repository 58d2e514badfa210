import { vectorAt, zeroDual } from "../compact/matrix.ts";
import { canonicalProblem, EntryList } from "../entries.ts";
import type { ConicProblem } from "../types.ts";
import {
  EQUALITIES,
  INEQUALITIES,
  inversePositions,
  positions,
  type Reduction,
  ROUNDING,
  type StepOutcome,
} from "./reduction.ts";
import { keepRows, type Rows, rowsOf } from "./scalar-rows.ts";

/** The rows that give the tightest bounds on one linear form; −1 where there is none. */
interface Bounds {
  readonly first: number;
  lower: number;
  upper: number;
}

const leading = (rows: Rows, r: number): number => rows.value[rows.start[r]];
const bound = (rows: Rows, r: number): number => rows.constant[r] / leading(rows, r);

function areParallel(rows: Rows, r: number, s: number): boolean {
  const { start, variable, value } = rows;
  if (start[r + 1] - start[r] !== start[s + 1] - start[s]) return false;
  for (let e = start[r], f = start[s]; e < start[r + 1]; e++, f++) {
    if (variable[e] !== variable[f]) return false;
    if (value[e] / leading(rows, r) !== value[f] / leading(rows, s)) return false;
  }
  return true;
}

function tightestBounds(rows: Rows): Bounds[] {
  const all: Bounds[] = [];
  const byHash = new Map<number, Bounds>();
  for (let r = 0; r < rows.count; r++) {
    let hash = 0;
    for (let e = rows.start[r]; e < rows.start[r + 1]; e++) {
      hash += (Math.sin(rows.variable[e] + 1) * rows.value[e]) / leading(rows, r);
    }
    // Multiples of a row may differ in the hash's last bits; a rare miss only keeps a row more.
    const key = Math.round(hash * 1e12);
    let bounds = byHash.get(key);
    if (!bounds || !areParallel(rows, bounds.first, r)) {
      bounds = { first: r, lower: -1, upper: -1 };
      byHash.set(key, bounds);
      all.push(bounds);
    }
    if (leading(rows, r) > 0) {
      if (bounds.lower < 0 || bound(rows, r) > bound(rows, bounds.lower)) bounds.lower = r;
    } else if (bounds.upper < 0 || bound(rows, r) < bound(rows, bounds.upper)) bounds.upper = r;
  }
  return all;
}

/** Adds each pair's lower row as an equality, whose multiplier returns to one row or the other. */
function withEqualities(base: Reduction, problem: ConicProblem, rows: Rows, pairs: Bounds[]) {
  const old = problem.blocks[EQUALITIES].size;
  const { matrix, block, row, column, value } = base.problem.entries;
  const list = new EntryList(problem.entries.value.length);
  for (let e = 0; e < value.length; e++) list.add(matrix[e], block[e], row[e], column[e], value[e]);
  for (const [k, { lower }] of pairs.entries()) {
    list.add(0, EQUALITIES, old + k, old + k, rows.constant[lower]);
    for (let e = rows.start[lower]; e < rows.start[lower + 1]; e++) {
      list.add(rows.variable[e] + 1, EQUALITIES, old + k, old + k, rows.value[e]);
    }
  }
  const size = old + pairs.length;
  const blocks = base.problem.blocks.with(EQUALITIES, { cone: "zero", size });
  const ratio = ({ lower, upper }: Bounds): number => leading(rows, lower) / leading(rows, upper);
  const reduction: Reduction = {
    problem: canonicalProblem({ ...problem, blocks, entries: list.toEntries() }),
    restore(point, weight) {
      const { x, slack, dual } = base.restore(point, weight);
      const [ofEqualities, y] = [vectorAt(dual, EQUALITIES), vectorAt(dual, INEQUALITIES)];
      for (const [k, pair] of pairs.entries()) {
        const multiplier = ofEqualities[old + k];
        if (slack) slack[INEQUALITIES][pair.lower] = slack[INEQUALITIES][pair.upper] = 0;
        if (multiplier > 0) y[pair.lower] = multiplier;
        else y[pair.upper] = multiplier * ratio(pair);
      }
      return {
        x,
        slack: slack?.with(EQUALITIES, new Float64Array(old)),
        dual: dual.with(EQUALITIES, ofEqualities.slice(0, old)),
      };
    },
    reduce(point) {
      const { x, slack, dual } = base.reduce(point);
      const y = point.dual[INEQUALITIES];
      const multipliers = new Float64Array(size);
      multipliers.set(dual[EQUALITIES]);
      for (const [k, pair] of pairs.entries()) {
        multipliers[old + k] = y[pair.lower] + y[pair.upper] / ratio(pair);
      }
      return {
        x,
        slack: slack.with(EQUALITIES, new Float64Array(size)),
        dual: dual.with(EQUALITIES, multipliers),
      };
    },
  };
  return reduction;
}

/**
 * Of scalar inequalities on the same linear form, keeps the tightest in each direction. Two that
 * meet leave no interior, and become one equality.
 */
export function mergeParallelRows(problem: ConicProblem): StepOutcome {
  const rows = rowsOf(problem, INEQUALITIES);
  const needed: number[] = [];
  const pairs: Bounds[] = [];
  for (const bounds of tightestBounds(rows)) {
    const { lower, upper } = bounds;
    if (lower < 0 || upper < 0) {
      needed.push(Math.max(lower, upper));
      continue;
    }
    const width = bound(rows, upper) - bound(rows, lower);
    const noise = ROUNDING * Math.abs(bound(rows, lower));
    if (width < -noise) {
      const certificate = zeroDual(problem.blocks);
      vectorAt(certificate, INEQUALITIES)[lower] = 1 / leading(rows, lower);
      vectorAt(certificate, INEQUALITIES)[upper] = -1 / leading(rows, upper);
      return { certificate };
    }
    if (width <= noise) pairs.push(bounds);
    else needed.push(lower, upper);
  }
  if (needed.length === rows.count) return undefined;
  const place = inversePositions(needed, rows.count);
  const kept = positions(rows.count, (r) => place[r] >= 0);
  const base = keepRows(problem, INEQUALITIES, rows, kept);
  return pairs.length > 0 ? withEqualities(base, problem, rows, pairs) : base;
}
