import { sparseFromTriplets, symbolicFactor } from "@loewner/linalg";
import { placeOf } from "@loewner/problem/toolkit";
import { type CliqueTree, findCliques } from "./cliques.ts";
import { type BlockCost, mergeCliques } from "./merge.ts";

/** A matrix block cut into cliques, each before its parent, in the block's own rows. */
export interface Cut {
  /** The rows of each clique, and those that its parent has too. Both ascend. */
  readonly rows: readonly Int32Array[];
  readonly separators: readonly Int32Array[];
  readonly parent: Int32Array;
  /** The clique that gets each of the block's entries. */
  readonly homes: Int32Array;
}

/** The canonical entries of one block. */
export interface BlockEntries {
  readonly matrix: Int32Array;
  readonly row: Int32Array;
  readonly column: Int32Array;
}

/** Calls `visit` with the range of each variable's entries. */
export function forEachVariable(
  matrix: Int32Array,
  visit: (from: number, to: number) => void,
): void {
  for (let from = 0, to = 0; from < matrix.length; from = to) {
    while (to < matrix.length && matrix[to] === matrix[from]) to++;
    if (matrix[from] > 0) visit(from, to);
  }
}

function inRows(tree: CliqueTree, order: Int32Array, homes: Int32Array): Cut {
  const separators = tree.separators.map((rows) => rows.map((k) => order[k]).sort());
  const rows = separators.map((separator) => Array.from(separator));
  for (const [place, k] of tree.owner.entries()) rows[k].push(order[place]);
  const sorted = rows.map((list) => Int32Array.from(list).sort());
  return { rows: sorted, separators, parent: tree.parent, homes };
}

/**
 * Moves a variable's entries into the first of its cliques, where that can hold them. A variable in
 * one clique keeps the rank of its matrix, and adds no fill to the Schur complement.
 */
function gatherVariables({ rows, homes }: Cut, { matrix, row, column }: BlockEntries): void {
  forEachVariable(matrix, (from, to) => {
    const first = homes.subarray(from, to).reduce((least, k) => Math.min(least, k));
    for (let e = from; e < to; e++) {
      if (placeOf(rows[first], row[e]) >= 0 && placeOf(rows[first], column[e]) >= 0)
        homes[e] = first;
    }
  });
}

/** The merged cliques of a block, and the entries of its factor; nothing if those exceed `mostFill`. */
export function cutBlock(
  n: number,
  entries: BlockEntries,
  cost: BlockCost,
  mostFill: number,
): { cut: Cut; fill: number } | undefined {
  const { matrix, row: rowIndex, column: columnIndex } = entries;
  const values = new Float64Array(matrix.length);
  const shape = { rows: n, columns: n, symmetric: true };
  const pattern = sparseFromTriplets({ ...shape, rowIndex, columnIndex, values });
  if (pattern.columnStart[n] > mostFill) return undefined;
  const factor = symbolicFactor(pattern);
  const fill = factor.height.reduce((sum, height) => sum + height, 0);
  if (fill > mostFill) return undefined;

  const place = new Int32Array(n);
  for (const [k, i] of factor.order.entries()) place[i] = k;
  const firstPlace = rowIndex.map((i, e) => Math.min(place[i], place[columnIndex[e]]));
  const cliques = findCliques(pattern, factor, place);
  const shares = new Float64Array(cliques.parent.length);
  forEachVariable(matrix, (from, to) => {
    for (let e = from; e < to; e++) shares[cliques.owner[firstPlace[e]]] += 1 / (to - from);
  });
  const merged = mergeCliques(cliques, shares, cost);
  const homes = firstPlace.map((k) => merged.owner[k]);
  const cut = inRows(merged, factor.order, homes);
  gatherVariables(cut, entries);
  return { cut, fill };
}
