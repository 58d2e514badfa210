/**
 * Restates norms, absolute values, maxima and convex quadratics as cones, by giving each a variable
 * that bounds it (the graph implementations of Grant and Boyd, 2008).
 */
import { Op } from "../graph/operations.ts";
import {
  isSumOfSquares,
  partition,
  type Sum,
  squaredTerms,
  termsOf,
  underNorm,
} from "../graph/terms.ts";
import { completeSquares } from "./quadratic.ts";
import type { AlgebraicCone, AlgebraicProblem } from "./types.ts";

/** Replaces convex expressions by affine ones, and collects what makes that exact. */
export class Epigraph {
  /** How many variables there are, the added ones last. */
  variables: number;
  readonly cones: AlgebraicCone[] = [];
  /** Nodes that must not be negative. */
  readonly nonnegative: number[] = [];
  readonly #problem: AlgebraicProblem;
  readonly #origin: Float64Array;
  /** The variable that stands for each operation met so far. */
  readonly #standIn = new Map<number, number>();
  /** Arguments of maxima and minima, for which sign × (limit − node) ≥ 0 is yet to be stated. */
  readonly #pending: { node: number; sign: number; limit: number }[] = [];

  constructor(problem: AlgebraicProblem) {
    this.#problem = problem;
    this.variables = problem.variables.length;
    this.#origin = new Float64Array(this.variables);
  }

  /**
   * An affine node that is at least the given one (at most, for sign −1) and can equal it; undefined
   * if cones cannot give one.
   */
  bound(node: number, sign: number): number | undefined {
    const { graph } = this.#problem;
    const result = this.#replaceTerms(node, sign);
    for (let next = this.#pending.pop(); next; next = this.#pending.pop()) {
      const argument = this.#replaceTerms(next.node, next.sign);
      if (argument === undefined) return undefined;
      this.nonnegative.push(graph.linear([next.limit, argument], [next.sign, -next.sign]));
    }
    return result;
  }

  /**
   * States sign × (limit − node) ≥ 0 as one second-order cone, if it is a norm under a line or a sum
   * of squares under a constant. The cone's head changes with sign × limit at the rate 1 / `scale`.
   */
  normCone(node: number, sign: number, limit: number) {
    const { graph } = this.#problem;
    const [curved, affine] = partition(termsOf(graph, node), (term) => graph.degree[term] > 1);
    const signed = { ...curved, weights: curved.weights.map((weight) => sign * weight) };
    const room = sign * (limit - affine.constant);
    const cone = (head: number, squares: Sum, scale: number) => {
      const nodes = [head, ...squaredTerms(graph, squares)];
      return { cone: "second-order" as const, size: nodes.length, nodes, scale };
    };
    if (curved.nodes.length === 0) return undefined;
    if (affine.nodes.length === 0 && room > 0 && isSumOfSquares(graph, signed)) {
      return cone(graph.number(Math.sqrt(room)), signed, 2 * Math.sqrt(room));
    }
    const [scale] = signed.weights;
    const squares = signed.nodes.length === 1 && scale > 0 && underNorm(graph, signed.nodes[0]);
    if (!squares) return undefined;
    const weights = affine.weights.map((weight) => (-sign * weight) / scale);
    return cone(graph.linear(affine.nodes, weights, room / scale), squares, scale);
  }

  #replaceTerms(root: number, sign: number): number | undefined {
    const { graph } = this.#problem;
    if (graph.degree[root] <= 1) return root;
    const [quadratic, rest] = partition(termsOf(graph, root), (node) => graph.degree[node] === 2);
    const nodes: number[] = [];
    for (const [k, node] of rest.nodes.entries()) {
      const side = Math.sign(sign * rest.weights[k]);
      const replaced = graph.degree[node] === 1 ? node : this.#replaceOperation(node, side);
      if (replaced === undefined) return undefined;
      nodes.push(replaced);
    }
    const curved = quadratic.nodes.length ? this.#replaceQuadratic(quadratic, sign) : graph.zero;
    if (curved === undefined) return undefined;
    return graph.linear([...nodes, curved], [...rest.weights, 1], rest.constant);
  }

  #replaceQuadratic(sum: Sum, sign: number): number | undefined {
    const { graph } = this.#problem;
    const convex = { ...sum, weights: sum.weights.map((weight) => sign * weight) };
    const squares = isSumOfSquares(graph, convex)
      ? { affine: graph.zero, roots: squaredTerms(graph, convex) }
      : completeSquares(this.#problem, graph.linear(sum.nodes, sum.weights), sign, this.#origin);
    if (squares === undefined) return undefined;
    // A cone for each square, since one for all would couple all their variables.
    const half = graph.number(0.5);
    const bounds = squares.roots.map((root) => {
      const t = graph.variable(this.variables++);
      this.cones.push({ cone: "rotated-second-order", size: 3, nodes: [t, half, root] });
      return t;
    });
    return graph.linear([squares.affine, graph.linear(bounds)], [1, sign]);
  }

  #replaceOperation(node: number, sign: number): number | undefined {
    const { graph } = this.#problem;
    const op = graph.op[node];
    if (sign !== (op === Op.min ? -1 : 1)) return undefined;
    if (this.#standIn.has(node)) return this.#standIn.get(node);
    const limit = graph.variable(this.variables++);
    this.#standIn.set(node, limit);
    const a = graph.argument(node);
    if (op === Op.abs) {
      this.#pending.push({ node: a, sign, limit }, { node: graph.linear([a], [-1]), sign, limit });
    } else if (op === Op.max || op === Op.min) {
      const reached = new Set([node]);
      for (const next of reached) {
        if (graph.op[next] !== op) this.#pending.push({ node: next, sign, limit });
        else reached.add(graph.argument(next)).add(graph.argument(next, 1));
      }
    } else {
      const squares = underNorm(graph, node);
      if (squares === undefined) return undefined;
      const nodes = [limit, ...squaredTerms(graph, squares)];
      this.cones.push({ cone: "second-order", size: nodes.length, nodes });
    }
    return limit;
  }
}
