import type { Kernels } from "@loewner/linalg";
import type { BlockMap } from "./block-map.ts";
import { congruenceWork } from "./diagonal.ts";

/** No matrix is factored whose dense part is larger than this: it would take gigabytes. */
const LARGEST_FACTOR = 16_000;
/** Below this cost, about a millisecond, the choice does not matter. */
const NEGLIGIBLE = 1e6;

/** The most variables that meet in one matrix block or cone: the matrix is dense on those. */
function largestClique({ problem, entryStart, blocks }: BlockMap): number {
  const { matrix } = problem.entries;
  let largest = 0;
  for (let b = 2; b < blocks.length; b++) {
    let count = 0;
    for (let e = entryStart[b]; e < entryStart[b + 1]; e++) {
      if (e === entryStart[b] || matrix[e] !== matrix[e - 1]) count++;
    }
    largest = Math.max(largest, count);
  }
  return largest;
}

/** Times, in multiply-adds of a scalar loop. */
export interface SchurCosts {
  /** Assembling and factoring the matrix: infinite if it is too large, and 0 if negligible. */
  readonly factor: number;
  /** One product with the implicit matrix. */
  readonly product: number;
  /** One solve with the factor. */
  readonly substitution: number;
}

/** What it costs to factor a Schur complement, and to work without it. */
export function schurCosts(jacobian: BlockMap, kernels: Kernels): SchurCosts {
  const clique = largestClique(jacobian);
  const speedup = { native: 30, wasm: 8 }[kernels.name] ?? 1;
  const product = jacobian.blocks.reduce(
    (sum, { cone, size: n }) =>
      sum + (cone === "semidefinite" ? 2000 + 6 * n * n + (2 * n ** 3) / speedup : 4 * n),
    6 * jacobian.problem.entries.value.length + 10 * jacobian.variables,
  );
  const factor =
    clique > LARGEST_FACTOR
      ? Number.POSITIVE_INFINITY
      : congruenceWork(jacobian, kernels) + clique ** 3 / 6 / speedup + 2 * clique ** 2;
  return { factor: factor < NEGLIGIBLE ? 0 : factor, product, substitution: clique ** 2 / 3 };
}
