import type { Point } from "./evaluator.ts";
import type { Column } from "./linearise.ts";
import { isBinary, type Space } from "./space.ts";

interface Sighting {
  readonly column: Column;
  readonly point: Point;
  /** At how many points in a row the column was the same; −∞ once it has changed. */
  readonly repeats: number;
  reuses: number;
}

/** A column is first reused after this many repeats. */
const TRUSTED = 2;

/**
 * Saves the neighbours of integers whose effect does not depend on the other variables, as that of
 * a fixed charge does not. Each time such a column is confirmed, it is reused twice as often.
 */
export class SteadyColumns {
  readonly #space: Space;
  readonly #seen = new Map<number, Sighting>();

  constructor(space: Space) {
    this.#space = space;
  }

  /** The column of integer j at z, if it need not be measured. */
  recall(j: number, z: Float64Array): Column | undefined {
    const last = this.#seen.get(j);
    if (!last || !this.#applies(last, j, z)) return undefined;
    if (++last.reuses > 2 ** (last.repeats - TRUSTED)) return undefined;
    const { column, point } = last;
    return z[j] === point.z[j] ? column : { ...column, step: -column.step };
  }

  observe(j: number, point: Point, column: Column): void {
    const last = this.#seen.get(j);
    if (last?.point.z.every((value, k) => k === j || value === point.z[k])) return;
    let repeats = Math.min(last?.repeats ?? 0, 0);
    if (last && this.#applies(last, j, point.z)) {
      const { index, value } = last.column.slope;
      const same = (i: number, k: number): boolean => {
        const size =
          Math.abs(value[k]) + Math.abs(point.values[i]) + Math.abs(last.point.values[i]);
        return (
          column.slope.index[k] === i && Math.abs(column.slope.value[k] - value[k]) <= 1e-12 * size
        );
      };
      const steady = index.length === column.slope.index.length && index.every(same);
      repeats = steady ? last.repeats + 1 : -Infinity;
    }
    this.#seen.set(j, { column, point, repeats, reuses: 0 });
  }

  #applies(last: Sighting, j: number, z: Float64Array): boolean {
    return z[j] === last.point.z[j] || isBinary(this.#space, j);
  }
}
