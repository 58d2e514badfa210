/** The continuous problems that stand for the nodes of a mixed-integer conic one. */
import type { LinearSystem } from "@loewner/misqp/toolkit";
import type { ConicBlock, ConicProblem } from "@loewner/problem";
import { EntryList } from "@loewner/problem/toolkit";
import { signedDiagonal } from "./conic-rows.ts";

function copyEntries({ entries }: ConicProblem): EntryList {
  const { matrix, block, row, column, value } = entries;
  const list = new EntryList(value.length + 64);
  for (let e = 0; e < value.length; e++) list.add(matrix[e], block[e], row[e], column[e], value[e]);
  return list;
}

/** The problem with further blocks for the integers' bounds in `box` that `stated` does not hold. */
export function restricted(
  problem: ConicProblem,
  integers: Int32Array,
  { lower, upper }: LinearSystem,
  stated: LinearSystem,
): ConicProblem {
  const fixed: [variable: number, sign: number, bound: number][] = [];
  const bounds: typeof fixed = [];
  for (const j of integers) {
    if (lower[j] === upper[j]) fixed.push([j, 1, lower[j]]);
    else {
      if (lower[j] - stated.lower[j] > 1e-3) bounds.push([j, 1, lower[j]]);
      if (stated.upper[j] - upper[j] > 1e-3) bounds.push([j, -1, upper[j]]);
    }
  }
  const list = copyEntries(problem);
  const blocks: ConicBlock[] = [...problem.blocks];
  for (const [cone, rows] of [
    ["zero", fixed],
    ["diagonal", bounds],
  ] as const) {
    for (const [i, [j, sign, bound]] of rows.entries()) {
      list.add(j + 1, blocks.length, i, i, sign);
      list.add(0, blocks.length, i, i, sign * bound);
    }
    if (rows.length > 0) blocks.push({ cone, size: rows.length });
  }
  return { ...problem, blocks, entries: list.toEntries() };
}

/** The problem with every cone but the zero one widened by `margin`. */
export function widened(problem: ConicProblem, margin: number): ConicProblem {
  const list = copyEntries(problem);
  for (const [b, block] of problem.blocks.entries()) {
    if (block.cone === "zero") continue;
    for (let i = 0; i < signedDiagonal(block); i++) list.add(0, b, i, i, -margin);
  }
  return { ...problem, entries: list.toEntries() };
}
