import { fillRandom } from "@loewner/linalg/vectors";
import type { ConicPoint } from "@loewner/problem";
import type { Space } from "./space.ts";
import { firstRank, padded } from "./structure.ts";

/** Pivots below this share of a block's largest belong to the blur of an interior point. */
const LEAST_PIVOT = 1e-6;
/** The size of the noise on a given start, which lets its empty rows and columns grow. */
const NOISE = 1e-4;

/** The columns of a Cholesky factor with diagonal pivoting, as far as the numerical rank. */
function factorColumns(n: number, y: Float64Array, most: number): Float64Array[] {
  const left = Float64Array.from({ length: n }, (_, i) => y[i * (n + 1)]);
  const largest = () => left.reduce((best, value, i) => (value > left[best] ? i : best), 0);
  const least = Math.max(0, LEAST_PIVOT * left[largest()]);
  const columns: Float64Array[] = [];
  for (let p = largest(); left[p] > least && columns.length < most; p = largest()) {
    const [column, root] = [y.slice(p * n, (p + 1) * n), Math.sqrt(left[p])];
    for (const earlier of columns) for (let i = 0; i < n; i++) column[i] -= earlier[p] * earlier[i];
    for (let i = 0; i < n; i++) {
      column[i] /= root;
      left[i] -= column[i] ** 2;
    }
    columns.push(column);
  }
  return columns;
}

/** The rows of the first V: a factor of the start's Y, or else random ones, the same in each run. */
export function firstRows({ model, largestRank }: Space, start?: ConicPoint): Float64Array {
  const { problem, order, firstRow, place, scale } = model;
  const factors = (start?.dual ?? []).map((y, b) => {
    const { cone, size } = problem.blocks[b];
    if (cone === "semidefinite") return factorColumns(size, y, largestRank - 1);
    return y.some((entry) => entry > 0) ? [y.map((entry) => Math.sqrt(Math.max(0, entry)))] : [];
  });
  const given = factors.reduce((most, { length }) => Math.max(most, length), 0);
  const rank = given > 0 ? padded(given + 1) : firstRank(order, problem.objective.length);
  const rows = new Float64Array(order * rank);
  fillRandom(rows, 1);
  if (given > 0) for (let p = 0; p < rows.length; p++) rows[p] *= NOISE;
  for (const [b, columns] of factors.entries()) {
    for (const [k, column] of columns.entries()) {
      for (let i = 0, row = firstRow[b]; i < column.length; i++, row++) {
        rows[place[row] * rank + k] += column[i] / scale[row];
      }
    }
  }
  for (const i of model.idleRows) rows.fill(0, place[i] * rank, (place[i] + 1) * rank);
  return rows;
}
