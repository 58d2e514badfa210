import type { Kernels } from "@loewner/linalg";
import { blockMembers, type Member } from "@loewner/problem/toolkit";
import type { BlockMap } from "./block-map.ts";
import { productCost } from "./costs.ts";
import { makePlan } from "./plan.ts";

/** out[i] += scale · ⟨Fᵢ, U Fᵢ V⟩ over matrix block b: the diagonal, without the matrix. */
export function addCongruenceDiagonal(
  map: BlockMap,
  b: number,
  [u, v]: readonly [Float64Array, Float64Array],
  scale: number,
  out: Float64Array,
  kernels: Kernels,
): void {
  const n = map.blocks[b].size;
  const { row, column, value } = map.problem.entries;
  const weight = (e: number): number => (row[e] === column[e] ? value[e] / 2 : value[e]);

  const byPairs = ({ from, to }: Member): number => {
    let sum = 0;
    for (let f = from; f < to; f++) {
      const [c, d] = [row[f] * n, column[f] * n];
      for (let e = from; e < to; e++) {
        const [p, q] = [row[e], column[e]];
        const first = u[p + c] * v[q + d] + u[q + c] * v[p + d];
        sum += weight(e) * weight(f) * (first + u[p + d] * v[q + c] + u[q + d] * v[p + c]);
      }
    }
    return sum;
  };
  const byProducts = ({ from, to }: Member): number => {
    const [f, left, right] = [0, 1, 2].map(() => new Float64Array(n * n));
    for (let e = from; e < to; e++)
      f[row[e] + column[e] * n] = f[column[e] + row[e] * n] = value[e];
    kernels.gemm(false, false, n, n, n, 1, u, n, f, n, 0, left, n);
    kernels.gemm(false, false, n, n, n, 1, f, n, v, n, 0, right, n);
    let sum = 0;
    for (let p = 0; p < n * n; p++) sum += left[p] * right[p];
    return sum;
  };
  const denseCost = 2 * productCost(n, n, n, kernels) + 4 * n * n;
  for (const member of blockMembers(
    map.problem.entries,
    map.entryStart[b],
    map.entryStart[b + 1],
  )) {
    const formula = 4 * (member.to - member.from) ** 2 < denseCost ? byPairs : byProducts;
    out[member.variable] += scale * formula(member);
  }
}

/** Roughly how many scalar multiply-adds one build of the matrix blocks' terms takes. */
export function congruenceWork(map: BlockMap, kernels: Kernels): number {
  const plan = makePlan(map, kernels);
  return plan.work.reduce((sum, work, b) => {
    const n = plan.size[b];
    const rank = plan.termStart[plan.factoredStart[b]] - plan.termStart[plan.memberStart[b]];
    return sum + work + (rank > 0 ? 2 * productCost(n, n, rank, kernels) : 0);
  }, 0);
}
