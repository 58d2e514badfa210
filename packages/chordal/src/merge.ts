// Merges cliques into their parents (Nakata, Fujisawa, Fukuda, Kojima and Murota, 2003), wherever a
// cost model says that one larger block is cheaper than two with the variables that tie them.
import type { CliqueTree } from "./cliques.ts";

/** The cost of a matrix block of this order in which so many variables occur. */
export type BlockCost = (order: number, variables: number) => number;

/** The entries of a triangle. */
export const triangle = (order: number): number => (order * (order + 1)) / 2;

/**
 * `shares` has, for each clique, its part of the problem's variables. Merged cliques may at most double
 * in width from one round to the next: grown one row at a time, they would far outgrow the best size.
 */
export function mergeCliques(tree: CliqueTree, shares: Float64Array, cost: BlockCost): CliqueTree {
  const { owner, separators, parent } = tree;
  const count = parent.length;
  const width = new Int32Array(count);
  for (const k of owner) width[k]++;
  const ties = Float64Array.from(separators, ({ length }) => triangle(length));
  const variables = shares.map((share, k) => share + ties[k]);
  for (let k = 0; k < count; k++) if (parent[k] >= 0) variables[parent[k]] += ties[k];
  const top = parent.map((_, k) => k);
  const topOf = (clique: number): number => {
    let k = clique;
    while (top[k] !== k) k = top[k] = top[top[k]];
    return k;
  };
  const costOf = (k: number): number => cost(width[k] + separators[k].length, variables[k]);

  let open = top.filter((k) => parent[k] >= 0);
  for (let widest = 2; widest < 2 * owner.length; widest *= 2) {
    for (const k of open) {
      const p = topOf(parent[k]);
      if (width[k] + width[p] > widest) continue;
      const together = variables[k] + variables[p] - 2 * ties[k];
      const order = width[k] + width[p] + separators[p].length;
      if (cost(order, together) >= costOf(k) + costOf(p)) continue;
      top[k] = p;
      width[p] += width[k];
      variables[p] = together;
    }
    open = open.filter((k) => top[k] === k);
  }

  const kept = top.filter((head, k) => head === k);
  const number = new Int32Array(count);
  for (const [index, k] of kept.entries()) number[k] = index;
  return {
    owner: owner.map((k) => number[topOf(k)]),
    separators: Array.from(kept, (k) => separators[k]),
    parent: kept.map((k) => (parent[k] < 0 ? -1 : number[topOf(parent[k])])),
  };
}
