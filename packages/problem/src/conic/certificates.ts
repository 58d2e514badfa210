import type { Kernels } from "@loewner/linalg";
import { innerProducts, matrixSizes, slackAt } from "./blocks.ts";
import { coneViolation } from "./cones.ts";
import type { Verdict } from "./presolve/reduction.ts";
import type { ConicProblem } from "./types.ts";
import { dot, maxAbs } from "./vectors.ts";

function verifiedCertificate(
  problem: ConicProblem,
  dual: readonly Float64Array[],
  tolerance: number,
  kernels: Kernels,
): Verdict | undefined {
  const products = innerProducts(problem, dual);
  const value = products[0];
  if (!(value > 0)) return undefined;
  const sizes = matrixSizes(problem);
  for (let i = 1; i < products.length; i++) {
    const allowed = tolerance * value * Math.max(1, sizes[i] / sizes[0]);
    if (!(Math.abs(products[i]) <= allowed)) return undefined;
  }
  const certificate = dual.map((y) => y.map((entry) => entry / value));
  const violation = coneViolation(problem.blocks, certificate, "dual", kernels);
  return violation * sizes[0] <= tolerance ? { certificate } : undefined;
}

function verifiedRay(
  problem: ConicProblem,
  direction: Float64Array,
  tolerance: number,
  kernels: Kernels,
): Verdict | undefined {
  const descent = -dot(problem.objective, direction);
  if (!(descent > 0)) return undefined;
  const ray = direction.map((entry) => entry / descent);
  const sizes = matrixSizes(problem);
  const largestTerm = maxAbs(ray.map((entry, i) => entry * sizes[i + 1]));
  const violation = coneViolation(problem.blocks, slackAt(problem, ray, 0), "slack", kernels);
  return violation <= tolerance * Math.max(1, largestTerm) ? { ray } : undefined;
}

/** The evidence, normalised, if it holds on this problem's data. */
export function verifiedVerdict(
  problem: ConicProblem,
  verdict: Verdict,
  tolerance: number,
  kernels: Kernels,
): Verdict | undefined {
  return "ray" in verdict
    ? verifiedRay(problem, verdict.ray, tolerance, kernels)
    : verifiedCertificate(problem, verdict.certificate, tolerance, kernels);
}
