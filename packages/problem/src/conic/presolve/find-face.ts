import { firstRows } from "../blocks.ts";
import { keyStarts, orderByKey } from "../entries.ts";
import type { ConicProblem } from "../types.ts";

/** Rows in which every feasible S, or every feasible Y, is zero. */
export interface Face {
  readonly side: "slack" | "dual";
  /** A flag for each row of all the blocks. */
  readonly rows: Uint8Array;
  /** For Y: a d with cᵀd = 0, whose Σ Fᵢ dᵢ is definite on those rows and zero elsewhere. */
  readonly direction: Float64Array;
}

/** A row of S with nothing on the diagonal must be zero throughout. */
function faceOfSlack({ objective, blocks, entries }: ConicProblem): Face | undefined {
  const { block, row, column } = entries;
  const first = firstRows(blocks);
  const rows = new Uint8Array(first[blocks.length]);
  for (const [e, b] of block.entries()) rows[first[b] + row[e]] = rows[first[b] + column[e]] = 1;
  for (const [e, b] of block.entries()) if (row[e] === column[e]) rows[first[b] + row[e]] = 0;
  const direction = new Float64Array(objective.length);
  return rows.includes(1) ? { side: "slack", rows, direction } : undefined;
}

/** ⟨Fᵢ, Y⟩ = 0 makes Y zero on the rows of an Fᵢ that is definite there, here by diagonal dominance. */
function faceOfDual({ objective, blocks, entries }: ConicProblem): Face | undefined {
  const { matrix, block, row, column, value } = entries;
  const first = firstRows(blocks);
  const rows = new Uint8Array(first[blocks.length]);
  const direction = new Float64Array(objective.length);
  const start = keyStarts(matrix, objective.length + 1);
  const order = orderByKey(matrix, objective.length + 1);
  for (const [i, cost] of objective.entries()) {
    if (cost !== 0 || start[i + 1] === start[i + 2]) continue;
    const own = order.subarray(start[i + 1], start[i + 2]);
    if (own.some((e) => !["semidefinite", "diagonal"].includes(blocks[block[e]].cone))) continue;
    const sign = Math.sign(value[own[0]]);
    const margins = new Map<number, number>();
    for (const e of own) {
      const term = row[e] === column[e] ? (sign * value[e]) / 2 : -Math.abs(value[e]);
      for (const r of [first[block[e]] + row[e], first[block[e]] + column[e]]) {
        margins.set(r, (margins.get(r) ?? 0) + term);
      }
    }
    if ([...margins.values()].some((margin) => margin <= 0)) continue;
    direction[i] = sign;
    for (const r of margins.keys()) rows[r] = 1;
  }
  return rows.includes(1) ? { side: "dual", rows, direction } : undefined;
}

/** A face that the pattern of a canonical problem shows. */
export const findFace = (problem: ConicProblem): Face | undefined =>
  faceOfSlack(problem) ?? faceOfDual(problem);
