import type { SparseMatrix } from "@loewner/linalg";
import type { Assembler } from "./assembly.ts";
import { sample } from "./elements/element.ts";
import { jacobian } from "./elements/mapping.ts";
import { gatherCoordinates } from "./mesh/mesh.ts";
import { isShell } from "./shell/shell.ts";
import { assemble } from "./stiffness.ts";
import { type Structure, strideOf } from "./structure.ts";

/**
 * Gives the consistent mass matrix of element e at unit density, in full and over its unknowns, fixed
 * ones included. Elements of one shape share the array, so do not change it.
 */
export function elementMass(structure: Structure): (e: number) => Float64Array {
  const { shapeOf } = structure.strains;
  const known: Float64Array[] = [];
  return (e) => {
    known[shapeOf[e]] ??= unitMass(structure, e);
    return known[shapeOf[e]];
  };
}

/** On a shell, t² / 12 of each node's share of the mass is lumped on its rotations. */
function unitMass(structure: Structure, e: number): Float64Array {
  const { mesh, components: c } = structure;
  const d = mesh.dimension;
  const type = mesh.types[mesh.typeOf[e]];
  const { points, weights } = type.massQuadrature;
  const { values, gradients } = sample(type, points);
  const thickness = isShell(structure) ? structure.thickness : 1;
  const n = c * type.nodeCount;
  const x = new Float64Array(d * type.nodeCount);
  const local = new Float64Array(n * n);
  gatherCoordinates(mesh, mesh.nodes, mesh.nodeStart[e], type.nodeCount, x);
  for (let g = 0; g < weights.length; g++) {
    const mass = thickness * weights[g] * jacobian(type, x, d, gradients[g]);
    for (let b = 0; b < type.nodeCount; b++) {
      const share = mass * values[g][b];
      for (let a = 0; a < type.nodeCount; a++) {
        for (let i = 0; i < d; i++) local[c * a + i + (c * b + i) * n] += share * values[g][a];
      }
      for (let i = d; i < c; i++) local[(c * b + i) * (n + 1)] += (share * thickness ** 2) / 12;
    }
  }
  return local;
}

/**
 * The consistent mass matrix, for one density for each element or one for all. A bar's density is
 * its mass per length. Pass `matrix` to reuse its storage.
 */
export function massMatrix(
  assembler: Assembler,
  densities: ArrayLike<number>,
  matrix = assembler.createMatrix(),
): SparseMatrix {
  const stride = strideOf(assembler.structure, densities, 1, "the densities");
  const massOf = elementMass(assembler.structure);
  return assemble(assembler, matrix, (e, local) => {
    const unit = massOf(e);
    for (let k = 0; k < unit.length; k++) local[k] = densities[e * stride] * unit[k];
  });
}
