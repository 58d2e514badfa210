/*
 * The rows and columns that the limits add to the reduced matrix A:
 *
 *   ⎡ A   C ⎤ ⎡ x  ⎤
 *   ⎣ Cᵀ  H ⎦ ⎣ Δλ ⎦,     Δuₗ = xₗ / √(2ωₗ) + Σⱼ θⱼₗ Δλⱼ uₗ,     θⱼₗ = (bⱼ/α − aⱼₗ/ωₗ) / 2.
 *
 * A change of α or ω is nearly undone by scaling the displacements. Taking that scaling out of x
 * leaves Tᵢ = I − Sᵢ/α in the place of I, and keeps C and H bounded as μ goes to zero.
 */
import type { Complementarity, PrimalDualPoint } from "@loewner/ipm-sdp/nonlinear";
import { displacementsOf, type Iterate } from "./iterate.ts";
import { limitGive, limitTarget, recoverLimits } from "./limits.ts";
import { measure } from "./model.ts";

export class Border {
  readonly count: number;
  /** C, column by column, and H. */
  readonly columns: Float64Array;
  readonly corner: Float64Array;
  /** √(2ω). */
  readonly roots: Float64Array;
  private readonly iterate: Iterate;
  private readonly theta: Float64Array;

  constructor(iterate: Iterate) {
    const count = iterate.model.limits.length;
    this.iterate = iterate;
    this.count = count;
    this.columns = new Float64Array(count * iterate.forces.length);
    this.corner = new Float64Array(count * count);
    this.roots = new Float64Array(iterate.loads);
    this.theta = new Float64Array(count * iterate.loads);
  }

  /** Δα. */
  priceChange(y: Float64Array): number {
    const { model, forces } = this.iterate;
    return model.limits.reduce((sum, limit, j) => sum + limit.volume * y[forces.length + j], 0);
  }

  /** The y that changes the volume limit's multiplier alone, if there is such a limit. */
  priceDirection(): Float64Array | undefined {
    const { model, loads, point } = this.iterate;
    const j = model.limits.findIndex((limit) => limit.volume > 0);
    if (j < 0) return undefined;
    const u = displacementsOf(point);
    const y = new Float64Array(u.length + this.count);
    for (let l = 0; l < loads; l++) {
      const scale = -this.theta[j * loads + l] * this.roots[l];
      for (let k = l; k < u.length; k += loads) y[k] = scale * u[k];
    }
    y[u.length + j] = 1;
    return y;
  }

  /** Sets √(2ω) and θ, and the parts of C and H that do not pass through the elements' blocks. */
  update(): void {
    const { count, columns, corner, roots, theta, iterate } = this;
    const { model, loads, weights, price, internal, energy } = iterate;
    const order = internal.length;
    for (let l = 0; l < loads; l++) roots[l] = Math.sqrt(2 * weights[l]);
    model.limits.forEach((limit, j) => {
      for (let l = 0; l < loads; l++) {
        const shift =
          ((limit.volume && limit.volume / price) - limit.compliances[l] / weights[l]) / 2;
        theta[j * loads + l] = shift;
        for (let k = l; k < order; k += loads)
          columns[j * order + k] = shift * roots[l] * internal[k];
      }
    });
    for (let j = 0; j < count; j++) {
      for (let k = 0; k < count; k++) {
        let sum = limitGive(iterate, j, k);
        for (let l = 0; l < loads; l++) {
          sum += theta[j * loads + l] * theta[k * loads + l] * 2 * weights[l] * energy[l];
        }
        corner[j + k * count] = sum;
      }
    }
  }

  /** out ← the product with C and H as they stand, without A. */
  multiply(y: Float64Array, out: Float64Array): void {
    const { count, columns, corner } = this;
    const order = y.length - count;
    out.fill(0);
    for (let j = 0; j < count; j++) {
      const lambda = y[order + j];
      let sum = 0;
      for (let k = 0, at = j * order; k < order; k++, at++) {
        out[k] += columns[at] * lambda;
        sum += columns[at] * y[k];
      }
      for (let k = 0; k < count; k++) sum += corner[j + k * count] * y[order + k];
      out[order + j] = sum;
    }
  }

  /** Adds the elements' part of the volume limit's column, as the product with Δα = 1 gives it. */
  addPriceColumn(forces: Float64Array, volume: number): void {
    const { count, columns, corner } = this;
    const order = this.iterate.forces.length;
    this.iterate.model.limits.forEach(({ volume: b }, j) => {
      if (b === 0) return;
      for (let k = 0; k < order; k++) columns[j * order + k] += b * forces[k];
      corner[j + j * count] -= b * b * volume;
    });
  }

  /**
   * Writes the limits' right-hand sides, given Σ v ⟨T, ΔE⟩ for x = 0, and for each load case the
   * work uᵀr of its residual and the curvature of its compliance.
   */
  rightHandSide(
    { scalars }: Complementarity,
    volumeChange: number,
    residualWork: Float64Array,
    curvature: Float64Array,
    out: Float64Array,
  ): void {
    const { model, loads, weights, compliances, volume, forces } = this.iterate;
    model.limits.forEach((limit, j) => {
      let sum = measure(limit, compliances, volume) + measure(limit, curvature, volumeChange);
      sum -= limitTarget(this.iterate, scalars, j);
      for (let l = 0; l < loads; l++) {
        sum += this.theta[j * loads + l] * 2 * weights[l] * residualWork[l];
      }
      out[forces.length + j] = sum;
    });
  }

  /** Writes the steps of the displacements, the limits and t for a solution y = (x, Δλ). */
  recover(y: Float64Array, { scalars }: Complementarity, step: PrimalDualPoint): void {
    const { loads, point } = this.iterate;
    const u = displacementsOf(point);
    const du = displacementsOf(step);
    for (let l = 0; l < loads; l++) {
      let shift = 0;
      for (let j = 0; j < this.count; j++) shift += this.theta[j * loads + l] * y[u.length + j];
      for (let k = l; k < u.length; k += loads) du[k] = y[k] / this.roots[l] + shift * u[k];
    }
    recoverLimits(this.iterate, y.subarray(u.length), scalars, step);
  }
}
