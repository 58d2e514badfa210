/*
 * An iterate of the low-rank method, and the residuals of its optimality conditions. The multiplier
 * of A(E) ⪰ 0 is W = Σ vₖ vₖᵀ. Its few columns stand beside the displacements as further fields:
 *
 *   K(E) uₗ = fₗ,   A(E) vₖ = 0,   Zᵢ = (α + βᵢ⁺ − βᵢ⁻ + λ mᵢ) I − Sᵢ,
 *
 * where Sᵢ = Σ ωₗ mean(εₗ εₗᵀ) + Σ mean(εₖ εₖᵀ), and mᵢ is the mean of density · Σ |vₖ|².
 *
 * `free` interleaves the fields, loads first. The slacks are those of ../iterate.ts, with λ last if
 * it is maximised.
 */
import { elementMass } from "@loewner/fem";
import type { PrimalDualPoint } from "@loewner/ipm-sdp/nonlinear";
import { volumeOf } from "../iterate.ts";
import { hasWorstCase, measure } from "../model.ts";
import { dotAt, StrainOperator, trace } from "../strain-operator.ts";
import type { VibrationModel } from "./model.ts";

/** What the iterates of one model share. */
export interface Elements {
  readonly model: VibrationModel;
  readonly operator: StrainOperator;
  readonly massOf: (e: number) => Float64Array;
}

export const elementsOf = (model: VibrationModel): Elements => ({
  model,
  operator: new StrainOperator(model),
  massOf: elementMass(model.structure),
});

/** Whether the last slack is a variable: the worst compliance t, or λ. */
export const hasLevel = (model: VibrationModel): boolean =>
  model.least === undefined || hasWorstCase(model);

export const eigenvalueAt = (model: VibrationModel, { slacks }: PrimalDualPoint): number =>
  model.least ?? slacks[slacks.length - 1];

export class State {
  readonly elements: Elements;
  readonly loads: number;
  readonly fields: number;
  /** ωₗ, then 1 for each mode. */
  readonly weights: Float64Array;
  /** Of element e and field k: the strain, and the inertia forces of a unit trace. */
  readonly strains: Float64Array;
  readonly inertias: Float64Array;
  /** Sᵢ and mᵢ. */
  readonly energies: Float64Array;
  readonly motions: Float64Array;
  /** The same two for fixed material and point masses, summed. */
  fixedEnergy = 0;
  fixedMotion = 0;
  /** K y and M y, interleaved. M y stays zero for the loads. */
  readonly elastic: Float64Array;
  readonly inertial: Float64Array;
  /** fᵀu of each load, and vᵀM v of each mode. */
  readonly work: Float64Array;
  /** What each equation lacks: for the fields, for Zᵢ, and for each slack. */
  readonly residual: {
    readonly forces: Float64Array;
    readonly blocks: Float64Array;
    readonly scalars: Float64Array;
  };
  eigenvalue = 0;
  private readonly stress: Float64Array;
  private readonly local: Float64Array;

  constructor(elements: Elements, like: PrimalDualPoint) {
    const { model, operator } = elements;
    const fields = like.free.length / model.structure.unknownCount;
    const count = model.blockOf.length * fields;
    this.elements = elements;
    this.loads = model.active.length;
    this.fields = fields;
    this.weights = new Float64Array(fields).fill(1);
    this.strains = new Float64Array(count * operator.fieldSize);
    this.inertias = new Float64Array(count * operator.mostUnknowns);
    this.energies = new Float64Array(like.matrices.length);
    this.motions = new Float64Array(model.designed.length);
    this.elastic = new Float64Array(like.free.length);
    this.inertial = new Float64Array(like.free.length);
    this.work = new Float64Array(fields);
    this.residual = {
      forces: new Float64Array(like.free.length),
      blocks: new Float64Array(like.matrices.length),
      scalars: new Float64Array(like.slacks.length),
    };
    this.stress = new Float64Array(operator.fieldSize);
    this.local = new Float64Array(operator.mostUnknowns);
  }

  /** Evaluates any point, inside the cones or not. */
  moveTo(point: PrimalDualPoint): void {
    const { model } = this.elements;
    const first = 2 * model.designed.length;
    let price = model.objective.volume;
    this.weights.set(model.objective.compliances);
    model.limits.forEach((limit, j) => {
      const multiplier = point.multipliers[first + j];
      price += multiplier * limit.volume;
      for (let l = 0; l < this.loads; l++) this.weights[l] += multiplier * limit.compliances[l];
    });
    this.eigenvalue = eigenvalueAt(model, point);
    this.deform(point);
    this.balanceForces(point.free);
    this.balanceBlocks(point, price);
    this.balanceLimits(point);
  }

  private deform({ matrices, free }: PrimalDualPoint): void {
    const { fields, strains, stress, energies, weights } = this;
    const { model, operator } = this.elements;
    const { blockOf, fixedTensors, shares, size } = model;
    for (const sums of [this.elastic, this.inertial, energies]) sums.fill(0);
    this.fixedEnergy = this.fixedMotion = 0;
    for (let e = 0, at = 0; e < blockOf.length; e++) {
      const i = blockOf[e];
      const points = operator.points(e);
      const tensors = i < 0 ? fixedTensors : matrices;
      const offset = (i < 0 ? -1 - i : i) * size * size;
      for (let k = 0; k < fields; k++, at += operator.fieldSize) {
        operator.strain(e, free, fields, k, strains, at);
        operator.times(points, strains, at, tensors, offset, stress);
        operator.addForces(e, 1, stress, this.elastic, fields, k);
        if (i < 0) this.fixedEnergy += weights[k] * dotAt(points * size, stress, 0, strains, at);
        else
          operator.addOuter(
            points,
            weights[k] / shares[i],
            strains,
            at,
            strains,
            at,
            energies,
            offset,
          );
      }
      const amount = trace(size, tensors, offset);
      const motion = this.accelerate(e, amount, free);
      if (i < 0) this.fixedMotion += amount * motion;
      else this.motions[i] = motion / shares[i];
    }
  }

  /** Adds element e's inertia forces in each mode, and returns Σ vᵀM v for a unit trace. */
  private accelerate(e: number, amount: number, free: Float64Array): number {
    const { fields, local, inertias, inertial } = this;
    const { model, operator, massOf } = this.elements;
    const { unknowns, unknownStart, components: d } = model.structure;
    const first = unknownStart[e];
    const n = unknownStart[e + 1] - first;
    const mass = massOf(e);
    let motion = 0;
    for (let k = this.loads; k < fields; k++) {
      const at = (e * fields + k) * operator.mostUnknowns;
      for (let j = 0; j < n; j++) {
        local[j] = unknowns[first + j] < 0 ? 0 : free[unknowns[first + j] * fields + k];
      }
      for (let j = 0; j < n; j++) {
        let force = 0;
        // Mass couples only the displacements along one axis.
        for (let p = j % d; p < n; p += d) force += mass[p + j * n] * local[p];
        force *= model.density;
        inertias[at + j] = force;
        motion += force * local[j];
        if (unknowns[first + j] >= 0) inertial[unknowns[first + j] * fields + k] += amount * force;
      }
    }
    return motion;
  }

  private balanceForces(free: Float64Array): void {
    const { fields, loads, elastic, inertial, work, eigenvalue } = this;
    const { masses, forces, active } = this.elements.model;
    for (let k = 0; k < fields; k++) {
      let sum = 0;
      let pointMotion = 0;
      for (let j = 0, at = k; j < masses.length; j++, at += fields) {
        if (k >= loads) {
          inertial[at] += masses[j] * free[at];
          pointMotion += masses[j] * free[at] ** 2;
        }
        const push = k < loads ? forces[active[k]][j] : inertial[at];
        sum += push * free[at];
        this.residual.forces[at] = (k < loads ? push : eigenvalue * push) - elastic[at];
      }
      work[k] = sum;
      this.fixedMotion += pointMotion;
    }
  }

  private balanceBlocks(point: PrimalDualPoint, price: number): void {
    const { matrices, matrixMultipliers, slacks, multipliers } = point;
    const { size: s, lower } = this.elements.model;
    const { blocks, scalars } = this.residual;
    for (let i = 0, at = 0; i < this.motions.length; i++, at += s * s) {
      const bounds = multipliers[2 * i] - multipliers[2 * i + 1];
      const level = price + bounds + this.eigenvalue * this.motions[i];
      for (let k = at; k < at + s * s; k++) blocks[k] = -this.energies[k] - matrixMultipliers[k];
      for (let k = at; k < at + s * s; k += s + 1) blocks[k] += level;
      const amount = trace(s, matrices, at);
      scalars[2 * i] = 1 - amount - slacks[2 * i];
      scalars[2 * i + 1] = amount - lower - slacks[2 * i + 1];
    }
  }

  /** The last slack's multiplier is 1 − Σ λⱼ over the competing limits, or ⟨M, W⟩ − 1 / λ. */
  private balanceLimits({ matrices, slacks, multipliers }: PrimalDualPoint): void {
    const { model } = this.elements;
    const { scalars } = this.residual;
    const first = 2 * model.designed.length;
    const last = slacks.length - 1;
    const volume = volumeOf(model, matrices);
    let competing = 0;
    model.limits.forEach((limit, j) => {
      const ceiling = limit.competes ? slacks[last] : 1;
      scalars[first + j] = ceiling - measure(limit, this.work, volume) - slacks[first + j];
      if (limit.competes) competing += multipliers[first + j];
    });
    if (!hasLevel(model)) return;
    const motion = this.work.subarray(this.loads).reduce((sum, each) => sum + each, 0);
    scalars[last] =
      (model.least === undefined ? motion - 1 / slacks[last] : 1 - competing) - multipliers[last];
  }
}
