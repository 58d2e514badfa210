import type { Kernels } from "@loewner/linalg";
import type { Progress, Result, SolverOptions } from "@loewner/problem";
import type { FreeMaterialLimits, FreeMaterialProblem, LoadCase } from "../types.ts";

/** The upper limits of a free-material problem, and a lower one. */
export interface EigenfrequencyLimits
  extends Pick<
    FreeMaterialLimits,
    "volume" | "volumeFraction" | "compliance" | "weightedCompliance"
  > {
  /** The least eigenvalue of free vibration, ω². */
  readonly eigenvalue?: number;
}

/** Free material on a plane or solid mesh, with a limit on its lowest eigenvalue or to raise that. */
export interface EigenfrequencyProblem
  extends Pick<FreeMaterialProblem, "structure" | "bounds" | "minimize" | "fixed"> {
  /** Needed only where a compliance is minimised or limited. */
  readonly loadCases?: readonly LoadCase[];
  /** An element's mass per volume is this times its trace. Default 1. */
  readonly density?: number;
  /** Further mass on each unknown, from `pointMassVector` of "@loewner/fem". */
  readonly masses?: ArrayLike<number>;
  /** In place of `minimize`. */
  readonly maximize?: "eigenvalue";
  readonly subjectTo?: EigenfrequencyLimits;
}

/** What the monitor is told after each iteration. Call its functions before the next step. */
export interface EigenfrequencyProgress extends Progress {
  /** The lowest eigenvalue of this iterate's design. */
  readonly eigenvalue: number;
  /** The number of modes that the method carries. */
  readonly rank: number;
  tensors(): Float64Array;
  traces(): Float64Array;
}

/** `start` is a design on the same mesh, such as an earlier result. */
export interface EigenfrequencyOptions
  extends SolverOptions<{ readonly tensors: ArrayLike<number> }, EigenfrequencyProgress> {
  /** How many eigenvalues to report. Default: two more than the rank, and at least 4. */
  readonly modeCount?: number;
  readonly kernels?: Kernels;
}

/** Every figure comes from an analysis of the returned tensors. `x` is `tensors`. */
export interface EigenfrequencyResult extends Result {
  /** One full Mandel matrix for each element, fixed ones included. */
  readonly tensors: Float64Array;
  readonly traces: Float64Array;
  /** For each load case, over the structure's unknowns. */
  readonly displacements: readonly Float64Array[];
  /** fᵀu for each load case. */
  readonly compliances: readonly number[];
  readonly volume: number;
  /** The lowest eigenvalues ω², in rising order, each as often as it occurs. */
  readonly eigenvalues: readonly number[];
  /** Their modes over the structure's unknowns, orthonormal in the mass matrix. */
  readonly modes: readonly Float64Array[];
  /** The number of modes that the method carried at the end. */
  readonly rank: number;
  /** When minimising: no design that meets the limits has a smaller objective. */
  readonly lowerBound?: number;
  /** When maximising, or if the limit is out of reach: no design has a greater lowest eigenvalue. */
  readonly upperBound?: number;
  /** The distance between the objective and its bound, as a share of the objective. */
  readonly gap: number;
  /** The largest relative excess over a limit, or shortfall below that on the eigenvalue. */
  readonly violation: number;
}
