import type { LinearSystem } from "@loewner/misqp/toolkit";
import type { ConicBlock, ConicProblem } from "@loewner/problem";

/** How many leading diagonal entries of a block its cone keeps from being negative. */
export const signedDiagonal = ({ cone, size }: ConicBlock): number =>
  cone === "second-order" ? 1 : cone === "rotated-second-order" ? 2 : size;

/**
 * The linear constraints that a canonical problem states or implies: its scalar rows, the diagonals
 * of its matrices and the heads of its cones. The variables are left without bounds.
 */
export function impliedRows({ objective, blocks, entries }: ConicProblem): LinearSystem {
  const found = blocks.map(
    () => new Map<number, { index: number[]; value: number[]; at: number }>(),
  );
  for (let e = 0; e < entries.value.length; e++) {
    const [b, i] = [entries.block[e], entries.row[e]];
    if (i !== entries.column[e] || i >= signedDiagonal(blocks[b]) || entries.value[e] === 0)
      continue;
    const row = found[b].get(i) ?? { index: [], value: [], at: 0 };
    found[b].set(i, row);
    if (entries.matrix[e] === 0) row.at += entries.value[e];
    else {
      row.index.push(entries.matrix[e] - 1);
      row.value.push(entries.value[e]);
    }
  }
  const rows = found.flatMap((block, b) =>
    [...block.values()].map((row) => ({ ...row, equality: blocks[b].cone === "zero" })),
  );
  const free = (bound: number) => Array.from(objective, () => bound);
  return {
    rows: rows.map(({ index, value }) => ({
      index: Int32Array.from(index),
      value: Float64Array.from(value),
    })),
    lower: Float64Array.from([...free(-Infinity), ...rows.map((row) => row.at)]),
    upper: Float64Array.from([
      ...free(Infinity),
      ...rows.map((row) => (row.equality ? row.at : Infinity)),
    ]),
  };
}
