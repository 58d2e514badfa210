/**
 * The dual of a conic problem in the terms of a factor: minimise ⟨C, V Vᵀ⟩ subject to ‖V_g‖ = 1 for
 * each sphere g, Vᵀ b = 0, and ⟨Aₖ, V Vᵀ⟩ = targetₖ. The rows are scaled to make the spheres unit
 * ones, and ordered to make each a run. A free row is a group of its own, after the spheres.
 */
import { sparseFromTriplets } from "@loewner/linalg";
import type { ConicProblem } from "@loewner/problem";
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

/** The entries of each Aₖ, in both triangles, scaled to a Frobenius norm of 1. */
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
  /** The unit vector b, and the number whose product with b bᵀ is the constraint's matrix. */
  readonly normal?: { readonly b: Float64Array; readonly size: number };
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

/** Visits the first `most` entries of one triangle of Fₖ, in the model's rows and scale. */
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
  most = Number.POSITIVE_INFINITY,
): void {
  const { block, row, column, value } = problem.entries;
  for (let p = matrixStart[k], end = Math.min(matrixStart[k + 1], p + most); p < end; p++) {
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

/** A matrix of rank one is its first column times the transpose of that, over their first entry. */
function normalOf(frame: Parameters<typeof visitMatrix>[0], variable: number): Model["normal"] {
  const count = frame.matrixStart[variable + 2] - frame.matrixStart[variable + 1];
  const b = new Float64Array(frame.place.length);
  let [corner, squares] = [0, 0];
  const take: Visitor = (i, _, value) => {
    corner ||= value;
    b[i] = value;
    squares += value * value;
  };
  visitMatrix(frame, variable + 1, take, Math.floor(Math.sqrt(2 * count)));
  return { b: b.map((entry) => entry / Math.sqrt(squares)), size: squares / corner };
}

export function buildModel(problem: ConicProblem): Model {
  const structure = findStructure(problem);
  const frame = { problem, ...structure, ...layOut(problem, structure) };
  const { spheres, further, balance, groupStart, groupOf } = frame;
  const constants: Model["constants"][number][] = [];
  /** Appends both triangles of sign · Fₖ, and returns the sum of its constant terms. */
  const append = (k: number, sign: number, { rowIndex, columnIndex, values }: Triplets): number => {
    let constant = 0;
    visitMatrix(frame, k, (i, j, entry) => {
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
    return constant;
  };

  const [cost, all] = [0, 1].map((): Triplets => ({ rowIndex: [], columnIndex: [], values: [] }));
  append(0, -1, cost);
  const start = new Int32Array(further.length + 1);
  const [target, size] = [new Float64Array(further.length), new Float64Array(further.length)];
  for (const [k, i] of further.entries()) {
    const constant = append(i + 1, 1, all);
    start[k + 1] = all.values.length;
    for (let e = start[k]; e < start[k + 1]; e++) size[k] += all.values[e] ** 2;
    size[k] = Math.sqrt(size[k]) || 1;
    for (let e = start[k]; e < start[k + 1]; e++) all.values[e] /= size[k];
    target[k] = (problem.objective[i] - constant) / size[k];
  }
  const [row, column] = [Int32Array.from(all.rowIndex), Int32Array.from(all.columnIndex)];
  return {
    ...frame,
    order: groupOf.length,
    cost: costByRows(cost, frame),
    constraints: { start, row, column, value: Float64Array.from(all.values), target, size },
    constants,
    normal: balance === undefined ? undefined : normalOf(frame, balance),
  };
}
