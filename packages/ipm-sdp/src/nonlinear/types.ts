import type { Progress, Result, SolverOptions } from "@loewner/problem";

/**
 * An iterate, or a step. Each matrix is stored in full, and the matrices are laid end to end. In an
 * iterate, every matrix is positive definite and every slack and multiplier is positive.
 */
export interface PrimalDualPoint {
  /** The variables Xᵢ ⪰ 0. */
  readonly matrices: Float64Array;
  /** Their multipliers Zᵢ. */
  readonly matrixMultipliers: Float64Array;
  /** The slacks sⱼ of the inequalities gⱼ + sⱼ = 0. */
  readonly slacks: Float64Array;
  /** Their multipliers λⱼ. */
  readonly multipliers: Float64Array;
  /** Variables without a sign that move with X and s. */
  readonly free: Float64Array;
  /** Variables without a sign that move with Z and λ, such as the multipliers of equalities. */
  readonly freeMultipliers: Float64Array;
}

/**
 * The linearised complementarity of each block, ΔXᵢ + 𝒲ᵢ(ΔZᵢ) = Rᵢ, by which the caller eliminates
 * ΔXᵢ or ΔZᵢ.
 */
export interface BlockScaling {
  /** Whether each 𝒲ᵢ is self-adjoint. If not, neither is the reduced system. */
  readonly symmetric: boolean;
  /** out ← 𝒲ᵢ(V), for a symmetric V. The arrays may be the same. */
  apply(block: number, v: Float64Array, out: Float64Array): void;
  /**
   * Writes G with G Gᵀ = Xᵢ, and positive weights Ω with 𝒲ᵢ(V) = G (Ω ∘ GᵀVG) Gᵀ. Where 𝒲ᵢ is not
   * self-adjoint they describe a self-adjoint map near it, fit for a preconditioner.
   */
  factors(block: number, g: Float64Array, omega: Float64Array): void;
}

/** A direction's state for the blocks of one problem. */
export interface DirectionScaling extends BlockScaling {
  /** Moves to an iterate. False if one of its matrices is not positive definite. */
  update(point: PrimalDualPoint): boolean;
  /** Writes every Rᵢ for the target X Z = μ I, with the product ΔX ΔZ of a predictor if given. */
  target(mu: number, predictor: PrimalDualPoint | undefined, out: Float64Array): void;
}

/** A way to symmetrise X Z = μ I, for many small blocks. */
export interface BlockDirection {
  readonly name: string;
  scaling(orders: Int32Array): DirectionScaling;
}

/** The right-hand sides of the linearised complementarity conditions. */
export interface Complementarity {
  /** The Rᵢ of ΔXᵢ + 𝒲ᵢ(ΔZᵢ) = Rᵢ. */
  readonly matrices: Float64Array;
  /** The rⱼ of λⱼ Δsⱼ + sⱼ Δλⱼ = rⱼ. */
  readonly scalars: Float64Array;
  /**
   * A corrector names the step whose second-order terms it holds, so that the caller can allow for
   * the curvature of its own equations too.
   */
  readonly predictor?: PrimalDualPoint;
}

/** What the caller makes of an iterate. It is solved when both errors are within the tolerance. */
export interface Assessment extends Omit<Progress, "iteration"> {
  /**
   * The next step aims at no less than this share of the gap. Raise it towards 1 when the residuals
   * lag behind the gap: at 1 the step only solves the present barrier problem.
   */
  readonly leastCentring?: number;
  /** Ends the run: the iterate proves that there is no solution. */
  readonly refutation?: {
    readonly status: "infeasible" | "unbounded" | "locally-infeasible";
    readonly reason: string;
  };
}

/**
 * Minimise f(X, y) subject to g(X, y) ≤ 0, h(X, y) = 0 and Xᵢ ⪰ 0, known to the method through its
 * Newton system alone. Each iteration calls `assess`, then `factor`, then `solve` a few times, all
 * for the same iterate.
 */
export interface NonlinearSdp {
  /** The order of each Xᵢ. */
  readonly orders: ArrayLike<number>;
  /** Whether a point that meets the optimality conditions is a global optimum. */
  readonly convex?: boolean;
  /**
   * Set it if the equations are strongly curved in the variables and the multipliers together. Both
   * then take one step length, every step is corrected for curvature, and the run is more patient.
   */
  readonly curved?: boolean;
  /** The first iterate. It need not meet the constraints. */
  readonly start: PrimalDualPoint;
  /** Judges an iterate, whose complementarity Σ ⟨Xᵢ, Zᵢ⟩ + sᵀλ is `gap`. It may reset `free`. */
  assess(point: PrimalDualPoint, gap: number): Assessment;
  /** Forms and factors the reduced system, after a step of `lastLength`. False if that fails. */
  factor(point: PrimalDualPoint, scaling: BlockScaling, lastLength: number): boolean;
  /** Writes the whole Newton step for these right-hand sides. False if there is none. */
  solve(complementarity: Complementarity, step: PrimalDualPoint): boolean;
  /**
   * The norm of the optimality conditions at a trial point, without complementarity. If given, a
   * step is shortened until the sum of this and the gap falls.
   */
  residual?(point: PrimalDualPoint): number;
}

export interface NonlinearSdpProgress extends Progress {
  /** The iterate, which the next step overwrites. As `start`, a copy of it resumes the run. */
  readonly point: PrimalDualPoint;
}

export interface NonlinearSdpOptions extends SolverOptions<PrimalDualPoint, NonlinearSdpProgress> {
  /** Default `nt`. */
  readonly direction?: BlockDirection;
}

/** `x` holds the matrices of `point`, the iterate with the least error. */
export interface NonlinearSdpResult extends Result {
  readonly point: PrimalDualPoint;
  readonly infeasibility: number;
  readonly optimality: number;
}
