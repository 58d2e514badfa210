import { InputError } from "@loewner/linalg/input";
import type { AlgebraicCone, AlgebraicProblem } from "@loewner/model";
import { type Graph, Op, partition, record, type Sum, termsOf } from "@loewner/model/graph";

/** A function as the file holds it: a linear part, and an expression for the rest. */
export interface Split {
  readonly linear: Sum;
  readonly rest: number;
}

export interface Row extends Split {
  readonly lower: number;
  readonly upper: number;
}

/** A second-order cone as a function that must not be positive. */
function coneExcess(graph: Graph, { cone, size, nodes }: AlgebraicCone): number {
  if (cone === "semidefinite") {
    if (size === 1) return graph.linear([nodes[0]], [-1]);
    throw new InputError(
      `a .nl file cannot hold a matrix inequality, and there is one of order ${size}`,
    );
  }
  let [head, ...tail] = Array.from(nodes);
  if (cone === "rotated-second-order") {
    const pair = [head, tail[0]];
    head = graph.linear(pair, [Math.SQRT1_2, Math.SQRT1_2]);
    tail[0] = graph.linear(pair, [Math.SQRT1_2, -Math.SQRT1_2]);
  }
  const norm = graph.apply(Op.norm, graph.linear(tail.map((node) => graph.power(node, 2))));
  return graph.linear([norm, head], [1, -1]);
}

function split(graph: Graph, node: number): Split {
  const [linear, rest] = partition(termsOf(graph, node), (term) => graph.op[term] === Op.variable);
  return { linear, rest: graph.linear(rest.nodes, rest.weights, rest.constant) };
}

function row(graph: Graph, node: number, lower: number, upper: number): Row {
  const { linear, rest } = split(graph, node);
  if (graph.degree[rest] > 0) return { linear, rest, lower, upper };
  const shift = graph.constant[rest];
  return { linear, rest: graph.zero, lower: lower - shift, upper: upper - shift };
}

/**
 * Arranges a problem as the format demands: nonlinear variables first, and integers last within the
 * nonlinear and the linear ones. Calling a linear variable nonlinear is allowed, so a problem
 * without integers keeps its order.
 */
export function layOut(problem: AlgebraicProblem) {
  const { graph, constraints, cones } = problem;
  const { nodes, lower, upper } = constraints;
  const rows = Array.from(nodes, (node, i) => row(graph, node, lower[i], upper[i]));
  for (const cone of cones) rows.push(row(graph, coneExcess(graph, cone), -Infinity, 0));
  const objectives = problem.objective === undefined ? [] : [split(graph, problem.objective)];
  const tape = record(
    graph,
    [...rows, ...objectives].map(({ rest }) => rest),
  );

  const group = new Uint8Array(problem.variables.length).fill(2);
  for (const j of tape.variables) group[j] = 0;
  if (problem.integers.length === 0) group.fill(0, 0, group.lastIndexOf(0) + 1);
  for (const j of problem.integers) group[j] |= 1;
  const order = Array.from(group.keys()).sort((a, b) => group[a] - group[b]);
  const columnOf = new Int32Array(order.length);
  for (const [column, j] of order.entries()) columnOf[j] = column;
  const size = (wanted: number) => group.reduce((sum, g) => sum + (g === wanted ? 1 : 0), 0);
  const counts = {
    nonlinear: size(0) + size(1),
    nonlinearIntegers: size(1),
    linearIntegers: size(3),
  };
  return { rows, objectives, tape, order, columnOf, counts };
}

export type Layout = ReturnType<typeof layOut>;
