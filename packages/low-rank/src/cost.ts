import type { ConicProblem } from "@loewner/problem";
import { graphDepth } from "./depth.ts";
import { splitSpike } from "./spike.ts";
import { findStructure, firstRank, hasOnlyMatrices, productOperations } from "./structure.ts";

/**
 * Products with the Hessian in a typical run. Each carries a change only a few edges further, so
 * that a long graph needs many. Further constraints need several minimisations, which grow harder
 * with their number for each row.
 */
const PRODUCTS = { least: 300, perLevel: 20, forFurther: 300 };

/** A few rows may lie on no sphere, as the slacks of further constraints do. */
const FREE_SHARE = 0.02;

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
 * constraints bound nearly all of Y, since the method is otherwise slow or fails.
 */
export function lowRankCost(problem: ConicProblem): LowRankCost | undefined {
  if (!hasOnlyMatrices(problem)) return undefined;
  const structure = findStructure(problem);
  const { firstRow, matrixStart, spheres, freeRows, idleRows, further } = structure;
  const rows = firstRow[problem.blocks.length];
  if (freeRows - idleRows.length > Math.min(further.length, FREE_SHARE * rows)) return undefined;
  /** In both triangles. A spike costs as much as an entry in each row. */
  const entries = (k: number): number => {
    const split = splitSpike(problem, structure, k);
    return split ? 2 * split.rest.length + rows : 2 * (matrixStart[k + 1] - matrixStart[k]);
  };
  const furtherEntries = further.reduce((sum, i) => sum + entries(i + 1), 0);
  const column = productOperations(rows, entries(0), furtherEntries);
  const products =
    PRODUCTS.least +
    PRODUCTS.perLevel * graphDepth(problem, structure) +
    (further.length > 0 ? PRODUCTS.forFurther * (1 + further.length / rows) ** 2 : 0);
  return {
    operations: products * firstRank(rows, problem.objective.length) * column,
    diagonalConstraints: spheres.length,
    furtherConstraints: further.length,
  };
}
