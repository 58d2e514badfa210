import type { ConicProblem } from "@loewner/problem";
import { keyStarts, orderByKey } from "@loewner/problem/toolkit";
import type { Structure } from "./structure.ts";

/** The most levels of a breadth-first search in the graph of F₀: at least half of its diameter. */
export function graphDepth({ entries }: ConicProblem, structure: Structure): number {
  const { firstRow, byMatrix, matrixStart } = structure;
  const [rows, count] = [firstRow[firstRow.length - 1], matrixStart[1]];
  // The two ends of an edge are neighbours here.
  const ends = new Int32Array(2 * count);
  for (let k = 0; k < count; k++) {
    const e = byMatrix[k];
    ends[2 * k] = firstRow[entries.block[e]] + entries.row[e];
    ends[2 * k + 1] = firstRow[entries.block[e]] + entries.column[e];
  }
  const [byRow, start] = [orderByKey(ends, rows), keyStarts(ends, rows)];
  const [level, queue] = [new Int32Array(rows), new Int32Array(rows)];
  let depth = 0;
  for (let root = 0, head = 0, tail = 0; root < rows; root++) {
    if (level[root] > 0) continue;
    level[root] = 1;
    for (queue[tail++] = root; head < tail; head++) {
      const i = queue[head];
      depth = Math.max(depth, level[i]);
      for (let p = start[i]; p < start[i + 1]; p++) {
        const j = ends[byRow[p] ^ 1];
        if (level[j] > 0) continue;
        level[j] = level[i] + 1;
        queue[tail++] = j;
      }
    }
  }
  return depth;
}
