import { sparseMultiply } from "@loewner/linalg";
import { boxMesh, createMesh, hex8, quad4, quad8, tet4, tri3, tri6 } from "../src/index.ts";

export const SOLIDS = [tri3, tri6, quad4, quad8, tet4, hex8];

export const axes = (dimension) => ["x", "y", "z"].slice(0, dimension);

export const point = (mesh, node) =>
  Array.from(mesh.coordinates.subarray(mesh.dimension * node, mesh.dimension * (node + 1)));

export const unitBox = (element, n) =>
  boxMesh(Array(element.dimension).fill(1), Array(element.dimension).fill(n), { element });

/** The same elements on moved nodes. */
export function moved(mesh, move) {
  const points = Array.from({ length: mesh.nodeCount }, (_, node) => move(point(mesh, node), node));
  return createMesh({
    dimension: mesh.dimension,
    coordinates: points.flat(),
    blocks: [{ element: mesh.types[0], nodes: mesh.nodes }],
  });
}

/** A displacement field at the unknowns. */
export function interpolate({ mesh, unknownOf, unknownCount }, field) {
  const u = new Float64Array(unknownCount);
  for (let node = 0; node < mesh.nodeCount; node++) {
    field(point(mesh, node)).forEach((value, i) => {
      const unknown = unknownOf[mesh.dimension * node + i];
      if (unknown >= 0) u[unknown] = value;
    });
  }
  return u;
}

export function times(A, x) {
  const y = new Float64Array(x.length);
  sparseMultiply(A, x, y);
  return y;
}

export const dot = (a, b) => a.reduce((sum, x, i) => sum + x * b[i], 0);

export const sum = (values) => values.reduce((total, x) => total + x, 0);
