/*
 * The directions of Monteiro and Zhang's family that are diagonal in the basis of Nesterov and Todd
 * (see Todd, Toh and Tütüncü, 1998). With G Gᵀ = X and Gᵀ Z G = D = diag(d), write ΔX = G ΔX̃ Gᵀ and
 * ΔZ̃ = Gᵀ ΔZ G. The equation X Z = μ I then linearises to ΔX̃ D + N = 0, N = ΔZ̃ + D − μ I + ΔX̃ ΔZ̃,
 * and a direction is a choice of weights θ with which entries (i, j) and (j, i) are averaged:
 *
 *   ΔX̃ᵢⱼ = −(θᵢ Nᵢⱼ + θⱼ Nⱼᵢ) / (θᵢ dⱼ + θⱼ dᵢ).
 */
import { blockStarts, scratchMatrix } from "./point.ts";
import {
  choleskyAlong,
  diagonalise,
  multiply,
  multiplyTranspose,
  symmetrise,
  transposeMultiply,
} from "./small-matrix.ts";
import type { DirectionScaling, PrimalDualPoint } from "./types.ts";

export class DiagonalScaling implements DirectionScaling {
  readonly symmetric = true;
  private readonly orders: Int32Array;
  private readonly weightOf: (d: number) => number;
  private readonly matrixStart: Int32Array;
  private readonly vectorStart: Int32Array;
  private readonly g: Float64Array;
  private readonly omega: Float64Array;
  private readonly d: Float64Array;
  private readonly theta: Float64Array;
  private readonly first: Float64Array;
  private readonly second: Float64Array;
  private readonly third: Float64Array;
  private z: Float64Array = new Float64Array(0);

  constructor(orders: Int32Array, weightOf: (d: number) => number) {
    this.orders = orders;
    this.weightOf = weightOf;
    this.matrixStart = blockStarts(orders, (n) => n * n);
    this.vectorStart = blockStarts(orders, (n) => n);
    this.g = new Float64Array(this.matrixStart[orders.length]);
    this.omega = new Float64Array(this.g.length);
    this.d = new Float64Array(this.vectorStart[orders.length]);
    this.theta = new Float64Array(this.d.length);
    this.first = scratchMatrix(orders);
    this.second = scratchMatrix(orders);
    this.third = scratchMatrix(orders);
  }

  update(point: PrimalDualPoint): boolean {
    const { orders, g, omega, d, theta, first: basis, second, third: product } = this;
    const { matrices: x, matrixMultipliers: z } = point;
    this.z = z;
    for (let block = 0; block < orders.length; block++) {
      const n = orders[block];
      const m = this.matrixStart[block];
      const v = this.vectorStart[block];
      for (let k = 0; k < n * n; k++) basis[k] = 0;
      if (!choleskyAlong(n, x, x, m, 0, basis)) return false;
      multiply(n, z, m, basis, 0, second, 0);
      transposeMultiply(n, basis, 0, second, 0, product, 0);
      diagonalise(n, product, basis);
      for (let k = 0; k < n * n; k++) g[m + k] = basis[k];
      for (let j = 0; j < n; j++) {
        const dj = product[j + j * n];
        if (!(dj > 0)) return false;
        const tj = this.weightOf(dj);
        d[v + j] = dj;
        theta[v + j] = tj;
        for (let i = 0; i <= j; i++) {
          const weight = (theta[v + i] + tj) / (theta[v + i] * dj + tj * d[v + i]);
          omega[m + i + j * n] = weight;
          omega[m + j + i * n] = weight;
        }
      }
    }
    return true;
  }

  apply(block: number, v: Float64Array, out: Float64Array): void {
    const { g, omega, first, second } = this;
    const n = this.orders[block];
    const m = this.matrixStart[block];
    multiply(n, v, 0, g, m, first, 0);
    transposeMultiply(n, g, m, first, 0, second, 0);
    for (let k = 0; k < n * n; k++) second[k] *= omega[m + k];
    this.unscale(n, m, out, 0);
  }

  factors(block: number, g: Float64Array, omega: Float64Array): void {
    const m = this.matrixStart[block];
    for (let k = 0, size = this.matrixStart[block + 1] - m; k < size; k++) {
      g[k] = this.g[m + k];
      omega[k] = this.omega[m + k];
    }
  }

  target(mu: number, predictor: PrimalDualPoint | undefined, out: Float64Array): void {
    const { orders, g, omega, d, theta, first, second, third } = this;
    for (let block = 0; block < orders.length; block++) {
      const n = orders[block];
      const m = this.matrixStart[block];
      const v = this.vectorStart[block];
      if (predictor) {
        // ΔX̃ ΔZ̃ = G⁻¹ ΔX ΔZ G, where G⁻¹ = D⁻¹ (Z G)ᵀ.
        multiply(n, predictor.matrixMultipliers, m, g, m, first, 0);
        multiply(n, predictor.matrices, m, first, 0, second, 0);
        multiply(n, this.z, m, g, m, first, 0);
        transposeMultiply(n, first, 0, second, 0, third, 0);
      } else third.fill(0);
      for (let j = 0; j < n; j++) {
        const tj = theta[v + j];
        const fromJ = tj / d[v + j];
        for (let i = 0; i <= j; i++) {
          const ti = theta[v + i];
          const sum = (ti / d[v + i]) * third[i + j * n] + fromJ * third[j + i * n];
          const entry = (-sum * omega[m + i + j * n]) / (ti + tj);
          second[i + j * n] = entry;
          second[j + i * n] = entry;
        }
        second[j + j * n] += mu / d[v + j] - 1;
      }
      this.unscale(n, m, out, m);
    }
  }

  /** out ← G S Gᵀ, for the S in the second scratch matrix. */
  private unscale(n: number, m: number, out: Float64Array, offset: number): void {
    multiply(n, this.g, m, this.second, 0, this.first, 0);
    multiplyTranspose(n, this.first, 0, this.g, m, out, offset);
    symmetrise(n, out, offset);
  }
}
