import { InputError } from "@loewner/linalg/input";
import type { Graph } from "../graph/graph.ts";
import { derive, describe, type Grid, isMirrored, nodesIn, type Shape } from "./grid.ts";

/** The shape of an entry-by-entry result. A single entry goes with every shape. */
export function commonShape(a: Grid, b: Grid, verb: string): Shape {
  const vectors = a.rank === 1 && b.rank === 1 && a.size === b.size;
  if (vectors || (a.rows === b.rows && a.columns === b.columns)) return a.rank >= b.rank ? a : b;
  if (a.size === 1 || b.size === 1) return a.size === 1 ? b : a;
  throw new InputError(`cannot ${verb} ${describe(a)} and ${describe(b)}: the shapes differ`);
}

/** Makes entry k of each place, but only once for the two halves of a symmetric result. */
function fill(
  { rows, columns }: Shape,
  symmetric: boolean,
  entry: (k: number) => number,
): number[] {
  if (rows * columns === 1) return [entry(0)];
  const nodes = new Array<number>(rows * columns);
  for (let j = 0, k = 0; j < columns; j++) {
    for (let i = 0; i < rows; i++, k++)
      nodes[k] = symmetric && i < j ? nodes[j + i * rows] : entry(k);
  }
  return nodes;
}

export function mapEntries(a: Grid, build: (graph: Graph, node: number) => number): Grid {
  return derive(a, [a], (graph) => {
    const nodes = nodesIn(graph, a);
    return fill(a, isMirrored(a), (k) => build(graph, nodes[k]));
  });
}

export function zipEntries(
  a: Grid,
  b: Grid,
  verb: string,
  build: (graph: Graph, left: number, right: number) => number,
): Grid {
  const shape = commonShape(a, b, verb);
  return derive(shape, [a, b], (graph) => {
    const left = nodesIn(graph, a);
    const right = nodesIn(graph, b);
    if (a.size === 1 && b.size === 1) return [build(graph, left[0], right[0])];
    const [leftStep, rightStep] = [a.size === 1 ? 0 : 1, b.size === 1 ? 0 : 1];
    const symmetric = isMirrored(a) && isMirrored(b);
    return fill(shape, symmetric, (k) => build(graph, left[k * leftStep], right[k * rightStep]));
  });
}

/** The entry-by-entry sum of any number of operands. */
export function addAll(terms: readonly Grid[]): Grid {
  const shape = terms.reduce((a, b) => (commonShape(a, b, "add") === a ? a : b));
  return derive(shape, terms, (graph) => {
    const all = terms.map((term) => nodesIn(graph, term));
    const entry = (k: number) =>
      graph.linear(all.map((nodes) => nodes[nodes.length === 1 ? 0 : k]));
    return fill(shape, terms.every(isMirrored), entry);
  });
}

const DIFFERENCE = [1, -1];

export const add = (a: Grid, b: Grid) => zipEntries(a, b, "add", (g, p, q) => g.linear([p, q]));

export const subtract = (a: Grid, b: Grid, verb = "subtract") =>
  zipEntries(a, b, verb, (g, p, q) => g.linear([p, q], DIFFERENCE));

export const multiplyEntries = (a: Grid, b: Grid) =>
  zipEntries(a, b, "multiply entry by entry", (g, p, q) => g.product(p, q));

export const divide = (a: Grid, b: Grid) =>
  zipEntries(a, b, "divide", (g, p, q) => {
    if (q === g.zero) throw new InputError("division by zero");
    return g.quotient(p, q);
  });
