import type { Kernels } from "@loewner/linalg";
import { dot, maxAbs } from "@loewner/linalg/vectors";
import { compactViolation } from "./compact/completion.ts";
import { isCompact } from "./compact/matrix.ts";
import { denseViolation } from "./definiteness.ts";
import type { ConicBlock, DualBlock } from "./types.ts";

/** The orthogonal map between the rotated and the plain second-order cone; its own inverse. */
export function rotated(s: Float64Array): Float64Array {
  const turned = s.slice();
  turned[0] = (s[0] + s[1]) * Math.SQRT1_2;
  turned[1] = (s[0] - s[1]) * Math.SQRT1_2;
  return turned;
}

const tailNorm = (s: Float64Array): number => Math.sqrt(dot(s.subarray(1), s.subarray(1)));

/** How far one block is outside its cone. A matrix within `harmless` of it may give 0. */
export function blockViolation(
  { cone, size }: ConicBlock,
  s: DualBlock,
  kernels: Kernels,
  harmless = 0,
): number {
  if (isCompact(s)) return compactViolation(s, kernels, harmless);
  switch (cone) {
    case "zero":
      return maxAbs(s);
    case "diagonal":
      return s.reduce((worst, entry) => Math.max(worst, -entry), 0);
    case "second-order":
      return Math.max(0, tailNorm(s) - s[0]);
    case "rotated-second-order":
      return blockViolation({ cone: "second-order", size }, rotated(s), kernels);
    case "semidefinite":
      return denseViolation(size, s, kernels, harmless);
  }
}

/** max(0, −λmin) over all blocks, in the cones of S or in those of Y. */
export function coneViolation(
  blocks: readonly ConicBlock[],
  values: readonly DualBlock[],
  side: "slack" | "dual",
  kernels: Kernels,
  harmless = 0,
): number {
  return blocks.reduce((worst, block, b) => {
    const free = side === "dual" && block.cone === "zero";
    return free ? worst : Math.max(worst, blockViolation(block, values[b], kernels, harmless));
  }, 0);
}

/** A Y of unit size in the dual cone that makes ⟨S, Y⟩ least, for a matrix or a plain cone. */
export function separatingDual(block: ConicBlock, s: Float64Array, kernels: Kernels): Float64Array {
  if (block.cone === "second-order") {
    const norm = tailNorm(s) || 1;
    return s.map((entry, i) => (i === 0 ? 1 : -entry / norm));
  }
  const n = block.size;
  const vectors = s.slice();
  kernels.symmetricEigen(n, vectors, n, new Float64Array(n), true);
  return s.map((_, p) => vectors[p % n] * vectors[Math.floor(p / n)]);
}
