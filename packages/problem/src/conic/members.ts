import type { ConicEntries } from "./types.ts";

/** One variable's matrix within one block: a run of canonical entries. */
export interface Member {
  readonly variable: number;
  readonly from: number;
  readonly to: number;
}

/** The lower triangle of one symmetric matrix, sorted by column and row. */
export type Triangle = Pick<ConicEntries, "row" | "column" | "value">;

/** The members of the block whose canonical entries lie from `start` to `end`. */
export function blockMembers({ matrix }: ConicEntries, start: number, end: number): Member[] {
  const members: Member[] = [];
  for (let from = start, to = from; from < end; from = to) {
    while (to < end && matrix[to] === matrix[from]) to++;
    if (matrix[from] > 0) members.push({ variable: matrix[from] - 1, from, to });
  }
  return members;
}

/** The entries of one variable's matrix in one block. */
export function triangleOf({ row, column, value }: ConicEntries, { from, to }: Member): Triangle {
  return {
    row: row.subarray(from, to),
    column: column.subarray(from, to),
    value: value.subarray(from, to),
  };
}

/**
 * If the matrix is b bᵀ / b₀ to rounding, the number of nonzeros of b, which are then its first
 * entries; else 0.
 */
export function rankOneSupport({ row, column, value }: Triangle): number {
  const size = (Math.sqrt(8 * value.length + 1) - 1) / 2;
  if (!Number.isInteger(size) || row[0] !== column[0]) return 0;
  for (let j = 0, e = 0; j < size; j++) {
    for (let i = j; i < size; i++, e++) {
      if (row[e] !== row[i] || column[e] !== row[j] || column[i] !== row[0]) return 0;
      const expected = (value[i] * value[j]) / value[0];
      if (Math.abs(value[e] - expected) > 4 * Number.EPSILON * Math.abs(expected)) return 0;
    }
  }
  return size;
}
