/*
 * The matrix that is left when the cells are eliminated, K + Σ Fᵢ 𝒟ᵢ Fᵢᵀ / vᵢ. Fᵢ takes a change of
 * cell i to the change of nodal forces, and 𝒟ᵢ is the scaling 𝒲ᵢ with the trace bounds eliminated.
 * The sum over an element's cells is formed as a Gram matrix, so that nothing in it cancels.
 */
import { type Assembler, createAssembler } from "@loewner/fem";
import type { BlockScaling } from "@loewner/ipm-sdp/nonlinear";
import type { Kernels, SparseMatrix } from "@loewner/linalg";
import type { Damping } from "./damping.ts";
import { ElementMatrices } from "./element-matrices.ts";
import { resistanceOf } from "./elimination.ts";
import type { Iterate } from "./iterate.ts";
import { sectionOf } from "./model.ts";
import { Packing } from "./packing.ts";
import { dotAt } from "./strain-operator.ts";

export class ReducedMatrix {
  readonly assembler: Assembler;
  readonly matrix: SparseMatrix;
  private readonly iterate: Iterate;
  private readonly kernels: Kernels;
  private readonly packing: Packing;
  private readonly element: ElementMatrices;
  /** A root of one cell's 𝒟, and the identity matrix in the coordinates of 𝒲's root. */
  private readonly root: Float64Array;
  private readonly identity: Float64Array;
  /** The roots of all the element's cells, as packed sections. */
  private readonly roots: Float64Array;
  /** F for one load case and for all, and F times the roots. */
  private readonly oneLoad: Float64Array;
  private readonly allLoads: Float64Array;
  private readonly rows: Float64Array;
  private readonly section: Float64Array;
  private readonly stiffness: Float64Array;
  private readonly local: Float64Array;

  constructor(iterate: Iterate, kernels: Kernels) {
    const { model, loads, operator } = iterate;
    const { layup } = model;
    const n = operator.mostUnknowns;
    const packing = new Packing(layup);
    const columns = packing.length * layup.plies.length;
    this.iterate = iterate;
    this.kernels = kernels;
    this.packing = packing;
    this.element = new ElementMatrices(layup, packing, operator, kernels);
    this.assembler = createAssembler(model.structure, loads);
    this.matrix = this.assembler.createMatrix();
    this.root = new Float64Array(packing.length ** 2);
    this.identity = new Float64Array(packing.length);
    this.roots = new Float64Array(packing.sectionLength * columns);
    this.oneLoad = new Float64Array(n * packing.sectionLength);
    this.allLoads = loads === 1 ? this.oneLoad : new Float64Array(loads * this.oneLoad.length);
    this.rows = new Float64Array(n * loads * columns);
    this.section = new Float64Array(layup.width ** 2);
    this.stiffness = new Float64Array(n * n);
    this.local = new Float64Array((n * loads) ** 2);
  }

  /** Fills the matrix, and on the way prepares each cell of the damping, if there is any. */
  assemble(scaling: BlockScaling, damping?: Damping): void {
    const { iterate, kernels, stiffness, local, rows, allLoads, roots } = this;
    const { model, operator, loads, point } = iterate;
    const depth = this.packing.sectionLength;
    const columns = roots.length / depth;
    this.matrix.values.fill(0);
    for (let e = 0; e < model.blockOf.length; e++) {
      const i = model.blockOf[e];
      const n = operator.unknownCount(e);
      const m = n * loads;
      if (i < 0) local.fill(0);
      else {
        this.takeRoots(i, scaling, damping);
        this.sensitivities(e, n);
        kernels.gemm(false, false, m, columns, depth, 1, allLoads, m, roots, depth, 0, rows, m);
        kernels.gemm(false, true, m, m, columns, 1, rows, m, rows, m, 0, local, m);
      }
      sectionOf(model, point.matrices, e, this.section);
      this.element.stiffness(e, this.section, stiffness);
      for (let q = 0; q < n; q++) {
        for (let l = 0; l < loads; l++) {
          const column = (q * loads + l) * m + l;
          for (let p = q; p < n; p++) local[column + p * loads] += stiffness[p + q * n];
        }
      }
      this.assembler.add(this.matrix.values, e, local);
    }
  }

  private takeRoots(i: number, scaling: BlockScaling, damping?: Damping): void {
    const { packing, root, roots } = this;
    const { model, point } = this.iterate;
    const { plies } = model.layup;
    const d = packing.length;
    for (let p = 0, cell = i * plies.length; p < plies.length; p++, cell++) {
      packing.root(scaling, cell, root);
      damping?.damp(cell, root);
      this.resist(resistanceOf(point, cell));
      const scale = 1 / Math.sqrt(model.shares[cell]);
      packing.lift(plies[p].moments, scale, root, d, roots, p * d * packing.sectionLength);
    }
  }

  private sensitivities(e: number, n: number): void {
    const { oneLoad, allLoads } = this;
    const { loads, operator, strains, weights } = this.iterate;
    const count = n * this.packing.sectionLength;
    for (let l = 0; l < loads; l++) {
      const at = (e * loads + l) * operator.fieldSize;
      this.element.sensitivities(e, Math.sqrt(2 * weights[l]), strains, at, oneLoad);
      if (loads > 1) for (let k = 0; k < count; k++) allLoads[k * loads + l] = oneLoad[k];
    }
  }

  /** Shrinks the root along the identity matrix, as far as the trace bounds resist a change. */
  private resist(resistance: number): void {
    const { root, identity, packing } = this;
    const d = packing.length;
    for (let k = 0; k < d; k++) identity[k] = dotAt(d, root, k * d, packing.identity, 0);
    const square = dotAt(d, identity, 0, identity, 0);
    const shrink = (1 - 1 / Math.sqrt(1 + resistance * square)) / square;
    for (let j = 0; j < d; j++) {
      let along = 0;
      for (let k = 0; k < d; k++) along += root[j + k * d] * identity[k];
      along *= shrink;
      for (let k = 0; k < d; k++) root[j + k * d] -= along * identity[k];
    }
  }
}
