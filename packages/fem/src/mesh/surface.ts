import type { Element } from "../elements/element.ts";
import { cross, dot, type Point, unit } from "../vectors.ts";
import type { Mesh } from "./mesh.ts";
import { facetPairs } from "./topology.ts";

/** Polygon p has the corners `nodes[start[p] … start[p + 1] − 1]` and belongs to `elements[p]`. */
export interface Polygons {
  readonly start: Int32Array;
  readonly nodes: Int32Array;
  readonly elements: Int32Array;
}

/** The nodes of a flat element, in order around it. */
const outline = ({ dimension, facets }: Element) =>
  dimension === 1 ? [0, 1] : facets.flatMap(([first, , ...middle]) => [first, ...middle]);

/**
 * What can be seen of the elements that `keep` accepts: the outer faces of solids, anticlockwise
 * from outside, and flat elements themselves.
 */
export function visiblePolygons(mesh: Mesh, keep: (e: number) => boolean = () => true): Polygons {
  const [start, nodes, elements]: number[][] = [[0], [], []];
  const add = (e: number, local: readonly number[]) => {
    for (const a of local) nodes.push(mesh.nodes[mesh.nodeStart[e] + a]);
    start.push(nodes.length);
    elements.push(e);
  };
  const pairs = mesh.types[0].dimension === 3 ? facetPairs(mesh) : undefined;
  const outlines = mesh.types.map(outline);
  for (let e = 0; e < mesh.elementCount; e++) {
    if (!keep(e)) continue;
    if (!pairs) {
      add(e, outlines[mesh.typeOf[e]]);
      continue;
    }
    mesh.types[mesh.typeOf[e]].facets.forEach((local, f) => {
      const twin = pairs.twin[e * pairs.stride + f];
      if (twin < 0 || !keep(Math.floor(twin / pairs.stride))) add(e, local);
    });
  }
  return {
    start: Int32Array.from(start),
    nodes: Int32Array.from(nodes),
    elements: Int32Array.from(elements),
  };
}

/** Faces that meet at more than this angle, in radians, form a visible edge. */
const CREASE = 0.6;

/** The edges that outline a mesh, as pairs of nodes: its rim in 2D, its creases in 3D. */
export function outlineEdges(mesh: Mesh): Int32Array {
  if (mesh.types[0].dimension === 3) return creases(mesh);
  const { twin, stride } = facetPairs(mesh);
  const edges: number[] = [];
  for (let p = 0; p < twin.length; p++) {
    const e = Math.floor(p / stride);
    const local = twin[p] < 0 && mesh.types[mesh.typeOf[e]].facets[p % stride];
    if (!local) continue;
    const [first, last, middle] = local.map((a) => mesh.nodes[mesh.nodeStart[e] + a]);
    edges.push(...(middle === undefined ? [first, last] : [first, middle, middle, last]));
  }
  return Int32Array.from(edges);
}

function creases(mesh: Mesh): Int32Array {
  const { start, nodes } = visiblePolygons(mesh);
  const span = (a: number, b: number) =>
    [0, 1, 2].map((i) => mesh.coordinates[3 * b + i] - mesh.coordinates[3 * a + i]);
  const normals = new Map<number, Point>();
  const edges: number[] = [];
  for (let p = 0; p + 1 < start.length; p++) {
    const corners = nodes.subarray(start[p], start[p + 1]);
    const normal = unit(cross(span(corners[0], corners[1]), span(corners[0], corners[2]))) ?? [
      0, 0, 0,
    ];
    corners.forEach((a, k) => {
      const b = corners[(k + 1) % corners.length];
      const key = Math.min(a, b) * mesh.nodeCount + Math.max(a, b);
      const other = normals.get(key);
      if (other && dot(normal, other) < Math.cos(CREASE)) edges.push(a, b);
      normals.set(key, normal);
    });
  }
  return Int32Array.from(edges);
}
