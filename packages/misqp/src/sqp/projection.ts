/** Moves a point onto linear constraints, without any evaluation. */
import { ActiveSet } from "../qp/active-set.ts";
import { inverseFactor } from "../qp/factors.ts";
import { QuadraticRelaxation } from "../qp/relaxation.ts";
import { excess, type Row, rowTimes } from "../rows.ts";
import { Tree } from "../tree/tree.ts";
import type { Work } from "../work.ts";
import { SLOPE_NOISE } from "./linearise.ts";
import type { Model } from "./model.ts";
import type { Run } from "./run.ts";
import { admit, type Space } from "./space.ts";

export interface LinearRow {
  readonly row: Row;
  readonly lower: number;
  readonly upper: number;
  /** Whether the row comes from differences. */
  readonly estimated?: boolean;
}

/** The caller's linear constraints, but for those that a catalogue makes nonlinear in z. */
export function declaredRows({
  linear,
  catalogues,
  floor,
  ceiling,
  evaluated,
}: Space): LinearRow[] {
  return linear
    .map((row, i) => ({ row, lower: floor[evaluated + i], upper: ceiling[evaluated + i] }))
    .filter(({ row }) => row.index.every((j) => !catalogues[j]));
}

/** The evaluated constraints that have acted linearly so far. */
export function learntRows({ space, curvature }: Run, model: Model): LinearRow[] {
  const { point, variables, sizes } = model;
  return model.rows.slice(0, space.evaluated).flatMap(({ index, value }, i) => {
    if (i === 0 || curvature.bentFunctions[i] || index.length === 0) return [];
    const row = {
      index: index.map((k) => variables[k]),
      value: value.map((a, e) => a / sizes[index[e]]),
    };
    const constant = point.values[i] - rowTimes(row, point.z);
    return {
      row,
      lower: space.floor[i] - constant,
      upper: space.ceiling[i] - constant,
      estimated: true,
    };
  });
}

/**
 * An allowed point near z that satisfies the rows; z itself if the node limit comes first;
 * undefined if there is provably none.
 */
export function* project(
  run: Run,
  z: Float64Array,
  rows: readonly LinearRow[],
): Work<Float64Array | undefined> {
  const { space, settings } = run;
  const { branching, selection, warmStarts, tolerance, qpTolerance } = settings;
  if (rows.every(({ row, lower, upper }) => excess(rowTimes(row, z), lower, upper) === 0)) return z;
  const weights = z.map((value, j) => {
    const range = space.upper[j] - space.lower[j];
    return Math.max(Math.min(range, 10 * Math.max(1, Math.abs(value))), 1e-3) ** -2;
  });
  const program = {
    hessian: Array.from(weights, (w, j) => ({
      index: Int32Array.of(j),
      value: Float64Array.of(w),
    })),
    gradient: z.map((value, j) => -weights[j] * value),
    rows: rows.map(({ row }) => row),
    lower: Float64Array.from([...space.lower, ...rows.map(({ lower }) => lower)]),
    upper: Float64Array.from([...space.upper, ...rows.map(({ upper }) => upper)]),
    penalty: new Float64Array(rows.length).fill(Infinity),
  };
  const factor = yield* inverseFactor(program.hessian);
  if (!factor) return z;
  const noise = rows.some(({ estimated }) => estimated) ? SLOPE_NOISE : undefined;
  const solver = new ActiveSet(program, factor, qpTolerance, noise);
  const relaxation = new QuadraticRelaxation(program, solver, {
    integers: Int32Array.from(space.integers),
    offset: 0,
    tolerance: Math.max(tolerance, 10 * (noise ?? 0)),
    warmStarts,
  });
  const gaps = { relativeGap: 0, absoluteGap: 0 };
  const tree = new Tree(relaxation, { branching, selection, rounding: true, ...gaps });
  for (const nodes of tree.search()) {
    yield;
    if (tree.incumbent || (nodes ?? 0) >= settings.subproblemNodes) break;
  }
  run.nodes += tree.nodes;
  if (tree.incumbent) return admit(space, tree.incumbent);
  return tree.bound === Infinity ? undefined : z;
}
