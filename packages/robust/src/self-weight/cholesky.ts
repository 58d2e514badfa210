/** A matrix inequality A ⪰ 0 as the equalities A = L Lᵀ, with a triangle L of further variables. */
import { dot } from "@loewner/linalg/vectors";
import { solveNewton } from "@loewner/newton";
import {
  pack,
  packedIndex,
  packedLength,
  type SmallSolver,
  unpack,
} from "@loewner/topology/simp-toolkit";

/** Entry (i, k) of a triangle that is stored row by row. */
const entry = (L: ArrayLike<number>, i: number, k: number) => (k <= i ? L[packedIndex(i, k)] : 0);

/** L Mᵀ + M Lᵀ, packed. It is twice L Lᵀ for M = L, and the derivative of L Lᵀ along M. */
export function symmetricProduct(
  order: number,
  L: ArrayLike<number>,
  M: ArrayLike<number>,
): Float64Array {
  return pack(order, (i, k) => {
    let sum = 0;
    for (let c = 0; c <= k; c++)
      sum += entry(L, i, c) * entry(M, k, c) + entry(M, i, c) * entry(L, k, c);
    return sum;
  });
}

/** The derivative of the packed L Lᵀ by each entry of L. */
export const factorSlopes = (order: number, L: Float64Array): Float64Array[] =>
  Array.from(L, (_, j) =>
    symmetricProduct(order, L, new Float64Array(packedLength(order)).fill(1, j, j + 1)),
  );

/** Solves the small program of a step by Newton's method, which knows only equalities. */
export const byCholeskyFactors: SmallSolver = ({ blocks, objective, constants, rows }) => {
  const m = rows.length;
  const n = 2 * m;
  const factorOf = (x: Float64Array, { start, end }: (typeof blocks)[number]) =>
    x.subarray(m + start, m + end);
  const start = new Float64Array(n);
  for (const block of blocks)
    factorOf(start, block).set(pack(block.order, (i, k) => (i === k ? 1 : 0)));
  const diagonal = Int32Array.from(rows.keys());

  const { multipliers } = solveNewton(
    {
      kind: "nonlinear",
      variables: n,
      start,
      objective: {
        ...objective,
        value: (x) => objective.value(x.subarray(0, m)),
        gradient: (x, out) => void objective.gradient?.(x.subarray(0, m), out.subarray(0, m)),
        hessianPattern: { row: diagonal, column: diagonal },
      },
      constraints: {
        count: m,
        lower: 0,
        upper: 0,
        values(x, out) {
          for (const block of blocks) {
            const L = factorOf(x, block);
            out.set(symmetricProduct(block.order, L, L), block.start);
          }
          for (let i = 0; i < m; i++) out[i] = out[i] / 2 + constants[i] + dot(rows[i], x);
        },
        jacobian(x, out) {
          for (const [i, row] of rows.entries()) out.set(row, i * n);
          for (const block of blocks) {
            factorSlopes(block.order, factorOf(x, block)).forEach((slopes, j) => {
              for (const [i, slope] of slopes.entries())
                out[(block.start + i) * n + m + block.start + j] = slope;
            });
          }
        },
        hessian(_, weights, out) {
          for (const { order, start, end } of blocks) {
            unpack(order, weights.subarray(start, end)).forEach((row, i) => {
              row.forEach((weight, k) => {
                for (let c = 0; c <= Math.min(i, k); c++) {
                  out[(m + start + packedIndex(i, c)) * n + m + start + packedIndex(k, c)] =
                    2 * weight;
                }
              });
            });
          }
        },
      },
    },
    { tolerance: 1e-9, maxIterations: 200 },
  );
  return multipliers.constraints.map((value) => -value);
};
