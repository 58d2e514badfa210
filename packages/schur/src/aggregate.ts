import type { BlockMap } from "./block-map.ts";

/** Places of a symmetric matrix, in both triangles, by columns and with ascending rows. */
export interface Aggregate {
  readonly columnStart: Int32Array;
  readonly rowIndex: Int32Array;
}

/** The diagonal of matrix block b and the places of all of F₀ … Fₘ, unless they are over `most`. */
export function aggregatePattern(map: BlockMap, b: number, most: number): Aggregate | undefined {
  const n = map.blocks[b].size;
  const { row, column } = map.problem.entries;
  const present = new Uint8Array(n * n);
  for (let i = 0; i < n; i++) present[i + i * n] = 1;
  let count = n;
  for (let e = map.entryStart[b]; e < map.entryStart[b + 1] && count <= most; e++) {
    if (present[row[e] + column[e] * n]) continue;
    present[row[e] + column[e] * n] = present[column[e] + row[e] * n] = 1;
    count += 2;
  }
  if (count > most) return undefined;
  const columnStart = new Int32Array(n + 1);
  const rowIndex = new Int32Array(count);
  for (let p = 0, k = 0; k < count; p++) {
    p = present.indexOf(1, p);
    rowIndex[k++] = p % n;
    columnStart[Math.floor(p / n) + 1] = k;
  }
  return { columnStart, rowIndex };
}

/** Where entry (i, j) is among the places, which must hold it. */
export function placeOf({ columnStart, rowIndex }: Aggregate, i: number, j: number): number {
  let [low, high] = [columnStart[j], columnStart[j + 1] - 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (rowIndex[middle] < i) low = middle + 1;
    else high = middle;
  }
  return low;
}
