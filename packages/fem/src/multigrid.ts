import type { DenseMatrix } from "@loewner/linalg";
import { rigidBodyModes } from "./rigid-motions.ts";
import type { Structure } from "./structure.ts";

/** The second argument of `geometricMultigrid` or of `aggregationMultigrid`. */
export type MultigridLayout =
  | { readonly elements: number[]; readonly spacing: number[]; readonly unknowns: Int32Array }
  | {
      readonly components: number;
      readonly unknowns: Int32Array;
      readonly nearNullSpace: DenseMatrix;
    };

/** What multigrid needs to know of a structure: its lattice if it has one, else its rigid motions. */
export function multigridLayout(structure: Structure): MultigridLayout {
  const { mesh, components, unknownOf } = structure;
  const { grid, dimension: d } = mesh;
  if (!grid) return { components, unknowns: unknownOf, nearNullSpace: rigidBodyModes(structure) };
  const unknowns = new Int32Array(grid.cells.reduce((p, n) => p * (n + 1), d)).fill(-1);
  for (let node = 0; node < mesh.nodeCount; node++) {
    for (let i = 0; i < d; i++) unknowns[d * grid.points[node] + i] = unknownOf[d * node + i];
  }
  const spacing = grid.size.map((length, i) => length / grid.cells[i]);
  return { elements: [...grid.cells], spacing, unknowns };
}
