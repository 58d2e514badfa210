// The cliques of a chordal extension of a pattern: the supernodes of its Cholesky factor, with the
// rows below them (Vandenberghe and Andersen, 2015).
import type { SparseMatrix, SymbolicFactor } from "@loewner/linalg";
import { keyStarts, orderByKey } from "@loewner/problem/toolkit";

/**
 * Cliques, each before its parent. Rows are numbered by their place in the elimination. A clique has
 * the rows that it owns, which no ancestor has, and its separator, which its parent has too.
 */
export interface CliqueTree {
  /** The clique that owns each row. */
  readonly owner: Int32Array;
  readonly separators: readonly Int32Array[];
  /** −1 at a root. */
  readonly parent: Int32Array;
}

/** Of cliques with the same separator each becomes the child of the next, so that no clique has many. */
function chainSiblings(separators: readonly Int32Array[], parent: Int32Array): void {
  const children = new Int32Array(parent.length);
  for (const p of parent) if (p >= 0) children[p]++;
  const latest = new Map<string, number>();
  for (const [k, separator] of separators.entries()) {
    if (parent[k] < 0 || children[parent[k]] < 3) continue;
    const key = separator.join();
    const sibling = latest.get(key);
    if (sibling !== undefined) parent[sibling] = k;
    latest.set(key, k);
  }
}

/** `place` is the inverse of the factor's order. */
export function findCliques(
  { columnStart, rowIndex }: SparseMatrix,
  factor: SymbolicFactor,
  place: Int32Array,
): CliqueTree {
  const n = place.length;
  const owner = new Int32Array(n);
  const last: number[] = [];
  for (let j = 0; j < n; j++) {
    owner[j] = last.length;
    const goesOn = factor.parent[j] === j + 1 && factor.height[j] === factor.height[j + 1] + 1;
    if (!goesOn) last.push(j);
  }
  const [home, below] = [rowIndex.slice(), rowIndex.slice()];
  for (let j = 0; j < n; j++) {
    for (let p = columnStart[j]; p < columnStart[j + 1]; p++) {
      home[p] = owner[Math.min(place[j], place[rowIndex[p]])];
      below[p] = Math.max(place[j], place[rowIndex[p]]);
    }
  }
  const [start, order] = [keyStarts(home, last.length), orderByKey(home, last.length)];
  const parent = Int32Array.from(last, (j) =>
    factor.parent[j] < 0 ? -1 : owner[factor.parent[j]],
  );
  const children = last.map((): number[] => []);
  const seen = new Int32Array(n).fill(-1);
  const storage = new Int32Array(last.reduce((sum, j) => sum + factor.height[j] - 1, 0));
  const separators: Int32Array[] = [];
  for (let k = 0, end = 0; k < last.length; k++) {
    const first = end;
    const add = (i: number): void => {
      if (i > last[k] && seen[i] !== k) storage[end++] = i;
      seen[i] = k;
    };
    for (let p = start[k]; p < start[k + 1]; p++) add(below[order[p]]);
    for (const child of children[k]) separators[child].forEach(add);
    separators.push(storage.subarray(first, end).sort());
    if (parent[k] >= 0) children[parent[k]].push(k);
  }
  chainSiblings(separators, parent);
  return { owner, separators, parent };
}
