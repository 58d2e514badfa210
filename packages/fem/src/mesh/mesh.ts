import type { Element } from "../elements/element.ts";

/** Elements of one type, with `element.nodeCount` node numbers each. */
export interface ElementBlock {
  readonly element: Element;
  readonly nodes: ArrayLike<number>;
}

/** A named part of a mesh. */
export interface Group {
  /** Every node of the group, those of its elements and sides included. */
  readonly nodes: Int32Array;
  readonly elements: Int32Array;
  /** Faces or edges that belong to the group without being elements of the mesh. */
  readonly sides: readonly ElementBlock[];
}

/** The lattice under a box mesh of first-order elements. */
export interface Grid {
  /** Cells along each axis. */
  readonly cells: readonly number[];
  readonly size: readonly number[];
  /** Each node's lattice point, i + (cells[0] + 1) (j + (cells[1] + 1) k). */
  readonly points: Int32Array;
}

/** Nodes and elements, both numbered from zero. Every node belongs to an element. */
export interface Mesh {
  /** The dimension of the space. */
  readonly dimension: 2 | 3;
  readonly nodeCount: number;
  readonly elementCount: number;
  /** Coordinate i of node a is at `a * dimension + i`. */
  readonly coordinates: Float64Array;
  /** Element e is a `types[typeOf[e]]`. All types have the same dimension. */
  readonly types: readonly Element[];
  readonly typeOf: Uint8Array;
  /** Its nodes are `nodes[nodeStart[e] … nodeStart[e + 1] − 1]`. */
  readonly nodeStart: Int32Array;
  readonly nodes: Int32Array;
  readonly groups: ReadonlyMap<string, Group>;
  /** The numbers by which the user knows the nodes and the elements. */
  readonly nodeLabels?: ArrayLike<number>;
  readonly elementLabels?: ArrayLike<number>;
  readonly grid?: Grid;
}

export const AXES = ["x", "y", "z"] as const;
export type Axis = (typeof AXES)[number];

export const mostNodes = (mesh: Mesh) => Math.max(...mesh.types.map((type) => type.nodeCount));

/** Copies the coordinates of `count` nodes to `x`, measured from the first of them. */
export function gatherCoordinates(
  mesh: Mesh,
  nodes: ArrayLike<number>,
  start: number,
  count: number,
  x: Float64Array,
): void {
  const { dimension: d, coordinates } = mesh;
  const origin = d * nodes[start];
  for (let a = 0; a < count; a++) {
    const at = d * nodes[start + a];
    for (let i = 0; i < d; i++) x[a * d + i] = coordinates[at + i] - coordinates[origin + i];
  }
}

/** The mean of each element's corners, `mesh.dimension` numbers to an element. */
export function elementCenters(mesh: Mesh): Float64Array {
  const { dimension: d, coordinates, nodes, nodeStart } = mesh;
  const centers = new Float64Array(d * mesh.elementCount);
  for (let e = 0; e < mesh.elementCount; e++) {
    const { cornerCount } = mesh.types[mesh.typeOf[e]];
    for (let i = 0; i < d; i++) {
      let sum = 0;
      for (let a = 0; a < cornerCount; a++) sum += coordinates[d * nodes[nodeStart[e] + a] + i];
      centers[d * e + i] = sum / cornerCount;
    }
  }
  return centers;
}

/** The least and the greatest coordinate along each axis, and the diagonal between them. */
export function bounds(mesh: Mesh): { low: number[]; high: number[]; diagonal: number } {
  const { dimension: d, coordinates } = mesh;
  const low = Array.from(coordinates.subarray(0, d));
  const high = [...low];
  for (let at = 0; at < coordinates.length; at += d) {
    for (let i = 0; i < d; i++) {
      low[i] = Math.min(low[i], coordinates[at + i]);
      high[i] = Math.max(high[i], coordinates[at + i]);
    }
  }
  return { low, high, diagonal: Math.hypot(...high.map((h, i) => h - low[i])) };
}

/** A number as messages show it. */
export const brief = (value: number) => String(Number(value.toPrecision(6)));

export const describePoint = (point: ArrayLike<number>) =>
  `(${Array.from(point, brief).join(", ")})`;

export const nodePoint = ({ coordinates, dimension }: Mesh, node: number) =>
  coordinates.subarray(dimension * node, dimension * (node + 1));

/** An element as messages name it: by the user's number, and by its place. */
export function describeElement(mesh: Mesh, e: number): string {
  const center = elementCenters(mesh).subarray(mesh.dimension * e, mesh.dimension * (e + 1));
  return `element ${mesh.elementLabels?.[e] ?? e} at ${describePoint(center)}`;
}
