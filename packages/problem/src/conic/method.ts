import type { Kernels } from "@loewner/linalg";
import type { SolverOptions } from "../options.ts";
import type { Progress } from "../steps.ts";
import type { ConicIterate, ConicPoint, ConicProblem, ConicStart, DimacsErrors } from "./types.ts";

/** The state of a conic solver after an iteration. */
export interface ConicProgress extends Progress {
  readonly dualObjective: number;
  /** The violation of ⟨Fᵢ, Y⟩ = cᵢ; `infeasibility` is that of the constraints on x. */
  readonly dualInfeasibility: number;
}

/** The options that every conic solver takes. */
export interface ConicOptions extends SolverOptions<ConicStart | ArrayLike<number>, ConicProgress> {
  readonly kernels?: Kernels;
}

/** How good an iterate is. */
export interface Assessment {
  /** What has to fall to the tolerance: near the end, the largest error on the caller's data. */
  readonly error: number;
  /** The errors behind that figure. */
  readonly errors: DimacsErrors;
}

/** What `conicSteps` gives a method beside the problem. */
export interface ConicContext {
  readonly tolerance: number;
  readonly kernels: Kernels;
  /** The caller's start. A slack not given is Σ Fᵢ xᵢ − F₀, and a dual not given is zero. */
  readonly start?: ConicPoint;
  /** The best point of the methods that ran before this one, if any came near a solution. */
  readonly inherited?: { readonly error: number; point(): ConicPoint };
  /** Seconds by phase, for the method to add to. */
  readonly timings: Record<string, number>;
}

/**
 * A method yields its starting point and then each iterate, whose arrays it may reuse, and gets an
 * assessment back. It yields `undefined` where it can be interrupted between two iterates. It
 * returns, with the reason, only when it can make no more progress.
 */
export type ConicIterates = Generator<ConicIterate | undefined, string, Assessment | undefined>;

/** The iteration at the heart of a conic solver. `conicSteps` does everything around it. */
export interface ConicMethod {
  /** For the `methods` of the result. */
  readonly name?: string;
  /** Whether S and Y always lie in their cones, so that only the last point needs that check. */
  readonly interior: boolean;
  /** Whether presolve must leave each matrix block in its basis, so that diagonal data stays so. */
  readonly keepsBasis?: boolean;
  /**
   * Whether presolve is to remove the rows in which S or Y can only be zero. Such a method follows
   * another, and is skipped where the data shows no such row.
   */
  readonly onFace?: boolean;
  /** For the `warnings` of the result, if this method solves what an earlier one could not. */
  readonly warning?: string;
  /** Iterations allowed past the tolerance on the caller's problem, to reach a tenth of it. */
  polishing?(problem: ConicProblem): number;
  /**
   * Whether to take over the presolved problem from a method that gave up with this error, which is
   * infinite if it came nowhere near. By default, yes.
   */
  accepts?(problem: ConicProblem, error: number): boolean;
  /**
   * The problem is canonical and scaled, and has at least one variable. Block 0 holds all the
   * equalities and block 1 all the scalar inequalities; either may be empty. Every other block is
   * a matrix or a plain second-order cone.
   */
  iterates(problem: ConicProblem, context: ConicContext): ConicIterates;
}
