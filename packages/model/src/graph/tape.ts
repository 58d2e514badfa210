import { withRoom } from "./arrays.ts";
import type { Graph, Nodes } from "./graph.ts";
import { Op } from "./operations.ts";

/**
 * The part of a graph that some expressions need, renumbered. Its variables come first, and nested
 * sums are merged, so that a sum built term by term costs no more than one built at once.
 */
export interface Tape extends Nodes {
  /** The position in x of each of the first nodes. */
  readonly variables: Int32Array;
  /** The node of each expression. */
  readonly outputs: Int32Array;
}

/** How a node is used. One that only a single sum uses is merged into that sum. */
const [UNUSED, IN_ONE_SUM, KEPT] = [0, 1, 2];

/** Zeroed between recordings, so that a small tape of a large graph costs only its own size. */
const marksOf = new WeakMap<Graph, Int32Array>();

/** The nodes that the roots depend on, in ascending order, each marked with its use. */
function reach(graph: Graph, roots: ArrayLike<number>, mark: Int32Array): Int32Array {
  const { op, start, child } = graph;
  let found = new Int32Array(roots.length);
  let count = 0;
  for (let k = 0; k < roots.length; k++) {
    if (mark[roots[k]] === UNUSED) found[count++] = roots[k];
    mark[roots[k]] = KEPT;
  }
  for (let k = 0; k < count; k++) {
    const node = found[k];
    found = withRoom(found, count + start[node + 1] - start[node]);
    for (let e = start[node]; e < start[node + 1]; e++) {
      const next = child[e];
      const fresh = mark[next] === UNUSED;
      if (fresh) found[count++] = next;
      mark[next] = fresh && op[node] === Op.linear && op[next] === Op.linear ? IN_ONE_SUM : KEPT;
    }
  }
  if (16 * count < graph.size) return found.subarray(0, count).sort();
  for (let node = 0, k = 0; k < count; node++) if (mark[node] !== UNUSED) found[k++] = node;
  return found.subarray(0, count);
}

/** Copies what the roots need out of the graph. */
export function record(graph: Graph, roots: ArrayLike<number>): Tape {
  const mark = withRoom(marksOf.get(graph) ?? new Int32Array(0), graph.size);
  marksOf.set(graph, mark);
  const reached = reach(graph, roots, mark);
  let [size, edges, variableCount] = [0, 0, 0];
  for (const node of reached) {
    if (mark[node] === KEPT) size++;
    if (graph.op[node] === Op.variable) variableCount++;
    edges += graph.start[node + 1] - graph.start[node];
  }
  const tape = {
    size,
    op: new Uint8Array(size),
    constant: new Float64Array(size),
    start: new Int32Array(size + 1),
    child: new Int32Array(edges),
    weight: new Float64Array(edges),
    variables: new Int32Array(variableCount),
    outputs: new Int32Array(roots.length),
  };
  // From here on, the mark of a copied node is the complement of its place on the tape.
  let [variable, place] = [0, variableCount];
  const pending = { nodes: [] as number[], scales: [] as number[] };
  for (const node of reached) {
    if (mark[node] !== KEPT) continue;
    if (graph.op[node] === Op.variable) {
      tape.variables[variable] = graph.constant[node];
      mark[node] = ~variable++;
    } else {
      copyNode(graph, node, tape, place, mark, pending);
      mark[node] = ~place++;
    }
  }
  for (let k = 0; k < roots.length; k++) tape.outputs[k] = ~mark[roots[k]];
  for (const node of reached) mark[node] = UNUSED;
  return tape;
}

function copyNode(
  graph: Graph,
  node: number,
  tape: Tape,
  place: number,
  mark: Int32Array,
  pending: { nodes: number[]; scales: number[] },
): void {
  let end = tape.start[place];
  let current: number | undefined = node;
  let scale = 1;
  let constant = 0;
  while (current !== undefined) {
    constant += scale * graph.constant[current];
    for (let e = graph.start[current]; e < graph.start[current + 1]; e++) {
      const child = graph.child[e];
      if (mark[child] === IN_ONE_SUM) {
        pending.nodes.push(child);
        pending.scales.push(scale * graph.weight[e]);
      } else {
        tape.child[end] = ~mark[child];
        tape.weight[end++] = scale * graph.weight[e];
      }
    }
    current = pending.nodes.pop();
    scale = pending.scales.pop() ?? 1;
  }
  tape.op[place] = graph.op[node];
  tape.constant[place] = constant;
  tape.start[place + 1] = end;
}
