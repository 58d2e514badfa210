import type { Kernels } from "@loewner/linalg";
import { dot, maxAbs } from "@loewner/linalg/vectors";
import { matrixSizes } from "./blocks.ts";
import { isCompact, scaledBlock } from "./compact/matrix.ts";
import { coneViolation } from "./cones.ts";
import { canonicalProblem } from "./entries.ts";
import type { Verdict } from "./presolve/reduction.ts";
import { innerProducts } from "./products.ts";
import { SlackGauge } from "./slack-gauge.ts";
import type { ConicProblem, DualBlock, MatrixPiece } from "./types.ts";

const pieceSize = ({ values, rank }: MatrixPiece): number =>
  rank === undefined ? maxAbs(values) : maxAbs(values) ** 2;

/** The largest entry of a block; for a factor, that of its largest term. */
const blockSize = (y: DualBlock): number =>
  isCompact(y) ? maxAbs(y.pieces.map(pieceSize)) : maxAbs(y);

function verifiedCertificate(
  problem: ConicProblem,
  dual: readonly DualBlock[],
  tolerance: number,
  kernels: Kernels,
): Verdict | undefined {
  const products = innerProducts(problem, dual);
  const value = products[0];
  if (!(value > 0)) return undefined;
  const sizes = matrixSizes(problem);
  // Any feasible x would need a term Fᵢ xᵢ far larger than F₀ is where Y lives.
  const largest = maxAbs(dual.map(blockSize));
  const constantSize = Math.min(sizes[0], innerProducts(problem, dual, true)[0] / largest);
  for (let i = 1; i < products.length; i++) {
    const allowed = (tolerance * value * sizes[i]) / constantSize;
    if (!(Math.abs(products[i]) <= allowed)) return undefined;
  }
  const certificate = dual.map((y) => scaledBlock(y, 1 / value));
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
  const violation = new SlackGauge(canonicalProblem(problem)).violation({ x: ray }, kernels, 0, 0);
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
