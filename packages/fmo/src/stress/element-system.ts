/*
 * One element's part of the Newton matrix. Its outer unknowns are a and b, for each nodal unknown and
 * load case, and then the border: the limits' Δλ, and Δτ. Here Δu = a + b and Δq = −ρ b. With
 * ρ = 2ω, that makes the matrix block diagonal where no stress limit binds.
 *
 * Each ply has a panel, whose unknowns are ξ with ΔE = T ξ and T Tᵀ = 𝒲 / v, then v Δβ for the trace
 * bounds, and then the Δη of its faces and load cases. Fixed material has T = 0.
 */
import type { BlockScaling } from "@loewner/ipm-sdp/nonlinear";
import type { Kernels } from "@loewner/linalg";
import { ElementMatrices } from "../element-matrices.ts";
import { resistanceOf } from "../elimination.ts";
import { sectionOf } from "../model.ts";
import { clear, dotAt } from "../strain-operator.ts";
import type { Convexifier } from "./convexifier.ts";
import { Panels } from "./panels.ts";
import type { StressState } from "./state.ts";

export class ElementSystem {
  readonly panels: Panels;
  /** T of each cell. */
  readonly roots: Float64Array;
  /** Where the border begins among the outer unknowns, and their number. */
  readonly borderAt: number;
  readonly outer: number;
  /** The element's matrix in the outer unknowns, once its panels are eliminated. */
  readonly matrix: Float64Array;
  private readonly state: StressState;
  private readonly convexifier: Convexifier;
  private readonly kernels: Kernels;
  private readonly element: ElementMatrices;
  /** F(u) and F(q) of each load case. */
  private readonly primal: Float64Array[];
  private readonly adjoint: Float64Array[];
  /** Of one cell: T, the Jordan product of E and T, and that of Σ η S and T. */
  private readonly root: Float64Array;
  private readonly stretched: Float64Array;
  private readonly curved: Float64Array;
  private readonly packed: Float64Array;
  /** Packed sections, and the nodal forces that F(u) and F(q) make of them. */
  private readonly sections: Float64Array;
  private readonly primalForces: Float64Array;
  private readonly adjointForces: Float64Array;
  /** The outer rows of all the element's panels, as they are and with their signs. */
  private readonly rows: Float64Array;
  private readonly signedRows: Float64Array;
  private readonly section: Float64Array;
  private readonly stiffness: Float64Array;
  private readonly curvature: Float64Array;

  constructor(state: StressState, convexifier: Convexifier, kernels: Kernels) {
    const { model, operator, loads } = state.iterate;
    const { packing, faces } = state.gauge;
    const { layup } = model;
    const n = operator.mostUnknowns;
    const d = packing.length;
    const perLoad = () =>
      Array.from({ length: loads }, () => new Float64Array(n * packing.sectionLength));
    this.state = state;
    this.convexifier = convexifier;
    this.kernels = kernels;
    this.element = new ElementMatrices(layup, packing, operator, kernels);
    this.borderAt = 2 * loads * n;
    this.outer = this.borderAt + model.limits.length + 1;
    const count = model.blockOf.length * layup.plies.length;
    this.panels = new Panels(count, d, 1 + faces * loads, this.outer);
    this.roots = new Float64Array(model.shares.length * d * d);
    this.matrix = new Float64Array(this.outer ** 2);
    this.primal = perLoad();
    this.adjoint = perLoad();
    this.root = new Float64Array(d * d);
    this.stretched = new Float64Array(d * d);
    this.curved = new Float64Array(d * d);
    this.packed = new Float64Array(d);
    this.sections = new Float64Array(packing.sectionLength * (2 * d + faces));
    this.primalForces = new Float64Array(n * (2 * d + faces));
    this.adjointForces = new Float64Array(n * d);
    this.rows = new Float64Array(this.outer * this.panels.width * layup.plies.length);
    this.signedRows = new Float64Array(this.rows.length);
    this.section = new Float64Array(layup.width ** 2);
    this.stiffness = new Float64Array(n * n);
    this.curvature = new Float64Array(n * n);
  }

  /** Forms and eliminates the panels of element e. */
  form(e: number, scaling: BlockScaling): void {
    const { state, panels, element, outer, rows, signedRows, matrix } = this;
    const { model, operator, loads, strains } = state.iterate;
    const { width, height, positive, values } = panels;
    const plies = model.layup.plies.length;
    for (let l = 0; l < loads; l++) {
      const at = (e * loads + l) * operator.fieldSize;
      element.sensitivities(e, 1, strains, at, this.primal[l]);
      element.sensitivities(e, 1, state.adjointStrains, at, this.adjoint[l]);
    }
    for (let p = 0, to = 0; p < plies; p++) {
      const first = panels.start(e * plies + p);
      values.fill(0, first, first + width * height);
      this.innerRows(e, p, scaling);
      for (let l = 0; l < loads; l++) this.outerRows(e, p, l);
      panels.factor(e * plies + p);
      for (let j = 0; j < width; j++) {
        const sign = j < positive ? -1 : 1;
        for (let i = first + j * height + width, end = i + outer; i < end; i++, to++) {
          rows[to] = values[i];
          signedRows[to] = sign * values[i];
        }
      }
    }
    const depth = plies * width;
    this.kernels.gemm(
      false,
      true,
      outer,
      outer,
      depth,
      1,
      rows,
      outer,
      signedRows,
      outer,
      0,
      matrix,
      outer,
    );
    this.addStiffness(e);
  }

  /** The panel's square part, and the terms of the border that are the same for all load cases. */
  private innerRows(e: number, p: number, scaling: BlockScaling): void {
    const { state, root, stretched, curved, packed, panels } = this;
    const { model, point, loads } = state.iterate;
    const { gauge, moments } = state;
    const { packing, jordan } = gauge;
    const { values: a, height, width } = panels;
    const d = packing.length;
    const plies = model.layup.plies.length;
    const first = panels.start(e * plies + p);
    const cell = model.blockOf[e] * plies + p;
    const designed = model.blockOf[e] >= 0;
    const share = designed ? model.shares[cell] : 1;
    if (designed) {
      packing.root(scaling, cell, root);
      for (let k = 0, scale = 1 / Math.sqrt(share); k < d * d; k++) root[k] *= scale;
      this.roots.set(root, cell * d * d);
    } else clear(root);
    gauge.selectCell(point.matrices, e, p);
    jordan.multiplyColumns(gauge.tensor, root, stretched);

    clear(packed);
    for (
      let i = d + 1, k = state.constraint(e, p, 0, 0);
      i < d + 1 + gauge.faces * loads;
      i++, k++
    ) {
      const eta = state.multiplier(k);
      for (let m = 0; m < d; m++) packed[m] += eta * moments[k * d + m];
      for (let j = 0; j < d; j++)
        a[first + i + j * height] = dotAt(d, stretched, j * d, moments, k * d);
      a[first + i + i * height] = -point.slacks[state.excessAt + 1 + k] / eta;
      a[first + height - 1 + i * height] = -1;
    }
    jordan.multiplyColumns(packed, root, curved);
    for (let j = 0, column = first; j < d; j++, column += height) {
      for (let i = j; i < d; i++) a[column + i] = dotAt(d, root, i * d, curved, j * d);
      a[column + j] += 1;
      const trace = dotAt(d, root, j * d, packing.identity, 0);
      a[column + d] = trace;
      for (let k = 0; k < model.limits.length; k++) {
        a[column + width + this.borderAt + k] = model.limits[k].volume * share * trace;
      }
    }
    if (designed) this.convexifier.addDamping(cell, root, a, first, height);
    a[first + d + d * height] = designed ? -1 / (share * resistanceOf(point, cell)) : -1;
  }

  /** The panel's rows for one load case's a and b, and what that load case adds to the border's. */
  private outerRows(e: number, p: number, l: number): void {
    const { state, panels, sections, primalForces: fu, adjointForces: fq, kernels } = this;
    const { model, operator, loads, weights, point } = state.iterate;
    const { packing, faces, square } = state.gauge;
    const { values: a, height, width } = panels;
    const { length: d, sectionLength: r } = packing;
    const { unknowns, unknownStart } = model.structure;
    const ply = model.layup.plies[p];
    const n = operator.unknownCount(e);
    const scale = 2 * state.scale(e, l);
    for (let f = 0; f < faces; f++) {
      packing.lift(ply.faces[f], scale, square, 1, sections, (2 * d + f) * r);
    }
    packing.lift(ply.moments, 1, this.root, d, sections, 0);
    packing.lift(state.faceMoments(e, p, l), 1, this.stretched, d, sections, d * r);
    kernels.gemm(false, false, n, 2 * d + faces, r, 1, this.primal[l], n, sections, r, 0, fu, n);
    kernels.gemm(false, false, n, d, r, 1, this.adjoint[l], n, sections, r, 0, fq, n);

    const first = panels.start(e * model.layup.plies.length + p) + width;
    const twice = 2 * weights[l];
    const rest = this.convexifier.weights[l] - twice;
    for (let j = 0, column = first; j < d; j++, column += height) {
      let energy = 0;
      for (let i = 0, k = j * n, row = column + 2 * l; i < n; i++, k++, row += 2 * loads) {
        const stress = fu[k + d * n] - fq[k];
        a[row] = stress - twice * fu[k];
        a[row + 1] = stress + rest * fu[k];
        const unknown = unknowns[unknownStart[e] + i];
        if (unknown >= 0) energy += fu[k] * point.free[unknown * loads + l];
      }
      for (let k = 0; k < model.limits.length; k++) {
        a[column + this.borderAt + k] -= model.limits[k].compliances[l] * energy;
      }
    }
    for (let f = 0; f < faces; f++) {
      const column = first + (d + 1 + f * loads + l) * height;
      for (let i = 0, row = column + 2 * l; i < n; i++, row += 2 * loads) {
        a[row] = fu[(2 * d + f) * n + i];
        a[row + 1] = a[row];
      }
    }
  }

  /** Adds the second derivatives of L in u and q. */
  private addStiffness(e: number): void {
    const { state, element, section, stiffness, curvature, matrix, outer } = this;
    const { model, operator, loads, weights, point } = state.iterate;
    const n = operator.unknownCount(e);
    sectionOf(model, point.matrices, e, section);
    element.stiffness(e, section, stiffness);
    for (let l = 0; l < loads; l++) {
      state.curvatureSection(e, l, section);
      this.convexifier.addSoftening(e, l, section);
      element.stiffness(e, section, curvature);
      const twice = 2 * weights[l];
      const rho = this.convexifier.weights[l];
      const proximal = this.convexifier.strength * (rho - twice);
      for (let j = 0; j < n; j++) {
        for (let i = j; i < n; i++) {
          const at = 2 * (i * loads + l + (j * loads + l) * outer);
          const k = stiffness[i + j * n];
          const c = curvature[i + j * n] + proximal * k;
          matrix[at] += c - twice * k;
          matrix[at + 1] += c + (rho - twice) * k;
          matrix[at + outer] += c + (rho - twice) * k;
          matrix[at + outer + 1] += c + (2 * rho - twice) * k;
        }
      }
    }
  }
}
