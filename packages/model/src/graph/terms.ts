import { withRoom } from "./arrays.ts";
import type { Graph } from "./graph.ts";
import { Op } from "./operations.ts";

/** constant + Σ weights[k] × nodes[k]. */
export interface Sum {
  readonly constant: number;
  readonly nodes: number[];
  readonly weights: number[];
}

/** Zeroed between calls, so that a small sum in a large graph costs only its own size. */
const scratchOf = new WeakMap<Graph, Float64Array>();

/** A node as a sum of distinct variables and nonlinear operations. */
export function termsOf(graph: Graph, root: number): Sum {
  const { op, start, child, weight } = graph;
  const total = withRoom(scratchOf.get(graph) ?? new Float64Array(0), graph.size);
  scratchOf.set(graph, total);
  const reached = [root];
  for (let k = 0; k < reached.length; k++) {
    if (op[reached[k]] !== Op.linear) continue;
    for (let e = start[reached[k]]; e < start[reached[k] + 1]; e++) {
      if (total[child[e]]++ === 0) reached.push(child[e]);
    }
  }
  for (const node of reached) total[node] = 0;
  total[root] = 1;
  const [nodes, weights]: number[][] = [[], []];
  let constant = 0;
  const order = new Int32Array(reached).sort();
  for (let k = order.length - 1; k >= 0; k--) {
    const node = order[k];
    const w = total[node];
    total[node] = 0;
    if (w === 0) continue;
    if (op[node] === Op.linear) {
      constant += w * graph.constant[node];
      for (let e = start[node]; e < start[node + 1]; e++) total[child[e]] += w * weight[e];
    } else {
      nodes.push(node);
      weights.push(w);
    }
  }
  return { constant, nodes: nodes.reverse(), weights: weights.reverse() };
}

/** Whether each term is a positive multiple of the square of an affine expression. */
export function isSumOfSquares(graph: Graph, { constant, nodes, weights }: Sum): boolean {
  const isSquare = (node: number) => graph.op[node] === Op.power && graph.degree[node] === 2;
  return constant >= 0 && nodes.every((node, k) => isSquare(node) && weights[k] > 0);
}

/** The affine expressions whose squares add up to a sum of squares. */
export function squaredTerms(graph: Graph, { constant, nodes, weights }: Sum): number[] {
  const roots = nodes.map((node, k) =>
    graph.linear([graph.argument(node)], [Math.sqrt(weights[k])]),
  );
  if (constant > 0) roots.push(graph.number(Math.sqrt(constant)));
  return roots;
}

/** The sum of squares under a node that is the Euclidean norm of affine expressions. */
export function underNorm(graph: Graph, node: number): Sum | undefined {
  const isRoot = graph.op[node] === Op.norm || graph.op[node] === Op.sqrt;
  if (!isRoot || graph.degree[graph.argument(node)] !== 2) return undefined;
  const sum = termsOf(graph, graph.argument(node));
  return isSumOfSquares(graph, sum) ? sum : undefined;
}

/** Splits a sum by a test of its terms. The constant stays with those that fail. */
export function partition(sum: Sum, test: (node: number) => boolean): [Sum, Sum] {
  const passing: Sum = { constant: 0, nodes: [], weights: [] };
  const failing: Sum = { constant: sum.constant, nodes: [], weights: [] };
  sum.nodes.forEach((node, k) => {
    const part = test(node) ? passing : failing;
    part.nodes.push(node);
    part.weights.push(sum.weights[k]);
  });
  return [passing, failing];
}
