import { keyStarts, orderByKey } from "@loewner/problem/toolkit";
import type { BlockMap } from "./block-map.ts";
import type { Plan } from "./plan.ts";

/**
 * The sets of variables that meet in the Schur complement. Clique b holds those of block b, if it
 * is a matrix or a second-order cone. One clique for each row of each vector block follows.
 */
export interface Cliques {
  readonly count: number;
  readonly start: Int32Array;
  readonly variable: Int32Array;
  /** For the clique of a row: its coefficients, and the entries that they come from. */
  readonly coefficient: Float64Array;
  readonly source: Int32Array;
  /** The clique of each vector block's first row. */
  readonly firstRow: Int32Array;
}

export function findCliques(map: BlockMap, plan: Plan): Cliques {
  const { blocks } = map;
  const { matrix, row, value } = map.problem.entries;
  const firstRow = new Int32Array(blocks.length);
  const [clique, variable, source]: number[][] = [[], [], []];
  const add = (c: number, i: number, e: number): void => {
    clique.push(c);
    variable.push(i);
    source.push(e);
  };
  let count = blocks.length;
  for (const [b, { cone, size }] of blocks.entries()) {
    for (let j = plan.memberStart[b]; j < plan.memberStart[b + 1]; j++) add(b, plan.variable[j], 0);
    if (cone === "semidefinite") continue;
    firstRow[b] = count;
    count += size;
    const isCone = cone !== "zero" && cone !== "diagonal";
    for (let e = map.entryStart[b], previous = 0; e < map.entryStart[b + 1]; e++) {
      if (matrix[e] > 0) add(firstRow[b] + row[e], matrix[e] - 1, e);
      if (isCone && matrix[e] !== previous) add(b, matrix[e] - 1, 0);
      previous = matrix[e];
    }
  }
  const keys = Int32Array.from(clique);
  const order = orderByKey(keys, count);
  return {
    count,
    start: keyStarts(keys, count),
    variable: order.map((k) => variable[k]),
    coefficient: Float64Array.from(order, (k) => value[source[k]]),
    source: order.map((k) => source[k]),
    firstRow,
  };
}
