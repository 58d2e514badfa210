import type { ConicProblem } from "@loewner/problem";
import { findStructure, firstRank, hasOnlyMatrices, productOperations } from "./structure.ts";

/** Random graphs take a few hundred products with the Hessian, and grids a few thousand. */
const TYPICAL_PRODUCTS = 1500;

/** What the low-rank method would have to do. */
export interface LowRankCost {
  /** The floating-point operations of a typical run. */
  readonly operations: number;
  /** The constraints that fix a sum of diagonal entries of Y, and are met exactly. */
  readonly diagonalConstraints: number;
  /** The constraints that are left to the augmented Lagrangian. */
  readonly furtherConstraints: number;
}

/**
 * The cost on a canonical problem, from its structure alone. There is none unless the diagonal
 * constraints bound all of Y, since the method is otherwise slow or fails.
 */
export function lowRankCost(problem: ConicProblem): LowRankCost | undefined {
  if (!hasOnlyMatrices(problem)) return undefined;
  const { firstRow, matrixStart, spheres, freeRows, further } = findStructure(problem);
  if (freeRows > 0) return undefined;
  const rows = firstRow[problem.blocks.length];
  const entries = further.reduce((sum, i) => sum + matrixStart[i + 2] - matrixStart[i + 1], 0);
  const column = productOperations(rows, 2 * matrixStart[1], 2 * entries);
  return {
    operations: TYPICAL_PRODUCTS * firstRank(rows, problem.objective.length) * column,
    diagonalConstraints: spheres.length,
    furtherConstraints: further.length,
  };
}
