/** The map from a reference element into space, at one point. */
import type { Element } from "./element.ts";

/** The tangent ∂x/∂ξₖ is `J[3k … 3k + 2]`; those that the element lacks complete a frame. */
const J = new Float64Array(9);

function tangents(element: Element, x: Float64Array, space: number, dN: Float64Array): void {
  const d = element.dimension;
  for (let k = 0; k < d; k++) {
    J[3 * k + 2] = 0;
    for (let i = 0; i < space; i++) {
      let sum = 0;
      for (let a = 0; a < element.nodeCount; a++) sum += x[a * space + i] * dN[a * d + k];
      J[3 * k + i] = sum;
    }
  }
}

/** Component i of the cross product of tangents p and q. */
function cross(p: number, q: number, i: number): number {
  const j = (i + 1) % 3;
  const k = (i + 2) % 3;
  return J[3 * p + j] * J[3 * q + k] - J[3 * p + k] * J[3 * q + j];
}

/**
 * Length, area or volume per unit of the reference element, for nodal coordinates `x` and reference
 * gradients `dN`. It has a sign where the element fills the space.
 */
export function jacobian(
  element: Element,
  x: Float64Array,
  space: number,
  dN: Float64Array,
): number {
  tangents(element, x, space, dN);
  if (element.dimension === 1) return Math.hypot(J[0], J[1], J[2]);
  if (space === 2) return cross(0, 1, 2);
  if (element.dimension === 2) return Math.hypot(cross(0, 1, 0), cross(0, 1, 1), cross(0, 1, 2));
  return J[6] * cross(0, 1, 0) + J[7] * cross(0, 1, 1) + J[8] * cross(0, 1, 2);
}

/** The normal of a side, or of a surface in space, with the length of its Jacobian. */
export function areaNormal(element: Element, x: Float64Array, space: number, dN: Float64Array) {
  tangents(element, x, space, dN);
  return space === 2 ? [J[1], -J[0]] : [cross(0, 1, 0), cross(0, 1, 1), cross(0, 1, 2)];
}

/**
 * Writes ∂Nₐ/∂xᵢ to `out[a * space + i]` and returns the Jacobian. On a bar the gradient lies along
 * the bar, whose direction goes to `direction`.
 */
export function spatialGradients(
  element: Element,
  x: Float64Array,
  space: number,
  dN: Float64Array,
  out: Float64Array,
  direction: Float64Array,
): number {
  const det = jacobian(element, x, space, dN);
  const d = element.dimension;
  if (d === 1) for (let i = 0; i < space; i++) direction[i] = J[i] / det;
  if (d === 2) {
    J[6] = J[7] = 0;
    J[8] = 1;
  }
  out.fill(0);
  for (let k = 0; k < d; k++) {
    for (let i = 0; i < space; i++) {
      const inverse = (d === 1 ? direction[i] : cross((k + 1) % 3, (k + 2) % 3, i)) / det;
      for (let a = 0; a < element.nodeCount; a++) out[a * space + i] += inverse * dN[a * d + k];
    }
  }
  return det;
}
