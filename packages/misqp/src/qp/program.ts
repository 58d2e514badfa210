import { addRow, excess, type Row, rowTimes } from "../rows.ts";

/**
 * Minimise ½xᵀHx + gᵀx + Σ penalty[i] · (the violation of row i) within the bounds.
 * `lower` and `upper` hold the n bounds of x, then those of the rows.
 */
export interface Program {
  /** Both triangles. */
  readonly hessian: readonly Row[];
  readonly gradient: Float64Array;
  readonly rows: readonly Row[];
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** Infinite for a row that must hold. */
  readonly penalty: Float64Array;
}

/** ½xᵀHx + gᵀx. */
export function quadraticValue({ hessian, gradient }: Program, x: Float64Array): number {
  let sum = 0;
  for (let j = 0; j < x.length; j++) sum += x[j] * (gradient[j] + 0.5 * rowTimes(hessian[j], x));
  return sum;
}

/** The objective with its penalties. */
export function programValue(program: Program, x: Float64Array): number {
  const { rows, lower, upper, penalty } = program;
  let sum = quadraticValue(program, x);
  for (let i = 0, k = x.length; i < rows.length; i++, k++) {
    if (penalty[i] === Infinity) continue;
    sum += penalty[i] * excess(rowTimes(rows[i], x), lower[k], upper[k]);
  }
  return sum;
}

/** out ← Hx + g − Σ λₖaₖ, the gradient of the Lagrangian. */
export function lagrangianGradient(
  { hessian, gradient, rows }: Program,
  x: Float64Array,
  multipliers: Float64Array,
  out: Float64Array,
): void {
  const n = x.length;
  for (let j = 0; j < n; j++) out[j] = gradient[j] + rowTimes(hessian[j], x) - multipliers[j];
  for (let i = 0; i < rows.length; i++) {
    if (multipliers[n + i] !== 0) addRow(out, -multipliers[n + i], rows[i]);
  }
}
