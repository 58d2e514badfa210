import type { Row } from "../rows.ts";

/** Linear rows, with the bounds of the n variables followed by those of the rows. */
export interface LinearSystem {
  readonly rows: readonly Row[];
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

const MOST_PASSES = 8;
/** The relative error that a row may have before anything is concluded from it. */
const MARGIN = 1e-7;

/**
 * Narrows the variables' bounds to what sign · row ≤ limit allows. Returns the number of bounds
 * that moved by much, or −1 if the row cannot hold.
 */
function narrow(
  { index, value }: Row,
  sign: number,
  limit: number,
  { lower, upper }: LinearSystem,
  isInteger: Uint8Array,
): number {
  let least = 0;
  let magnitude = 1;
  let unbounded = -1;
  for (let k = 0; k < index.length; k++) {
    const a = sign * value[k];
    const term = a * (a > 0 ? lower[index[k]] : upper[index[k]]);
    if (term === -Infinity) {
      if (unbounded >= 0) return 0;
      unbounded = k;
    } else {
      least += term;
      magnitude += Math.abs(term);
    }
  }
  const room = limit - least + MARGIN * magnitude;
  if (unbounded < 0 && room < 0) return -1;
  let moved = 0;
  for (let k = Math.max(unbounded, 0); k < (unbounded < 0 ? index.length : unbounded + 1); k++) {
    const j = index[k];
    const a = sign * value[k];
    const reach = room / a + (k === unbounded ? 0 : a > 0 ? lower[j] : upper[j]);
    const bound = isInteger[j] ? (a > 0 ? Math.floor(reach) : Math.ceil(reach)) + 0 : reach;
    const width = upper[j] - lower[j];
    const gain = a > 0 ? upper[j] - bound : bound - lower[j];
    if (!(gain > 0)) continue;
    if (gain > width) return -1;
    (a > 0 ? upper : lower)[j] = bound;
    if (isInteger[j] || gain >= 0.05 * width) moved++;
  }
  return moved;
}

/**
 * Narrows the variables' bounds by what each row implies (Savelsbergh, 1994), for the rows that
 * `holds` picks. False when no point with whole integers is left.
 */
export function propagateBounds(
  system: LinearSystem,
  isInteger: Uint8Array,
  holds: (row: number) => boolean,
): boolean {
  const { rows, lower, upper } = system;
  for (let pass = 0, moved = 1; pass < MOST_PASSES && moved > 0; pass++) {
    moved = 0;
    for (let i = 0, k = isInteger.length; i < rows.length; i++, k++) {
      if (!holds(i)) continue;
      const above = upper[k] < Infinity ? narrow(rows[i], 1, upper[k], system, isInteger) : 0;
      const below = lower[k] > -Infinity ? narrow(rows[i], -1, -lower[k], system, isInteger) : 0;
      if (above < 0 || below < 0) return false;
      moved += above + below;
    }
  }
  return true;
}
