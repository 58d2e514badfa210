import { rotated } from "../cones.ts";
import { canonicalProblem, EntryList } from "../entries.ts";
import type { ConicProblem, DualBlock } from "../types.ts";
import type { StepOutcome } from "./reduction.ts";

/** Turns rotated second-order cones into plain ones. */
export function rotateCones(problem: ConicProblem): StepOutcome {
  const turns = problem.blocks.map(({ cone }) => cone === "rotated-second-order");
  if (!turns.includes(true)) return undefined;
  const { matrix, block, row, column, value } = problem.entries;
  const list = new EntryList(value.length);
  for (let e = 0; e < value.length; e++) {
    if (turns[block[e]] && row[e] < 2) {
      const share = value[e] * Math.SQRT1_2;
      list.add(matrix[e], block[e], 0, 0, share);
      list.add(matrix[e], block[e], 1, 1, row[e] === 0 ? share : -share);
    } else list.add(matrix[e], block[e], row[e], column[e], value[e]);
  }
  const blocks = problem.blocks.map((old, b) =>
    turns[b] ? ({ cone: "second-order", size: old.size } as const) : old,
  );
  const turn = <T extends DualBlock>(values: readonly T[]) =>
    values.map((s, b) => (turns[b] ? rotated(s as Float64Array) : s));
  return {
    problem: canonicalProblem({ ...problem, blocks, entries: list.toEntries() }),
    restore: ({ x, slack, dual }) => ({ x, slack: slack && turn(slack), dual: turn(dual) }),
    reduce: ({ x, slack, dual }) => ({ x, slack: turn(slack), dual: turn(dual) }),
  };
}
