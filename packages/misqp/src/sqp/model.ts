import { inverseFactor } from "../qp/factors.ts";
import { largest, type Row, rowTimes, sparseRow } from "../rows.ts";
import type { Work } from "../work.ts";
import type { Linearisation } from "./linearise.ts";
import type { Merit } from "./merit.ts";
import type { Run } from "./run.ts";
import { typicalSize } from "./space.ts";

/**
 * The quadratic model at a point, in the variables that may move. Its step u is in units of `sizes`
 * and its objective in units of `scale`.
 */
export interface Model extends Linearisation {
  readonly variables: readonly number[];
  readonly sizes: Float64Array;
  /** How many trust radii each continuous variable may move. */
  readonly reach: Float64Array;
  readonly scale: number;
  readonly gradient: Float64Array;
  readonly hessian: readonly Row[];
  readonly inverseFactor: Float64Array;
  /** The gradient of each function. */
  readonly rows: readonly Row[];
}

/** A variable that has acted linearly so far is trusted this many times farther. */
const LINEAR_REACH = 30;
const MOST_FOLLOWING = 1e4;
const LEAST_CURVATURE = 1e-6;
/** Limits the curvature of an integer whose second difference is unknown. */
const MOST_UNSEEN_CURVATURE = 1;

function rowsOf(
  { point, columns }: Linearisation,
  variables: readonly number[],
  sizes: Float64Array,
) {
  const rows = Array.from(point.values, () => ({ index: [] as number[], value: [] as number[] }));
  for (const [k, j] of variables.entries()) {
    const slope = columns[j]?.slope;
    for (let e = 0; slope && e < slope.index.length; e++) {
      rows[slope.index[e]].index.push(k);
      rows[slope.index[e]].value.push(slope.value[e] * sizes[k]);
    }
  }
  return rows.map(({ index, value }) => ({
    index: Int32Array.from(index),
    value: Float64Array.from(value),
  }));
}

/** Besides linear variables, those that a linear row ties to an integer must be free to follow it. */
function reachOf(
  run: Run,
  variables: readonly number[],
  sizes: Float64Array,
  rows: readonly Row[],
) {
  const { space, curvature, settings } = run;
  const isInteger = (k: number): boolean => space.isInteger[variables[k]] === 1;
  const reach = Float64Array.from(variables, (j, k) =>
    curvature.informed && !curvature.bentVariables[j] && !isInteger(k) ? LINEAR_REACH : 1,
  );
  for (const [i, { index, value }] of rows.entries()) {
    if (i === 0 || curvature.bentFunctions[i]) continue;
    const jump = largest(value.filter((_, e) => isInteger(index[e])));
    for (const [e, k] of index.entries()) {
      const range = (space.upper[variables[k]] - space.lower[variables[k]]) / sizes[k];
      const needed = Math.min(jump / Math.abs(value[e]), range, MOST_FOLLOWING);
      if (!isInteger(k)) reach[k] = Math.max(reach[k], (2 * needed) / settings.continuousRadius);
    }
  }
  return reach;
}

/** Scales row and column k of B so that its diagonal entry becomes `wanted`. */
function setDiagonal(B: Float64Array, n: number, k: number, wanted: number): void {
  const factor = Math.min(1, Math.sqrt(wanted / B[k * n + k]));
  for (let i = 0; i < n; i++) {
    B[k * n + i] *= factor;
    B[i * n + k] *= factor;
  }
  B[k * n + k] = wanted;
}

/** B with enough added to its diagonal to be safely positive definite, and its inverse factor. */
function* factorise(B: Float64Array, least: Float64Array) {
  const n = least.length;
  const rowsOf = () => Array.from(least, (_, k) => sparseRow(B.subarray(k * n, (k + 1) * n)));
  for (let share = 1e-9; ; share *= 100) {
    if (share > 1) B.fill(0);
    for (let k = 0; k < n; k++) B[k * n + k] += share * B[k * n + k] + least[k];
    const hessian = rowsOf();
    const factor = yield* inverseFactor(hessian, 1e-12);
    if (factor) return { hessian, inverseFactor: factor };
  }
}

/** `multipliers` has one entry for each function. */
export function* buildModel(
  run: Run,
  linearisation: Linearisation,
  merit: Merit,
  multipliers: Float64Array,
): Work<Model> {
  const { space, settings, curvature } = run;
  const { point, columns } = linearisation;
  const variables = [...columns.keys()].filter((j) => columns[j]);
  const n = variables.length;
  const scale = merit.scales[0];
  const sizes = Float64Array.from(variables, (j) =>
    settings.scaleVariables ? typicalSize(space, point.z, j) : 1,
  );
  const rows = rowsOf(linearisation, variables, sizes);
  const reach = reachOf(run, variables, sizes, rows);
  const least = reach.map((far, k) => {
    const j = variables[k];
    const span = space.isInteger[j]
      ? Math.max(1, Math.abs(point.z[j]) / 10)
      : Math.min(far, LINEAR_REACH);
    return LEAST_CURVATURE / span ** 2;
  });
  const weights = multipliers.map((lambda, i) => (i === 0 ? 1 : -lambda) / scale);
  const B = yield* curvature.hessian(point.z, variables, sizes, weights, least);
  const gradient = new Float64Array(n);
  for (const [e, k] of rows[0].index.entries()) gradient[k] = rows[0].value[e] / scale;
  for (const [k, j] of variables.entries()) {
    const column = columns[j];
    if (!column || !space.isInteger[j] || !settings.modifyHessian) continue;
    const measured = column.bend && Math.max(rowTimes(column.bend, weights), least[k]);
    setDiagonal(B, n, k, measured ?? Math.min(B[k * n + k], MOST_UNSEEN_CURVATURE));
    // With one neighbour, the parabola is tilted so that it passes through it.
    gradient[k] -= 0.5 * B[k * n + k] * column.step;
  }
  return {
    point,
    columns,
    variables,
    sizes,
    reach,
    scale,
    gradient,
    rows,
    ...(yield* factorise(B, least)),
  };
}
