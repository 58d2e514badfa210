/** From the variables to the densities: filter, projection, and regions that are held. */
import { type DensityFilter, times } from "./filter.ts";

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
    const values = filter?.apply(x) ?? x.slice();
    for (let e = 0; e < values.length; e++) {
      let share = values[e];
      let slope = 1;
      if (!Number.isNaN(held[e])) {
        share = held[e];
        slope = 0;
      } else if (beta > 0) {
        const step = Math.tanh(beta * (share - 0.5));
        share = 0.5 + (step * this.steepness) / beta;
        slope = this.steepness * (1 - step * step);
      }
      this.#slopes[e] = slope * (high - low);
      if (share < ROUNDING) values[e] = low;
      else values[e] = share > 1 - ROUNDING ? high : low + share * (high - low);
    }
    return values;
  }

  /** The gradients by the variables, from those by the densities last computed. */
  pullBack(gradients: readonly Float64Array[]): Float64Array[] {
    const chained = gradients.map((gradient) => times(gradient.slice(), this.#slopes));
    return this.#parts.filter?.pullBack(chained) ?? chained;
  }
}
