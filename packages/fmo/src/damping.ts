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
import { trace } from "./strain-operator.ts";

/** δ as a share of a block's price over its trace. More slows the method, less the solver. */
const STRENGTH = 0.01;
/** The share falls by this factor, to a limit, whenever the damping holds the method back. */
const RELIEF = 0.3;
const LEAST_STRENGTH = 1e-8;

export class Damping {
  /** δ of each block. */
  readonly strengths: Float64Array;
  private share = STRENGTH;
  private readonly size: number;
  private readonly entries: number;
  private readonly kernels: Kernels;
  /** The lower triangle of each damped map, over a tensor's upper triangle with the norm kept. */
  private readonly maps: Float64Array;
  /** Where each entry of that triangle lies in a full matrix, its mirror image, and its weight. */
  private readonly place: Int32Array;
  private readonly mirror: Int32Array;
  private readonly weight: Float64Array;
  private readonly t: Float64Array;
  private readonly l: Float64Array;
  private readonly map: Float64Array;
  private readonly x: Float64Array;
  private readonly y: Float64Array;

  constructor(size: number, blocks: number, kernels: Kernels) {
    const pairs = Array.from({ length: size * size }, (_, k) => [k % size, Math.floor(k / size)]);
    const upper = pairs.filter(([a, c]) => a <= c);
    const n = upper.length;
    this.size = size;
    this.entries = n;
    this.kernels = kernels;
    this.strengths = new Float64Array(blocks);
    this.maps = new Float64Array((blocks * n * (n + 1)) / 2);
    this.place = Int32Array.from(upper, ([a, c]) => a + c * size);
    this.mirror = Int32Array.from(upper, ([a, c]) => c + a * size);
    this.weight = Float64Array.from(upper, ([a, c]) => (a === c ? 1 : Math.SQRT2));
    this.t = new Float64Array(n * n);
    this.l = new Float64Array(n * n);
    this.map = new Float64Array(n * n);
    this.x = new Float64Array(n);
    this.y = new Float64Array(n);
  }

  update({ point, energies }: Iterate, lagging: boolean): void {
    if (lagging) this.share = Math.max(LEAST_STRENGTH, RELIEF * this.share);
    const s = this.size;
    for (let i = 0, at = 0; i < this.strengths.length; i++, at += s * s) {
      const price = (trace(s, point.matrixMultipliers, at) + trace(s, energies, at)) / s;
      this.strengths[i] = (this.share * price) / trace(s, point.matrices, at);
    }
  }

  /** Forms block i's damped map from the factors G and Ω of its 𝒲. */
  prepare(i: number, g: Float64Array, omega: Float64Array): void {
    const { size: s, entries: n, kernels, t, l, map, maps, weight } = this;
    for (let c = 0, k = 0; c < s; c++) {
      for (let a = 0; a <= c; a++, k++) {
        const root = 0.5 * weight[k] * Math.sqrt(omega[a + c * s]);
        for (let q = 0, row = 0; q < s; q++) {
          const ga = root * g[q + a * s];
          const gc = root * g[q + c * s];
          for (let p = 0; p <= q; p++, row++) {
            t[row + k * n] = weight[row] * (g[p + a * s] * gc + g[p + c * s] * ga);
          }
        }
      }
    }
    kernels.gemm(true, false, n, n, n, this.strengths[i], t, n, t, n, 0, l, n);
    for (let k = 0; k < n; k++) l[k + k * n] += 1;
    if (!kernels.cholesky(n, l, n)) l.fill(Number.NaN);
    this.shrink(t, n);
    kernels.gemm(false, true, n, n, n, 1, t, n, t, n, 0, map, n);
    for (let k = 0, at = (i * n * (n + 1)) / 2; k < n; k++) {
      for (let j = k; j < n; j++) maps[at++] = map[j + k * n];
    }
  }

  /** rows ← rows L⁻ᵀ, for the block that was prepared last. */
  shrink(rows: Float64Array, count: number): void {
    this.kernels.trsm("right", true, count, this.entries, this.l, this.entries, rows, count);
  }

  /** out ← (𝒲ᵢ⁻¹ + δ I)⁻¹ V. */
  apply(i: number, v: Float64Array, out: Float64Array): void {
    const { entries: n, maps, place, mirror, weight, x, y } = this;
    for (let k = 0; k < n; k++) {
      x[k] = weight[k] * v[place[k]];
      y[k] = 0;
    }
    for (let k = 0, at = (i * n * (n + 1)) / 2; k < n; k++) {
      const xk = x[k];
      let sum = y[k] + maps[at++] * xk;
      for (let j = k + 1; j < n; j++, at++) {
        sum += maps[at] * x[j];
        y[j] += maps[at] * xk;
      }
      out[place[k]] = sum / weight[k];
      out[mirror[k]] = sum / weight[k];
    }
  }
}
