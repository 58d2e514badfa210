import type { SparseMatrix } from "@loewner/linalg";
import type { Assembler } from "./assembly.ts";
import { sample } from "./elements/element.ts";
import { jacobian } from "./elements/mapping.ts";
import { gatherCoordinates, mostNodes } from "./mesh/mesh.ts";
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
  const { mesh } = assembler.structure;
  const d = mesh.dimension;
  const stride = strideOf(assembler.structure, densities, 1, "the densities");
  const x = new Float64Array(d * mostNodes(mesh));
  return assemble(assembler, matrix, (e, local) => {
    const type = mesh.types[mesh.typeOf[e]];
    const { points, weights } = type.massQuadrature;
    const { values, gradients } = sample(type, points);
    const n = d * type.nodeCount;
    gatherCoordinates(mesh, mesh.nodes, mesh.nodeStart[e], type.nodeCount, x);
    local.fill(0);
    for (let g = 0; g < weights.length; g++) {
      const mass = densities[e * stride] * weights[g] * jacobian(type, x, d, gradients[g]);
      for (let b = 0; b < type.nodeCount; b++) {
        for (let a = b; a < type.nodeCount; a++) {
          const share = mass * values[g][a] * values[g][b];
          for (let i = 0; i < d; i++) local[d * a + i + (d * b + i) * n] += share;
        }
      }
    }
  });
}
