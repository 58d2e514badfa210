import type { ConicBlock, ConicProblem } from "@loewner/problem";
import { EntryList } from "@loewner/problem/toolkit";

/** The block that holds a cone exactly: a pair of inequalities, or an arrow-shaped matrix. */
function sdpaBlock({ cone, size }: ConicBlock): ConicBlock {
  if (cone === "zero") return { cone: "diagonal", size: 2 * size };
  if (cone === "second-order") return { cone: "semidefinite", size };
  // [s₀, sᵀ; s, 2 s₁ I] ⪰ 0, of order 2 at least so that s₁ ≥ 0 is stated.
  if (cone === "rotated-second-order") return { cone: "semidefinite", size: Math.max(2, size - 1) };
  return { cone, size };
}

/**
 * The same problem with semidefinite and diagonal blocks alone, none of them empty. An offset
 * becomes one more variable, at the end, that is bounded below by it.
 */
export function sdpaForm(problem: ConicProblem): ConicProblem {
  const { objective, offset = 0, integers } = problem;
  const blocks: ConicBlock[] = [];
  const blockOf = problem.blocks.map((b) => (b.size > 0 ? blocks.push(sdpaBlock(b)) - 1 : -1));
  const list = new EntryList();
  const { matrix, block, row, column, value } = problem.entries;
  for (let e = 0; e < value.length; e++) {
    const { cone } = problem.blocks[block[e]];
    const [b, i] = [blockOf[block[e]], row[e]];
    const add = (r: number, c: number, factor = 1) =>
      list.add(matrix[e], b, r, c, factor * value[e]);
    if (cone === "zero") {
      add(2 * i, 2 * i);
      add(2 * i + 1, 2 * i + 1, -1);
    } else if (cone === "second-order") {
      add(0, i);
      if (i === 0) for (let d = 1; d < blocks[b].size; d++) add(d, d);
    } else if (cone === "rotated-second-order") {
      if (i === 1) for (let d = 1; d < blocks[b].size; d++) add(d, d, 2);
      else add(0, Math.max(0, i - 1));
    } else add(i, column[e]);
  }
  if (offset === 0)
    return { kind: "conic", objective, blocks, entries: list.toEntries(), integers };
  list.add(objective.length + 1, blocks.length, 0, 0, 1);
  list.add(0, blocks.length, 0, 0, offset);
  blocks.push({ cone: "diagonal", size: 1 });
  const costs = Float64Array.from([...objective, 1]);
  return { kind: "conic", objective: costs, blocks, entries: list.toEntries(), integers };
}
