// Sorts the constraints ⟨Fᵢ, Y⟩ = cᵢ by the way in which a factor V of Y = V Vᵀ can meet them.
import type { ConicProblem } from "@loewner/problem";
import { keyStarts, orderByKey } from "@loewner/problem/toolkit";
import { type Balance, findBalance } from "./balance.ts";

/** The rows of all blocks are numbered in one sequence, as those of one block-diagonal matrix. */
export interface EntryIndex {
  /** The first row of each block, and then the number of rows. */
  readonly firstRow: Int32Array;
  /** The entries of Fₖ are `byMatrix[matrixStart[k]]` onwards. */
  readonly byMatrix: Int32Array;
  readonly matrixStart: Int32Array;
}

export interface Structure extends EntryIndex {
  /** The variables of constraints Σ aⱼ Yⱼⱼ = 1 with a > 0, on rows that no two of them share. */
  readonly spheres: readonly number[];
  /** How many rows lie on no sphere. */
  readonly freeRows: number;
  /** The free rows with no entry in any matrix but the balance's. They can stay zero. */
  readonly idleRows: readonly number[];
  readonly balance?: Balance;
  /** The variables of all other constraints. */
  readonly further: readonly number[];
}

/** The columns of V come in fours, for the vector instructions. */
export const padded = (rank: number): number => 4 * Math.ceil(rank / 4);

/** Some solution has a rank r with r (r + 1) / 2 ≤ m (Pataki, 1998); one more column certifies it. */
export const sufficientRank = (rows: number, constraints: number): number =>
  padded(Math.min(rows, Math.sqrt(2 * constraints)) + 1);

/** Solutions mostly have a fraction of the sufficient rank, and adding columns costs little. */
export const firstRank = (rows: number, constraints: number): number =>
  Math.min(padded(2 + sufficientRank(rows, constraints) / 4), 32);

/** The operations of one preconditioned product with the Hessian, for each column of V. */
export const productOperations = (rows: number, costEntries: number, furtherEntries: number) =>
  30 * rows + 4 * costEntries + 6 * furtherEntries;

export const hasOnlyMatrices = ({ blocks }: ConicProblem): boolean =>
  blocks.every(({ cone, size }) => size === 0 || cone === "semidefinite" || cone === "diagonal");

/** The problem must be canonical. */
export function findStructure(problem: ConicProblem): Structure {
  const { objective, blocks, entries } = problem;
  const { block, row, column, value } = entries;
  const firstRow = new Int32Array(blocks.length + 1);
  for (const [b, { size }] of blocks.entries()) firstRow[b + 1] = firstRow[b] + size;
  const byMatrix = orderByKey(entries.matrix, objective.length + 1);
  const matrixStart = keyStarts(entries.matrix, objective.length + 1);
  const entriesOf = (i: number) => byMatrix.subarray(matrixStart[i + 1], matrixStart[i + 2]);
  const length = (i: number) => matrixStart[i + 2] - matrixStart[i + 1];
  const variables = Array.from(objective.keys());

  const diagonals = variables.filter(
    (i) =>
      length(i) > 0 &&
      entriesOf(i).every((e) => row[e] === column[e] && value[e] * objective[i] > 0),
  );
  const cover = (candidates: number[]) => {
    const isTaken = new Uint8Array(firstRow[blocks.length]);
    let freeRows = isTaken.length;
    const spheres = candidates.filter((i) => {
      const own = entriesOf(i);
      if (own.some((e) => isTaken[firstRow[block[e]] + row[e]])) return false;
      for (const e of own) isTaken[firstRow[block[e]] + row[e]] = 1;
      freeRows -= own.length;
      return true;
    });
    return { spheres: spheres.sort((i, j) => i - j), freeRows };
  };
  const fine = cover(diagonals.sort((i, j) => length(i) - length(j)));
  const coarse = fine.freeRows > 0 ? cover(diagonals.reverse()) : fine;
  const { spheres, freeRows } = coarse.freeRows < fine.freeRows ? coarse : fine;

  const uses = new Int32Array(firstRow[blocks.length]);
  for (let e = 0; e < value.length; e++) {
    uses[firstRow[block[e]] + row[e]]++;
    if (column[e] !== row[e]) uses[firstRow[block[e]] + column[e]]++;
  }
  const balance = findBalance(problem, { firstRow, byMatrix, matrixStart }, uses);
  const idleRows = [...uses.keys()].filter((i) => uses[i] === 0).concat(balance?.zeroRows ?? []);
  const isSphere = new Set(spheres);
  const further = variables.filter((i) => i !== balance?.variable && !isSphere.has(i));
  return { firstRow, byMatrix, matrixStart, spheres, freeRows, idleRows, balance, further };
}
