import { type Row, sparseRow } from "../rows.ts";
import type { Work } from "../work.ts";
import type { Point } from "./evaluator.ts";
import type { Run } from "./run.ts";
import { type Space, typicalSize } from "./space.ts";

/** How every function changes with one variable. */
export interface Column {
  readonly slope: Row;
  /** The step of a one-sided difference; 0 for a central or a supplied derivative. */
  readonly step: number;
  /** The second differences, for an integer with a neighbour on each side. */
  readonly bend?: Row;
}

export interface Linearisation {
  readonly point: Point;
  /** Undefined for a variable that is to stay where it is. */
  readonly columns: readonly (Column | undefined)[];
}

/** The relative error to expect of a difference quotient. */
export const SLOPE_NOISE = 1e-7;

export function shiftedPoint(z: Float64Array, j: number, step: number): Float64Array {
  const moved = z.slice();
  moved[j] += step;
  return moved;
}

/** The steps in variable j that stay inside its bounds, the preferred one first. */
function stepsOf({ space, settings }: Run, z: Float64Array, j: number): number[] {
  const size = Math.max(typicalSize(space, z, j), 1e-4 * Math.abs(z[j]));
  const wanted = 2 ** Math.round(Math.log2(settings.differenceStep * size));
  const h = space.isInteger[j] ? 1 : Math.min(wanted, (space.upper[j] - space.lower[j]) / 2);
  const inside = (value: number) => value >= space.lower[j] && value <= space.upper[j];
  return [h, -h].filter((step) => inside(z[j] + step) && z[j] + step !== z[j]);
}

function columnFrom(point: Point, j: number, [first, second]: readonly Point[]): Column {
  const { values } = point;
  if (!second) {
    const step = first.z[j] - point.z[j];
    return { slope: sparseRow(first.values.map((value, i) => (value - values[i]) / step)), step };
  }
  return {
    slope: sparseRow(first.values.map((value, i) => (value - second.values[i]) / 2)),
    bend: sparseRow(first.values.map((value, i) => value - 2 * values[i] + second.values[i])),
    step: 0,
  };
}

/**
 * Differences in the given variables, all asked for at once: an integer's from both neighbours, and
 * a continuous one's forwards, or backwards where that fails.
 */
function* differences(run: Run, point: Point, variables: readonly number[]) {
  const found = new Map(variables.map((j) => [j, [] as Point[]]));
  const probe = function* (moves: readonly (readonly [number, number])[]): Work<void> {
    const zs = moves.map(([j, step]) => shiftedPoint(point.z, j, step));
    const points = yield* run.evaluator.points(zs, point);
    for (const [k, [j]] of moves.entries()) if (points[k]) found.get(j)?.push(points[k]);
  };
  const movesOf = (j: number) => stepsOf(run, point.z, j).map((step) => [j, step] as const);
  yield* probe(variables.flatMap((j) => movesOf(j).slice(0, run.space.isInteger[j] ? 2 : 1)));
  yield* probe(variables.flatMap((j) => (found.get(j)?.length ? [] : movesOf(j).slice(1))));
  const columns = new Array<Column | undefined>(point.z.length).fill(undefined);
  for (const [j, points] of found) if (points.length > 0) columns[j] = columnFrom(point, j, points);
  return columns;
}

/** The entries of column j that are known without differences, and NaN for the others. */
function knownEntries(run: Run, j: number, supplied: Float64Array | undefined): Float64Array {
  const { space } = run;
  const entries = new Float64Array(space.floor.length);
  for (let i = 0; i < space.evaluated; i++) {
    entries[i] = supplied?.[i * space.lower.length + j] ?? Number.NaN;
  }
  entries[0] = space.sign === 0 ? 0 : space.sign * entries[0];
  const { index, value } = run.linearColumns[j];
  for (let k = 0; k < index.length; k++) {
    entries[index[k]] = space.isInteger[j] ? Number.NaN : value[k];
  }
  return entries;
}

/** The linear constraints by columns, indexed by function. */
export function linearColumnsOf({ lower, linear, evaluated }: Space): Row[] {
  const columns = Array.from(lower, () => ({ index: [] as number[], value: [] as number[] }));
  for (const [i, { index, value }] of linear.entries()) {
    for (const [k, j] of index.entries()) {
      columns[j].index.push(evaluated + i);
      columns[j].value.push(value[k]);
    }
  }
  return columns.map(({ index, value }) => ({
    index: Int32Array.from(index),
    value: Float64Array.from(value),
  }));
}

/**
 * The derivatives at a point. The integers are `held`, or `free` to move, in which case steady
 * columns may be recalled, or `measured` at every neighbour.
 */
export function* linearise(
  run: Run,
  point: Point,
  mode: "held" | "free" | "measured",
): Work<Linearisation> {
  const { continuous, integers } = run.space;
  const asks = run.hasDerivatives && continuous.length > 0;
  const supplied = asks ? yield* run.evaluator.derivatives(point) : undefined;
  const known = continuous.map((j) => knownEntries(run, j, supplied));
  const incomplete = continuous.filter((_, k) => known[k].includes(Number.NaN));
  const moving = mode === "held" ? [] : integers;
  const recalled = moving.map((j) =>
    mode === "free" ? run.steadyColumns.recall(j, point.z) : undefined,
  );
  const measured = moving.filter((_, k) => !recalled[k]);
  const columns = yield* differences(run, point, [...incomplete, ...measured]);
  for (const [k, j] of moving.entries()) {
    if (columns[j]) run.steadyColumns.observe(j, point, columns[j]);
    else columns[j] = recalled[k];
  }
  for (const [k, j] of continuous.entries()) {
    const entries = known[k];
    const { slope, step = 0 } = columns[j] ?? {};
    if (!slope && entries.includes(Number.NaN)) continue;
    for (let e = 0; slope && e < slope.index.length; e++) {
      if (Number.isNaN(entries[slope.index[e]])) entries[slope.index[e]] = slope.value[e];
    }
    columns[j] = { slope: sparseRow(entries.map((entry) => entry || 0)), step };
  }
  return { point, columns };
}
