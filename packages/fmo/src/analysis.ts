/* The analysis of a design on its own, by the finite element package's stiffness matrix. */
import { type Assembler, stiffnessMatrix } from "@loewner/fem";
import type { SparseMatrix } from "@loewner/linalg";
import { dot } from "@loewner/linalg/vectors";
import { conjugateGradient } from "@loewner/pcg";
import type { Inverse } from "./inverse.ts";
import { MOST_KRYLOV_ITERATIONS } from "./krylov.ts";
import type { Model } from "./model.ts";

/** The tensors of all elements, fixed ones included, times `scale`. */
export function allTensors(model: Model, designed: Float64Array, scale: number): Float64Array {
  const { blockOf, fixedTensors } = model;
  const n = model.size ** 2;
  const tensors = new Float64Array(blockOf.length * n);
  for (let e = 0; e < blockOf.length; e++) {
    const i = blockOf[e];
    const source = i < 0 ? fixedTensors : designed;
    const offset = (i < 0 ? -1 - i : i) * n;
    for (let k = 0; k < n; k++) tensors[e * n + k] = scale * source[offset + k];
  }
  return tensors;
}

export interface Response {
  readonly displacements: Float64Array;
  readonly compliance: number;
  /** The estimated relative error of the compliance. */
  readonly error: number;
}

export class Analysis {
  krylovIterations = 0;
  private readonly model: Model;
  private readonly assembler: Assembler;
  private readonly matrix: SparseMatrix;
  private readonly inverse: Inverse;
  private usable = false;

  constructor(model: Model, assembler: Assembler, matrix: SparseMatrix, inverse: Inverse) {
    this.model = model;
    this.assembler = assembler;
    this.matrix = matrix;
    this.inverse = inverse;
  }

  /** Assembles and factors K(E). False if that fails. */
  update(designed: Float64Array): boolean {
    const tensors = allTensors(this.model, designed, this.model.strainScale);
    stiffnessMatrix(this.assembler, tensors, this.matrix);
    this.usable = this.inverse.update();
    return this.usable;
  }

  /** Solves K u = f. An iterative solver sets out from `guess`, and stops at `tolerance`. */
  respond(f: Float64Array, guess: Float64Array | undefined, tolerance: number): Response {
    const { inverse } = this;
    const u = new Float64Array(f.length);
    if (f.every((entry) => entry === 0)) return { displacements: u, compliance: 0, error: 0 };
    if (!this.usable)
      return { displacements: u.fill(Number.NaN), compliance: Number.NaN, error: 1 };
    let unconverged = 0;
    if (inverse.exact) inverse.apply(f, u);
    else {
      const { iterations, residual } = conjugateGradient((x, y) => inverse.multiply(x, y), f, {
        preconditioner: inverse,
        start: guess?.every(Number.isFinite) ? guess : undefined,
        tolerance,
        maxIterations: MOST_KRYLOV_ITERATIONS,
        out: u,
      });
      this.krylovIterations += iterations;
      if (!(residual <= tolerance)) unconverged = residual;
    }
    const residual = new Float64Array(f.length);
    const correction = new Float64Array(f.length);
    inverse.multiply(u, residual);
    for (let k = 0; k < f.length; k++) residual[k] = f[k] - residual[k];
    inverse.apply(residual, correction);
    const compliance = dot(f, u) + dot(residual, u);
    const error = Math.abs(dot(residual, correction) / compliance);
    return { displacements: u, compliance, error: Math.max(error, unconverged) };
  }
}
