import { InputError, nearestName, rejectUnknownKeys } from "@loewner/linalg/input";
import {
  AXES,
  bounds,
  brief,
  describePoint,
  elementCenters,
  type Group,
  type Mesh,
  nodePoint,
} from "./mesh.ts";

/** A plane, or a closed range. */
export type Span = number | readonly [number, number];

/** A part of a mesh: what meets every condition given. `{}` is the whole mesh. */
export interface Where {
  readonly x?: Span;
  readonly y?: Span;
  readonly z?: Span;
  /** A disc or a ball. In 3D, a centre of two coordinates gives a cylinder along z. */
  readonly center?: readonly number[];
  readonly radius?: number;
  readonly group?: string;
}

const tolerances = new WeakMap<Mesh, number>();

/** Coordinates count as equal within 1e-6 of the diagonal, but at most 1% of the shortest edge. */
function toleranceOf(mesh: Mesh): number {
  const known = tolerances.get(mesh);
  if (known !== undefined) return known;
  const { dimension: d, coordinates, nodes, nodeStart } = mesh;
  let least = Number.POSITIVE_INFINITY;
  for (let e = 0; e < mesh.elementCount; e++) {
    const first = d * nodes[nodeStart[e]];
    for (let k = nodeStart[e] + 1; k < nodeStart[e + 1]; k++) {
      let square = 0;
      for (let i = 0; i < d; i++)
        square += (coordinates[d * nodes[k] + i] - coordinates[first + i]) ** 2;
      least = Math.min(least, square);
    }
  }
  const tolerance = Math.min(1e-6 * bounds(mesh).diagonal, 0.01 * Math.sqrt(least));
  tolerances.set(mesh, tolerance);
  return tolerance;
}

/** How far the point at `points[at]` lies outside the geometric conditions; zero inside. */
export function distanceFrom(where: Where, dimension: number) {
  rejectUnknownKeys(where, [...AXES, "center", "radius", "group"], "key");
  const ranges = AXES.flatMap((name, axis) => {
    const span = where[name];
    if (span === undefined) return [];
    if (axis >= dimension) throw new InputError(`"${name}" is not an axis of a 2D mesh`);
    const [low, high] = typeof span === "number" ? [span, span] : span;
    if (!(low <= high)) {
      throw new InputError(
        `the range of "${name}" must run from low to high, not [${low}, ${high}]`,
      );
    }
    return [{ axis, low, high }];
  });
  const { center, radius } = where;
  if (center !== undefined || radius !== undefined) {
    const sound = center && center.length >= 2 && center.length <= dimension;
    if (!sound || !center.every(Number.isFinite) || !(radius !== undefined && radius >= 0)) {
      throw new InputError(
        `a round selection needs a "center" of ${dimension} numbers and a "radius"`,
      );
    }
  }
  return (points: ArrayLike<number>, at: number): number => {
    let distance = 0;
    for (const { axis, low, high } of ranges) {
      distance = Math.max(distance, low - points[at + axis], points[at + axis] - high);
    }
    if (!center || radius === undefined) return distance;
    let square = 0;
    for (let i = 0; i < center.length; i++) square += (points[at + i] - center[i]) ** 2;
    return Math.max(distance, Math.sqrt(square) - radius);
  };
}

export function namedGroup(mesh: Mesh, name: string): Group {
  const group = mesh.groups.get(name);
  if (group) return group;
  const names = [...mesh.groups.keys()];
  const cased = names.filter((known) => known.toLowerCase() === name.toLowerCase());
  if (cased.length === 1) return namedGroup(mesh, cased[0]);
  const listed = names.slice(0, 12).map((known) => `"${known}"`);
  const hint =
    names.length === 0
      ? "it has no groups"
      : `did you mean "${nearestName(name, names)}"? It has ${listed.join(", ")}${names.length > 12 ? " and more" : ""}`;
  throw new InputError(`the mesh has no group "${name}"; ${hint}`);
}

/** Of the candidates (all, if none are given), those within the tolerance and the nearest one. */
function search(mesh: Mesh, where: Where, points: Float64Array, candidates?: Int32Array) {
  const d = mesh.dimension;
  const distance = distanceFrom(where, d);
  const tolerance = toleranceOf(mesh);
  const found: number[] = [];
  let [nearest, least] = [-1, Number.POSITIVE_INFINITY];
  for (let k = 0; k < (candidates?.length ?? points.length / d); k++) {
    const index = candidates ? candidates[k] : k;
    const away = distance(points, d * index);
    if (away <= tolerance) found.push(index);
    if (away < least) [nearest, least] = [index, away];
  }
  return { found: Int32Array.from(found), nearest };
}

function describeExtent(mesh: Mesh): string {
  const { low, high } = bounds(mesh);
  return low.map((least, i) => `${AXES[i]} from ${brief(least)} to ${brief(high[i])}`).join(", ");
}

/** The nodes in a selection, ascending. Throws if there are none. */
export function selectNodes(mesh: Mesh, where: Where): Int32Array {
  const group = where.group === undefined ? undefined : namedGroup(mesh, where.group);
  const { found, nearest } = search(mesh, where, mesh.coordinates, group?.nodes);
  if (found.length > 0) return found;
  const hint =
    nearest < 0
      ? "the group has no node that an element uses"
      : `the nearest is at ${describePoint(nodePoint(mesh, nearest))}, and the mesh spans ${describeExtent(mesh)}`;
  throw new InputError(`the selection ${JSON.stringify(where)} holds no node: ${hint}`);
}

/** The elements whose centres are in a selection, ascending. Throws if there are none. */
export function selectElements(mesh: Mesh, where: Where): Int32Array {
  const group = where.group === undefined ? undefined : namedGroup(mesh, where.group);
  const { found, nearest } = search(mesh, where, elementCenters(mesh), group?.elements);
  if (found.length > 0) return found;
  const hint =
    nearest < 0
      ? "the group has only nodes or sides"
      : `it must contain an element's centre, and the mesh spans ${describeExtent(mesh)}`;
  throw new InputError(`the selection ${JSON.stringify(where)} holds no element: ${hint}`);
}
