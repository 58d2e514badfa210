// Approximate minimum degree (Amestoy, Davis and Duff, 1996), on a quotient graph: an eliminated
// vertex becomes an "element", the clique of its remaining neighbours, which are "variables".
import { type Graph, totalWeight } from "./graph.ts";

/** Variables in doubly linked lists, one list for each degree. */
class DegreeLists {
  private readonly head: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private least = 0;

  constructor(size: number, maxDegree: number) {
    this.head = new Int32Array(maxDegree + 1).fill(-1);
    this.next = new Int32Array(size);
    this.previous = new Int32Array(size);
  }

  insert(v: number, degree: number): void {
    const first = this.head[degree];
    this.next[v] = first;
    this.previous[v] = -1;
    if (first >= 0) this.previous[first] = v;
    this.head[degree] = v;
    if (degree < this.least) this.least = degree;
  }

  remove(v: number, degree: number): void {
    const after = this.next[v];
    const before = this.previous[v];
    if (after >= 0) this.previous[after] = before;
    if (before >= 0) this.next[before] = after;
    else this.head[degree] = after;
  }

  takeLeast(): number {
    while (this.head[this.least] < 0) this.least++;
    const v = this.head[this.least];
    this.remove(v, this.least);
    return v;
  }
}

class QuotientGraph {
  readonly order: Int32Array;
  ordered = 0;
  private readonly size: number;
  /** All lists. A variable's holds its elements, then its variables; an element's, its variables. */
  private pool: Int32Array;
  private poolEnd: number;
  private readonly first: Int32Array;
  private readonly length: Int32Array;
  private readonly elementCount: Int32Array;
  /** Of a variable; 0 once merged or eliminated, and negated while in the pivot's element. */
  private readonly weight: Int32Array;
  /** A bound on a variable's external degree; the weight of an element, or -1 once absorbed. */
  private readonly degree: Int32Array;
  /** The weight of an element outside the pivot's, valid where `mark` is the current stamp. */
  private readonly outside: Int32Array;
  private readonly mark: Int32Array;
  private stamp = 0;
  /** The vertices of a supervariable form a ring. */
  private readonly ring: Int32Array;
  private readonly hash: Int32Array;
  private readonly hashHead: Int32Array;
  private readonly hashNext: Int32Array;
  private readonly lists: DegreeLists;
  private remaining: number;

  constructor(graph: Graph, count: number) {
    const { size, start, adjacent, weight } = graph;
    this.size = size;
    this.order = new Int32Array(count);
    this.poolEnd = start[size];
    this.pool = new Int32Array(Math.ceil(1.3 * this.poolEnd) + 3 * size);
    this.pool.set(adjacent.subarray(0, this.poolEnd));
    this.first = start.slice(0, size);
    this.weight = weight.slice(0, size);
    this.length = new Int32Array(size);
    this.elementCount = new Int32Array(size);
    this.degree = new Int32Array(size);
    this.outside = new Int32Array(size);
    this.mark = new Int32Array(size);
    this.ring = new Int32Array(size);
    this.hash = new Int32Array(size);
    this.hashHead = new Int32Array(size).fill(-1);
    this.hashNext = new Int32Array(size);
    this.remaining = totalWeight(graph);
    this.lists = new DegreeLists(size, this.remaining);
    for (let v = 0; v < size; v++) {
      this.ring[v] = v;
      this.length[v] = start[v + 1] - start[v];
      for (let p = start[v]; p < start[v + 1]; p++) this.degree[v] += weight[adjacent[p]];
      if (v < count) this.lists.insert(v, this.degree[v]);
    }
  }

  eliminateNext(): void {
    const pivot = this.lists.takeLeast();
    if (this.poolEnd + this.size > this.pool.length) this.compact();
    this.emit(pivot);
    this.formElement(pivot);
    this.measureElements(pivot);
    const end = this.poolEnd;
    for (let p = this.first[pivot]; p < end; p++) this.updateVariable(this.pool[p], pivot);
    for (let p = this.first[pivot]; p < end; p++) this.mergeTwins(this.pool[p]);
    this.finishElement(pivot);
  }

  private emit(v: number): void {
    this.remaining -= Math.abs(this.weight[v]);
    this.weight[v] = 0;
    let member = v;
    do {
      this.order[this.ordered++] = member;
      member = this.ring[member];
    } while (member !== v);
  }

  private compact(): void {
    const { pool, first, length } = this;
    const packed = new Int32Array(pool.length);
    let end = 0;
    for (let v = 0; v < this.size; v++) {
      const from = first[v];
      first[v] = end;
      for (let k = 0; k < length[v]; k++) packed[end++] = pool[from + k];
    }
    this.pool = packed;
    this.poolEnd = end;
  }

  private absorb(element: number): void {
    this.degree[element] = -1;
    this.length[element] = 0;
  }

  private collect(from: number, to: number): void {
    const { pool, weight } = this;
    for (let p = from; p < to; p++) {
      const v = pool[p];
      if (weight[v] <= 0) continue;
      weight[v] = -weight[v];
      pool[this.poolEnd++] = v;
      if (v < this.order.length) this.lists.remove(v, this.degree[v]);
    }
  }

  /** The pivot's element is the union of its variables and of its elements, which it absorbs. */
  private formElement(pivot: number): void {
    const { pool, first, length } = this;
    const begin = this.poolEnd;
    const variables = first[pivot] + this.elementCount[pivot];
    for (let p = first[pivot]; p < variables; p++) {
      const e = pool[p];
      this.collect(first[e], first[e] + length[e]);
      this.absorb(e);
    }
    this.collect(variables, first[pivot] + length[pivot]);
    first[pivot] = begin;
  }

  private measureElements(pivot: number): void {
    const { pool, first, elementCount, mark, outside, degree } = this;
    const stamp = ++this.stamp;
    for (let p = first[pivot]; p < this.poolEnd; p++) {
      const v = pool[p];
      const weight = -this.weight[v];
      for (let q = first[v], end = q + elementCount[v]; q < end; q++) {
        const e = pool[q];
        outside[e] = (mark[e] === stamp ? outside[e] : degree[e]) - weight;
        mark[e] = stamp;
      }
    }
  }

  /** Prunes a variable's list, adds the pivot to it, and bounds its degree outside the pivot. */
  private updateVariable(v: number, pivot: number): void {
    const { pool, weight, outside, degree } = this;
    const begin = this.first[v];
    const variables = begin + this.elementCount[v];
    let end = begin;
    let external = 0;
    let hash = 0;
    for (let p = begin; p < variables; p++) {
      const e = pool[p];
      if (degree[e] < 0 || outside[e] === 0) {
        this.absorb(e);
        continue;
      }
      external += outside[e];
      hash = (hash + e) | 0;
      pool[end++] = e;
    }
    const elementsEnd = end;
    for (let p = variables, last = begin + this.length[v]; p < last; p++) {
      const u = pool[p];
      if (weight[u] <= 0) continue;
      external += weight[u];
      hash = (hash + u) | 0;
      pool[end++] = u;
    }
    const eliminable = v < this.order.length;
    if (end === begin && eliminable) {
      this.length[v] = 0;
      this.emit(v);
      return;
    }
    // There is room: the list has lost the pivot as a variable, or one of the pivot's elements.
    pool[end] = pool[elementsEnd];
    pool[elementsEnd] = pivot;
    this.elementCount[v] = elementsEnd - begin + 1;
    this.length[v] = end - begin + 1;
    degree[v] = Math.min(degree[v], external);
    if (!eliminable) return;
    const bucket = (hash >>> 1) % this.size;
    this.hash[v] = bucket;
    this.hashNext[v] = this.hashHead[bucket];
    this.hashHead[bucket] = v;
  }

  /** Merges the variables of equal lists, among those that share a hash with this one. */
  private mergeTwins(variable: number): void {
    const { pool, first, length, weight, hashNext, mark, ring } = this;
    if (weight[variable] === 0 || variable >= this.order.length) return;
    const head = this.hashHead[this.hash[variable]];
    this.hashHead[this.hash[variable]] = -1;
    for (let v = head; v >= 0 && hashNext[v] >= 0; v = hashNext[v]) {
      if (weight[v] === 0) continue;
      const stamp = ++this.stamp;
      for (let p = first[v]; p < first[v] + length[v]; p++) mark[pool[p]] = stamp;
      for (let u = hashNext[v]; u >= 0; u = hashNext[u]) {
        if (length[u] !== length[v]) continue;
        const end = first[u] + length[u];
        let p = first[u];
        while (p < end && mark[pool[p]] === stamp) p++;
        if (p < end) continue;
        weight[v] += weight[u];
        weight[u] = 0;
        length[u] = 0;
        const after = ring[v];
        ring[v] = ring[u];
        ring[u] = after;
      }
    }
  }

  private finishElement(pivot: number): void {
    const { pool, weight, degree } = this;
    const begin = this.first[pivot];
    let end = begin;
    let total = 0;
    for (let p = begin; p < this.poolEnd; p++) {
      const v = pool[p];
      if (weight[v] === 0) continue;
      weight[v] = -weight[v];
      total += weight[v];
      pool[end++] = v;
    }
    for (let p = begin; p < end; p++) {
      const v = pool[p];
      degree[v] = Math.min(degree[v] + total, this.remaining) - weight[v];
      if (v < this.order.length) this.lists.insert(v, degree[v]);
    }
    degree[pivot] = total;
    this.length[pivot] = end - begin;
    this.poolEnd = end;
  }
}

/**
 * An elimination order of the first `count` vertices. The others form a halo: they count in degrees
 * but stay (Pellegrini, Roman and Amestoy, 2000).
 */
export function minimumDegree(graph: Graph, count = graph.size): Int32Array {
  const quotient = new QuotientGraph(graph, count);
  while (quotient.ordered < count) quotient.eliminateNext();
  return quotient.order;
}
