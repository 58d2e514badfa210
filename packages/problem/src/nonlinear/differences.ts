import type { IndexPattern, Range } from "./checks.ts";

type Fill = (x: Float64Array, out: Float64Array) => void;

/** The entries of a pattern, grouped by column. Of repeated places only the first is listed. */
function entriesByColumn(pattern: IndexPattern, rows: number): Map<number, number[]> {
  const columns = new Map<number, number[]>();
  const seen = new Set<number>();
  pattern.column.forEach((j, k) => {
    const place = j * rows + pattern.row[k];
    if (seen.has(place)) return;
    seen.add(place);
    const entries = columns.get(j);
    if (entries) entries.push(k);
    else columns.set(j, [k]);
  });
  return columns;
}

/**
 * The Jacobian of `values` on a pattern, by differences of second order: central ones, or one-sided
 * where a central one would step over a bound.
 */
export function differenceJacobian(
  values: Fill,
  size: number,
  pattern: IndexPattern,
  bounds: Range,
  relativeStep: number,
): Fill {
  let columns: Map<number, number[]> | undefined;
  const [here, near, far] = [0, 1, 2].map(() => new Float64Array(size));
  return (x, out) => {
    columns ??= entriesByColumn(pattern, size);
    const probe = x.slice();
    out.fill(0);
    values(probe, here);
    for (const [j, entries] of columns) {
      let h = relativeStep * Math.max(1, Math.abs(x[j]));
      const roomBelow = x[j] - bounds.lower[j];
      const roomAbove = bounds.upper[j] - x[j];
      const room = Math.max(roomBelow, roomAbove);
      const central = Math.min(roomBelow, roomAbove) > h || room === 0;
      if (!central) h = Math.min(h, room / 3) * (roomAbove >= roomBelow ? 1 : -1);
      probe[j] = x[j] + h;
      h = probe[j] - x[j];
      values(probe, near);
      probe[j] = central ? x[j] - h : x[j] + 2 * h;
      values(probe, far);
      probe[j] = x[j];
      for (const k of entries) {
        const i = pattern.row[k];
        out[k] = (central ? near[i] - far[i] : 4 * near[i] - 3 * here[i] - far[i]) / (2 * h);
      }
    }
  };
}

/** Σ weights[k] ∇²vₖ on a pattern, as the differenced Jacobian of x ↦ J(x)ᵀ weights. */
export function differenceHessian(
  jacobian: Fill,
  jacobianPattern: IndexPattern,
  hessianPattern: IndexPattern,
  bounds: Range,
  relativeStep: number,
): (x: Float64Array, weights: Float64Array, out: Float64Array) => void {
  const { row, column } = jacobianPattern;
  const entries = new Float64Array(row.length);
  let current: Float64Array;
  const weightedGradient: Fill = (x, out) => {
    jacobian(x, entries);
    out.fill(0);
    for (let k = 0; k < row.length; k++) out[column[k]] += current[row[k]] * entries[k];
  };
  const n = bounds.lower.length;
  const differenced = differenceJacobian(weightedGradient, n, hessianPattern, bounds, relativeStep);
  return (x, weights, out) => {
    current = weights;
    differenced(x, out);
  };
}
