import type { Result } from "../result.ts";

/**
 * - `semidefinite`: symmetric matrices with no negative eigenvalue.
 * - `diagonal`: vectors with no negative entry.
 * - `zero`: the zero vector, for equalities. Its multipliers are the free variables of the dual.
 * - `second-order`: s₀ ≥ ‖(s₁, s₂, …)‖.
 * - `rotated-second-order`: 2 s₀ s₁ ≥ ‖(s₂, s₃, …)‖² with s₀, s₁ ≥ 0.
 */
export type Cone = "semidefinite" | "diagonal" | "zero" | "second-order" | "rotated-second-order";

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

export interface ConicResult extends Result, ConicPoint {
  readonly dualObjective: number;
  readonly dimacs: DimacsErrors;
  /** With `infeasible`: Y in the dual cones with ⟨Fᵢ, Y⟩ = 0 and ⟨F₀, Y⟩ = 1. */
  readonly certificate?: readonly Float64Array[];
  /** With `unbounded`: d with Σ Fᵢ dᵢ in the cones and cᵀd = −1. `x` is then feasible. */
  readonly ray?: Float64Array;
}
