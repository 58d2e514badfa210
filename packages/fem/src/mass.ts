import type { SparseMatrix } from "@loewner/linalg";
import type { Assembler } from "./assembly.ts";
import { sample } from "./elements/element.ts";
import { jacobian } from "./elements/mapping.ts";
import { gatherCoordinates, mostNodes } from "./mesh/mesh.ts";
import { isShell, type Shell } from "./shell/shell.ts";
import { assemble } from "./stiffness.ts";
import { strideOf } from "./structure.ts";

/**
 * The consistent mass matrix, for one density for each element or one for all. A bar's density is
 * its mass per length. Pass `matrix` to reuse its storage.
 */
export function massMatrix(
  assembler: Assembler,
  densities: ArrayLike<number>,
  matrix = assembler.createMatrix(),
): SparseMatrix {
  const { structure } = assembler;
  const { mesh, components: c } = structure;
  const d = mesh.dimension;
  const shell = isShell(structure) ? structure : undefined;
  const stride = strideOf(structure, densities, 1, "the densities");
  const x = new Float64Array(d * mostNodes(mesh));
  return assemble(assembler, matrix, (e, local) => {
    const type = mesh.types[mesh.typeOf[e]];
    const { points, weights } = type.massQuadrature;
    const { values, gradients } = sample(type, points);
    const n = c * type.nodeCount;
    gatherCoordinates(mesh, mesh.nodes, mesh.nodeStart[e], type.nodeCount, x);
    const density = densities[e * stride] * (shell?.thickness ?? 1);
    local.fill(0);
    for (let g = 0; g < weights.length; g++) {
      const mass = density * weights[g] * jacobian(type, x, d, gradients[g]);
      for (let b = 0; b < type.nodeCount; b++) {
        for (let a = b; a < type.nodeCount; a++) {
          const share = mass * values[g][a] * values[g][b];
          for (let i = 0; i < d; i++) local[c * a + i + (c * b + i) * n] += share;
        }
      }
    }
    if (shell) addRotaryInertia(shell, e, local);
  });
}

/** Lumps t² / 12 of each node's share of an element's mass on its rotations. */
function addRotaryInertia(
  { mesh, components: c, thickness }: Shell,
  e: number,
  local: Float64Array,
) {
  const n = c * (mesh.nodeStart[e + 1] - mesh.nodeStart[e]);
  for (let a = 0; a < n; a += c) {
    let mass = 0;
    for (let b = 0; b < n; b += c) mass += local[Math.max(a, b) + Math.min(a, b) * n];
    for (let k = a + 3; k < a + c; k++) local[k + k * n] = (mass * thickness ** 2) / 12;
  }
}
