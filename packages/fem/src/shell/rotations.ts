/** Each node of a shell turns about two axes in its tangent plane. Supports choose those axes. */
import { cross, dot, type Point, unit } from "../vectors.ts";

/** The direction in a plane that is nearest to x or, if the plane is normal to x, to y. */
export function firstAxis(normal: Point): Point {
  return projected(Math.abs(normal[0]) > 1 - 1e-6 ? [0, 1, 0] : [1, 0, 0], normal);
}

/** The unit vector along what is left of a direction in the plane with this normal. */
export function projected(direction: Point, normal: Point): Point {
  const height = dot(direction, normal);
  return unit(direction.map((x, i) => x - height * normal[i])) ?? direction;
}

/**
 * A node's two axes, and whether each is held, when rotations about some global axes are `fixed`.
 * An axis is held if it lies more along those than across them. So a plane of symmetry leaves one
 * rotation free even where the mesh tilts the normal out of that plane.
 */
export function rotationAxes(normal: Point, fixed: readonly number[]) {
  const u = firstAxis(normal);
  const v = cross(normal, u);
  const overlap = (a: Point, b: Point) => fixed.reduce((sum, i) => sum + a[i] * b[i], 0);
  const angle = Math.atan2(2 * overlap(u, v), overlap(u, u) - overlap(v, v)) / 2;
  const first = u.map((x, i) => Math.cos(angle) * x + Math.sin(angle) * v[i]);
  const axes = [first, cross(normal, first)];
  return { axes, held: axes.map((axis) => overlap(axis, axis) > 0.5) };
}
