/**
 * Proves convexity by the composition rules of disciplined convex programming (Grant, Boyd and Ye,
 * 2006), and for quadratic forms by a factorisation. What it cannot prove counts as nonconvex.
 */
import type { Graph } from "../graph/graph.ts";
import { Op } from "../graph/operations.ts";
import { partition, termsOf, underNorm } from "../graph/terms.ts";
import { isConvexQuadratic } from "./quadratic.ts";
import type { AlgebraicProblem } from "./types.ts";

const [CONVEX, CONCAVE, AFFINE] = [1, 2, 3];

const scaled = (curvature: number, factor: number) =>
  factor > 0 ? curvature : ((curvature & CONVEX) << 1) | (curvature >> 1);

function curvatureOfSum({ start, child, weight }: Graph, node: number, known: Uint8Array): number {
  let curvature = AFFINE;
  for (let e = start[node]; e < start[node + 1]; e++)
    curvature &= scaled(known[child[e]], weight[e]);
  return curvature;
}

/** The curvature of each node, and of what is left of it without its quadratic terms. */
function curvatures(graph: Graph) {
  const [whole, beyondQuadratic] = [new Uint8Array(graph.size), new Uint8Array(graph.size)];
  for (let node = 0; node < whole.length; node++) {
    whole[node] = curvatureOf(graph, node, whole);
    if (graph.degree[node] <= 2) beyondQuadratic[node] = AFFINE;
    else if (graph.op[node] !== Op.linear) beyondQuadratic[node] = whole[node];
    else beyondQuadratic[node] = curvatureOfSum(graph, node, beyondQuadratic);
  }
  return { whole, beyondQuadratic };
}

function curvatureOf(graph: Graph, node: number, known: Uint8Array): number {
  if (graph.degree[node] <= 1) return AFFINE;
  const a = known[graph.child[graph.start[node]]];
  const b = known[graph.child[graph.start[node + 1] - 1]];
  switch (graph.op[node]) {
    case Op.linear:
      return curvatureOfSum(graph, node, known);
    case Op.power: {
      const k = graph.constant[node];
      if (k > 0 && k < 1) return a & CONCAVE;
      // A fractional power is defined for a ≥ 0 alone, and is convex there.
      return a === AFFINE && (!Number.isInteger(k) || (k > 0 && k % 2 === 0)) ? CONVEX : 0;
    }
    case Op.abs:
    case Op.cosh:
      return a === AFFINE ? CONVEX : 0;
    case Op.exp:
      return a & CONVEX;
    case Op.log:
      return a & CONCAVE;
    case Op.sqrt:
    case Op.norm:
      return underNorm(graph, node) ? CONVEX : a & CONCAVE;
    case Op.max:
      return a & b & CONVEX;
    case Op.min:
      return a & b & CONCAVE;
    default:
      return 0;
  }
}

/** Whether the objective and the feasible set, with integers relaxed, are provably convex. */
export function isConvex(problem: AlgebraicProblem): boolean {
  const { graph, objective, constraints, cones } = problem;
  const isAffine = (node: number) => graph.degree[node] <= 1;
  if (!cones.every(({ nodes }) => Array.prototype.every.call(nodes, isAffine))) return false;
  const { whole, beyondQuadratic } = curvatures(graph);
  const origin = new Float64Array(problem.variables.length);

  const convexWithSign = (node: number, sign: number): boolean => {
    if (scaled(whole[node], sign) & CONVEX) return true;
    if (!(scaled(beyondQuadratic[node], sign) & CONVEX)) return false;
    const [{ nodes, weights }] = partition(
      termsOf(graph, node),
      (term) => graph.degree[term] === 2,
    );
    return isConvexQuadratic(graph, graph.linear(nodes, weights), sign, origin);
  };
  return (
    constraints.nodes.every(
      (node, i) =>
        (constraints.upper[i] === Infinity || convexWithSign(node, 1)) &&
        (constraints.lower[i] === -Infinity || convexWithSign(node, -1)),
    ) &&
    (objective === undefined || convexWithSign(objective, problem.sense === "minimize" ? 1 : -1))
  );
}
