/*
 * An iterate of the interior point method, read as a design, and the residuals of its optimality
 * conditions. With multipliers λⱼ of the limits and β of the trace bounds, these are
 *
 *   K(E) uₗ = fₗ,   Zᵢ = (α + βᵢ⁺ − βᵢ⁻) I − Sᵢ,   Sᵢ = Σₗ ωₗ mean(εₗ εₗᵀ),
 *
 * where ωₗ = wₗ + Σ λⱼ aⱼₗ weighs the load cases and α = b + Σ λⱼ bⱼ is the price of material.
 * Multipliers are per unit of volume, so the central path does not depend on the mesh.
 *
 * Slacks and multipliers come in this order: upper and lower bound of each cell in turn, the
 * limits, and t if there is a worst case. Displacements interleave the load cases.
 */
import type { PrimalDualPoint } from "@loewner/ipm-sdp/nonlinear";
import { hasWorstCase, judge, type Model, sectionOf } from "./model.ts";
import { clear, dotAt, StrainOperator } from "./strain-operator.ts";
import type { Formulation } from "./types.ts";

/** In the dual formulation the displacements move with Z; otherwise with the tensors. */
export const displacementsOf = (point: PrimalDualPoint): Float64Array =>
  point.free.length > 0 ? point.free : point.freeMultipliers;

/** Interleaves the displacements of the active load cases into a point. */
export function setDisplacements(
  point: PrimalDualPoint,
  responses: readonly { readonly displacements: Float64Array }[],
): void {
  const u = displacementsOf(point);
  responses.forEach(({ displacements }, l) => {
    for (let k = 0; k < displacements.length; k++) u[k * responses.length + l] = displacements[k];
  });
}

export function zeroPoint(model: Model, formulation: Formulation): PrimalDualPoint {
  const { shares, layup, limits, structure, active } = model;
  const scalars = 2 * shares.length + limits.length + Number(hasWorstCase(model));
  const unknowns = structure.unknownCount * active.length;
  return {
    matrices: new Float64Array(shares.length * layup.entries),
    matrixMultipliers: new Float64Array(shares.length * layup.entries),
    slacks: new Float64Array(scalars),
    multipliers: new Float64Array(scalars),
    free: new Float64Array(formulation === "dual" ? 0 : unknowns),
    freeMultipliers: new Float64Array(formulation === "dual" ? unknowns : 0),
  };
}

export function volumeOf({ shares, layup }: Model, tensors: Float64Array): number {
  let volume = 0;
  for (let i = 0; i < shares.length; i++)
    volume += shares[i] * layup.trace(tensors, i * layup.entries);
  return volume;
}

/** Adds the mean of a product of strains over each cell of the i-th designed element to that cell. */
export function addMeans(
  { layup, shares }: Model,
  i: number,
  product: Float64Array,
  cells: Float64Array,
): void {
  const { plies, entries } = layup;
  for (let p = 0, cell = i * plies.length; p < plies.length; p++, cell++) {
    layup.distribute(plies[p].moments, 1 / shares[cell], product, cells, cell * entries);
  }
}

export class Iterate {
  readonly model: Model;
  readonly operator: StrainOperator;
  readonly loads: number;
  /** The forces, and the internal forces K(E) u. */
  readonly forces: Float64Array;
  readonly internal: Float64Array;
  /** The strain of element e under load l starts at `(e * loads + l) * operator.fieldSize`. */
  readonly strains: Float64Array;
  /** Sᵢ. */
  readonly energies: Float64Array;
  /** ω, fᵀu, uᵀK u, and the estimate 2 fᵀu − uᵀK u of each compliance. */
  readonly weights: Float64Array;
  readonly work: Float64Array;
  readonly energy: Float64Array;
  readonly compliances: Float64Array;
  /** α. */
  price = 0;
  volume = 0;
  point: PrimalDualPoint;
  private readonly stress: Float64Array;
  private readonly section: Float64Array;
  private readonly product: Float64Array;

  constructor(model: Model, point: PrimalDualPoint) {
    const loads = model.active.length;
    this.model = model;
    this.point = point;
    this.operator = new StrainOperator(model);
    this.loads = loads;
    this.forces = new Float64Array(model.structure.unknownCount * loads);
    for (let k = 0; k < this.forces.length; k++) {
      this.forces[k] = model.forces[model.active[k % loads]][Math.floor(k / loads)];
    }
    this.internal = new Float64Array(this.forces.length);
    this.strains = new Float64Array(model.blockOf.length * loads * this.operator.fieldSize);
    this.energies = new Float64Array(point.matrices.length);
    this.weights = new Float64Array(loads);
    this.work = new Float64Array(loads);
    this.energy = new Float64Array(loads);
    this.compliances = new Float64Array(loads);
    this.stress = new Float64Array(this.operator.fieldSize);
    this.section = new Float64Array(model.layup.width ** 2);
    this.product = new Float64Array(model.layup.width ** 2);
  }

  /** Where the slacks and the multipliers of the limits begin. */
  get firstLimit(): number {
    return 2 * this.model.shares.length;
  }

  /** Where they end, with that of t. */
  get limitsEnd(): number {
    return this.firstLimit + this.model.limits.length + Number(hasWorstCase(this.model));
  }

  moveTo(point: PrimalDualPoint): void {
    const { model, weights, loads, forces, internal, work, energy } = this;
    this.point = point;
    this.volume = volumeOf(model, point.matrices);
    weights.set(model.objective.compliances);
    this.price = model.objective.volume;
    model.limits.forEach((limit, j) => {
      const lambda = point.multipliers[this.firstLimit + j];
      this.price += lambda * limit.volume;
      for (let l = 0; l < loads; l++) weights[l] += lambda * limit.compliances[l];
    });
    const u = displacementsOf(point);
    this.deform(point.matrices, u);
    for (let l = 0; l < loads; l++) {
      let external = 0;
      let stored = 0;
      for (let k = l; k < u.length; k += loads) {
        external += forces[k] * u[k];
        stored += internal[k] * u[k];
      }
      work[l] = external;
      energy[l] = stored;
      this.compliances[l] = 2 * external - stored;
    }
  }

  private deform(cells: Float64Array, u: Float64Array): void {
    const { model, operator, loads, strains, stress, section, product, internal, weights } = this;
    internal.fill(0);
    this.energies.fill(0);
    for (let e = 0, at = 0; e < model.blockOf.length; e++) {
      const points = operator.points(e);
      sectionOf(model, cells, e, section);
      clear(product);
      for (let l = 0; l < loads; l++, at += operator.fieldSize) {
        operator.strain(e, u, loads, l, strains, at);
        operator.times(points, strains, at, section, 0, stress);
        operator.addForces(e, 1, stress, internal, loads, l);
        operator.addOuter(points, weights[l], strains, at, strains, at, product, 0);
      }
      if (model.blockOf[e] >= 0) addMeans(model, model.blockOf[e], product, this.energies);
    }
  }

  /** The duality gap that the iterate would have if it met its equations. */
  complementarity(): number {
    const { matrices, matrixMultipliers, slacks, multipliers } = this.point;
    const { shares, layup } = this.model;
    const first = this.firstLimit;
    let gap = dotAt(this.limitsEnd - first, slacks, first, multipliers, first);
    for (let i = 0, n = layup.entries; i < shares.length; i++) {
      const bounds = dotAt(2, slacks, 2 * i, multipliers, 2 * i);
      gap += shares[i] * (dotAt(n, matrices, i * n, matrixMultipliers, i * n) + bounds);
    }
    return gap;
  }

  /** The objective with uᵀK u for each compliance, which is positive even out of equilibrium. */
  objectiveSize(): number {
    return judge(this.model, this.energy, this.volume).objective;
  }
}
