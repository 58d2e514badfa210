import type { Graph } from "./graph.ts";

export interface CoarseGraph extends Graph {
  /** How many edges of the original graph each edge stands for; one each, if absent. */
  readonly edgeWeight?: Int32Array;
}

/** Pairs each vertex with the free neighbour across its heaviest edge, or else with itself. */
function matchHeavyEdges(graph: CoarseGraph, maxWeight: number): Int32Array {
  const { size, start, adjacent, weight, edgeWeight } = graph;
  const mate = new Int32Array(size).fill(-1);
  for (let v = 0; v < size; v++) {
    if (mate[v] >= 0) continue;
    let best = v;
    let heaviest = 0;
    for (let p = start[v], end = start[v + 1]; p < end; p++) {
      const u = adjacent[p];
      if (mate[u] >= 0 || weight[u] + weight[v] > maxWeight) continue;
      if (edgeWeight === undefined) {
        best = u;
        break;
      }
      if (edgeWeight[p] <= heaviest) continue;
      heaviest = edgeWeight[p];
      best = u;
    }
    mate[v] = best;
    mate[best] = v;
  }
  return mate;
}

/** Contracts a heavy-edge matching (Karypis and Kumar, 1998). */
export function coarsen(
  graph: CoarseGraph,
  maxWeight: number,
): { coarse: CoarseGraph; coarseOf: Int32Array } {
  const { start: from, adjacent: neighbours, edgeWeight: fineWeight } = graph;
  const mate = matchHeavyEdges(graph, maxWeight);
  const coarseOf = new Int32Array(graph.size);
  let size = 0;
  for (let v = 0; v < graph.size; v++) coarseOf[v] = mate[v] < v ? coarseOf[mate[v]] : size++;

  const start = new Int32Array(size + 1);
  const adjacent = new Int32Array(from[graph.size]);
  const edgeWeight = new Int32Array(adjacent.length);
  const weight = new Int32Array(size);
  const slot = new Int32Array(size).fill(-1);
  let end = 0;
  for (let v = 0; v < graph.size; v++) {
    if (mate[v] < v) continue;
    const c = coarseOf[v];
    const begin = end;
    for (let member = v; ; member = mate[v]) {
      weight[c] += graph.weight[member];
      for (let p = from[member], last = from[member + 1]; p < last; p++) {
        const u = coarseOf[neighbours[p]];
        if (u === c) continue;
        if (slot[u] < begin) {
          slot[u] = end;
          adjacent[end++] = u;
        }
        edgeWeight[slot[u]] += fineWeight === undefined ? 1 : fineWeight[p];
      }
      if (member === mate[v]) break;
    }
    start[c + 1] = end;
  }
  return { coarse: { size, start, adjacent, weight, edgeWeight }, coarseOf };
}
