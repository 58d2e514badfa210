// Small relaxations, and a check of their solutions that shares no code with the solver.
import { EigenvalueDecomposition, Matrix } from "ml-matrix";

/** From the costs c, the blocks, and entries [matrix, block, row, column, value]. */
export function fromEntries(objective, blocks, list) {
  const part = (k) => Int32Array.from(list, (entry) => entry[k]);
  const value = Float64Array.from(list, (entry) => entry[4]);
  const entries = { matrix: part(0), block: part(1), row: part(2), column: part(3), value };
  return { kind: "conic", objective: Float64Array.from(objective), blocks, entries };
}

export const range = (n) => Array.from({ length: n }, (_, i) => i);
export const cycle = (n) => range(n).map((i) => [i, (i + 1) % n, 1]);
export const matrixBlock = (size) => ({ cone: "semidefinite", size });
export const ones = (n) => range(n).map(() => 1);
export const unitDiagonal = (n) => range(n).map((i) => [i + 1, 0, i, i, 1]);

/** The entries of a matrix full of ones. */
export const full = (matrix, n) =>
  range(n).flatMap((i) => range(i + 1).map((j) => [matrix, 0, i, j, 1]));

/** F₀ = sign · Laplacian / 4. */
export const laplacian = (edges, sign = 1) =>
  edges.flatMap(([i, j, w]) => [
    [0, 0, i, i, (sign * w) / 4],
    [0, 0, j, j, (sign * w) / 4],
    [0, 0, i, j, (-sign * w) / 4],
  ]);

export const maxCut = (n, edges) =>
  fromEntries(ones(n), [matrixBlock(n)], [...laplacian(edges), ...unitDiagonal(n)]);

/** Its optimum is minus the bound on the smallest bisection. */
export const bisection = (n, edges) =>
  fromEntries(
    [...ones(n), 0],
    [matrixBlock(n)],
    [...laplacian(edges, -1), ...unitDiagonal(n), ...full(n + 1, n)],
  );

export const lovasz = (n, edges) =>
  fromEntries(
    [1, ...edges.map(() => 0)],
    [matrixBlock(n)],
    [
      ...full(0, n),
      ...range(n).map((i) => [1, 0, i, i, 1]),
      ...edges.map(([i, j], k) => [k + 2, 0, i, j, 1]),
    ],
  );

/** The largest of the relative violations of both problems' constraints, and of the gap. */
export function largestError({ objective, blocks, entries }, { x, dual }) {
  const slack = blocks.map(({ size }) => Matrix.zeros(size, size));
  const y = blocks.map(({ cone, size }, b) =>
    cone === "diagonal" ? Matrix.diag([...dual[b]]) : Matrix.from1DArray(size, size, dual[b]),
  );
  const products = new Float64Array(objective.length + 1);
  let constant = 0;
  for (const [e, value] of entries.value.entries()) {
    const [k, b, i, j] = ["matrix", "block", "row", "column"].map((key) => entries[key][e]);
    const sum = slack[b].get(i, j) + value * (k === 0 ? -1 : x[k - 1]);
    slack[b].set(i, j, sum).set(j, i, sum);
    products[k] += (i === j ? 1 : 2) * value * y[b].get(i, j);
    if (k === 0) constant += Math.abs(value);
  }
  const least = (matrices) =>
    Math.min(
      ...matrices.flatMap(
        (a) => new EigenvalueDecomposition(a, { assumeSymmetric: true }).realEigenvalues,
      ),
    );
  const cost = objective.reduce((sum, c, i) => sum + c * x[i], 0);
  const size = 1 + Math.max(...objective.map(Math.abs));
  return Math.max(
    ...objective.map((c, i) => Math.abs(products[i + 1] - c) / size),
    -least(y) / size,
    -least(slack) / (1 + constant),
    Math.abs(cost - products[0]) / (1 + Math.abs(cost) + Math.abs(products[0])),
  );
}
