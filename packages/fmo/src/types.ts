import type { Structure } from "@loewner/fem";
import type { BlockDirection } from "@loewner/ipm-sdp/nonlinear";
import type { Kernels, LinearSolver, SparseMatrix } from "@loewner/linalg";
import type { Preconditioner } from "@loewner/pcg";
import type { Progress, Result, SolverOptions } from "@loewner/problem";

export interface LoadCase {
  /** The nodal forces, over the structure's unknowns. */
  readonly force: ArrayLike<number>;
  /** Its weight in the sum of compliances. Default 1. */
  readonly weight?: number;
}

/** Elements whose material is given. They carry load, and their traces count as volume. */
export interface FixedMaterial {
  readonly elements: ArrayLike<number>;
  /** One symmetric positive definite tensor for them all, in full and in Mandel notation. */
  readonly tensor: ArrayLike<number>;
  /** On a shell, `tensor` is the in-plane one of every layer, and this the 2 × 2 shear tensor. */
  readonly shearTensor?: ArrayLike<number>;
}

/** Upper limits. */
export interface FreeMaterialLimits {
  /** The integral of the trace. */
  readonly volume?: number;
  /** The volume's share of its value with every designed element at the upper bound. */
  readonly volumeFraction?: number;
  /** The compliance of each load case: one limit for all, or one each, with Infinity for none. */
  readonly compliance?: number | ArrayLike<number>;
  /** The weighted sum of the compliances. */
  readonly weightedCompliance?: number;
  /**
   * The stress of every element in every load case: the root mean square of the norm of E ε over
   * the element or, in a laminate, over either face of each layer. The problem is then not convex.
   */
  readonly stress?: number;
  /** In place of `stress`: its share of the peak stress of the best design without a limit on it. */
  readonly stressShare?: number;
}

/** Find a positive semidefinite elasticity tensor for each element, or each layer of it. */
export interface FreeMaterialProblem {
  /** A solid from `createStructure`, or a laminate from `createShell`. */
  readonly structure: Structure;
  readonly loadCases: readonly LoadCase[];
  /** The least and the greatest trace of a tensor, in Mandel notation; in a layer, of both together. */
  readonly bounds: readonly [number, number];
  /** The weighted sum of the compliances (the default), the largest compliance, or the volume. */
  readonly minimize?: "compliance" | "worst-compliance" | "volume";
  readonly subjectTo?: FreeMaterialLimits;
  readonly fixed?: readonly FixedMaterial[];
}

/**
 * What the displacements are to the method.
 * - `simultaneous`: variables beside the tensors, with equilibrium as a constraint.
 * - `nested`: functions of the tensors, found by an analysis at each iterate.
 * - `dual`: the variables of the dual problem, whose multipliers are the tensors.
 */
export type Formulation = "simultaneous" | "nested" | "dual";

/** What the monitor is told after each iteration. */
export interface FreeMaterialProgress extends Progress {
  /** No design that meets the limits has a smaller objective. */
  readonly lowerBound: number;
  /** This iterate as bytes; as `start`, they resume the run. Call it before the next step. */
  checkpoint(): Uint8Array;
  /** This iterate's traces, laid out as the result's. Call it before the next step. */
  traces(): Float64Array;
}

/** The tensors of a design, laid out as a result's. */
export interface FreeMaterialDesign {
  readonly tensors: ArrayLike<number>;
  readonly shearTensors?: ArrayLike<number>;
}

/** A checkpoint of the same problem, or a design on the same mesh, such as an earlier result. */
export type FreeMaterialStart = Uint8Array | FreeMaterialDesign;

export interface FreeMaterialOptions
  extends SolverOptions<FreeMaterialStart, FreeMaterialProgress> {
  /** Default `"simultaneous"`. */
  readonly formulation?: Formulation;
  /** `nt` (the default), `hkm`, `dualHkm` or `aho`. */
  readonly direction?: BlockDirection;
  /** The default, `"auto"`, takes Cholesky's method unless its factor is too costly. */
  readonly linearSolver?: "auto" | "cholesky" | "cg" | LinearSolver;
  /**
   * For conjugate gradients: `"multigrid"` (the default), an incomplete factorisation of each
   * displacement component's block, or a function that builds one for a matrix.
   */
  readonly preconditioner?: "multigrid" | "components" | ((matrix: SparseMatrix) => Preconditioner);
  readonly kernels?: Kernels;
}

/** The best design without the stress limit, for comparison. */
export interface UnlimitedDesign {
  readonly objective: number;
  readonly stress: number;
  readonly stresses: Float64Array;
  readonly traces: Float64Array;
}

/** Every figure comes from an analysis of the returned tensors. `x` is `tensors`. */
export interface FreeMaterialResult extends Result {
  /**
   * One full Mandel matrix for each element, fixed ones included. On a shell, the in-plane tensor of
   * layer l of element e is number `e * layers + l`.
   */
  readonly tensors: Float64Array;
  /** On a shell, the 2 × 2 transverse shear tensors, in the same order. */
  readonly shearTensors?: Float64Array;
  /** In the same order. */
  readonly traces: Float64Array;
  /** For each load case, over the structure's unknowns. */
  readonly displacements: readonly Float64Array[];
  /** fᵀu for each load case. */
  readonly compliances: readonly number[];
  readonly volume: number;
  /** No design that meets the limits has a smaller objective. */
  readonly lowerBound: number;
  /** (objective − lowerBound) / objective. */
  readonly gap: number;
  /** The largest relative excess over a limit or a bound. */
  readonly violation: number;
  /** With a stress limit: its value, and the greatest stress. */
  readonly stressLimit?: number;
  readonly stress?: number;
  /** With a stress limit: the greatest stress of any load case, laid out as `traces`. */
  readonly stresses?: Float64Array;
  readonly unlimited?: UnlimitedDesign;
  /** The name of the solver of the reduced systems. */
  readonly linearSolver: string;
  readonly krylovIterations: number;
  /** The returned iterate as bytes; as `start`, they resume the run. */
  checkpoint(): Uint8Array;
}
