import type { ConicProblem } from "@loewner/problem";
import { Graph } from "../graph/graph.ts";
import { lowerIndex } from "./triangle.ts";
import type { AlgebraicCone, AlgebraicProblem } from "./types.ts";

/** Each block of Σ Fᵢ xᵢ − F₀ as nodes. */
function blockNodes(problem: ConicProblem, graph: Graph, variables: Int32Array): Int32Array[] {
  const { matrix, block, row, column, value } = problem.entries;
  const minusOne = graph.number(-1);
  const sums = problem.blocks.map(() => new Map<number, { nodes: number[]; weights: number[] }>());
  for (let e = 0; e < value.length; e++) {
    const { cone, size } = problem.blocks[block[e]];
    const k = cone === "semidefinite" ? lowerIndex(size, row[e], column[e]) : row[e];
    const sum = sums[block[e]].get(k) ?? { nodes: [], weights: [] };
    sums[block[e]].set(k, sum);
    sum.nodes.push(matrix[e] === 0 ? minusOne : variables[matrix[e] - 1]);
    sum.weights.push(value[e]);
  }
  return problem.blocks.map(({ cone, size }, b) => {
    const length = cone === "semidefinite" ? (size * (size + 1)) / 2 : size;
    const nodes = new Int32Array(length).fill(graph.zero);
    for (const [k, sum] of sums[b]) nodes[k] = graph.linear(sum.nodes, sum.weights);
    return nodes;
  });
}

/** A conic problem as formulas, with the same x. To `"maximize"`, the objective is negated. */
export function fromConic(
  problem: ConicProblem,
  sense: AlgebraicProblem["sense"] = "minimize",
): AlgebraicProblem {
  const graph = new Graph();
  const n = problem.objective.length;
  const variables = new Int32Array(n).map((_, j) => graph.variable(j));
  const [rows, upper]: number[][] = [[], []];
  const cones: AlgebraicCone[] = [];
  blockNodes(problem, graph, variables).forEach((nodes, b) => {
    const { cone, size } = problem.blocks[b];
    if (cone !== "zero" && cone !== "diagonal" && size > 1) cones.push({ cone, size, nodes });
    else {
      for (const node of nodes) {
        rows.push(node);
        upper.push(cone === "zero" ? 0 : Infinity);
      }
    }
  });
  const cost = graph.linear(variables, problem.objective, problem.offset ?? 0);
  return {
    kind: "algebraic",
    graph,
    variables,
    lower: new Float64Array(n).fill(-Infinity),
    upper: new Float64Array(n).fill(Infinity),
    start: new Float64Array(n),
    integers: problem.integers ?? new Int32Array(0),
    sense,
    objective: sense === "minimize" ? cost : graph.linear([cost], [-1]),
    constraints: {
      nodes: Int32Array.from(rows),
      lower: new Float64Array(rows.length),
      upper: Float64Array.from(upper),
    },
    cones,
  };
}
