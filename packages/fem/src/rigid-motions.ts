import type { DenseMatrix } from "@loewner/linalg";
import { bounds } from "./mesh/mesh.ts";
import type { Shell } from "./shell/shell.ts";
import type { Structure } from "./structure.ts";

/** The translations, then the rotations about the middle of the mesh, all of order one. */
export function rigidMotions({ mesh, rotationAxes }: Structure & Partial<Shell>) {
  const { dimension: d, coordinates } = mesh;
  const { low, high, diagonal } = bounds(mesh);
  const middle = low.map((least, i) => (least + high[i]) / 2);
  const count = d === 2 ? 3 : 6;
  const arm = (node: number, i: number) => (coordinates[d * node + i] - middle[i]) / diagonal;
  /** The displacement of a node along an axis, or its rotation, in one of the motions. */
  const displacement = (motion: number, node: number, axis: number): number => {
    if (motion < d) return Number(motion === axis);
    const about = d === 2 ? 2 : motion - 3;
    if (rotationAxes && axis >= 3)
      return rotationAxes[6 * node + 3 * (axis - 3) + about] / diagonal;
    if (axis === about) return 0;
    return (axis === (about + 1) % 3 ? -1 : 1) * arm(node, 3 - about - axis);
  };
  return { count, middle, diagonal, displacement };
}

/** The rigid-body motions over the unknowns, one to a column, as algebraic multigrid needs them. */
export function rigidBodyModes(structure: Structure): DenseMatrix {
  const { components: d, unknownOf, unknownCount: rows } = structure;
  const { count, displacement } = rigidMotions(structure);
  const values = new Float64Array(rows * count);
  for (let motion = 0; motion < count; motion++) {
    for (let k = 0; k < unknownOf.length; k++) {
      if (unknownOf[k] < 0) continue;
      values[motion * rows + unknownOf[k]] = displacement(motion, Math.floor(k / d), k % d);
    }
  }
  return { rows, columns: count, values };
}
