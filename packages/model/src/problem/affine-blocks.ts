import { type Cone, type ConicProblem, InputError } from "@loewner/problem";
import { Differentiable } from "../graph/differentiable.ts";
import type { Graph } from "../graph/graph.ts";
import { Op } from "../graph/operations.ts";
import { eachLowerEntry } from "./triangle.ts";

/** Affine nodes that lie in a cone. A matrix gives its lower triangle, column by column. */
export interface AffineBlock {
  readonly cone: Cone;
  readonly size: number;
  readonly nodes: ArrayLike<number>;
}

/** The data of the conic problem that minimises an affine node of n variables. */
export function assembleConic(
  graph: Graph,
  n: number,
  objectiveNode: number,
  blocks: readonly AffineBlock[],
): ConicProblem {
  const most = blocks.reduce((sum, { nodes }) => sum + nodes.length, 0);
  const [nodes, blockOf, rowOf, columnOf] = [0, 1, 2, 3].map(() => new Int32Array(most));
  // Computed entries fill the lists from the front, and plain variables from the back.
  let [count, plain] = [0, most];
  blocks.forEach((block, b) => {
    const place = (i: number, j: number, k: number) => {
      if (block.nodes[k] === graph.zero) return;
      const at = graph.op[block.nodes[k]] === Op.variable ? --plain : count++;
      blockOf[at] = b;
      rowOf[at] = i;
      columnOf[at] = j;
      nodes[at] = block.nodes[k];
    };
    if (block.cone === "semidefinite") eachLowerEntry(block.size, place);
    else for (let k = 0; k < block.size; k++) place(k, k, k);
  });

  const origin = new Float64Array(n);
  const map = new Differentiable(graph, nodes.subarray(0, count));
  const pattern = map.jacobianPattern;
  const [constants, slopes] = [new Float64Array(count), new Float64Array(pattern.row.length)];
  map.values(origin, constants);
  map.jacobian(origin, slopes);
  const nonzeros = (values: Float64Array) => values.reduce((sum, v) => sum + (v === 0 ? 0 : 1), 0);
  const total = nonzeros(constants) + nonzeros(slopes) + most - plain;
  const [matrix, block, row, column] = [0, 1, 2, 3].map(() => new Int32Array(total));
  const value = new Float64Array(total);
  let filled = 0;
  const add = (matrixNumber: number, k: number, entry: number) => {
    if (entry === 0) return;
    if (!Number.isFinite(entry)) throw new InputError(`a constraint has the coefficient ${entry}`);
    matrix[filled] = matrixNumber;
    block[filled] = blockOf[k];
    row[filled] = rowOf[k];
    column[filled] = columnOf[k];
    value[filled++] = entry;
  };
  for (let k = 0; k < count; k++) add(0, k, -constants[k]);
  for (let q = 0; q < slopes.length; q++) add(pattern.column[q] + 1, pattern.row[q], slopes[q]);
  for (let k = most - 1; k >= plain; k--) add(graph.constant[nodes[k]] + 1, k, 1);

  const cost = new Differentiable(graph, [objectiveNode]);
  const [objective, offset] = [new Float64Array(n), new Float64Array(1)];
  cost.values(origin, offset);
  cost.gradient(origin, [1], objective);
  return {
    kind: "conic",
    objective,
    offset: offset[0],
    blocks: blocks.map(({ cone, size }) => ({ cone, size })),
    entries: { matrix, block, row, column, value },
  };
}
