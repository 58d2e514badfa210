import type { SparseMatrix } from "../../matrix.ts";
import { type EliminationTree, eliminationTree } from "./elimination-tree.ts";
import { compressGraph, type Graph, identityPermutation, patternGraph, subgraph } from "./graph.ts";
import { minimumDegree } from "./minimum-degree.ts";
import { nestedDissection } from "./nested-dissection.ts";

/** A method, or the rows in the order of their elimination. */
export type Ordering = "auto" | "minimum-degree" | "nested-dissection" | ArrayLike<number>;

export interface OrderedGraph {
  readonly graph: Graph;
  /** The vertex of each row of the matrix. */
  readonly vertexOf: Int32Array;
  readonly tree: EliminationTree;
}

/** Below this many operations for each edge, a dissection takes longer than it can save. */
const DISSECTION_FLOPS_PER_EDGE = 3000;

/** Vertices of very high degree would slow either method down, and belong last anyway. */
function withDenseRowsLast(graph: Graph, method: (graph: Graph) => Int32Array): Int32Array {
  const limit = Math.max(16, 10 * Math.sqrt(graph.size));
  const degree = (v: number) => graph.start[v + 1] - graph.start[v];
  const all = identityPermutation(graph.size);
  const dense = all.filter((v) => degree(v) > limit);
  if (dense.length === 0) return method(graph);
  const rest = all.filter((v) => degree(v) <= limit);
  const order = method(subgraph(graph, rest, new Int32Array(graph.size).fill(-1)));
  all.set(order.map((k) => rest[k]));
  all.set(
    dense.sort((u, v) => degree(u) - degree(v)),
    rest.length,
  );
  return all;
}

export function orderPattern(
  pattern: Omit<SparseMatrix, "values">,
  ordering: Ordering,
): OrderedGraph {
  const full = patternGraph(pattern);
  if (typeof ordering !== "string") {
    const tree = eliminationTree(full, Int32Array.from(ordering));
    return { graph: full, vertexOf: identityPermutation(full.size), tree };
  }
  const { graph, vertexOf } = compressGraph(full);
  const by = (method: (graph: Graph) => Int32Array) =>
    eliminationTree(graph, withDenseRowsLast(graph, method));
  let tree = by(ordering === "nested-dissection" ? nestedDissection : minimumDegree);
  if (ordering === "auto" && tree.flops > DISSECTION_FLOPS_PER_EDGE * graph.start[graph.size]) {
    const dissected = by(nestedDissection);
    if (dissected.flops < tree.flops) tree = dissected;
  }
  return { graph, vertexOf, tree };
}
