import type { Kernels } from "@loewner/linalg";
import { dot, maxAbs } from "@loewner/linalg/vectors";
import type { ConicBlock } from "./types.ts";

/** The orthogonal map between the rotated and the plain second-order cone; its own inverse. */
export function rotated(s: Float64Array): Float64Array {
  const turned = s.slice();
  turned[0] = (s[0] + s[1]) * Math.SQRT1_2;
  turned[1] = (s[0] - s[1]) * Math.SQRT1_2;
  return turned;
}

const tailNorm = (s: Float64Array): number => Math.sqrt(dot(s.subarray(1), s.subarray(1)));

function semidefiniteViolation(n: number, s: Float64Array, kernels: Kernels): number {
  // A Cholesky factor settles the usual case at a fraction of an eigenvalue's cost. Rows that are
  // all zero would spoil it, and have no bearing on the answer.
  const work = s.slice();
  for (let i = 0; i < n; i++) {
    if (s[i + i * n] === 0 && maxAbs(s.subarray(i * n, (i + 1) * n)) === 0) work[i + i * n] = 1;
  }
  if (kernels.cholesky(n, work, n)) return 0;
  const eigenvalues = new Float64Array(n);
  work.set(s);
  kernels.symmetricEigen(n, work, n, eigenvalues, false);
  return Math.max(0, -eigenvalues[0]);
}

function blockViolation({ cone, size }: ConicBlock, s: Float64Array, kernels: Kernels): number {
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
      return semidefiniteViolation(size, s, kernels);
  }
}

/** max(0, −λmin) over all blocks, in the cones of S or in those of Y. */
export function coneViolation(
  blocks: readonly ConicBlock[],
  values: readonly Float64Array[],
  side: "slack" | "dual",
  kernels: Kernels,
): number {
  return blocks.reduce((worst, block, b) => {
    const free = side === "dual" && block.cone === "zero";
    return free ? worst : Math.max(worst, blockViolation(block, values[b], kernels));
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
