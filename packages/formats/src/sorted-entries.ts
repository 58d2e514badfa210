import type { ConicEntries, ConicProblem } from "@loewner/problem";
import { canonicalProblem, orderByKey } from "@loewner/problem/toolkit";

/** The nonzeros as files list them: by matrix, block, row and column, upper triangle, each once. */
export function sortedEntries(problem: ConicProblem): ConicEntries {
  const { matrix, block, row, column, value } = canonicalProblem(problem).entries;
  const order = orderByKey(matrix, problem.objective.length + 1);
  const sorted = (keys: Int32Array) => order.map((e) => keys[e]);
  return {
    matrix: sorted(matrix),
    block: sorted(block),
    row: sorted(column),
    column: sorted(row),
    value: value.map((_, k) => value[order[k]]),
  };
}
