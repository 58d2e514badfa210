import type { Graph } from "../graph/graph.ts";

/** lower ≤ node ≤ upper, row by row. */
export interface AlgebraicRows {
  readonly nodes: Int32Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly nameOf?: (row: number) => string;
}

/** Nodes that lie in a cone. A matrix gives its lower triangle, column by column. */
export interface AlgebraicCone {
  readonly cone: "semidefinite" | "second-order" | "rotated-second-order";
  /** The order of the matrix, or the length of the vector. */
  readonly size: number;
  readonly nodes: ArrayLike<number>;
  readonly name?: string;
  /** Of a matrix: the penalty-barrier method keeps it positive definite at every iterate. */
  readonly strict?: boolean;
}

/** A problem whose functions are known as formulas: a flattened `Model`, or an AMPL file. */
export interface AlgebraicProblem {
  readonly kind: "algebraic";
  readonly graph: Graph;
  /** The node of each variable. */
  readonly variables: Int32Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly start: Float64Array;
  /** The positions in x that must be whole numbers. */
  readonly integers: Int32Array;
  readonly nameOf?: (variable: number) => string;
  readonly sense: "minimize" | "maximize";
  /** Left out, any feasible point will do. */
  readonly objective?: number;
  readonly constraints: AlgebraicRows;
  readonly cones: readonly AlgebraicCone[];
}

/**
 * Those of bounds and rows are the rates at which the optimal objective changes with the active
 * bound. Those of cones lie in the cones, and matrices are given in full.
 */
export interface AlgebraicMultipliers {
  readonly bounds: Float64Array;
  readonly constraints: Float64Array;
  readonly cones: readonly Float64Array[];
}
