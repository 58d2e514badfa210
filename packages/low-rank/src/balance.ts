import type { ConicProblem } from "@loewner/problem";
import { rankOneSupport } from "@loewner/problem/toolkit";
import { type Spike, splitSpike } from "./spike.ts";
import type { EntryIndex } from "./structure.ts";

/** A constraint α bᵀ Y b = 0, which says Vᵀ b = 0. */
export interface Balance extends Spike {
  readonly variable: number;
  /** Rows that occur nowhere but as slacks in this constraint, which makes them zero as well. */
  readonly zeroRows: readonly number[];
}

/** A matrix of rank one is its first column times the transpose of that, over their first entry. */
function asRankOne({ entries }: ConicProblem, index: EntryIndex, k: number): Spike | undefined {
  const { firstRow, byMatrix, matrixStart } = index;
  const [from, last] = [byMatrix[matrixStart[k]], byMatrix[matrixStart[k + 1] - 1]];
  if (entries.block[from] !== entries.block[last]) return undefined;
  const [row, column] = [entries.row, entries.column].map((all) => all.subarray(from, last + 1));
  const value = entries.value.subarray(from, last + 1);
  const support = rankOneSupport({ row, column, value });
  if (support === 0) return undefined;
  const b = new Float64Array(firstRow[firstRow.length - 1]);
  for (let e = 0; e < support; e++) b[firstRow[entries.block[from]] + row[e]] = value[e];
  return { weight: 1 / value[0], b };
}

/** The first balance of a canonical problem. `uses` counts the entries in each row. */
export function findBalance(
  problem: ConicProblem,
  index: EntryIndex,
  uses: Int32Array,
): Balance | undefined {
  const { matrixStart } = index;
  for (const [variable, cost] of problem.objective.entries()) {
    const k = variable + 1;
    if (cost !== 0 || matrixStart[k + 1] - matrixStart[k] < 3) continue;
    const alone = asRankOne(problem, index, k);
    if (alone) return { ...alone, variable, zeroRows: [] };
    const split = splitSpike(problem, index, k);
    if (
      split?.rest.every(([i, j, value]) => i === j && uses[i] === 1 && value * split.weight > 0)
    ) {
      return { b: split.b, weight: split.weight, variable, zeroRows: split.rest.map(([i]) => i) };
    }
  }
  return undefined;
}
