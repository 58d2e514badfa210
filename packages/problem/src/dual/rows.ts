import type { ConicBlock, ConicProblem } from "../conic/types.ts";
import { requireMemory } from "../memory.ts";

/**
 * The scalar rows s = Σ Fᵢ xᵢ − F₀ of a problem, block by block, with the lower triangle of a matrix
 * taken row by row. A row of a cone that holds a single variable, s = a xₖ − f, can stand in for it.
 */
export interface Rows {
  readonly count: number;
  /** The row of each entry of the problem. */
  readonly rowOfEntry: Int32Array;
  /** f of each row. */
  readonly constant: Float64Array;
  /** The variable that each row stands in for, or −1. */
  readonly variableOf: Int32Array;
  /** For each variable, an entry a that makes a row stand in for it, or −1 if it stays free. */
  readonly entryOf: Int32Array;
  readonly freeVariables: number;
}

const rowsIn = ({ cone, size }: ConicBlock) =>
  cone === "semidefinite" ? (size * (size + 1)) / 2 : size;

const rowCount = (blocks: readonly ConicBlock[]) => blocks.reduce((n, b) => n + rowsIn(b), 0);

/** Calls `visit` with each row's number, block and place (i, j), i ≥ j. */
export function forEachRow(
  blocks: readonly ConicBlock[],
  visit: (row: number, block: number, i: number, j: number) => void,
): void {
  let row = 0;
  for (const [b, { cone, size }] of blocks.entries()) {
    for (let i = 0; i < size; i++) {
      for (let j = cone === "semidefinite" ? 0 : i; j <= i; j++) visit(row++, b, i, j);
    }
  }
}

export function analyseRows({ objective, blocks, entries }: ConicProblem): Rows {
  const { matrix, block, row, column, value } = entries;
  const count = rowCount(blocks);
  requireMemory(64 * count, "the dual form");
  const firstRow = new Float64Array(blocks.length + 1);
  for (const [b, each] of blocks.entries()) firstRow[b + 1] = firstRow[b] + rowsIn(each);
  const rowOfEntry = new Int32Array(value.length);
  const constant = new Float64Array(count);
  const terms = new Int32Array(count);
  for (let e = 0; e < value.length; e++) {
    const i = Math.max(row[e], column[e]);
    const before = blocks[block[e]].cone === "semidefinite" ? (i * (i + 1)) / 2 : 0;
    const r = firstRow[block[e]] + before + Math.min(row[e], column[e]);
    rowOfEntry[e] = r;
    if (matrix[e] === 0) constant[r] += value[e];
    else if (value[e] !== 0) terms[r]++;
  }
  // Of a variable's rows, the one that shifts it least loses the fewest digits.
  const shift = (e: number) => Math.abs(constant[rowOfEntry[e]] / value[e]);
  const entryOf = new Int32Array(objective.length).fill(-1);
  for (let e = 0; e < value.length; e++) {
    if (matrix[e] === 0 || value[e] === 0 || terms[rowOfEntry[e]] !== 1) continue;
    if (blocks[block[e]].cone === "zero") continue;
    const rival = entryOf[matrix[e] - 1];
    if (rival < 0 || shift(e) < shift(rival)) entryOf[matrix[e] - 1] = e;
  }
  const variableOf = terms.fill(-1);
  let freeVariables = 0;
  for (let k = 0; k < entryOf.length; k++) {
    if (entryOf[k] < 0) freeVariables++;
    else variableOf[rowOfEntry[entryOf[k]]] = k;
  }
  return { count, rowOfEntry, constant, variableOf, entryOf, freeVariables };
}

/**
 * The order of the linear system, variables and equalities together, that a solver faces on a
 * problem and on its dual. Where the dual's is plainly the larger, it is a lower bound.
 */
export function schurOrders(problem: ConicProblem): { primal: number; dual: number } {
  const { objective, blocks } = problem;
  const primal = objective.length + rowCount(blocks.filter(({ cone }) => cone === "zero"));
  const least = rowCount(blocks) - objective.length;
  const dual = least >= primal ? least : least + 2 * analyseRows(problem).freeVariables;
  return { primal, dual };
}
