/* The analysis of a design on its own, by the finite element package's stiffness matrix. */
import {
  type Assembler,
  createAssembler,
  isShell,
  sectionTensors,
  stiffnessMatrix,
} from "@loewner/fem";
import type { SparseMatrix } from "@loewner/linalg";
import { dot } from "@loewner/linalg/vectors";
import { conjugateGradient } from "@loewner/pcg";
import { type Inverse, type InverseOptions, inverseOf } from "./inverse.ts";
import { MOST_KRYLOV_ITERATIONS } from "./krylov.ts";
import { cellAt, type Model } from "./model.ts";

/** One block of every element and layer, fixed ones included, times `scale`. */
export function allTensors(
  model: Model,
  cells: Float64Array,
  scale: number,
  block = 0,
): Float64Array {
  const { blockOf, fixedTensors, layup } = model;
  const n = layup.orders[block] ** 2;
  const tensors = new Float64Array(blockOf.length * layup.plyOf.length * n);
  for (let e = 0, at = 0; e < blockOf.length; e++) {
    const source = blockOf[e] < 0 ? fixedTensors : cells;
    for (const ply of layup.plyOf) {
      const from = cellAt(model, e, ply) + layup.starts[block];
      for (let k = 0; k < n; k++) tensors[at++] = scale * source[from + k];
    }
  }
  return tensors;
}

/** The trace of every element and layer, in the caller's units. */
export function allTraces(model: Model, cells: Float64Array): Float64Array {
  const { blockOf, fixedTensors, layup, units } = model;
  const traces = new Float64Array(blockOf.length * layup.plyOf.length);
  for (let e = 0, at = 0; e < blockOf.length; e++) {
    const source = blockOf[e] < 0 ? fixedTensors : cells;
    for (const ply of layup.plyOf) {
      traces[at++] = units.tensor * layup.trace(source, cellAt(model, e, ply));
    }
  }
  return traces;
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
    const { model } = this;
    const block = (b: number) => allTensors(model, designed, model.strainScale, b);
    const { structure } = model;
    const tensors = isShell(structure) ? sectionTensors(structure, block(0), block(1)) : block(0);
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

/** An analysis with a stiffness matrix and a solver of its own. */
export function separateAnalysis(model: Model, options: InverseOptions): Analysis {
  const assembler = createAssembler(model.structure);
  const stiffness = assembler.createMatrix();
  const inverse = inverseOf(stiffness, model.structure, 1, options);
  return new Analysis(model, assembler, stiffness, inverse);
}
