import type { SparseMatrix } from "../../matrix.ts";
import { accumulate } from "../build.ts";

/** An undirected graph without loops. A vertex stands for `weight` rows of a matrix. */
export interface Graph {
  readonly size: number;
  readonly start: Int32Array;
  readonly adjacent: Int32Array;
  readonly weight: Int32Array;
}

export function identityPermutation(size: number): Int32Array {
  const order = new Int32Array(size);
  for (let v = 0; v < size; v++) order[v] = v;
  return order;
}

export function invertPermutation(order: Int32Array): Int32Array {
  const position = new Int32Array(order.length);
  for (let k = 0; k < order.length; k++) position[order[k]] = k;
  return position;
}

export function totalWeight({ size, weight }: Graph): number {
  let total = 0;
  for (let v = 0; v < size; v++) total += weight[v];
  return total;
}

/** The graph of a symmetric pattern, with each vertex's neighbours ascending. */
export function patternGraph(pattern: Omit<SparseMatrix, "values">): Graph {
  const { columns: size, columnStart, rowIndex } = pattern;
  const start = new Int32Array(size + 1);
  for (let j = 0; j < size; j++) {
    for (let p = columnStart[j]; p < columnStart[j + 1]; p++) {
      if (rowIndex[p] === j) continue;
      start[rowIndex[p] + 1]++;
      start[j + 1]++;
    }
  }
  accumulate(start);
  const next = start.slice();
  const adjacent = new Int32Array(start[size]);
  for (let j = 0; j < size; j++) {
    for (let p = columnStart[j]; p < columnStart[j + 1]; p++) {
      const i = rowIndex[p];
      if (i === j) continue;
      adjacent[next[i]++] = j;
      adjacent[next[j]++] = i;
    }
  }
  return { size, start, adjacent, weight: new Int32Array(size).fill(1) };
}

/** Whether two adjacent vertices, with ascending neighbours, share all their other neighbours. */
function areTwins({ start, adjacent }: Graph, u: number, v: number): boolean {
  for (let p = start[u], q = start[v]; ; p++, q++) {
    if (p < start[u + 1] && adjacent[p] === v) p++;
    if (q < start[v + 1] && adjacent[q] === u) q++;
    if (p === start[u + 1] || q === start[v + 1]) return p === start[u + 1] && q === start[v + 1];
    if (adjacent[p] !== adjacent[q]) return false;
  }
}

/** Merges rows of equal pattern, such as the displacements of one node (Ashcraft, 1995). */
export function compressGraph(graph: Graph): { graph: Graph; vertexOf: Int32Array } {
  const { size, start, adjacent } = graph;
  const scramble = (v: number) => Math.imul(v ^ (v >>> 7) ^ (v << 11), 0x9e3779b1) >>> 4;
  const hash = new Int32Array(size);
  for (let v = 0; v < size; v++) {
    let sum = scramble(v);
    for (let p = start[v]; p < start[v + 1]; p++) sum = (sum + scramble(adjacent[p])) | 0;
    hash[v] = sum;
  }
  const vertexOf = new Int32Array(size).fill(-1);
  const leader = new Int32Array(size);
  let count = 0;
  let edges = 0;
  for (let v = 0; v < size; v++) {
    if (vertexOf[v] >= 0) continue;
    for (let p = start[v]; p < start[v + 1]; p++) {
      const u = adjacent[p];
      if (u > v && hash[u] === hash[v] && areTwins(graph, u, v)) vertexOf[u] = count;
    }
    edges += start[v + 1] - start[v];
    leader[count] = v;
    vertexOf[v] = count++;
  }
  if (count === size) return { graph, vertexOf };

  const merged = {
    size: count,
    start: new Int32Array(count + 1),
    adjacent: new Int32Array(edges),
    weight: new Int32Array(count),
  };
  for (let v = 0; v < size; v++) merged.weight[vertexOf[v]] += graph.weight[v];
  for (let c = 0, end = 0; c < count; c++) {
    for (let p = start[leader[c]]; p < start[leader[c] + 1]; p++) {
      const u = adjacent[p];
      if (leader[vertexOf[u]] === u) merged.adjacent[end++] = vertexOf[u];
    }
    merged.start[c + 1] = end;
  }
  return { graph: merged, vertexOf };
}

/** The graph induced by some vertices. `local` is scratch that holds -1 before and after. */
export function subgraph(graph: Graph, vertices: Int32Array, local: Int32Array): Graph {
  const size = vertices.length;
  const { start: from, adjacent: neighbours } = graph;
  let edges = 0;
  for (let k = 0; k < size; k++) {
    local[vertices[k]] = k;
    edges += from[vertices[k] + 1] - from[vertices[k]];
  }
  const start = new Int32Array(size + 1);
  const adjacent = new Int32Array(edges);
  const weight = new Int32Array(size);
  for (let k = 0, end = 0; k < size; k++) {
    const v = vertices[k];
    for (let p = from[v], last = from[v + 1]; p < last; p++) {
      const u = local[neighbours[p]];
      if (u >= 0) adjacent[end++] = u;
    }
    start[k + 1] = end;
    weight[k] = graph.weight[v];
  }
  for (let k = 0; k < size; k++) local[vertices[k]] = -1;
  return { size, start, adjacent, weight };
}
