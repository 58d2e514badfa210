import type { Mesh } from "./mesh.ts";

/** The elements at node a are `elements[start[a] … start[a + 1] − 1]`, ascending. */
export function elementsAtNodes(mesh: Mesh): { start: Int32Array; elements: Int32Array } {
  const { nodes, nodeStart, nodeCount } = mesh;
  const start = new Int32Array(nodeCount + 1);
  for (let k = 0; k < nodes.length; k++) start[nodes[k] + 1]++;
  for (let a = 0; a < nodeCount; a++) start[a + 1] += start[a];
  const next = start.slice();
  const elements = new Int32Array(nodes.length);
  for (let e = 0; e < mesh.elementCount; e++) {
    for (let k = nodeStart[e]; k < nodeStart[e + 1]; k++) elements[next[nodes[k]]++] = e;
  }
  return { start, elements };
}

/** A facet of an element has the number `e * stride + f`. */
export interface FacetPairs {
  readonly stride: number;
  /** The facet of another element with the same corners, or −1 on the boundary. */
  readonly twin: Int32Array;
  /** Two facets with the same corners that face the same way, if there are any. */
  readonly clash?: readonly [number, number];
}

const cache = new WeakMap<Int32Array, FacetPairs>();

/** Matches the facets of neighbouring elements. */
export function facetPairs(mesh: Mesh): FacetPairs {
  const known = cache.get(mesh.nodes);
  if (known) return known;
  const stride = Math.max(...mesh.types.map((type) => type.facets.length));
  const keys = facetKeys(mesh, stride);
  const count = stride * mesh.elementCount;
  const twin = new Int32Array(count).fill(-1);
  const head = new Int32Array(mesh.nodeCount).fill(-1);
  const next = new Int32Array(count);
  let clash: [number, number] | undefined;
  for (let p = 0; p < count; p++) {
    const least = keys[3 * p];
    if (least < 0) continue;
    const after = keys[3 * p + 1];
    const before = keys[3 * p + 2];
    for (let q = head[least]; q >= 0; q = next[q]) {
      const alike = keys[3 * q + 1] === after && keys[3 * q + 2] === before;
      if (alike) clash ??= [q, p];
      if (alike || (keys[3 * q + 1] === before && keys[3 * q + 2] === after)) {
        twin[p] = q;
        twin[q] = p;
      }
    }
    next[p] = head[least];
    head[least] = p;
  }
  const pairs = { stride, twin, clash };
  cache.set(mesh.nodes, pairs);
  return pairs;
}

/** For each facet, its least corner, the corner after that and the one before; −1 for none. */
function facetKeys(mesh: Mesh, stride: number): Int32Array {
  const { nodes, nodeStart } = mesh;
  const keys = new Int32Array(3 * stride * mesh.elementCount).fill(-1);
  for (let e = 0; e < mesh.elementCount; e++) {
    const { facet, facets } = mesh.types[mesh.typeOf[e]];
    const n = facet?.cornerCount ?? 0;
    const base = nodeStart[e];
    for (let f = 0; f < facets.length; f++) {
      const local = facets[f];
      let m = 0;
      for (let a = 1; a < n; a++) if (nodes[base + local[a]] < nodes[base + local[m]]) m = a;
      const at = 3 * (e * stride + f);
      keys[at] = nodes[base + local[m]];
      if (n > 2 || m === 0) keys[at + 1] = nodes[base + local[(m + 1) % n]];
      if (n > 2 || m === 1) keys[at + 2] = nodes[base + local[(m + n - 1) % n]];
    }
  }
  return keys;
}
