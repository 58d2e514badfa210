import type { Structure } from "@loewner/fem";
import type { Kernels } from "@loewner/linalg";
import type { InnerSolver } from "@loewner/newton";
import type { Progress, Result, SolverOptions } from "@loewner/problem";

/** An isotropic material. */
export interface TopologyMaterial {
  /** Young's modulus. Default 1. */
  readonly young?: number;
  /** Poisson's ratio, which bars ignore. Default 0.3. */
  readonly poisson?: number;
  /** Mass per volume. Default 1. */
  readonly density?: number;
}

/** Loads that act together. */
export interface TopologyLoadCase {
  /** The nodal forces, over the structure's unknowns. They may be left out beside `gravity`. */
  readonly force?: ArrayLike<number>;
  /** An acceleration. The weight of the design and of the point masses is then part of the load. */
  readonly gravity?: readonly number[];
  /** The factor of its compliance in the weighted sum. Default 1. */
  readonly weight?: number;
}

/** Elements whose size is given. They count as volume. Where regions overlap, the later holds. */
export interface FixedSize {
  readonly elements: ArrayLike<number>;
  /** Zero or more, whatever the bounds. */
  readonly size: number;
}

/** What a design must keep to. */
export interface TopologyLimits {
  /** At most this sum of each element's size times its length, area or volume. */
  readonly volume?: number;
  /** At most this share of the volume with every designed element at the upper bound. */
  readonly volumeFraction?: number;
  /** At most this compliance: one limit for all load cases, or one each, with Infinity for none. */
  readonly compliance?: number | ArrayLike<number>;
  /** At most this weighted sum of the compliances. */
  readonly weightedCompliance?: number;
  /** At least this lowest eigenvalue of free vibration, ω². */
  readonly eigenvalue?: number;
  /** No load case buckles the structure below this multiple of itself. */
  readonly bucklingFactor?: number;
}

/** A loaded structure whose elements each have a size: a cross-section, thickness or density. */
export interface SizedStructure {
  readonly structure: Structure;
  readonly loadCases: readonly TopologyLoadCase[];
  readonly material?: TopologyMaterial;
  /** The point mass on each unknown, as `pointMassVector` of "@loewner/fem" gives it. */
  readonly masses?: ArrayLike<number>;
  /** Default `"consistent"`. */
  readonly massMatrix?: "consistent" | "lumped";
}

/** Find the size of each element. Stiffness and mass are proportional to it. */
export interface TopologyProblem extends SizedStructure {
  /** The least and the greatest size. Default `[0, Infinity]`. */
  readonly bounds?: readonly [number, number];
  /** The weighted sum of the compliances (the default), the largest compliance, or the volume. */
  readonly minimize?: "compliance" | "worst-compliance" | "volume";
  readonly subjectTo?: TopologyLimits;
  readonly fixed?: readonly FixedSize[];
}

/** The state of a run after an iteration. */
export interface TopologyProgress extends Progress {
  /** The size of each element at this iterate. */
  sizes(): Float64Array;
}

/** The options of `solveTopology`. An earlier result on the same mesh is a `start`. */
export interface TopologyOptions
  extends SolverOptions<{ readonly sizes: ArrayLike<number> }, TopologyProgress> {
  /**
   * `"penalty-barrier"` takes the matrix inequalities in full, and `"barrier"` works on the lowest
   * modes. The default, `"auto"`, takes the first for buckling limits on small structures.
   */
  readonly method?: "auto" | "barrier" | "penalty-barrier";
  /** Minimises the subproblems of either method. Default: Newton's method with a line search. */
  readonly innerSolver?: InnerSolver;
  readonly kernels?: Kernels;
}

/** What a load does to a design. */
export interface LoadResponse {
  /** Over the structure's unknowns. Where the design is a mechanism, one solution of many. */
  readonly displacements: Float64Array;
  /** fᵀu, or Infinity if the design does not carry the load. */
  readonly compliance: number;
  /** If the load is not carried: a node that gives way. */
  readonly looseNode?: number;
}

/** The figures of a design. Vectors are over the structure's unknowns. */
export interface TopologyAnalysis {
  readonly volume: number;
  /** fᵀu for each load case; Infinity for one that the design does not carry. */
  readonly compliances: readonly number[];
  readonly displacements: readonly Float64Array[];
  /** The lowest eigenvalues of free vibration, ω², in rising order. */
  readonly eigenvalues?: readonly number[];
  readonly vibrationModes?: readonly Float64Array[];
  /** The least multiple of a load case that buckles the design; Infinity if none does. */
  readonly bucklingFactor?: number;
  /** Its shape, if it is finite. */
  readonly bucklingMode?: Float64Array;
  /** The response to a further load. The stiffness matrix is factored once for all calls. */
  respond(force: ArrayLike<number>): LoadResponse;
}

/** Every figure comes from an analysis of the returned sizes. `x` is `sizes`. */
export interface TopologyResult extends Result, TopologyAnalysis {
  /** One for each element, fixed ones included. */
  readonly sizes: Float64Array;
  /** Without a buckling limit: no design that meets the limits has a smaller objective. */
  readonly lowerBound?: number;
  /** (objective − lowerBound) / objective. With a buckling limit, that of the linearised problem. */
  readonly gap: number;
  /** The largest relative excess over a limit. */
  readonly violation: number;
  /** The method that found the design. */
  readonly method: "barrier" | "penalty-barrier";
}
