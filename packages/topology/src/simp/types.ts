import type { Structure } from "@loewner/fem";
import type { Kernels, LinearSolver } from "@loewner/linalg";
import type { Progress, Result, SolverOptions } from "@loewner/problem";
import type { FixedSize, SizedStructure, TopologyLimits, TopologyLoadCase } from "../types.ts";

/** A body whose elements each have a density ρ, and the stiffness of ρ^penalty. */
export interface SimpDomain extends Pick<SizedStructure, "structure" | "material" | "masses"> {
  /** The least and the greatest density. Default [0.001, 1]. */
  readonly bounds?: readonly [number, number];
  /** Elements that keep a density between the bounds. A `size` of 0 stands for the lower bound. */
  readonly fixed?: readonly FixedSize[];
  /** Of the density filter; 0 for none. Default: 1.5 times the side of a typical element. */
  readonly filterRadius?: number;
  /** The exponent, or a list to go through in stages. Default 3. */
  readonly penalty?: number | readonly number[];
  /** The sharpness β of the projection, or a list to go through in stages. Default 0, for none. */
  readonly projection?: number | readonly number[];
  /** End with a stage without the filter, in which only the grey elements may change. */
  readonly blackAndWhite?: boolean;
}

/** Find where a body should be solid and where void. */
export interface SimpProblem extends SimpDomain {
  readonly loadCases: readonly TopologyLoadCase[];
  /** The weighted sum of the compliances (the default), the largest compliance, or the volume. */
  readonly minimize?: "compliance" | "worst-compliance" | "volume";
  readonly subjectTo?: TopologyLimits;
}

/** The state of a SIMP design after an iteration. */
export interface SimpProgress extends Progress {
  /** The density of each element. */
  amounts(): Float64Array;
  /** The variables; as `start`, they resume the run. */
  x(): Float64Array;
}

/** An earlier result. One on another mesh of the same body is carried over, by the nearest element. */
export interface SimpStart {
  readonly x: ArrayLike<number>;
  /** Where `x` belongs. Default: the structure of the problem. */
  readonly structure?: Pick<Structure, "mesh">;
}

/** From a `start`, the run begins at the last penalty and projection. `tolerance` is 1e-4 by default. */
export interface SimpOptions extends SolverOptions<SimpStart, SimpProgress> {
  /** `"cg"` is conjugate gradients with multigrid. `"auto"` takes that where a factor is costly. */
  readonly linearSolver?: "auto" | "cholesky" | "cg" | LinearSolver;
  readonly kernels?: Kernels;
}

/** `x` holds the variables, before the filter. Every figure is from a fresh analysis of `densities`. */
export interface SimpResult extends Result {
  readonly structure: Structure;
  readonly densities: Float64Array;
  /** Each element's stiffness, as a share of that at density 1. */
  readonly stiffnesses: Float64Array;
  /** For each load case, over the structure's unknowns. */
  readonly displacements: readonly Float64Array[];
  /** fᵀu for each load case. */
  readonly compliances: readonly number[];
  readonly volume: number;
  /** The largest relative excess over a limit. */
  readonly violation: number;
  /** The share of the objective that changing each density by a tenth could gain, to first order. */
  readonly optimality: number;
  /** The mean of 4 t (1 − t), with t from 0 to 1 between the bounds: 0 for black and white. */
  readonly greyness: number;
  /** With a limit on vibration: the lowest eigenvalues ω², and their modes. */
  readonly eigenvalues?: readonly number[];
  readonly vibrationModes?: readonly Float64Array[];
  /** With a limit on buckling: the least factor of any load case, and its mode. */
  readonly bucklingFactor?: number;
  readonly bucklingMode?: Float64Array;
  /** The name of the solver of the stiffness equations. */
  readonly linearSolver: string;
  readonly krylovIterations: number;
  /** The displacements of this design under any other force. */
  displace(force: ArrayLike<number>): Float64Array;
}
