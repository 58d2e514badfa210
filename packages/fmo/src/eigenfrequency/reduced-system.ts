/*
 * The system that is left in the fields when the element blocks are eliminated. Its matrix is
 * Σ Fᵢ 𝒟ᵢ Fᵢᵀ / vᵢ plus, on the diagonal, K for each load and K − λₖ M for each mode. Every λₖ is
 * below the lowest eigenvalue, so Cholesky's method applies although the problem is not convex in V.
 */
import { type Assembler, createAssembler } from "@loewner/fem";
import type { BlockScaling, PrimalDualPoint } from "@loewner/ipm-sdp/nonlinear";
import {
  choleskySolver,
  type Kernels,
  type LinearSystem,
  type SparseMatrix,
} from "@loewner/linalg";
import { requireMemory } from "@loewner/problem/toolkit";
import type { Blocks } from "./blocks.ts";
import type { Pencil } from "./pencil.ts";
import type { State } from "./state.ts";

/** A pivot this small against its diagonal entry is rounding, and its unknown is left at zero. */
const PIVOT_TOLERANCE = 1e-15;

export class ReducedSystem {
  private readonly state: State;
  private readonly blocks: Blocks;
  private readonly assembler: Assembler;
  private readonly matrix: SparseMatrix;
  private readonly system: LinearSystem;
  private readonly gram: Float64Array;

  constructor(state: State, blocks: Blocks, kernels: Kernels) {
    const { model, operator } = state.elements;
    this.state = state;
    this.blocks = blocks;
    this.assembler = createAssembler(model.structure, state.fields);
    this.matrix = this.assembler.createMatrix();
    this.system = choleskySolver({ kernels, pivotTolerance: PIVOT_TOLERANCE }).analyse(this.matrix);
    this.gram = new Float64Array((operator.mostUnknowns * state.fields) ** 2);
    const { loads, fields } = state;
    const what = `${model.blockOf.length} elements with ${loads} load cases and ${fields - loads} modes`;
    requireMemory(this.system.bytes, what);
  }

  /** `shifts` holds each field's λₖ. False if the matrix cannot be factored. */
  factor(point: PrimalDualPoint, scaling: BlockScaling, pencil: Pencil, shifts: Float64Array) {
    const { matrix, gram } = this;
    const { designed } = this.state.elements.model;
    matrix.values.fill(0);
    for (let i = 0; i < designed.length; i++) {
      this.blocks.update(i, point, scaling, gram);
      this.assembler.add(matrix.values, designed[i], gram);
    }
    this.addPencil(pencil, shifts);
    return this.system.factor(matrix).status === "factored";
  }

  solve(x: Float64Array): void {
    this.system.solve(x);
  }

  /** Each entry of K has become a block of the fields, so a field's own entries are evenly spaced. */
  private addPencil({ stiffness, mass }: Pencil, shifts: Float64Array): void {
    const { columnStart, values } = this.matrix;
    const fields = shifts.length;
    for (let j = 0; j < stiffness.columns; j++) {
      for (let k = 0; k < fields; k++) {
        let at = columnStart[j * fields + k];
        for (
          let p = stiffness.columnStart[j];
          p < stiffness.columnStart[j + 1];
          p++, at += fields
        ) {
          values[at] += stiffness.values[p] - shifts[k] * mass.values[p];
        }
      }
    }
  }
}
