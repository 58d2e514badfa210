import type {
  SimpDomain,
  SimpOptions,
  SimpResult,
  TopologyLimits,
  TopologyLoadCase,
} from "@loewner/topology";

/** A SIMP design that must bear an acceleration of any direction. */
export interface SelfWeightProblem extends SimpDomain {
  /** The greatest acceleration along each axis: the semi-axes of the ellipsoid of all that occur. */
  readonly acceleration: readonly number[];
  /** Fixed loads. Each acts together with any of the accelerations. */
  readonly loadCases?: readonly Omit<TopologyLoadCase, "weight">[];
  /** The largest compliance under any acceleration and load case (the default), or the volume. */
  readonly minimize?: "worst-compliance" | "volume";
  /** A limit on the compliance holds under every acceleration. */
  readonly subjectTo: Pick<TopologyLimits, "volume" | "volumeFraction" | "compliance">;
}

/**
 * How the worst case enters the problem, for the small matrix H of mutual compliances.
 * - `matrix-inequality`: as z I − H ⪰ 0.
 * - `cholesky`: as the equalities z I − H = L Lᵀ, with the entries of L as variables.
 */
export type SelfWeightFormulation = "matrix-inequality" | "cholesky";

/** The options of a design against worst-case self-weight. */
export interface SelfWeightOptions extends SimpOptions {
  /**
   * Default `"matrix-inequality"`. `"axes"` is the conventional design to compare with: it minimises
   * the sum of the compliances under the accelerations along the axes, by MMA.
   */
  readonly formulation?: SelfWeightFormulation | "axes";
}

/** Its `compliances` and `displacements` are those under the worst acceleration for each load case. */
export interface SelfWeightResult extends SimpResult {
  /** The worst acceleration for each load case. Often there are others as bad. */
  readonly accelerations: readonly (readonly number[])[];
  /** With no fixed load, the compliance has these stationary values over the directions; rising. */
  readonly principalCompliances: readonly number[];
  /** The compliance under any acceleration, together with a load case, by default the first. */
  complianceUnder(acceleration: readonly number[], loadCase?: number): number;
}
