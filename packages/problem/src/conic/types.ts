import type { Result } from "../result.ts";

/**
 * - `semidefinite`: symmetric matrices with no negative eigenvalue.
 * - `diagonal`: vectors with no negative entry.
 * - `zero`: the zero vector, for equalities. Its multipliers are the free variables of the dual.
 * - `second-order`: s₀ ≥ ‖(s₁, s₂, …)‖.
 * - `rotated-second-order`: 2 s₀ s₁ ≥ ‖(s₂, s₃, …)‖² with s₀, s₁ ≥ 0.
 */
export type Cone = "semidefinite" | "diagonal" | "zero" | "second-order" | "rotated-second-order";

/** One constraint: a part of S, and the cone that it must lie in. */
export interface ConicBlock {
  readonly cone: Cone;
  /** The order of the matrix, or the length of the vector. */
  readonly size: number;
}

/**
 * The nonzeros of F₀, F₁, …, Fₘ, in any order. Entries at the same place add up. An entry off the
 * diagonal stands for itself and its mirror image. Vector blocks have `column` equal to `row`.
 */
export interface ConicEntries {
  /** 0 for F₀, and k for the matrix that multiplies `x[k - 1]`. */
  readonly matrix: Int32Array;
  /** Counted from 0, as are `row` and `column`. */
  readonly block: Int32Array;
  readonly row: Int32Array;
  readonly column: Int32Array;
  readonly value: Float64Array;
}

/**
 * Minimise cᵀx + offset over free x, subject to S = Σ Fᵢ xᵢ − F₀ lying in each block's cone.
 * Its dual: maximise ⟨F₀, Y⟩ + offset subject to ⟨Fᵢ, Y⟩ = cᵢ, with Y in the dual cones.
 */
export interface ConicProblem {
  readonly kind: "conic";
  /** c. */
  readonly objective: Float64Array;
  readonly offset?: number;
  readonly blocks: readonly ConicBlock[];
  readonly entries: ConicEntries;
  /** The positions in x that must be whole numbers. */
  readonly integers?: Int32Array;
}

/** A primal and dual point. Each block is a vector, or a full symmetric matrix in one array. */
export interface ConicPoint {
  readonly x: Float64Array;
  /** S. */
  readonly slack: readonly Float64Array[];
  /** Y. */
  readonly dual: readonly Float64Array[];
}

/** A principal submatrix of a `CompactMatrix`. */
export interface MatrixPiece {
  /** Ascending. */
  readonly rows: Int32Array;
  /** The submatrix in full; or, if `rank` is given, the column-major R of R Rᵀ. */
  readonly values: Float64Array;
  readonly rank?: number;
}

/**
 * A symmetric matrix given by principal submatrices: a low-rank factor, the blocks of a diagonal, or
 * the cliques of a chordal pattern. The rows that a piece shares with earlier ones all lie in one of
 * those, and the earliest value of an entry counts. The other entries are those of the completion of
 * largest determinant. A row that no piece has is zero.
 */
export interface CompactMatrix {
  readonly order: number;
  readonly pieces: readonly MatrixPiece[];
}

/** A block of Y: a vector, a full matrix or a compact one. */
export type DualBlock = Float64Array | CompactMatrix;

/** A point as a method gives it, which need not hold any matrix in full. */
export interface ConicIterate {
  readonly x: Float64Array;
  /** S. If it is left out, it is Σ Fᵢ xᵢ − F₀. */
  readonly slack?: readonly Float64Array[];
  readonly dual: readonly DualBlock[];
  /** The method's own estimate of max(0, −λmin(S)). It saves work, and decides no status. */
  readonly violation?: number;
}

/** A warm start. An earlier result is one. */
export interface ConicStart {
  readonly x: ArrayLike<number>;
  readonly slack?: readonly ArrayLike<number>[];
  readonly dual?: readonly ArrayLike<number>[];
}

/**
 * The six errors of the DIMACS challenge (Mittelmann, 2003), in its order: ⟨Fᵢ, Y⟩ = cᵢ; Y in its
 * cone; S = Σ Fᵢ xᵢ − F₀; S in its cone; the signed gap between the objectives; ⟨S, Y⟩.
 */
export type DimacsErrors = readonly [number, number, number, number, number, number];

/** Where the method held no full matrix, a block of `slack` or `dual` is made when it is first read. */
export interface ConicResult extends Result, ConicPoint {
  /** Y as the method gave it, if some block of it is compact. */
  readonly compactDual?: readonly DualBlock[];
  /** The names of the methods that ran, in order. */
  readonly methods?: readonly string[];
  /** With `optimal`: signs that the problem is ill-posed, so that small errors prove less. */
  readonly warnings?: readonly string[];
  readonly dualObjective: number;
  readonly dimacs: DimacsErrors;
  /** With `infeasible`: Y in the dual cones with ⟨Fᵢ, Y⟩ = 0 and ⟨F₀, Y⟩ = 1. */
  readonly certificate?: readonly Float64Array[];
  /** With `unbounded`: d with Σ Fᵢ dᵢ in the cones and cᵀd = −1. `x` is then feasible. */
  readonly ray?: Float64Array;
}
