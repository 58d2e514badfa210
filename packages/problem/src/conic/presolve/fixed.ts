import { dot } from "@loewner/linalg/vectors";
import { vectorAt } from "../compact/matrix.ts";
import { canonicalProblem, EntryList } from "../entries.ts";
import { innerProducts } from "../products.ts";
import type { ConicProblem } from "../types.ts";
import {
  EQUALITIES,
  gather,
  inversePositions,
  positions,
  type Reduction,
  ROUNDING,
  type StepOutcome,
  scatter,
} from "./reduction.ts";
import { rowsOf } from "./scalar-rows.ts";

/** Keeps some variables. Each of the others takes its entry of `values`, which is 0 for the kept. */
export function keepVariables(
  problem: ConicProblem,
  kept: Int32Array,
  values: Float64Array,
): Reduction {
  const { matrix, block, row, column, value } = problem.entries;
  const place = inversePositions(kept, values.length);
  const list = new EntryList(value.length);
  const constants = new EntryList();
  for (let e = 0; e < value.length; e++) {
    const i = matrix[e] - 1;
    if (i >= 0 && place[i] >= 0) list.add(place[i] + 1, block[e], row[e], column[e], value[e]);
    else constants.add(0, block[e], row[e], column[e], (i < 0 ? 1 : -values[i]) * value[e]);
  }

  // A constant that cancels to rounding is zero: its sign must not make the problem infeasible.
  const terms = constants.toEntries();
  const sums = canonicalProblem({ ...problem, entries: terms }).entries;
  const magnitudes = { ...terms, value: terms.value.map(Math.abs) };
  const sizes = canonicalProblem({ ...problem, entries: magnitudes }).entries;
  for (let e = 0, f = 0; e < sums.value.length; e++) {
    const [b, i, j] = [sums.block[e], sums.row[e], sums.column[e]];
    while (sizes.block[f] !== b || sizes.row[f] !== i || sizes.column[f] !== j) f++;
    if (Math.abs(sums.value[e]) > ROUNDING * sizes.value[f]) list.add(0, b, i, j, sums.value[e]);
  }
  return {
    problem: canonicalProblem({
      ...problem,
      objective: gather(problem.objective, kept),
      offset: (problem.offset ?? 0) + dot(problem.objective, values),
      entries: list.toEntries(),
    }),
    restore: (point, weight) => ({
      ...point,
      x: scatter(
        point.x,
        kept,
        values.map((v) => weight * v),
      ),
    }),
    reduce: (point) => ({ ...point, x: gather(point.x, kept) }),
  };
}

/** Substitutes each variable that an equality fixes. The equality is left empty. */
export function fixVariables(problem: ConicProblem): StepOutcome {
  const m = problem.objective.length;
  const rows = rowsOf(problem, EQUALITIES);
  const fixedBy = new Int32Array(m).fill(-1);
  const values = new Float64Array(m);
  for (let r = 0; r < rows.count; r++) {
    const e = rows.start[r];
    if (rows.start[r + 1] !== e + 1) continue;
    fixedBy[rows.variable[e]] = r;
    values[rows.variable[e]] = rows.constant[r] / rows.value[e];
  }
  const kept = positions(m, (i) => fixedBy[i] < 0);
  if (kept.length === m) return undefined;
  const base = keepVariables(problem, kept, values);
  return {
    ...base,
    restore(point, weight) {
      const products = innerProducts(problem, point.dual);
      const multipliers = vectorAt(point.dual, EQUALITIES).slice();
      for (const [i, r] of fixedBy.entries()) {
        if (r < 0) continue;
        const shortfall = weight * problem.objective[i] - products[i + 1];
        multipliers[r] += shortfall / rows.value[rows.start[r]];
      }
      return { ...base.restore(point, weight), dual: point.dual.with(EQUALITIES, multipliers) };
    },
  };
}
