import type { SparseMatrix } from "@loewner/linalg";
import { InputError } from "@loewner/linalg/input";
import type { Assembler } from "./assembly.ts";
import { sample } from "./elements/element.ts";
import { spatialGradients } from "./elements/mapping.ts";
import { mandelPairs } from "./mandel.ts";
import { gatherCoordinates, mostNodes } from "./mesh/mesh.ts";
import { pointStresses } from "./recovery.ts";
import { isShell } from "./shell/shell.ts";
import { assemble } from "./stiffness.ts";

/**
 * The geometric stiffness G of the stress that a displacement causes: vᵀGv = ∫ σ : ∇vᵀ∇v. The
 * structure buckles at the load factors λ for which K + λG is singular. A bar with the force N and
 * the length l adds N / l across its direction, and nothing along it.
 */
export function geometricStiffnessMatrix(
  assembler: Assembler,
  tensors: ArrayLike<number>,
  displacement: ArrayLike<number>,
  matrix = assembler.createMatrix(),
): SparseMatrix {
  if (isShell(assembler.structure))
    throw new InputError("the geometric stiffness is for solids and trusses, not for shells");
  const { mesh, strains } = assembler.structure;
  const d = mesh.dimension;
  const stressesOf = pointStresses(assembler.structure, tensors, displacement);
  const x = new Float64Array(d * mostNodes(mesh));
  const dN = new Float64Array(x.length);
  const direction = new Float64Array(d);
  const pairs = mandelPairs(d);

  /** ∇Nₐ · σ ∇N_b, for the stress that starts at `stress[at]`. */
  function contract(stress: Float64Array, at: number, a: number, b: number): number {
    let sum = 0;
    if (strains.size === 1) {
      for (let i = 0; i < d; i++) sum += stress[at] * dN[d * a + i] * dN[d * b + i];
      return sum;
    }
    for (let k = 0; k < pairs.length; k++) {
      const [i, j] = pairs[k];
      const both = dN[d * a + i] * dN[d * b + j] + dN[d * a + j] * dN[d * b + i];
      sum += stress[at + k] * both * (i === j ? 0.5 : Math.SQRT1_2);
    }
    return sum;
  }

  return assemble(assembler, matrix, (e, local) => {
    const type = mesh.types[mesh.typeOf[e]];
    const { points, weights } = type.quadrature;
    const { gradients } = sample(type, points);
    const stress = stressesOf(e);
    const n = d * type.nodeCount;
    gatherCoordinates(mesh, mesh.nodes, mesh.nodeStart[e], type.nodeCount, x);
    local.fill(0);
    for (let g = 0; g < weights.length; g++) {
      const weight = weights[g] * spatialGradients(type, x, d, gradients[g], dN, direction);
      for (let b = 0; b < type.nodeCount; b++) {
        for (let a = b; a < type.nodeCount; a++) {
          const share = weight * contract(stress, g * strains.size, a, b);
          for (let j = 0; j < d; j++) {
            const column = d * a + (d * b + j) * n;
            local[column + j] += share;
            for (let i = 0; i < d; i++) local[column + i] -= share * direction[i] * direction[j];
          }
        }
      }
    }
  });
}
