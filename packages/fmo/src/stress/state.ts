/*
 * An iterate of the problem with stress limits, and the residuals of its optimality conditions. Each
 * element, ply, face and load case, in that order, has a constraint on g, its stress over the limit,
 * squared. One excess τ ≥ 0 relaxes them all at a price M, so that some design always meets them:
 *
 *   L = Σ ωₗ (2 fᵀu − uᵀK u) + qᵀ(f − K u) + Σ η (g − 1 − τ) + M τ + the terms of the convex problem.
 *
 * The adjoint displacements q vanish where no stress limit binds. In a point, u is `free` and q is
 * `freeMultipliers`; τ, and then the constraints' slacks, follow those of the convex problem.
 */
import type { PrimalDualPoint } from "@loewner/ipm-sdp/nonlinear";
import { addMeans, Iterate, zeroPoint } from "../iterate.ts";
import { type Model, measure, sectionOf } from "../model.ts";
import { clear } from "../strain-operator.ts";
import { StressGauge } from "./gauge.ts";

export function zeroStressPoint(model: Model): PrimalDualPoint {
  const { blockOf, layup, active } = model;
  const point = zeroPoint(model, "simultaneous");
  const faces = layup.plies.length * layup.plies[0].faces.length;
  const scalars = point.slacks.length + 1 + blockOf.length * faces * active.length;
  return {
    ...point,
    slacks: new Float64Array(scalars),
    multipliers: new Float64Array(scalars),
    freeMultipliers: new Float64Array(point.free.length),
  };
}

/** What the nonlinear equations leave over. Each is a part of one vector, `all`. */
export interface Residuals {
  readonly all: Float64Array;
  /** ∂L/∂E of each cell, packed and per unit of volume. */
  readonly cells: Float64Array;
  /** ∂L/∂u and ∂L/∂q. */
  readonly adjoint: Float64Array;
  readonly equilibrium: Float64Array;
  /** g − 1 − τ + s. */
  readonly stresses: Float64Array;
  /** The measure of each limit. */
  readonly limits: Float64Array;
}

export class StressState {
  readonly iterate: Iterate;
  readonly gauge: StressGauge;
  readonly limit: number;
  readonly residuals: Residuals;
  /** The strains of q, laid out as those of u. */
  readonly adjointStrains: Float64Array;
  /** For each constraint: g, its packed S, and the weight w of its barrier, with η = w λ. */
  readonly values: Float64Array;
  readonly moments: Float64Array;
  readonly barrierWeights: Float64Array;
  /** Σ η of each load case. */
  readonly pressures: Float64Array;
  private readonly faceSum: Float64Array;
  private readonly section: Float64Array;
  private readonly product: Float64Array;
  private readonly stress: Float64Array;
  private readonly packed: Float64Array;
  private readonly cell: Float64Array;

  constructor(model: Model, limit: number, point: PrimalDualPoint) {
    const iterate = new Iterate(model, point);
    const count = point.slacks.length - iterate.limitsEnd - 1;
    this.iterate = iterate;
    this.gauge = new StressGauge(model, iterate.operator);
    this.limit = limit;
    const d = this.gauge.packing.length;
    const unknowns = point.free.length;
    const sizes = [d * model.shares.length, unknowns, unknowns, count, model.limits.length];
    const all = new Float64Array(sizes.reduce((sum, size) => sum + size));
    let end = 0;
    const [cells, adjoint, equilibrium, stresses, limits] = sizes.map((size) => {
      end += size;
      return all.subarray(end - size, end);
    });
    this.residuals = { all, cells, adjoint, equilibrium, stresses, limits };
    this.adjointStrains = new Float64Array(iterate.strains.length);
    this.values = new Float64Array(count);
    this.moments = new Float64Array(count * d);
    this.barrierWeights = new Float64Array(count).fill(1 / count);
    this.pressures = new Float64Array(iterate.loads);
    this.faceSum = new Float64Array(model.layup.parts.length);
    this.section = new Float64Array(model.layup.width ** 2);
    this.product = new Float64Array(model.layup.width ** 2);
    this.stress = new Float64Array(iterate.operator.fieldSize);
    this.packed = new Float64Array(d);
    this.cell = new Float64Array(model.layup.entries);
  }

  /** Where τ lies among the slacks. The constraints' slacks follow it. */
  get excessAt(): number {
    return this.iterate.limitsEnd;
  }

  constraint(e: number, ply: number, face: number, l: number): number {
    const { model, loads } = this.iterate;
    return ((e * model.layup.plies.length + ply) * this.gauge.faces + face) * loads + l;
  }

  /** η of constraint k. */
  multiplier(k: number): number {
    return this.barrierWeights[k] * this.iterate.point.multipliers[this.excessAt + 1 + k];
  }

  /** The factor on tr(E S E) in g. */
  scale(e: number, l: number): number {
    return this.gauge.scale(e, this.iterate.model.active[l]) / this.limit ** 2;
  }

  /** Σ η. */
  get pressure(): number {
    return this.pressures.reduce((sum, pressure) => sum + pressure);
  }

  /** ρ of a load case: 2ω, unless its stress limits weigh more than its compliance. */
  importance(l: number): number {
    const { weights, energy } = this.iterate;
    return Math.max(2 * weights[l], this.pressures[l] / energy[l]);
  }

  /** The moments of a ply's faces, summed with the weights that they have in Σ η ∂²g/∂u². */
  faceMoments(e: number, p: number, l: number): Float64Array {
    const { faceSum } = this;
    const { faces } = this.iterate.model.layup.plies[p];
    const scale = 2 * this.scale(e, l);
    clear(faceSum);
    for (let f = 0; f < faces.length; f++) {
      const weight = scale * this.multiplier(this.constraint(e, p, f, l));
      for (let k = 0; k < faceSum.length; k++) faceSum[k] += weight * faces[f][k];
    }
    return faceSum;
  }

  /** Afterwards the iterate's `energies` hold all of −∂L/∂E but the prices of material and Z. */
  moveTo(point: PrimalDualPoint): void {
    const { iterate, residuals, values } = this;
    const { model, forces, internal, weights, loads } = iterate;
    iterate.moveTo(point);
    for (let k = 0; k < forces.length; k++) {
      residuals.equilibrium[k] = forces[k] - internal[k];
      residuals.adjoint[k] = 2 * weights[k % loads] * residuals.equilibrium[k];
    }
    for (let e = 0; e < model.blockOf.length; e++) {
      this.addAdjoint(e);
      for (let l = 0; l < loads; l++) this.addStresses(e, l);
    }
    this.priceCells();
    const ceiling = 1 + point.slacks[this.excessAt];
    this.pressures.fill(0);
    for (let k = 0, at = this.excessAt + 1; k < values.length; k++, at++) {
      residuals.stresses[k] = values[k] - ceiling + point.slacks[at];
      this.pressures[k % loads] += this.multiplier(k);
    }
    model.limits.forEach((limit, j) => {
      residuals.limits[j] = measure(limit, iterate.compliances, iterate.volume);
    });
  }

  /** The section whose stiffness matrix is Σ η ∂²g/∂u² of an element and load case. */
  curvatureSection(e: number, l: number, out: Float64Array): void {
    const { gauge, cell } = this;
    const { model, point } = this.iterate;
    const { plies } = model.layup;
    clear(out);
    for (let p = 0; p < plies.length; p++) {
      gauge.selectCell(point.matrices, e, p);
      gauge.packing.unpack(gauge.square, 0, cell, 0);
      model.layup.collect(this.faceMoments(e, p, l), cell, 0, out);
    }
  }

  /** The terms of −qᵀK u. */
  private addAdjoint(e: number): void {
    const { adjointStrains, section, product, stress } = this;
    const { model, operator, loads, point, strains, energies } = this.iterate;
    const points = operator.points(e);
    sectionOf(model, point.matrices, e, section);
    clear(product);
    for (let l = 0; l < loads; l++) {
      const at = (e * loads + l) * operator.fieldSize;
      operator.strain(e, point.freeMultipliers, loads, l, adjointStrains, at);
      operator.times(points, adjointStrains, at, section, 0, stress);
      operator.addForces(e, -1, stress, this.residuals.adjoint, loads, l);
      operator.addOuter(points, 1, strains, at, adjointStrains, at, product, 0);
    }
    if (model.blockOf[e] >= 0) addMeans(model, model.blockOf[e], product, energies);
  }

  /** The terms of Σ η g. */
  private addStresses(e: number, l: number): void {
    const { gauge, moments, section, stress, packed, cell } = this;
    const { model, operator, loads, point, strains, energies } = this.iterate;
    const { plies, entries } = model.layup;
    const at = (e * loads + l) * operator.fieldSize;
    gauge.selectStrain(e, strains, at);
    for (let p = 0, c = model.blockOf[e] * plies.length; p < plies.length; p++, c++) {
      gauge.selectCell(point.matrices, e, p);
      for (let f = 0; f < gauge.faces; f++) {
        const k = this.constraint(e, p, f, l);
        const from = k * packed.length;
        this.values[k] = gauge.read(plies[p].faces[f], this.scale(e, l), moments, from);
        if (model.blockOf[e] < 0) continue;
        const weight = this.multiplier(k) / model.shares[c];
        gauge.jordan.multiply(weight, gauge.tensor, moments, from, packed);
        gauge.packing.unpack(packed, 0, cell, 0);
        for (let m = 0; m < entries; m++) energies[c * entries + m] -= cell[m];
      }
    }
    this.curvatureSection(e, l, section);
    operator.times(operator.points(e), strains, at, section, 0, stress);
    operator.addForces(e, 1, stress, this.residuals.adjoint, loads, l);
  }

  private priceCells(): void {
    const { cell, gauge } = this;
    const { model, point, energies, price } = this.iterate;
    const { matrixMultipliers: z, multipliers } = point;
    for (let c = 0, at = 0; c < model.shares.length; c++) {
      for (let k = 0; k < cell.length; k++, at++) cell[k] = -energies[at] - z[at];
      model.layup.shift(cell, 0, price + multipliers[2 * c] - multipliers[2 * c + 1]);
      gauge.packing.pack(cell, 0, this.residuals.cells, c * gauge.packing.length);
    }
  }
}
