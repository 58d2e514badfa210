import type { Kernels } from "@loewner/linalg";
import { dot, maxAbs } from "@loewner/linalg/vectors";
import { columnStrides, innerProducts, matrixSizes, slackAt } from "./blocks.ts";
import { coneViolation } from "./cones.ts";
import type { Verdict } from "./presolve/reduction.ts";
import type { ConicProblem } from "./types.ts";

/** ⟨F₀, Y⟩ with no cancellation between its terms. */
function constantMagnitude(
  { blocks, entries }: ConicProblem,
  dual: readonly Float64Array[],
): number {
  const { matrix, block, row, column, value } = entries;
  const strides = columnStrides(blocks);
  let sum = 0;
  for (let e = 0; e < value.length; e++) {
    if (matrix[e] > 0) continue;
    const y = dual[block[e]][row[e] + column[e] * strides[block[e]]];
    sum += (row[e] === column[e] ? 1 : 2) * Math.abs(value[e] * y);
  }
  return sum;
}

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
  // Any feasible x would need a term Fᵢ xᵢ far larger than F₀ is where Y lives.
  const largest = dual.reduce((most, y) => Math.max(most, maxAbs(y)), 0);
  const constantSize = Math.min(sizes[0], constantMagnitude(problem, dual) / largest);
  for (let i = 1; i < products.length; i++) {
    const allowed = (tolerance * value * sizes[i]) / constantSize;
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
