/** From the variables to the densities: filter, projection, and regions that are held. */
import type { DensityFilter } from "./filter.ts";

/** What the map is made of. Variables and `held` are shares of the range between the bounds. */
export interface MapParts {
  readonly bounds: readonly [number, number];
  readonly filter: DensityFilter | undefined;
  /** β of the projection of Wang, Lazarov and Sigmund (2011) at the threshold ½; 0 for none. */
  readonly sharpness: number;
  /** The share at which each element is held; NaN where it is free. */
  readonly held: Float64Array;
}

/** A share this close to a bound is at it. */
const ROUNDING = 1e-12;

export class DensityMap {
  /** The bounds of the variables. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** The greatest slope of the projection. */
  readonly steepness: number;
  readonly #parts: MapParts;
  /** The derivative of each density by its filtered variable, at the latest point. */
  readonly #slopes: Float64Array;

  constructor(parts: MapParts) {
    const { held, sharpness: beta } = parts;
    this.#parts = parts;
    this.lower = held.map((share) => (Number.isNaN(share) ? 0 : share));
    this.upper = held.map((share) => (Number.isNaN(share) ? 1 : share));
    this.steepness = beta > 0 ? beta / (2 * Math.tanh(beta / 2)) : 1;
    this.#slopes = new Float64Array(held.length);
  }

  /** The nearest variables within their bounds. */
  clamp(x: Float64Array): Float64Array {
    return x.map((value, e) => Math.min(this.upper[e], Math.max(this.lower[e], value)));
  }

  densities(x: Float64Array): Float64Array {
    const { bounds, filter, sharpness: beta, held } = this.#parts;
    const [low, high] = bounds;
    return (filter?.apply(x) ?? x).map((mean, e) => {
      let [share, slope] = [mean, 1];
      if (!Number.isNaN(held[e])) [share, slope] = [held[e], 0];
      else if (beta > 0) {
        const step = Math.tanh(beta * (mean - 0.5));
        share = 0.5 + (step * this.steepness) / beta;
        slope = this.steepness * (1 - step * step);
      }
      this.#slopes[e] = slope * (high - low);
      if (share < ROUNDING) return low;
      return share > 1 - ROUNDING ? high : low + share * (high - low);
    });
  }

  /** The gradient by the variables, from that by the densities last computed. */
  pullBack(gradient: Float64Array): Float64Array {
    const chained = gradient.map((value, e) => value * this.#slopes[e]);
    return this.#parts.filter?.pullBack(chained) ?? chained;
  }
}
