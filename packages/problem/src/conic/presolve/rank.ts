import {
  choleskySolver,
  type Kernels,
  type SparseMatrix,
  sparseFromTriplets,
  sparseMultiply,
  sparseMultiplyTransposed,
  sparseTranspose,
} from "@loewner/linalg";
import { dot, maxAbs } from "@loewner/linalg/vectors";
import { keyStarts, orderByKey } from "../entries.ts";
import { gather, inversePositions, positions, ROUNDING } from "./reduction.ts";

/** Sparse vectors: `value[e]` is the entry of vector `vector[e]` at `place[e]`. */
export interface Vectors {
  readonly count: number;
  readonly places: number;
  readonly vector: Int32Array;
  readonly place: Int32Array;
  readonly value: Float64Array;
}

/** Either the vectors to keep, or a combination of them that is zero while its cost is not. */
export type Dependence = { readonly kept: Int32Array } | { readonly conflict: Float64Array };

/** Beyond this many multiplications the test would rival the solve, which can do without it. */
const LARGEST_GRAM_WORK = 2e8;
const PIVOT_TOLERANCE = 1e-12;
const CONFLICT = 1e-8;

/** The vectors left after removing, again and again, any that is alone at some place. */
function entangled({ count, places, vector, place }: Vectors): Int32Array {
  const users = new Int32Array(places);
  const xorOfUsers = new Int32Array(places);
  for (let e = 0; e < vector.length; e++) {
    users[place[e]]++;
    xorOfUsers[place[e]] ^= vector[e];
  }
  const start = keyStarts(vector, count);
  const order = orderByKey(vector, count);
  const removed = new Uint8Array(count);
  const lonely: number[] = [];
  for (let e = 0; e < place.length; e++) if (users[place[e]] === 1) lonely.push(place[e]);
  for (let p = lonely.pop(); p !== undefined; p = lonely.pop()) {
    if (users[p] !== 1) continue;
    const v = xorOfUsers[p];
    removed[v] = 1;
    for (let k = start[v]; k < start[v + 1]; k++) {
      const q = place[order[k]];
      xorOfUsers[q] ^= v;
      if (--users[q] === 1) lonely.push(q);
    }
  }
  return positions(count, (v) => !removed[v]);
}

/** The chosen vectors as columns, on the places that they use. */
function columnsOf(vectors: Vectors, chosen: Int32Array): SparseMatrix {
  const index = inversePositions(chosen, vectors.count);
  const entries = positions(vectors.value.length, (e) => index[vectors.vector[e]] >= 0);
  const renumbered = new Int32Array(vectors.places);
  let rows = 0;
  const row = entries.map((e) => {
    renumbered[vectors.place[e]] ||= ++rows;
    return renumbered[vectors.place[e]] - 1;
  });
  return sparseFromTriplets({
    rows,
    columns: chosen.length,
    rowIndex: row,
    columnIndex: entries.map((e) => index[vectors.vector[e]]),
    values: gather(vectors.value, entries),
  });
}

/** AᵀA, or `undefined` if that is too much work. */
function gram(a: SparseMatrix): SparseMatrix | undefined {
  const n = a.columns;
  const { columnStart: rowStart, rowIndex: columnIndex, values } = sparseTranspose(a);
  let work = 0;
  for (let r = 0; r < a.rows; r++) work += (rowStart[r + 1] - rowStart[r]) ** 2 / 2;
  if (work > LARGEST_GRAM_WORK) return undefined;

  const [row, column, value]: number[][] = [[], [], []];
  const next = rowStart.slice();
  const sums = new Float64Array(n);
  const seen = new Int32Array(n).fill(-1);
  for (let j = 0; j < n; j++) {
    const first = row.push(j) - 1;
    seen[j] = j;
    for (let e = a.columnStart[j]; e < a.columnStart[j + 1]; e++) {
      const r = a.rowIndex[e];
      for (let f = next[r]++; f < rowStart[r + 1]; f++) {
        const i = columnIndex[f];
        if (seen[i] !== j) row.push(i);
        seen[i] = j;
        sums[i] += a.values[e] * values[f];
      }
    }
    for (let k = first; k < row.length; k++) {
      column.push(j);
      value.push(sums[row[k]]);
      sums[row[k]] = 0;
    }
  }
  const entries = { rowIndex: row, columnIndex: column, values: value };
  return sparseFromTriplets({ rows: n, columns: n, symmetric: true, ...entries });
}

/** The dependence among the columns of A, none of which is empty. */
function columnDependence(a: SparseMatrix, cost: Float64Array, kernels: Kernels) {
  const g = gram(a);
  if (!g) return undefined;
  const system = choleskySolver({ kernels, pivotTolerance: PIVOT_TOLERANCE }).analyse(g);
  const redundant = new Set(system.factor(g).replacedPivots);
  if (redundant.size === 0) return undefined;
  const isRedundant = (j: number): boolean => redundant.has(j);

  /** Completes weights on the redundant columns to a combination that vanishes, if there is one. */
  const complete = (z: Float64Array): Float64Array | undefined => {
    const image = new Float64Array(a.rows);
    const correction = new Float64Array(a.columns);
    for (let pass = 0; pass < 3; pass++) {
      sparseMultiply(a, z, image);
      sparseMultiplyTransposed(a, image, correction);
      system.solve(correction);
      for (let j = 0; j < z.length; j++) z[j] -= correction[j];
    }
    sparseMultiply(a, z, image);
    return maxAbs(image) <= 0.01 * ROUNDING * maxAbs(z) ? z : undefined;
  };
  // One combination with unrelated weights vanishes, at no cost, only if each redundant column does.
  const combination = complete(cost.map((_, j) => (isRedundant(j) ? 2 + Math.sin(j) : 0)));
  if (!combination) return undefined;
  const costScale = maxAbs(combination) * maxAbs(cost);
  const conflicts = Math.abs(dot(cost, combination)) > CONFLICT * costScale;
  return { isRedundant, conflict: conflicts ? combination : undefined };
}

/** Finds the vectors, scaled to about unit size, that are combinations of the others. */
export function findDependence(vectors: Vectors, cost: Float64Array, kernels: Kernels): Dependence {
  const needed = new Uint8Array(vectors.count);
  for (let e = 0; e < vectors.vector.length; e++) needed[vectors.vector[e]] = 1;
  const conflict = new Float64Array(vectors.count);
  const costlyEmpty = cost.findIndex((c, v) => c !== 0 && !needed[v]);
  if (costlyEmpty >= 0) return { conflict: conflict.fill(1, costlyEmpty, costlyEmpty + 1) };

  const suspects = entangled(vectors).filter((v) => needed[v] === 1);
  const suspectCost = Float64Array.from(suspects, (v) => cost[v]);
  const found =
    suspects.length > 0
      ? columnDependence(columnsOf(vectors, suspects), suspectCost, kernels)
      : undefined;
  for (let j = 0; found && j < suspects.length; j++) {
    if (found.conflict) conflict[suspects[j]] = found.conflict[j];
    if (found.isRedundant(j)) needed[suspects[j]] = 0;
  }
  if (found?.conflict) return { conflict };
  return { kept: positions(vectors.count, (v) => needed[v] === 1) };
}
