// Nested dissection (George, 1973): order a separator last, and each side before it in the same way.
import { type Graph, identityPermutation, subgraph } from "./graph.ts";
import { minimumDegree } from "./minimum-degree.ts";
import { SEPARATOR, SeparatorFinder } from "./separator.ts";

const LEAF_SIZE = 100;
/** A split that leaves more than this on one side is no progress. */
const USELESS_SHARE = 0.95;

/** Orders a part in place by minimum degree, with the separators around it as a halo. */
function orderLeaf(graph: Graph, part: Int32Array, local: Int32Array): void {
  const vertices = Array.from(part);
  for (const v of part) local[v] = 0;
  for (const v of part) {
    for (let p = graph.start[v]; p < graph.start[v + 1]; p++) {
      const u = graph.adjacent[p];
      if (local[u] < 0) vertices.push(u);
      local[u] = 0;
    }
  }
  const order = minimumDegree(subgraph(graph, Int32Array.from(vertices), local), part.length);
  for (let k = 0; k < part.length; k++) part[k] = vertices[order[k]];
}

export function nestedDissection(graph: Graph): Int32Array {
  const order = identityPermutation(graph.size);
  const local = new Int32Array(graph.size).fill(-1);
  const finder = new SeparatorFinder(graph.size);
  const parts = [order];
  for (let part = parts.pop(); part !== undefined; part = parts.pop()) {
    if (part.length <= LEAF_SIZE) {
      orderLeaf(graph, part, local);
      continue;
    }
    const side = finder.split(subgraph(graph, part, local));
    const counts = [0, 0, 0];
    for (let k = 0; k < side.length; k++) counts[side[k]]++;
    if (counts[SEPARATOR] > part.length / 2 || Math.max(...counts) > USELESS_SHARE * part.length) {
      orderLeaf(graph, part, local);
      continue;
    }
    const next = [0, counts[0], counts[0] + counts[1]];
    parts.push(part.subarray(0, next[1]), part.subarray(next[1], next[2]));
    const vertices = part.slice();
    for (let k = 0; k < side.length; k++) part[next[side[k]]++] = vertices[k];
  }
  return order;
}
