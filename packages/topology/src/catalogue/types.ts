import type { MisqpOptions } from "@loewner/misqp";
import type { Progress, Result, SolverOptions } from "@loewner/problem";
import type { SizedStructure } from "../types.ts";

/** Find the truss of least volume whose cross-sections come from a list. */
export interface CatalogueProblem extends Omit<SizedStructure, "massMatrix"> {
  /** The cross-sections on offer, in any order. */
  readonly sections: readonly number[];
  /** Lists of bars that must have the same section. */
  readonly groups?: readonly (readonly number[])[];
  /** Under every load case. At least one is needed. */
  readonly subjectTo: {
    /** The greatest stress of a bar, in tension or in compression. */
    readonly stress?: number;
    /** The greatest displacement of a joint along any axis. */
    readonly displacement?: number;
  };
}

/** The state of a search after an iteration. */
export interface CatalogueProgress extends Progress {
  /** The cross-section of each bar in the best truss so far. */
  sizes(): Float64Array;
}

/** The options of `solveCatalogue`. A `start` is moved to the nearest sections. */
export interface CatalogueOptions
  extends SolverOptions<{ readonly sizes: ArrayLike<number> }, CatalogueProgress>,
    Pick<MisqpOptions, "restarts" | "seed" | "maxEvaluations"> {}

/** `x` is `sizes`, and `objective` is `volume`. */
export interface CatalogueResult extends Result {
  /** The cross-section of each bar. */
  readonly sizes: Float64Array;
  readonly volume: number;
  /** The volume times the material's density. */
  readonly mass: number;
  /** For each load case, over the structure's unknowns. */
  readonly displacements: readonly Float64Array[];
  /** For each load case, the stress of each bar; tension is positive. */
  readonly stresses: readonly Float64Array[];
  /** fᵀu for each load case. */
  readonly compliances: readonly number[];
  /** The largest magnitudes among `stresses` and `displacements`. */
  readonly stress: number;
  readonly displacement: number;
  /** The largest relative excess over a limit. */
  readonly violation: number;
  /** The number of trusses that were analysed. */
  readonly evaluations: number;
}
