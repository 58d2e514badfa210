/* Displacements and compliances from a stiffness matrix that may be singular. */
import { choleskySolver, type SparseMatrix, sparseMultiply } from "@loewner/linalg";
import { InputError } from "@loewner/linalg/input";
import { axpby, axpy, dot, maxAbs } from "@loewner/linalg/vectors";
import type { VulnerabilityOptions } from "./types.ts";

export interface Flexibility {
  /** (K + ε I)⁻¹ f, which is very large along a mechanism that f drives. */
  displace(force: Float64Array): Float64Array;
  /** fᵀ K⁻¹ f; infinite if the design does not carry f. */
  compliance(force: Float64Array): number;
}

/** ε as a share of K's largest entry: the first at which rounding lets the factorisation through. */
const SHIFTS = [1e-14, 1e-12, 1e-10];
const MOST_REFINEMENTS = 12;

/** The share of the work by which a refinement may still change it. */
const SETTLED = 1e-10;
const UNSETTLED = 1e-3;

export function flexibilityOf(K: SparseMatrix, options: VulnerabilityOptions): Flexibility {
  const { kernels, linearSolver = choleskySolver({ kernels }) } = options;
  const system = linearSolver.analyse(K);
  const size = maxAbs(K.values) || 1;
  if (!SHIFTS.some((shift) => system.factor(K, shift * size).status === "factored")) {
    throw new InputError("the stiffness matrix must be finite and positive semidefinite");
  }
  function displace(force: Float64Array): Float64Array {
    const u = force.slice();
    system.solve(u);
    return u;
  }
  // Refinement removes the shift's effect. Along a mechanism each step adds as much work as the last.
  function compliance(force: Float64Array): number {
    const u = displace(force);
    const residual = new Float64Array(u.length);
    let change = 0;
    for (let step = 0; step < MOST_REFINEMENTS; step++) {
      sparseMultiply(K, u, residual);
      axpby(1, force, -1, residual);
      const correction = displace(residual);
      axpy(1, correction, u);
      change = Math.abs(dot(force, correction));
      if (change <= SETTLED * dot(force, u)) break;
    }
    const work = dot(force, u);
    return change <= UNSETTLED * work ? work : Infinity;
  }
  return { displace, compliance };
}
