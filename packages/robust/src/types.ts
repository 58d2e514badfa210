import type { Kernels, LinearSolver, SparseMatrix } from "@loewner/linalg";
import type { Progress, Result, SolverOptions, Steps } from "@loewner/problem";

/** What this package needs of a structure. A `Structure` of "@loewner/fem" will do. */
export interface Unknowns {
  readonly mesh: { readonly dimension: number; readonly nodeCount: number };
  readonly unknownCount: number;
  /** The same number of slots for each node, its translations first; −1 where fixed. */
  readonly unknownOf: ArrayLike<number>;
}

/** The semi-axes of the ellipsoid around each load, as shares of its size. Each defaults to 0. */
export interface Uncertainty {
  /** In the direction of the force at each loaded node. */
  readonly along?: number;
  /** At right angles to it. */
  readonly across?: number;
}

export interface LoadCase {
  /** The nominal nodal forces, over the unknowns. */
  readonly force: ArrayLike<number>;
  /** Its compliances count divided by this, such as by their limit. Default 1. */
  readonly scale?: number;
}

/** A design, by its stiffness, under loads that are not known exactly. */
export interface VulnerabilityProblem {
  readonly structure: Unknowns;
  /** The lower triangle, over the unknowns. It may be singular. */
  readonly stiffness: SparseMatrix;
  /** `certain` forces, such as the design's weight, act too but do not vary. */
  readonly loadCases: readonly (LoadCase & { readonly certain?: ArrayLike<number> })[];
  readonly uncertainty: Uncertainty;
}

export interface VulnerabilityOptions {
  /** For the stiffness matrix. Default: sparse Cholesky. */
  readonly linearSolver?: LinearSolver;
  readonly kernels?: Kernels;
}

/** The most dangerous load of one case. */
export interface WorstLoad {
  /** Over the unknowns, without the certain forces. */
  readonly force: Float64Array;
  /** Infinite if the design does not carry it. */
  readonly compliance: number;
}

export interface Vulnerability {
  /** The largest compliance under any load in the ellipsoids, over the largest nominal one. */
  readonly vulnerability: number;
  /** Under each nominal load. */
  readonly compliances: readonly number[];
  readonly worstLoads: readonly WorstLoad[];
}

/** A load to design for: a nominal one, or a dangerous one near it. */
export interface DesignLoad {
  readonly force: Float64Array;
  /** The index of the load case that it stands for, whose limit it shares. */
  readonly loadCase: number;
}

/** Any optimiser of a structure under several loads. */
export interface DesignSolver<Design extends Result = Result, P extends Progress = Progress> {
  readonly structure: Unknowns;
  readonly loadCases: readonly LoadCase[];
  /** Minimises the largest compliance under `loads`, or keeps each within its case's limit. */
  steps(loads: readonly DesignLoad[], start?: Design): Steps<Design, P>;
  /** The lower triangle of a design's stiffness matrix. */
  stiffness(design: Design): SparseMatrix;
  /** Forces of a load case that depend on the design, such as its weight. */
  certainForce?(design: Design, loadCase: number): Float64Array | undefined;
}

/** One design and its test. Round 0 is the nominal design. */
export interface Round<Design> {
  /** What it was designed for: the nominal loads, then those added. */
  readonly loads: readonly DesignLoad[];
  /** Under each of `loads`. */
  readonly compliances: readonly number[];
  /** For each load case. */
  readonly worstLoads: readonly WorstLoad[];
  /** The largest compliance under `worstLoads`, over the largest under `loads`. */
  readonly vulnerability: number;
  readonly design: Design;
}

/** The solver's own progress, with the iterations of all rounds counted together. */
export type RobustProgress<P extends Progress = Progress> = P & {
  readonly round: number;
  readonly loads: readonly DesignLoad[];
};

/** `start` holds loads that are known to be dangerous, such as those of an earlier run's last round. */
export interface RobustOptions<P extends Progress = Progress>
  extends Omit<SolverOptions<readonly DesignLoad[], RobustProgress<P>>, "tolerance">,
    VulnerabilityOptions {
  /** The greatest vulnerability allowed. Default 1.05. */
  readonly vulnerability?: number;
  /** How often loads may be added. Default 20. */
  readonly maxRounds?: number;
}

/** `x` and `objective` are those of `design`. */
export interface RobustResult<Design extends Result = Result> extends Result {
  /** The robust design; if none was reached, the least vulnerable. */
  readonly design: Design;
  readonly vulnerability: number;
  /** Under each nominal load. */
  readonly compliances: readonly number[];
  readonly worstLoads: readonly WorstLoad[];
  readonly rounds: readonly Round<Design>[];
}
