/** The basic trust-region method of Conn, Gould and Toint (2000). */

import { InputError, rejectUnknownKeys } from "@loewner/linalg/input";
import { dot, norm } from "@loewner/linalg/vectors";
import { type InnerSolver, NO_STEP } from "./merit.ts";
import { exactSubproblem, type TrustRegionSubproblem } from "./trust-region-subproblem.ts";

/** The options of `trustRegion`. */
export interface TrustRegionOptions {
  /** Default `exactSubproblem`. */
  readonly subproblem?: TrustRegionSubproblem;
  /** The first radius. Default: the length of the starting point, and at least 1. */
  readonly radius?: number;
}

const MAX_REJECTIONS = 40;
const ACCEPTABLE = 0.01;
const POOR = 0.25;
const GOOD = 0.7;

/** Newton's method within a radius that follows how well the quadratic model predicts. */
export function trustRegion(options: TrustRegionOptions = {}): InnerSolver {
  rejectUnknownKeys(options, ["subproblem", "radius"]);
  const { subproblem = exactSubproblem } = options;
  if (typeof subproblem !== "function") {
    throw new InputError('option "subproblem" must be a function, such as steihaug');
  }
  if (options.radius !== undefined && !(options.radius > 0 && Number.isFinite(options.radius))) {
    throw new InputError(`option "radius" must be a positive number, not ${options.radius}`);
  }
  return {
    name: "trust-region",
    begin(merit) {
      const minimiseModel = subproblem(merit);
      const step = new Float64Array(merit.x.length);
      const image = new Float64Array(merit.x.length);
      const firstRadius = () => options.radius ?? Math.max(1, norm(merit.x));
      let radius = firstRadius();
      return () => {
        for (let rejections = 0; rejections < MAX_REJECTIONS; rejections++) {
          const size = minimiseModel(radius, step);
          if (!(size >= 0)) break;
          const inside = size < radius;
          const slope = dot(merit.gradient, step);
          merit.curvature.multiply(step, image);
          const length = merit.maxStep(step, 1);
          const predicted = -length * (slope + (length * dot(step, image)) / 2);
          const gained = merit.value - merit.probe(step, length);
          const negligible = Math.abs(predicted) <= merit.noise && gained >= -merit.noise;
          const ratio = negligible
            ? 1
            : (gained + merit.noise) / (Math.abs(predicted) + merit.noise);
          const accepted = ratio >= ACCEPTABLE && merit.advance();
          if (!accepted || ratio < POOR) radius = (length * size) / 4;
          else if (ratio > GOOD) radius = Math.max(radius, 4 * length * size);
          if (accepted) return { length, decrement: inside ? -slope : NO_STEP.decrement };
          if (radius === 0) break;
        }
        radius = firstRadius();
        return NO_STEP;
      };
    },
  };
}
