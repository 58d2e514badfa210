import { dot } from "@loewner/linalg/vectors";
import { conjugateGradient, type KrylovOptions, type KrylovResult } from "@loewner/pcg";
import type { Inverse } from "./inverse.ts";

/** A safeguard: with multigrid, a damped system takes a few dozen. */
export const MOST_KRYLOV_ITERATIONS = 5000;

/**
 * Conjugate gradients that stop when rᵀM⁻¹r, which estimates the energy of the error, is at most
 * what `allowed` makes of its first value. Unlike the norm of r, that energy depends neither on the
 * mesh nor on the scale of any row.
 */
export function solveToEnergy(
  system: Pick<Inverse, "multiply" | "apply">,
  b: Float64Array,
  allowed: (first: number) => number,
  options: Pick<KrylovOptions, "start" | "out" | "workspace">,
): KrylovResult {
  let target: number | undefined;
  let reached = false;
  const apply = (r: Float64Array, z: Float64Array) => {
    system.apply(r, z);
    const energy = dot(r, z);
    target ??= allowed(energy);
    reached = energy <= target;
  };
  return conjugateGradient((x, y) => system.multiply(x, y), b, {
    ...options,
    preconditioner: { apply },
    monitor: () => reached && "stop",
    tolerance: 0,
    maxIterations: MOST_KRYLOV_ITERATIONS,
  });
}
