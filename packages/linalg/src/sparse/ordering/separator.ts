// Multilevel vertex separators (Karypis and Kumar, 1998), refined by moves to one side at a time
// in the manner of Fiduccia and Mattheyses (1982).
import { type CoarseGraph, coarsen } from "./coarsen.ts";
import { GainHeap } from "./gain-heap.ts";
import { type Graph, totalWeight } from "./graph.ts";

/** A vertex is on side 0, on side 1, or here. */
export const SEPARATOR = 2;

const COARSEST_SIZE = 60;
const MAX_SIDE_SHARE = 0.62;
const MAX_PASSES = 10;

interface Partition {
  readonly side: Uint8Array;
  /** The weights of the two sides and of the separator. */
  readonly weights: Int32Array;
}

/** Small separators are good, and the more so between equal sides. */
function cost(weights: Int32Array): number {
  const imbalance = (weights[0] - weights[1]) / (weights[0] + weights[1] + 1);
  return (weights[SEPARATOR] + 0.01) / (1 - imbalance * imbalance);
}

export class SeparatorFinder {
  private readonly heap: GainHeap;
  /** The vertices that a pass has moved, in order; also the queue of a search. */
  private readonly trail: Int32Array;
  private seed = 1;

  constructor(capacity: number) {
    this.heap = new GainHeap(capacity);
    this.trail = new Int32Array(2 * capacity);
  }

  /** The side of each vertex. No edge joins side 0 to side 1. */
  split(graph: Graph): Uint8Array {
    const maxWeight = Math.ceil((2 * totalWeight(graph)) / COARSEST_SIZE);
    return this.splitLevel(graph, maxWeight, graph.size).side;
  }

  private splitLevel(graph: CoarseGraph, maxWeight: number, finest: number): Partition {
    if (graph.size <= COARSEST_SIZE) return this.splitCoarsest(graph, finest);
    const { coarse, coarseOf } = coarsen(graph, maxWeight);
    if (coarse.size > 0.9 * graph.size) return this.splitCoarsest(graph, finest);
    // Where a level is a small part of the work, the best of several tries is worth having.
    const tries = finest > 4000 && graph.size * 16 > finest && coarse.size * 16 <= finest ? 4 : 1;
    return this.bestOf(tries, graph, () => {
      const { side: coarseSide, weights } = this.splitLevel(coarse, maxWeight, finest);
      const side = new Uint8Array(graph.size);
      for (let v = 0; v < graph.size; v++) side[v] = coarseSide[coarseOf[v]];
      return { side, weights };
    });
  }

  private splitCoarsest(graph: Graph, finest: number): Partition {
    return this.bestOf(finest > 1000 ? 6 : 3, graph, () => this.grow(graph));
  }

  private bestOf(tries: number, graph: Graph, propose: () => Partition): Partition {
    let best = this.refine(graph, propose());
    for (let k = 1; k < tries; k++) {
      const other = this.refine(graph, propose());
      if (cost(other.weights) < cost(best.weights)) best = other;
    }
    return best;
  }

  /** Grows side 0 breadth first from a pseudo-random vertex; its frontier is the separator. */
  private grow(graph: Graph): Partition {
    const { size, start, adjacent, weight } = graph;
    const queue = this.trail;
    const side = new Uint8Array(size).fill(1);
    const weights = Int32Array.of(0, totalWeight(graph), 0);
    let head = 0;
    let tail = 0;
    const reach = (v: number) => {
      side[v] = SEPARATOR;
      weights[1] -= weight[v];
      weights[SEPARATOR] += weight[v];
      queue[tail++] = v;
    };
    this.seed = (this.seed * 48271) % 2147483647;
    let root = this.seed % size;
    while (weights[0] < weights[1]) {
      if (head === tail) {
        while (side[root] !== 1) root = (root + 1) % size;
        reach(root);
      }
      const v = queue[head++];
      side[v] = 0;
      weights[0] += weight[v];
      weights[SEPARATOR] -= weight[v];
      for (let p = start[v]; p < start[v + 1]; p++) if (side[adjacent[p]] === 1) reach(adjacent[p]);
    }
    return { side, weights };
  }

  private refine(graph: Graph, partition: Partition): Partition {
    let to = partition.weights[0] < partition.weights[1] ? 0 : 1;
    for (let pass = 0; pass < MAX_PASSES; pass++, to = 1 - to) {
      if (!this.pushTowards(to, graph, partition) && pass > 0) break;
    }
    return partition;
  }

  /** Moves separator vertices to one side, keeps the best state met, and says if that is new. */
  private pushTowards(to: number, graph: Graph, { side, weights }: Partition): boolean {
    const { size, start, adjacent, weight } = graph;
    const { heap, trail } = this;
    const other = 1 - to;
    heap.size = 0;
    for (let v = 0; v < size; v++) {
      if (side[v] !== SEPARATOR) continue;
      let gain = weight[v];
      for (let p = start[v], end = start[v + 1]; p < end; p++) {
        if (side[adjacent[p]] === other) gain -= weight[adjacent[p]];
      }
      heap.insert(v, gain);
    }
    const patience = Math.min(2 * heap.size, 400);
    const maxSide = MAX_SIDE_SHARE * (weights[0] + weights[1] + weights[SEPARATOR]);
    let least = cost(weights);
    let kept = 0;
    let moves = 0;
    for (let idle = 0; heap.size > 0 && idle < patience; idle++) {
      const v = heap.pop();
      if (weights[to] + weight[v] > maxSide) break;
      side[v] = to;
      weights[to] += weight[v];
      weights[SEPARATOR] -= weight[v];
      trail[moves++] = v;
      for (let p = start[v], end = start[v + 1]; p < end; p++) {
        const u = adjacent[p];
        if (side[u] !== other) continue;
        this.pull(u, other, graph, side);
        weights[other] -= weight[u];
        weights[SEPARATOR] += weight[u];
        trail[moves++] = u;
      }
      if (cost(weights) >= least) continue;
      least = cost(weights);
      kept = moves;
      idle = -1;
    }
    while (moves > kept) {
      const v = trail[--moves];
      weights[side[v]] -= weight[v];
      side[v] = side[v] === to ? SEPARATOR : other;
      weights[side[v]] += weight[v];
    }
    return kept > 0;
  }

  /** Takes a vertex from its side into the separator. */
  private pull(v: number, from: number, graph: Graph, side: Uint8Array): void {
    const { start, adjacent, weight } = graph;
    let gain = weight[v];
    for (let p = start[v], end = start[v + 1]; p < end; p++) {
      const u = adjacent[p];
      if (side[u] === from) gain -= weight[u];
      else if (side[u] === SEPARATOR) this.heap.raise(u, weight[v]);
    }
    side[v] = SEPARATOR;
    this.heap.insert(v, gain);
  }
}
