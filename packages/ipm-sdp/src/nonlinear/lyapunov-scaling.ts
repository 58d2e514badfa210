/*
 * The direction of Alizadeh, Haeberly and Overton (1998), which linearises X Z + Z X = 2 μ I:
 *
 *   Z ΔX + ΔX Z = −(N + Nᵀ),   N = X ΔZ + X Z − μ I + ΔX ΔZ.
 *
 * This Lyapunov equation is solved in the eigenvectors of Z.
 */
import { blockStarts, scratchMatrix } from "./point.ts";
import {
  diagonalise,
  multiply,
  multiplyTranspose,
  symmetrise,
  transposeMultiply,
} from "./small-matrix.ts";
import type { DirectionScaling, PrimalDualPoint } from "./types.ts";

export class LyapunovScaling implements DirectionScaling {
  readonly symmetric = false;
  private readonly orders: Int32Array;
  private readonly nearby: DirectionScaling;
  private readonly matrixStart: Int32Array;
  private readonly vectors: Float64Array;
  /** 1 / (zᵢ + zⱼ) for the eigenvalues z. */
  private readonly inverseSums: Float64Array;
  private readonly first: Float64Array;
  private readonly second: Float64Array;
  private x: Float64Array = new Float64Array(0);

  /** `nearby` is a self-adjoint direction, which answers `factors`. */
  constructor(orders: Int32Array, nearby: DirectionScaling) {
    this.orders = orders;
    this.nearby = nearby;
    this.matrixStart = blockStarts(orders, (n) => n * n);
    this.vectors = new Float64Array(this.matrixStart[orders.length]);
    this.inverseSums = new Float64Array(this.vectors.length);
    this.first = scratchMatrix(orders);
    this.second = scratchMatrix(orders);
  }

  update(point: PrimalDualPoint): boolean {
    if (!this.nearby.update(point)) return false;
    const { orders, first: z, second: q } = this;
    this.x = point.matrices;
    for (let block = 0; block < orders.length; block++) {
      const n = orders[block];
      const m = this.matrixStart[block];
      for (let k = 0; k < n * n; k++) {
        z[k] = point.matrixMultipliers[m + k];
        q[k] = k % (n + 1) === 0 ? 1 : 0;
      }
      diagonalise(n, z, q);
      for (let j = 0; j < n; j++) {
        if (!(z[j + j * n] > 0)) return false;
        for (let i = 0; i < n; i++) {
          this.vectors[m + i + j * n] = q[i + j * n];
          this.inverseSums[m + i + j * n] = 1 / (z[i + i * n] + z[j + j * n]);
        }
      }
    }
    return true;
  }

  apply(block: number, v: Float64Array, out: Float64Array): void {
    const n = this.orders[block];
    const m = this.matrixStart[block];
    multiply(n, this.x, m, v, 0, this.second, 0);
    this.solveLyapunov(n, m, out, 0);
  }

  factors(block: number, g: Float64Array, omega: Float64Array): void {
    this.nearby.factors(block, g, omega);
  }

  target(mu: number, predictor: PrimalDualPoint | undefined, out: Float64Array): void {
    const { orders, second, x } = this;
    for (let block = 0; block < orders.length; block++) {
      const n = orders[block];
      const m = this.matrixStart[block];
      if (predictor) multiply(n, predictor.matrices, m, predictor.matrixMultipliers, m, second, 0);
      for (let k = 0; k < n * n; k++) second[k] = predictor ? -second[k] : 0;
      for (let j = 0; j < n; j++) second[j + j * n] += mu;
      this.solveLyapunov(n, m, out, m);
      for (let k = m; k < m + n * n; k++) out[k] -= x[k];
    }
  }

  /** out ← Y with Z Y + Y Z = N + Nᵀ, for the N in the second scratch matrix. */
  private solveLyapunov(n: number, m: number, out: Float64Array, offset: number): void {
    const { vectors, inverseSums, first, second } = this;
    multiply(n, second, 0, vectors, m, first, 0);
    transposeMultiply(n, vectors, m, first, 0, second, 0);
    symmetrise(n, second, 0);
    for (let k = 0; k < n * n; k++) second[k] *= 2 * inverseSums[m + k];
    multiply(n, vectors, m, second, 0, first, 0);
    multiplyTranspose(n, first, 0, vectors, m, out, offset);
    symmetrise(n, out, offset);
  }
}
