/** The rule by which the asymptotes move (Svanberg, 1987, 2002). */

/** Each is a share of a variable's range. */
export interface AsymptoteSettings {
  /** The first distance from the point to its asymptotes. */
  readonly first: number;
  /** The longest step. */
  readonly moveLimit: number;
}

const WIDEN = 1.2;
const NARROW = 0.7;
const LEAST_DISTANCE = 1e-9;
const MOST_DISTANCE = 10;
/** A step goes at most this share of the way to an asymptote. */
const REACH = 0.9;

/** The asymptotes x ± σ, and the box of the next step between them. */
export class Asymptotes {
  /** σ. */
  readonly distance: Float64Array;
  /** The least and the greatest change of each variable. */
  readonly least: Float64Array;
  readonly most: Float64Array;
  /** The width of each variable's bounds, or a stand-in where they are infinite. */
  readonly range: Float64Array;
  readonly #lower: Float64Array;
  readonly #upper: Float64Array;
  readonly #moveLimit: number;
  readonly #x: Float64Array;
  readonly #lastMove: Float64Array;

  constructor(
    { lower, upper }: { readonly lower: Float64Array; readonly upper: Float64Array },
    start: Float64Array,
    { first, moveLimit }: AsymptoteSettings,
  ) {
    this.#lower = lower;
    this.#upper = upper;
    this.#moveLimit = moveLimit;
    this.#x = start.slice();
    this.range = start.map((x, j) => {
      const width = upper[j] - lower[j];
      return width > 0 && Number.isFinite(width) ? width : 2 * (1 + Math.abs(x));
    });
    this.distance = this.range.map((range) => first * range);
    this.least = new Float64Array(start.length);
    this.most = new Float64Array(start.length);
    this.#lastMove = new Float64Array(start.length);
    this.moveTo(start);
  }

  /** Centres them on x: closer for a variable that turned back, wider for one that went on. */
  moveTo(x: Float64Array): void {
    const { distance, range } = this;
    for (let j = 0; j < x.length; j++) {
      const move = x[j] - this.#x[j];
      const trend = move * this.#lastMove[j];
      if (trend > 0) distance[j] = Math.min(WIDEN * distance[j], MOST_DISTANCE * range[j]);
      if (trend < 0) distance[j] = Math.max(NARROW * distance[j], LEAST_DISTANCE * range[j]);
      const reach = Math.min(REACH * distance[j], this.#moveLimit * range[j]);
      this.least[j] = Math.max(-reach, this.#lower[j] - x[j]);
      this.most[j] = Math.min(reach, this.#upper[j] - x[j]);
      this.#lastMove[j] = move;
      this.#x[j] = x[j];
    }
  }

  /** The centre plus a step. A step to a bound lands on it exactly. */
  pointAt(step: Float64Array): Float64Array {
    return this.#x.map((x, j) => {
      if (step[j] <= this.#lower[j] - x) return this.#lower[j];
      return step[j] >= this.#upper[j] - x ? this.#upper[j] : x + step[j];
    });
  }
}
