import { dot, fillRandom, norm, scaleInto } from "@loewner/linalg/vectors";
import type { Merit } from "./merit.ts";

const INVERSE_ITERATIONS = 12;
const MAX_HALVINGS = 20;

/**
 * Fills `v` with a unit vector near the lowest eigenvector of H, by inverse iteration with a shift
 * that makes H positive definite. It does not point uphill. Returns vᵀ H v.
 */
export function lowestCurvature(merit: Merit, shift: number, v: Float64Array): number {
  const image = new Float64Array(v.length);
  fillRandom(v, 1);
  for (let k = 0; k < INVERSE_ITERATIONS; k++) {
    if (!merit.curvature.solve(shift, v, image)) return Number.NaN;
    scaleInto(1 / norm(image), image, v);
  }
  if (dot(merit.gradient, v) > 0) scaleInto(-1, v, v);
  merit.curvature.multiply(v, image);
  return dot(v, image);
}

/** At a saddle point or a maximum: moves downhill along negative curvature, if there is any. */
export function leaveSaddle(merit: Merit, shift: number): boolean {
  const direction = new Float64Array(merit.x.length);
  const curvature = lowestCurvature(merit, shift, direction);
  if (!(curvature < 0)) return false;
  let length = merit.maxStep(direction, Math.max(1, norm(merit.x)));
  for (let k = 0; k < MAX_HALVINGS; k++, length /= 2) {
    const promised = (curvature * length * length) / 2;
    if (-promised < 1e4 * merit.noise + 1e-12) return false;
    const change = merit.probe(direction, length) - merit.value;
    if (change < promised / 4 && merit.advance()) return true;
  }
  return false;
}
