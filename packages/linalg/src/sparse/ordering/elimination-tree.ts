// The elimination tree (Liu, 1986) and the column counts of a Cholesky factor (Gilbert, Ng and
// Peyton, 1994), both in nearly linear time.
import { type Graph, invertPermutation } from "./graph.ts";

/** Nodes are numbered by their place in `order`, which is a postorder. */
export interface EliminationTree {
  readonly order: Int32Array;
  /** -1 at a root. */
  readonly parent: Int32Array;
  /** The entries in the first column of each node, its diagonal included. */
  readonly height: Int32Array;
  readonly flops: number;
}

/** The operations that eliminate `width` columns from a front of order `height`. */
export function frontFlops(width: number, height: number): number {
  return width * (height * (height - width) + (width * width) / 3);
}

/** A postorder of a forest whose parents follow their children. Siblings keep their order. */
function postorder(parent: Int32Array): Int32Array {
  const size = parent.length;
  const subtree = new Int32Array(size).fill(1);
  for (let v = 0; v < size; v++) if (parent[v] >= 0) subtree[parent[v]] += subtree[v];
  const post = new Int32Array(size);
  const free = new Int32Array(size);
  let freeForRoots = size;
  for (let v = size - 1; v >= 0; v--) {
    const place = (parent[v] < 0 ? freeForRoots : free[parent[v]]) - 1;
    if (parent[v] < 0) freeForRoots -= subtree[v];
    else free[parent[v]] -= subtree[v];
    post[place] = v;
    free[v] = place;
  }
  return post;
}

function findParents({ size, start, adjacent }: Graph, order: Int32Array): Int32Array {
  const position = invertPermutation(order);
  const parent = new Int32Array(size).fill(-1);
  const ancestor = new Int32Array(size).fill(-1);
  for (let k = 0; k < size; k++) {
    for (let p = start[order[k]], end = start[order[k] + 1]; p < end; p++) {
      for (let j = position[adjacent[p]]; j >= 0 && j < k; ) {
        const above = ancestor[j];
        ancestor[j] = k;
        if (above < 0) parent[j] = k;
        j = above;
      }
    }
  }
  return parent;
}

/**
 * Row i of the factor is a subtree. Its weight is added at each entry of row i of the matrix, and
 * taken away where the paths from successive entries meet, and above i; subtree sums do the rest.
 */
function countColumns(graph: Graph, order: Int32Array, parent: Int32Array): Int32Array {
  const { size, start, adjacent, weight } = graph;
  const position = invertPermutation(order);
  const height = new Int32Array(size);
  const lastEntry = new Int32Array(size).fill(-1);
  const ancestor = new Int32Array(size).fill(-1);
  const addEntry = (i: number, j: number) => {
    const previous = lastEntry[i];
    lastEntry[i] = j;
    height[j] += weight[order[i]];
    if (previous < 0) return;
    let meeting = previous;
    while (ancestor[meeting] >= 0) meeting = ancestor[meeting];
    for (let v = previous; v !== meeting; ) {
      const above = ancestor[v];
      ancestor[v] = meeting;
      v = above;
    }
    height[meeting] -= weight[order[i]];
  };
  for (let j = 0; j < size; j++) {
    addEntry(j, j);
    for (let p = start[order[j]], end = start[order[j] + 1]; p < end; p++) {
      if (position[adjacent[p]] > j) addEntry(position[adjacent[p]], j);
    }
    ancestor[j] = parent[j];
    if (parent[j] >= 0) height[parent[j]] += height[j] - weight[order[j]];
  }
  return height;
}

export function eliminationTree(graph: Graph, elimination: Int32Array): EliminationTree {
  const parents = findParents(graph, elimination);
  const post = postorder(parents);
  const place = invertPermutation(post);
  const order = post.map((k) => elimination[k]);
  const parent = post.map((k) => (parents[k] < 0 ? -1 : place[parents[k]]));
  const height = countColumns(graph, order, parent);
  let flops = 0;
  for (let k = 0; k < graph.size; k++) flops += frontFlops(graph.weight[order[k]], height[k]);
  return { order, parent, height, flops };
}
