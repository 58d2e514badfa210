/*
 * A term that makes the Newton model convex. On steps that keep equilibrium, the model's only
 * indefinite part is −2 Δεᵀ ΔE w in each cell, where w = ε(q) − 2 Σ η σ is the adjoint strain. The
 * compliance gives it ρ Δεᵀ E Δε. So by the inequality of Cauchy and Schwarz it suffices to add
 *
 *   ρ κ ‖Δε‖² + ‖(E + κ I)^(−1/2) ΔE w‖² / ρ.
 *
 * Unlike a multiple of the identity, this damps only the cells that the stress limits act on, and in
 * the directions in which they do. A small κ keeps it from locking the axes of a nearly singular E.
 */
import type { Kernels } from "@loewner/linalg";
import { clear, dotAt } from "../strain-operator.ts";
import type { StressState } from "./state.ts";

/** κ as a share of tr E · ‖w‖ / (ρ ‖ε‖). */
const SOFTENING = 0.001;

export class Convexifier {
  /** The share θ of the term that is added. At 1 the model is sure to be convex. */
  strength = 1;
  /** ρ of each load case. */
  readonly weights: Float64Array;
  private readonly state: StressState;
  private readonly kernels: Kernels;
  /** For each cell: κ, Σ w wᵀ / ρ, and the inverse of the Cholesky factor of E + κ I. */
  private readonly softenings: Float64Array;
  private readonly adjoints: Float64Array;
  private readonly factors: Float64Array;
  private readonly section: Float64Array;
  private readonly field: Float64Array;
  private readonly other: Float64Array;
  private readonly cell: Float64Array;
  private readonly blocks: Float64Array[];
  /** L⁻¹ X for each column X of a root, and that times Σ w wᵀ / ρ. */
  private readonly left: Float64Array;
  private readonly right: Float64Array;

  constructor(state: StressState, kernels: Kernels) {
    const { model, operator, loads } = state.iterate;
    const { layup, shares } = model;
    this.state = state;
    this.kernels = kernels;
    this.weights = new Float64Array(loads);
    this.softenings = new Float64Array(shares.length);
    this.adjoints = new Float64Array(shares.length * layup.entries);
    this.factors = new Float64Array(shares.length * layup.entries);
    this.section = new Float64Array(layup.width ** 2);
    this.field = new Float64Array(operator.fieldSize);
    this.other = new Float64Array(operator.fieldSize);
    this.cell = new Float64Array(layup.entries);
    this.blocks = layup.starts.map((start) => this.cell.subarray(start));
    this.left = new Float64Array(state.gauge.packing.length * layup.entries);
    this.right = new Float64Array(this.left.length);
  }

  update(): void {
    const { state, weights, adjoints } = this;
    const { model, loads, point } = state.iterate;
    const { layup, designed } = model;
    for (let l = 0; l < loads; l++) weights[l] = state.importance(l);
    adjoints.fill(0);
    for (let i = 0, cell = 0; i < designed.length; i++) {
      for (let p = 0; p < layup.plies.length; p++, cell++) {
        const at = cell * layup.entries;
        let stored = 0;
        for (let l = 0; l < loads; l++)
          stored += weights[l] * this.addAdjoint(designed[i], p, l, at);
        const ratio = stored > 0 ? Math.sqrt(Math.max(0, layup.trace(adjoints, at)) / stored) : 0;
        this.softenings[cell] = SOFTENING * ratio * layup.trace(point.matrices, at);
        this.invert(cell);
      }
    }
  }

  /** Adds the term in Δε of element e and load case l to a section. */
  addSoftening(e: number, l: number, section: Float64Array): void {
    const { layup, blockOf } = this.state.iterate.model;
    const { cell } = this;
    if (blockOf[e] < 0) return;
    for (let p = 0; p < layup.plies.length; p++) {
      const kappa = this.softenings[blockOf[e] * layup.plies.length + p];
      clear(cell);
      layup.shift(cell, 0, this.strength * this.weights[l] * kappa);
      layup.collect(layup.plies[p].moments, cell, 0, section);
    }
  }

  /** Adds the term in ΔE = T ξ of a cell to the lower triangle of a matrix in ξ. */
  addDamping(cell: number, root: Float64Array, out: Float64Array, first: number, height: number) {
    const { left, right, factors, adjoints, cell: x } = this;
    const { packing } = this.state.gauge;
    const { orders, starts, entries } = this.state.iterate.model.layup;
    const d = packing.length;
    for (let j = 0; j < d; j++) {
      packing.unpack(root, j * d, x, 0);
      for (let b = 0; b < orders.length; b++) {
        const own = cell * entries + starts[b];
        const column = j * entries + starts[b];
        transposeTimes(orders[b], x, starts[b], factors, own, left, column);
        transposeTimes(orders[b], adjoints, own, left, column, right, column);
      }
    }
    for (let j = 0; j < d; j++) {
      for (let i = j; i < d; i++) {
        out[first + i + j * height] +=
          this.strength * dotAt(entries, left, i * entries, right, j * entries);
      }
    }
  }

  /** Adds one load case's w wᵀ / ρ to the cell at `at`, and returns the integral of ‖ε‖² over it. */
  private addAdjoint(e: number, p: number, l: number, at: number): number {
    const { state, section, field, other, cell } = this;
    const { model, operator, loads, strains, point } = state.iterate;
    const { layup } = model;
    const ply = layup.plies[p];
    const points = operator.points(e);
    const size = points * layup.width;
    const from = (e * loads + l) * operator.fieldSize;
    clear(cell);
    clear(section);
    layup.shift(cell, 0, 1);
    layup.collect(ply.moments, cell, 0, section);
    operator.times(points, strains, from, section, 0, field);
    const square = dotAt(size, field, 0, strains, from);
    operator.times(points, state.adjointStrains, from, section, 0, field);
    clear(section);
    layup.collect(state.faceMoments(e, p, l), point.matrices, at, section);
    operator.times(points, strains, from, section, 0, other);
    for (let k = 0; k < size; k++) field[k] -= other[k];
    clear(section);
    operator.addOuter(points, 1, field, 0, field, 0, section, 0);
    layup.distribute(ply.inverseMoments, 1 / this.weights[l], section, this.adjoints, at);
    return square;
  }

  /** Writes L⁻ᵀ, for L Lᵀ = E + κ I. */
  private invert(index: number): void {
    const { cell, blocks, factors, kernels } = this;
    const { model, point } = this.state.iterate;
    const { orders, starts, entries } = model.layup;
    for (let k = 0; k < entries; k++) cell[k] = point.matrices[index * entries + k];
    model.layup.shift(cell, 0, this.softenings[index]);
    for (let b = 0; b < orders.length; b++) {
      const s = orders[b];
      const inverse = this.section;
      for (let k = 0; k < s * s; k++) inverse[k] = k % (s + 1) === 0 ? 1 : 0;
      kernels.cholesky(s, blocks[b], s);
      kernels.trsm("left", true, s, s, blocks[b], s, inverse, s);
      for (let k = 0; k < s * s; k++) factors[index * entries + starts[b] + k] = inverse[k];
    }
  }
}

/** C ← Aᵀ B, for matrices of order n. */
function transposeTimes(
  n: number,
  a: Float64Array,
  aAt: number,
  b: Float64Array,
  bAt: number,
  c: Float64Array,
  cAt: number,
): void {
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < n; i++) c[cAt + i + j * n] = dotAt(n, a, aAt + i * n, b, bAt + j * n);
  }
}
