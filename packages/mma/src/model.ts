/**
 * The convex, separable model of Svanberg (1987, 2002). With t = step / σ, row i is
 *
 *     fᵢ + Σⱼ σⱼ (gᵢⱼ tⱼ + sᵢⱼ tⱼ²) / (1 − tⱼ²),   sᵢⱼ > |gᵢⱼ|,
 *
 * which is his p / (U − x) + q / (x − L), written around the centre.
 */
import type { Asymptotes } from "./asymptotes.ts";

/** A further variable y ≥ `lower`. It adds `column` · y to the rows, and costs cost · y + curvature · y² / 2. */
export interface Slack {
  readonly column: Float64Array;
  readonly cost: number;
  readonly curvature: number;
  readonly lower: number;
}

/** The share by which s exceeds |g|. */
const STRICTLY = 1.002;

/** The problem of one step: minimise the cost of the slacks, with no row above zero. */
export class SeparableModel {
  readonly rows: number;
  /** The rows' values at the centre. */
  readonly constants: Float64Array;
  /** g and s, with the entries of one variable together: (i, j) is at `j * rows + i`. */
  readonly slopes: Float64Array;
  readonly bends: Float64Array;
  slacks: readonly Slack[] = [];

  /** Set by `minimise`: the step, and the rows there, without the slacks and with them. */
  readonly step: Float64Array;
  readonly predicted: Float64Array;
  readonly residuals: Float64Array;
  /** Minus the Hessian of the dual function, as a full matrix. */
  readonly dualCurvature: Float64Array;

  constructor(variables: number, rows: number) {
    this.rows = rows;
    this.constants = new Float64Array(rows);
    this.slopes = new Float64Array(rows * variables);
    this.bends = new Float64Array(rows * variables);
    this.step = new Float64Array(variables);
    this.predicted = new Float64Array(rows);
    this.residuals = new Float64Array(rows);
    this.dualCurvature = new Float64Array(rows * rows);
  }

  /** Sets s of row i from its slopes, with Svanberg's ρ for further convexity. */
  bendRow(i: number, rho: number, { range }: Asymptotes): void {
    const { rows, slopes, bends } = this;
    for (let j = 0, at = i; j < range.length; j++, at += rows) {
      bends[at] = STRICTLY * Math.abs(slopes[at]) + (2 * rho) / range[j];
    }
  }

  /** Minimises the Lagrangian for these multipliers. */
  minimise(multipliers: Float64Array, { distance, least, most }: Asymptotes): void {
    const { rows: m, slopes, bends, step, predicted, residuals, dualCurvature: M } = this;
    const gradient = new Float64Array(m);
    predicted.fill(0);
    M.fill(0);
    for (let j = 0, at = 0; j < step.length; j++, at += m) {
      let g = 0;
      let s = 0;
      for (let i = 0; i < m; i++) {
        g += multipliers[i] * slopes[at + i];
        s += multipliers[i] * bends[at + i];
      }
      const sigma = distance[j];
      const free = s > 0 ? (-sigma * g) / (s + Math.sqrt(Math.max(0, s * s - g * g))) : 0;
      step[j] = Math.max(least[j], Math.min(free, most[j]));
      if (step[j] === 0 && free !== 0) continue;
      const t = step[j] / sigma;
      const pole = 1 / (1 - t * t);
      for (let i = 0; i < m; i++) {
        predicted[i] += step[j] * pole * (slopes[at + i] + bends[at + i] * t);
      }
      if (step[j] !== free || !(s > 0) || least[j] === most[j]) continue;
      const flexibility = (sigma * pole) / (2 * (s * (1 + 3 * t * t) + g * t * (3 + t * t)));
      for (let i = 0; i < m; i++) {
        gradient[i] = slopes[at + i] * (1 + t * t) + 2 * bends[at + i] * t;
        const weighted = flexibility * gradient[i];
        for (let k = 0; k <= i; k++) M[i * m + k] += weighted * gradient[k];
      }
    }
    for (let i = 0; i < m; i++) {
      predicted[i] += this.constants[i];
      for (let k = 0; k < i; k++) M[k * m + i] = M[i * m + k];
    }
    residuals.set(predicted);
    for (const slack of this.slacks) this.#settle(slack, multipliers);
  }

  /** Gives a slack its best value. */
  #settle({ column, cost, curvature, lower }: Slack, multipliers: Float64Array): void {
    const m = this.rows;
    const free = -column.reduce((sum, a, i) => sum + a * multipliers[i], cost) / curvature;
    const y = Math.max(lower, free);
    for (let i = 0; i < m; i++) {
      this.residuals[i] += column[i] * y;
      if (free < lower || column[i] === 0) continue;
      for (let k = 0; k < m; k++)
        this.dualCurvature[i * m + k] += (column[i] * column[k]) / curvature;
    }
  }
}
