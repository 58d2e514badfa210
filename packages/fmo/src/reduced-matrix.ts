/*
 * The matrix that is left when the element blocks are eliminated, K + Σ Fᵢ 𝒟ᵢ Fᵢᵀ / vᵢ. Fᵢ takes a
 * change of tensor to the change of nodal forces, and 𝒟ᵢ is the scaling 𝒲ᵢ with the trace bounds
 * eliminated. Each element's part is formed as a Gram matrix, so rounding cannot make it indefinite.
 */
import { type Assembler, createAssembler } from "@loewner/fem";
import type { BlockScaling } from "@loewner/ipm-sdp/nonlinear";
import type { Kernels, SparseMatrix } from "@loewner/linalg";
import type { Damping } from "./damping.ts";
import { resistanceOf } from "./elimination.ts";
import type { Iterate } from "./iterate.ts";
import { dotAt } from "./strain-operator.ts";

export class ReducedMatrix {
  readonly assembler: Assembler;
  readonly matrix: SparseMatrix;
  private readonly iterate: Iterate;
  private readonly kernels: Kernels;
  /** G and Ω of the block's scaling; G alone for a fixed tensor. */
  private readonly g: Float64Array;
  private readonly omega: Float64Array;
  /** B G, and the strain in the same basis. */
  private readonly basis: Float64Array;
  private readonly strain: Float64Array;
  /** The rows of F in that basis, weighted, for the upper triangle of a tensor. */
  private readonly rows: Float64Array;
  /** What turns B G into the rows of one load case, and those rows. Most of it stays zero. */
  private readonly pairing: Float64Array;
  private readonly oneLoad: Float64Array;
  private pairedPoints = 0;
  private readonly traceRow: Float64Array;
  private readonly identity: Float64Array;
  private readonly roots: Float64Array;
  private readonly stiffness: Float64Array;
  private readonly local: Float64Array;

  constructor(iterate: Iterate, kernels: Kernels) {
    const { model, loads, operator } = iterate;
    const s = model.size;
    const n = operator.mostUnknowns;
    const entries = (s * (s + 1)) / 2;
    this.iterate = iterate;
    this.kernels = kernels;
    this.assembler = createAssembler(model.structure, loads);
    this.matrix = this.assembler.createMatrix();
    this.g = new Float64Array(s * s);
    this.omega = new Float64Array(s * s);
    this.basis = new Float64Array(n * operator.fieldSize);
    this.strain = new Float64Array(operator.fieldSize);
    this.rows = new Float64Array(n * loads * entries);
    this.pairing = new Float64Array(operator.fieldSize * entries);
    this.oneLoad = new Float64Array(n * entries);
    this.traceRow = new Float64Array(n * loads);
    this.identity = new Float64Array(entries);
    this.roots = new Float64Array(entries);
    this.stiffness = new Float64Array(n * n);
    this.local = new Float64Array((n * loads) ** 2);
  }

  /** Fills the matrix, and on the way prepares each block of the damping, if there is any. */
  assemble(scaling: BlockScaling, damping?: Damping): void {
    const { iterate, kernels, g, basis, stiffness, local, rows } = this;
    const { model, operator, loads } = iterate;
    const { size: s, blockOf, structure } = model;
    this.matrix.values.fill(0);
    for (let e = 0; e < blockOf.length; e++) {
      const i = blockOf[e];
      const n = structure.unknownStart[e + 1] - structure.unknownStart[e];
      const points = operator.points(e);
      const m = n * loads;
      if (i < 0) this.factorFixed(-1 - i);
      else scaling.factors(i, g, this.omega);
      const b = operator.matrices[structure.strains.shapeOf[e]];
      if (s === 3) operator.times(n * points, b, 0, g, 0, basis);
      else
        kernels.gemm(false, false, n * points, s, s, 1, b, n * points, g, s, 0, basis, n * points);
      kernels.gemm(false, true, n, n, points * s, 1, basis, n, basis, n, 0, stiffness, n);
      if (i < 0) local.fill(0);
      else {
        this.weigh(model.shares[i]);
        this.sensitivities(e, n, points);
        damping?.prepare(i, g, this.omega);
        damping?.shrink(rows, m);
        damping?.shrink(this.identity, 1);
        this.resist(m, resistanceOf(iterate.point, i) * model.shares[i]);
        kernels.gemm(false, true, m, m, this.roots.length, 1, rows, m, rows, m, 0, local, m);
      }
      for (let q = 0; q < n; q++) {
        for (let l = 0; l < loads; l++) {
          const column = (q * loads + l) * m + l;
          for (let p = q; p < n; p++) local[column + p * loads] += stiffness[p + q * n];
        }
      }
      this.assembler.add(this.matrix.values, e, local);
    }
  }

  private factorFixed(k: number): void {
    const { g } = this;
    const { size: s, fixedTensors } = this.iterate.model;
    for (let j = 0; j < s; j++) {
      for (let i = 0; i < s; i++) g[i + j * s] = i < j ? 0 : fixedTensors[(k * s + j) * s + i];
    }
    this.kernels.cholesky(s, g, s);
  }

  /** The weight of each entry of a scaled tensor, and the identity matrix so scaled and weighted. */
  private weigh(share: number): void {
    const { g, omega, roots, identity } = this;
    const s = this.iterate.model.size;
    for (let c = 0, k = 0; c < s; c++) {
      for (let a = 0; a <= c; a++, k++) {
        roots[k] = Math.sqrt(((a === c ? 1 : 2) * omega[a + c * s]) / share);
        identity[k] = roots[k] * dotAt(s, g, a * s, g, c * s);
      }
    }
  }

  /** Entry (a, c) of a row is half the integral of (B G)ₐ (ε G)꜀ + (B G)꜀ (ε G)ₐ. */
  private sensitivities(e: number, n: number, points: number): void {
    const { iterate, g, strain, basis, rows, roots, pairing, oneLoad } = this;
    const { loads, operator, strains, weights } = iterate;
    const s = iterate.model.size;
    const depth = points * s;
    if (points !== this.pairedPoints) pairing.fill(0);
    this.pairedPoints = points;
    for (let l = 0; l < loads; l++) {
      const scale = Math.sqrt(2 * weights[l]) / 2;
      operator.times(points, strains, (e * loads + l) * operator.fieldSize, g, 0, strain);
      for (let c = 0, k = 0; c < s; c++) {
        for (let a = 0; a <= c; a++, k++) {
          const root = (a === c ? 2 : 1) * scale * roots[k];
          for (let p = 0, to = k * depth; p < points; p++, to++) {
            pairing[to + a * points] = root * strain[p + c * points];
            pairing[to + c * points] = root * strain[p + a * points];
          }
        }
      }
      const out = loads === 1 ? rows : oneLoad;
      this.kernels.gemm(
        false,
        false,
        n,
        roots.length,
        depth,
        1,
        basis,
        n,
        pairing,
        depth,
        0,
        out,
        n,
      );
      if (loads > 1) for (let k = 0; k < n * roots.length; k++) rows[k * loads + l] = oneLoad[k];
    }
  }

  /** Shrinks the rows along the identity matrix, as far as the trace bounds resist a change. */
  private resist(m: number, resistance: number): void {
    const { rows, identity, traceRow } = this;
    const entries = identity.length;
    const square = dotAt(entries, identity, 0, identity, 0);
    const shrink = (1 - 1 / Math.sqrt(1 + resistance * square)) / square;
    for (let j = 0; j < m; j++) {
      let sum = 0;
      for (let k = 0; k < entries; k++) sum += rows[j + k * m] * identity[k];
      traceRow[j] = shrink * sum;
    }
    for (let k = 0; k < entries; k++) {
      const entry = identity[k];
      for (let j = 0; j < m; j++) rows[j + k * m] -= entry * traceRow[j];
    }
  }
}
