/**
 * The dual of a conic problem in the terms of a factor: minimise ⟨C, V Vᵀ⟩ subject to ‖V_g‖ = 1 for
 * each sphere g, Vᵀ b = 0, and ⟨Aₖ, V Vᵀ⟩ = targetₖ. The rows are scaled to make the spheres unit
 * ones, and ordered to make each a run. A free row is a group of its own, after the spheres.
 */
import { sparseFromTriplets } from "@loewner/linalg";
import { norm } from "@loewner/linalg/vectors";
import type { ConicProblem } from "@loewner/problem";
import { type Spike, splitSpike } from "./spike.ts";
import { findStructure, type Structure } from "./structure.ts";

/** C by rows, in both triangles. */
export interface Cost {
  readonly start: Int32Array;
  /** In each row, where the columns of earlier groups end and those of later groups begin. */
  readonly lowerEnd: Int32Array;
  readonly upperStart: Int32Array;
  readonly column: Int32Array;
  readonly value: Float64Array;
}

/** The entries of each Aₖ, in both triangles, scaled so that Aₖ V has a norm near 1. */
export interface Constraints {
  readonly start: Int32Array;
  readonly row: Int32Array;
  readonly column: Int32Array;
  readonly value: Float64Array;
  readonly target: Float64Array;
  /** What each was divided by. */
  readonly size: Float64Array;
}

/** Where the rows of the problem go: Y_ij = scale_i scale_j (V Vᵀ)_{place_i, place_j}. */
interface Layout {
  readonly place: Int32Array;
  readonly scale: Float64Array;
  readonly groupStart: Int32Array;
  readonly groupOf: Int32Array;
}

export interface Model extends Structure, Layout {
  readonly problem: ConicProblem;
  readonly order: number;
  readonly cost: Cost;
  readonly constraints: Constraints;
  /** Terms left out of C and the Aₖ: a diagonal entry whose row is a whole sphere is a constant. */
  readonly constants: readonly { matrix: number; sphere: number; value: number }[];
  /** The parts of C, and of the given Aₖ, that `cost` and `constraints` leave out. Each b is a unit vector. */
  readonly spikes: readonly (Spike & { readonly constraint?: number })[];
  /** The balance, with a unit vector b. */
  readonly normal?: Spike;
}

function layOut({ objective, entries }: ConicProblem, structure: Structure): Layout {
  const { firstRow, byMatrix, matrixStart, spheres, freeRows } = structure;
  const order = firstRow[firstRow.length - 1];
  const place = new Int32Array(order).fill(-1);
  const scale = new Float64Array(order).fill(1);
  const groupStart = new Int32Array(spheres.length + freeRows + 1);
  const groupOf = new Int32Array(order);
  let [g, next] = [0, 0];
  const assign = (i: number): void => {
    groupOf[next] = g;
    place[i] = next++;
    groupStart[g + 1] = next;
  };
  for (; g < spheres.length; g++) {
    for (let k = matrixStart[spheres[g] + 1]; k < matrixStart[spheres[g] + 2]; k++) {
      const e = byMatrix[k];
      const i = firstRow[entries.block[e]] + entries.row[e];
      scale[i] = Math.sqrt(objective[spheres[g]] / entries.value[e]);
      assign(i);
    }
  }
  for (let i = 0; i < order; i++) {
    if (place[i] >= 0) continue;
    assign(i);
    g++;
  }
  return { place, scale, groupStart, groupOf };
}

type Visitor = (i: number, j: number, value: number) => void;

/** Visits one triangle of Fₖ, in the model's rows and scale. */
export function visitMatrix(
  {
    problem,
    firstRow,
    byMatrix,
    matrixStart,
    place,
    scale,
  }: Structure & Layout & Pick<Model, "problem">,
  k: number,
  visit: Visitor,
): void {
  const { block, row, column, value } = problem.entries;
  for (let p = matrixStart[k]; p < matrixStart[k + 1]; p++) {
    const e = byMatrix[p];
    const i = firstRow[block[e]] + row[e];
    const j = firstRow[block[e]] + column[e];
    visit(place[i], place[j], value[e] * scale[i] * scale[j]);
  }
}

interface Triplets {
  readonly rowIndex: number[];
  readonly columnIndex: number[];
  readonly values: number[];
}

function costByRows(triplets: Triplets, { groupOf }: Layout): Cost {
  const n = groupOf.length;
  const matrix = sparseFromTriplets({ rows: n, columns: n, ...triplets });
  const { columnStart: start, rowIndex: column, values: value } = matrix;
  const [lowerEnd, upperStart] = [start.slice(0, n), start.slice(0, n)];
  for (let i = 0; i < n; i++) {
    for (let p = start[i]; p < start[i + 1]; p++) {
      if (groupOf[column[p]] < groupOf[i]) lowerEnd[i]++;
      if (groupOf[column[p]] <= groupOf[i]) upperStart[i]++;
    }
  }
  return { start, lowerEnd, upperStart, column, value };
}

type Frame = Parameters<typeof visitMatrix>[0];

/** The same spike in the model's rows and scale, with a unit vector b. */
function placed({ place, scale }: Layout, spike: Spike): Spike {
  const b = new Float64Array(place.length);
  for (const [i, entry] of spike.b.entries()) b[place[i]] = entry * scale[i];
  const length = norm(b);
  return { b: b.map((entry) => entry / length), weight: spike.weight * length ** 2 };
}

/** Visits Fₖ but for its spike, which it returns. */
function visitRest(frame: Frame, k: number, visit: Visitor): Spike | undefined {
  const { problem, place, scale } = frame;
  const split = splitSpike(problem, frame, k);
  if (!split) visitMatrix(frame, k, visit);
  for (const [i, j, value] of split?.rest ?? [])
    visit(place[i], place[j], value * scale[i] * scale[j]);
  return split && placed(frame, split);
}

export function buildModel(problem: ConicProblem): Model {
  const structure = findStructure(problem);
  const frame = { problem, ...structure, ...layOut(problem, structure) };
  const { spheres, further, balance, groupStart, groupOf } = frame;
  const constants: Model["constants"][number][] = [];
  /** Appends both triangles of sign · Fₖ, but for its spike and its constant terms. */
  const append = (k: number, sign: number, { rowIndex, columnIndex, values }: Triplets) => {
    let constant = 0;
    const spike = visitRest(frame, k, (i, j, entry) => {
      const [g, value] = [groupOf[i], sign * entry];
      if (i === j && g < spheres.length && groupStart[g + 1] - groupStart[g] === 1) {
        constants.push({ matrix: k, sphere: g, value });
        constant += value;
        return;
      }
      for (let copy = 0; copy < (i === j ? 1 : 2); copy++) {
        rowIndex.push(copy ? j : i);
        columnIndex.push(copy ? i : j);
        values.push(value);
      }
    });
    return { constant, spike };
  };

  const [cost, all] = [0, 1].map((): Triplets => ({ rowIndex: [], columnIndex: [], values: [] }));
  const spikes: Model["spikes"][number][] = [];
  const ofCost = append(0, -1, cost).spike;
  if (ofCost) spikes.push({ ...ofCost, weight: -ofCost.weight });
  const start = new Int32Array(further.length + 1);
  const [target, size] = [new Float64Array(further.length), new Float64Array(further.length)];
  for (const [k, i] of further.entries()) {
    const { constant, spike } = append(i + 1, 1, all);
    const wanted = problem.objective[i] - constant;
    start[k + 1] = all.values.length;
    // Where the spike alone meets the constraint, ‖α b bᵀ V‖² = α · wanted.
    if (spike) size[k] = Math.abs(spike.weight * (wanted || spike.weight));
    for (let e = start[k]; e < start[k + 1]; e++) size[k] += all.values[e] ** 2;
    size[k] = Math.sqrt(size[k]) || 1;
    for (let e = start[k]; e < start[k + 1]; e++) all.values[e] /= size[k];
    target[k] = wanted / size[k];
    if (spike) spikes.push({ b: spike.b, weight: spike.weight / size[k], constraint: k });
  }
  const [row, column] = [Int32Array.from(all.rowIndex), Int32Array.from(all.columnIndex)];
  return {
    ...frame,
    order: groupOf.length,
    cost: costByRows(cost, frame),
    constraints: { start, row, column, value: Float64Array.from(all.values), target, size },
    constants,
    spikes,
    normal: balance && placed(frame, balance),
  };
}
