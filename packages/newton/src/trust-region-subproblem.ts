import { axpy, dot, norm, scaleInto } from "@loewner/linalg/vectors";
import { conjugateGradient, krylovWorkspace } from "@loewner/pcg";
import type { Merit } from "./merit.ts";
import { lowestCurvature } from "./negative-curvature.ts";

/**
 * Makes a function that minimises gᵀd + ½ dᵀ H d over the steps d within a radius. That function
 * fills `step`, and returns its length in the norm of the region: the radius itself on the boundary.
 */
export type TrustRegionSubproblem = (
  merit: Merit,
) => (radius: number, step: Float64Array) => number;

const MAX_SHIFTS = 60;
/** The share of the radius by which a step may miss the boundary. */
const BOUNDARY_SLACK = 0.2;
const CG_TOLERANCE = 1e-3;

/** Extends a step that falls short to the boundary along the lowest curvature, if that gains. */
function completeHardCase(
  merit: Merit,
  shift: number,
  radius: number,
  step: Float64Array,
): boolean {
  const v = new Float64Array(step.length);
  if (!(lowestCurvature(merit, shift, v) < -shift / 2)) return false;
  const along = dot(step, v);
  axpy(Math.sqrt(along * along + radius * radius - dot(step, step)) - along, v, step);
  return true;
}

/** Moré and Sorensen (1983): Newton's method for the shift at which the step meets the boundary. */
export const exactSubproblem: TrustRegionSubproblem = (merit) => {
  const second = new Float64Array(merit.x.length);
  const downhill = new Float64Array(merit.x.length);
  let previous = 0;
  return (radius, step) => {
    scaleInto(-1, merit.gradient, downhill);
    const solve = (shift: number) => merit.curvature.solve(shift, downhill, step);
    let [low, high, shift] = [0, Number.POSITIVE_INFINITY, 0];
    for (let k = 0; k < MAX_SHIFTS && low <= 0.95 * high && high > 1e-14; k++) {
      let next = Number.NaN;
      if (solve(shift)) {
        const length = norm(step);
        if (shift === 0 && length < radius) return length;
        if (Math.abs(length - radius) <= BOUNDARY_SLACK * radius) {
          previous = shift;
          return radius;
        }
        if (length > radius) low = shift;
        else high = shift;
        merit.curvature.solve(shift, step, second);
        next = shift + ((length * length) / dot(step, second)) * (length / radius - 1);
      } else low = shift;
      if (next > low && next < high) shift = next;
      else if (Number.isFinite(high)) shift = Math.max(Math.sqrt(low * high), high / 100);
      else shift = low > 0 ? 10 * low : previous || 1e-4;
    }
    if (!(Number.isFinite(high) && solve(high))) return Number.NaN;
    previous = high;
    return completeHardCase(merit, high, radius, step) ? radius : norm(step);
  };
};

/** Steihaug (1983): conjugate gradients up to the boundary, in the norm of the preconditioner. */
export const steihaug: TrustRegionSubproblem = (merit) => {
  const downhill = new Float64Array(merit.x.length);
  const workspace = krylovWorkspace();
  const product = (v: Float64Array, out: Float64Array) => merit.curvature.multiply(v, out);
  return (radius, step) => {
    const preconditioner = merit.curvature.preconditioner();
    const options = { radius, preconditioner, tolerance: CG_TOLERANCE, out: step, workspace };
    scaleInto(-1, merit.gradient, downhill);
    const { status } = conjugateGradient(product, downhill, options);
    if (status === "boundary" || status === "negative-curvature") return radius;
    const length = preconditioner ? Math.sqrt(Math.abs(dot(downhill, step))) : norm(step);
    return Math.min(length, 0.99 * radius);
  };
};
