// The symbolic factorisation: columns are gathered into relaxed supernodes (Ashcraft and Grimes,
// 1989), each the pivots of one dense front.
import type { SparseMatrix } from "../matrix.ts";
import { accumulate } from "./build.ts";
import type { OrderedGraph } from "./ordering/choose.ts";
import { frontFlops } from "./ordering/elimination-tree.ts";
import { identityPermutation, invertPermutation } from "./ordering/graph.ts";

/** Supernodes in postorder. Rows and columns are numbered as in the permuted matrix. */
export interface Supernodes {
  readonly count: number;
  /** The original row at each place. */
  readonly permutation: Int32Array;
  readonly parent: Int32Array;
  /** Supernode s has the columns from `firstColumn[s]` up to `firstColumn[s + 1]`. */
  readonly firstColumn: Int32Array;
  /** The order of each front: its columns and the rows below them. */
  readonly height: Int32Array;
  readonly flops: number;
  /** The sum of width × height. */
  readonly entries: number;
}

/** Where each number goes in the fronts. */
export interface FrontLayout {
  /** The rows below supernode s are `rows[rowStart[s]]` onwards, ascending. */
  readonly rowStart: Int32Array;
  readonly rows: Int32Array;
  /** The place of each of those rows in the parent's front. */
  readonly inParent: Int32Array;
  /** From `entryStart[s]` on, value `source[k]` of the matrix lies at `target[k]` of front s. */
  readonly entryStart: Int32Array;
  readonly source: Int32Array;
  readonly target: Int32Array;
}

// Costs in units of one operation of the dense kernels.
const STORED_ENTRY_COST = 100;
const PASSED_ENTRY_COST = 30;
const FRONT_COST = 3000;

/**
 * Merges a node into its parent where the added zeros cost less than a front of its own. `top` is
 * the highest node of each node's supernode, and holds its width and height.
 */
function amalgamate({ graph, tree }: OrderedGraph) {
  const width = tree.order.map((v) => graph.weight[v]);
  const height = tree.height.slice();
  const top = identityPermutation(graph.size);
  const sweep = (worthwhile: (width: number, below: number, parentHeight: number) => boolean) => {
    for (let v = 0; v < graph.size; v++) {
      if (top[v] !== v || tree.parent[v] < 0) continue;
      const p = top[tree.parent[v]];
      if (!worthwhile(width[v], height[v] - width[v], height[p])) continue;
      top[v] = p;
      width[p] += width[v];
      height[p] += width[v];
    }
    for (let v = graph.size - 1; v >= 0; v--) top[v] = top[top[v]];
  };
  sweep((_, below, parentHeight) => below === parentHeight);
  sweep((k, below, parentHeight) => {
    const zeros = k * (parentHeight - below);
    const flops = frontFlops(k, k + parentHeight) - frontFlops(k, k + below);
    return STORED_ENTRY_COST * zeros + flops <= FRONT_COST + (PASSED_ENTRY_COST * below ** 2) / 2;
  });
  return { top, width, height };
}

export function findSupernodes(ordered: OrderedGraph): Supernodes {
  const { graph, tree, vertexOf } = ordered;
  const { top, width, height } = amalgamate(ordered);
  // The tops of a postorder are a postorder of the supernodes.
  const tops = top.filter((t, v) => t === v);
  const count = tops.length;
  const supernodeOf = new Int32Array(graph.size);
  const firstColumn = new Int32Array(count + 1);
  let flops = 0;
  let entries = 0;
  tops.forEach((v, s) => {
    supernodeOf[v] = s;
    firstColumn[s + 1] = firstColumn[s] + width[v];
    flops += frontFlops(width[v], height[v]);
    entries += width[v] * height[v];
  });

  const nextColumn = firstColumn.slice();
  const columnOf = new Int32Array(graph.size);
  for (let v = 0; v < graph.size; v++) {
    columnOf[tree.order[v]] = nextColumn[supernodeOf[top[v]]];
    nextColumn[supernodeOf[top[v]]] += graph.weight[tree.order[v]];
  }
  const permutation = new Int32Array(vertexOf.length);
  for (let i = 0; i < vertexOf.length; i++) permutation[columnOf[vertexOf[i]]++] = i;
  const parent = tops.map((v) => (tree.parent[v] < 0 ? -1 : supernodeOf[top[tree.parent[v]]]));
  const heights = tops.map((v) => height[v]);
  return { count, permutation, parent, firstColumn, height: heights, flops, entries };
}

/** Groups the matrix's entries by front, each with its permuted row and column. */
function groupEntries(pattern: Omit<SparseMatrix, "values">, nodes: Supernodes) {
  const { columns, columnStart, rowIndex } = pattern;
  const position = invertPermutation(nodes.permutation);
  const owner = new Int32Array(columns);
  for (let s = 0; s < nodes.count; s++)
    owner.fill(s, nodes.firstColumn[s], nodes.firstColumn[s + 1]);
  const entryStart = new Int32Array(nodes.count + 1);
  for (let j = 0; j < columns; j++) {
    for (let p = columnStart[j]; p < columnStart[j + 1]; p++) {
      entryStart[owner[Math.min(position[j], position[rowIndex[p]])] + 1]++;
    }
  }
  accumulate(entryStart);
  const next = entryStart.slice();
  const source = new Int32Array(columnStart[columns]);
  const row = new Int32Array(source.length);
  const column = new Int32Array(source.length);
  for (let j = 0; j < columns; j++) {
    for (let p = columnStart[j]; p < columnStart[j + 1]; p++) {
      const first = Math.min(position[j], position[rowIndex[p]]);
      const k = next[owner[first]]++;
      source[k] = p;
      column[k] = first;
      row[k] = Math.max(position[j], position[rowIndex[p]]);
    }
  }
  return { entryStart, source, row, column };
}

export function layOutFronts(
  pattern: Omit<SparseMatrix, "values">,
  nodes: Supernodes,
): FrontLayout {
  const { count, parent, firstColumn, height } = nodes;
  const { entryStart, source, row, column: target } = groupEntries(pattern, nodes);
  const rowStart = new Int32Array(count + 1);
  const lastChild = new Int32Array(count).fill(-1);
  const sibling = new Int32Array(count);
  for (let s = 0; s < count; s++) {
    rowStart[s + 1] = rowStart[s] + height[s] - (firstColumn[s + 1] - firstColumn[s]);
    if (parent[s] < 0) continue;
    sibling[s] = lastChild[parent[s]];
    lastChild[parent[s]] = s;
  }
  const rows = new Int32Array(rowStart[count]);
  const inParent = new Int32Array(rows.length);
  const seenBy = new Int32Array(pattern.columns).fill(-1);
  const place = new Int32Array(pattern.columns);
  for (let s = 0; s < count; s++) {
    const first = firstColumn[s];
    const width = firstColumn[s + 1] - first;
    let end = rowStart[s];
    const include = (list: Int32Array, from: number, to: number) => {
      for (let k = from; k < to; k++) {
        if (list[k] < first + width || seenBy[list[k]] === s) continue;
        seenBy[list[k]] = s;
        rows[end++] = list[k];
      }
    };
    include(row, entryStart[s], entryStart[s + 1]);
    for (let c = lastChild[s]; c >= 0; c = sibling[c]) include(rows, rowStart[c], rowStart[c + 1]);
    rows.subarray(rowStart[s], end).sort();

    for (let j = 0; j < width; j++) place[first + j] = j;
    for (let k = rowStart[s]; k < end; k++) place[rows[k]] = width + k - rowStart[s];
    for (let k = entryStart[s]; k < entryStart[s + 1]; k++) {
      target[k] = place[row[k]] + (target[k] - first) * height[s];
    }
    for (let c = lastChild[s]; c >= 0; c = sibling[c]) {
      for (let k = rowStart[c]; k < rowStart[c + 1]; k++) inParent[k] = place[rows[k]];
    }
  }
  return { rowStart, rows, inParent, entryStart, source, target };
}
