/*
 * A proximal term δ ‖ΔE‖² / 2 on the step of each tensor, for iterative solvers. The eigenvalues of
 * 𝒲 grow as 1/μ, and no multigrid keeps up with that; those of (𝒲⁻¹ + δ I)⁻¹ stay below 1/δ. It is
 * the perturbation of the element blocks that Weldeyesus and Stolpe use to precondition, but here it
 * is kept in the step. The term vanishes with the step, so the solution is not changed.
 *
 * With 𝒲 = T Tᵀ and L Lᵀ = I + δ TᵀT, the damped map is (T L⁻ᵀ)(T L⁻ᵀ)ᵀ.
 */
import type { Kernels } from "@loewner/linalg";
import type { Iterate } from "./iterate.ts";
import type { Layup } from "./layup.ts";
import { Packing } from "./packing.ts";

/** δ as a share of a block's price over its trace. More slows the method, less the solver. */
const STRENGTH = 0.01;
/** The share falls by this factor, to a limit, whenever the damping holds the method back. */
const RELIEF = 0.3;
const LEAST_STRENGTH = 1e-8;

export class Damping {
  /** δ of each block. */
  readonly strengths: Float64Array;
  private share = STRENGTH;
  private readonly packing: Packing;
  private readonly kernels: Kernels;
  /** The lower triangle of each damped map, in packed coordinates. */
  private readonly maps: Float64Array;
  private readonly l: Float64Array;
  private readonly map: Float64Array;
  private readonly x: Float64Array;
  private readonly y: Float64Array;

  constructor(layup: Layup, blocks: number, kernels: Kernels) {
    this.packing = new Packing(layup);
    const n = this.packing.length;
    this.kernels = kernels;
    this.strengths = new Float64Array(blocks);
    this.maps = new Float64Array((blocks * n * (n + 1)) / 2);
    this.l = new Float64Array(n * n);
    this.map = new Float64Array(n * n);
    this.x = new Float64Array(n);
    this.y = new Float64Array(n);
  }

  update({ model: { layup }, point, energies }: Iterate, lagging: boolean): void {
    if (lagging) this.share = Math.max(LEAST_STRENGTH, RELIEF * this.share);
    for (let i = 0, at = 0; i < this.strengths.length; i++, at += layup.entries) {
      const prices = layup.trace(point.matrixMultipliers, at) + layup.trace(energies, at);
      const price = prices / layup.diagonal.length;
      this.strengths[i] = (this.share * price) / layup.trace(point.matrices, at);
    }
  }

  /** Turns the root T of block i's 𝒲 into that of its damped map, and keeps the map. */
  damp(i: number, t: Float64Array): void {
    const { kernels, l, map, maps } = this;
    const n = this.packing.length;
    kernels.gemm(true, false, n, n, n, this.strengths[i], t, n, t, n, 0, l, n);
    for (let k = 0; k < n; k++) l[k + k * n] += 1;
    if (!kernels.cholesky(n, l, n)) l.fill(Number.NaN);
    kernels.trsm("right", true, n, n, l, n, t, n);
    kernels.gemm(false, true, n, n, n, 1, t, n, t, n, 0, map, n);
    for (let k = 0, at = (i * n * (n + 1)) / 2; k < n; k++) {
      for (let j = k; j < n; j++) maps[at++] = map[j + k * n];
    }
  }

  /** out ← (𝒲ᵢ⁻¹ + δ I)⁻¹ V. */
  apply(i: number, v: Float64Array, out: Float64Array): void {
    const { packing, maps, x, y } = this;
    const n = packing.length;
    packing.pack(v, 0, x);
    for (let k = 0; k < n; k++) y[k] = 0;
    for (let k = 0, at = (i * n * (n + 1)) / 2; k < n; k++) {
      const xk = x[k];
      let sum = y[k] + maps[at++] * xk;
      for (let j = k + 1; j < n; j++, at++) {
        sum += maps[at] * x[j];
        y[j] += maps[at] * xk;
      }
      y[k] = sum;
    }
    packing.unpack(y, 0, out, 0);
  }
}
