import type { SymmetricMatrix } from "@loewner/linalg";
import type { Curvature } from "./merit.ts";

/**
 * A Hessian H as a matrix. It may be bordered, [G Bᵀ; B −D] with D diagonal, and then stands for
 * H = G + Bᵀ D⁻¹ B: with equality constraints, that is their KKT matrix.
 */
export interface AssembledHessian {
  readonly matrix: SymmetricMatrix;
  /** The number of negative eigenvalues that `matrix` has when H is positive definite. */
  readonly negative: number;
}

/** The ways in which a merit function offers its Hessian at the current point. */
export interface Hessian {
  readonly size: number;
  /** Known to be positive semidefinite, so that a failed factorisation is due to rounding. */
  readonly convex: boolean;
  /** out ← H v. */
  multiply(v: Float64Array, out: Float64Array): void;
  /** The diagonal of H, or a positive stand-in of the same scale. */
  diagonal(out: Float64Array): void;
  /** In the same pattern at every call with the same argument. */
  assemble(allowBorder: boolean): AssembledHessian;
}

/** A curvature that keeps work from one call to the next, and must be told when H changes. */
export interface CachedCurvature extends Curvature {
  invalidate(): void;
}

/** Seconds by phase. */
export type Timings = Record<string, number>;

/** Runs the work, and adds its seconds to the named phase. */
export function timed<T>(timings: Timings, phase: string, work: () => T): T {
  const began = performance.now();
  const result = work();
  timings[phase] = (timings[phase] ?? 0) + (performance.now() - began) / 1000;
  return result;
}
