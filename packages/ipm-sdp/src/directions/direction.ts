import type { Kernels } from "@loewner/linalg";
import type { BlockPattern } from "@loewner/schur";

/** One matrix block of the current iterate. The arrays stay the same; their contents change. */
export interface MatrixBlock {
  readonly size: number;
  /** S, Y and S⁻¹, stored in full. */
  readonly slack: Float64Array;
  readonly dual: Float64Array;
  readonly inverse: Float64Array;
  /** The Cholesky factor of Y, in the lower triangle; the upper one is stale. */
  readonly dualFactor: Float64Array;
  /** Fast products with ΔS, which has the pattern of the block's data. */
  readonly pattern: BlockPattern;
  readonly kernels: Kernels;
}

/** The equation ΔY + E(ΔS) + C = μ S⁻¹ − Y of one block, where C is of second order. */
export interface Linearisation {
  /** U and V, if E(D) = sym(U D V). The Schur complement then exploits sparsity. */
  readonly factors?: readonly [Float64Array, Float64Array];
  /** Called at each new iterate, before the others. */
  update(): void;
  /** Sets C from the predictor's step. */
  predict(slackStep: Float64Array, dualStep: Float64Array): void;
  /**
   * out ← E(D), plus C if `corrected`. If `partial`, only the lower-triangle entries within the
   * block's pattern will be read.
   */
  apply(d: Float64Array, out: Float64Array, corrected: boolean, partial: boolean): void;
}

/** A way to linearise S Y = μ I. */
export interface Direction {
  readonly name: string;
  /** Whether E is self-adjoint. If not, the Schur complement is dense and is factored by LU. */
  readonly selfAdjoint: boolean;
  linearise(block: MatrixBlock): Linearisation;
}
