// Writes a full matrix as α b bᵀ and a sparse rest, where it is one. Sums over all of Y, penalties on
// the balance of a cut and the null model of modularity all have that form.
import type { ConicProblem } from "@loewner/problem";
import type { EntryIndex } from "./structure.ts";

/** α b bᵀ. */
export interface Spike {
  readonly weight: number;
  readonly b: Float64Array;
}

/** Rows are numbered through all blocks. */
export interface Split extends Spike {
  /** The entries of one triangle. */
  readonly rest: (readonly [row: number, column: number, value: number])[];
}

/** Fewer entries than this cost too little to matter. */
const LEAST_ENTRIES = 200;
/** The entries must fill this share of a block's triangle, and the rest at most this share of them. */
const SHARE = 0.25;
/** b is the median of so many columns, each of which the rest spoils in a few places. */
const PIVOTS = 7;
/** A smaller relative difference from the spike is rounding. */
const ROUNDING = 1e-13;

function median(values: ArrayLike<number>): number {
  const sorted = Float64Array.from(values).filter(Number.isFinite).sort();
  return sorted[sorted.length >> 1] ?? Number.NaN;
}

/** The spike that most entries of a full symmetric matrix would agree with, if there is one. */
function guessSpike(n: number, a: Float64Array): Spike {
  const column = (j: number) => a.subarray(j * n, (j + 1) * n);
  const used = Array.from({ length: n }, (_, j) => j).filter((j) =>
    column(j).some((value, i) => value !== 0 && i !== j),
  );
  const pivots = Array.from(
    { length: PIVOTS },
    (_, k) => used[Math.floor((k * used.length) / PIVOTS)],
  );
  const first = column(pivots[0]);
  const ratios = pivots.map((j) => median(column(j).map((value, i) => first[i] / value)));
  const b = first.map((_, i) => median(pivots.map((j, k) => ratios[k] * a[i + j * n])));
  const weights = pivots.map((j) => median(column(j).map((value, i) => value / (b[i] * b[j]))));
  return { weight: median(weights), b };
}

/** Fₖ of a canonical problem, split if that leaves few entries. */
export function splitSpike(
  { blocks, entries }: ConicProblem,
  { firstRow, byMatrix, matrixStart }: EntryIndex,
  k: number,
): Split | undefined {
  const own = byMatrix.subarray(matrixStart[k], matrixStart[k + 1]);
  if (own.length < LEAST_ENTRIES) return undefined;
  const { block, row, column, value } = entries;
  const home = block[own[own.length >> 1]];
  const [n, offset] = [blocks[home].size, firstRow[home]];
  if (own.length < (SHARE * n * n) / 2 || blocks[home].cone !== "semidefinite") return undefined;
  const a = new Float64Array(n * n);
  const rest: Split["rest"] = [];
  for (let p = 0; p < own.length; p++) {
    const e = own[p];
    if (block[e] === home) a[row[e] + column[e] * n] = a[column[e] + row[e] * n] = value[e];
    else rest.push([firstRow[block[e]] + row[e], firstRow[block[e]] + column[e], value[e]]);
  }
  const { weight, b } = guessSpike(n, a);
  for (let j = 0; j < n; j++) {
    for (let i = j; i < n; i++) {
      const part = weight * b[i] * b[j];
      const left = a[i + j * n] - part;
      if (!(Math.abs(left) <= ROUNDING * Math.abs(part))) rest.push([offset + i, offset + j, left]);
    }
    if (rest.length > SHARE * own.length) return undefined;
  }
  const whole = new Float64Array(firstRow[blocks.length]);
  whole.set(b, offset);
  return { weight, b: whole, rest };
}
