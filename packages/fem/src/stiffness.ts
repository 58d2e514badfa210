import type { SparseMatrix } from "@loewner/linalg";
import type { Assembler } from "./assembly.ts";
import { mostNodes } from "./mesh/mesh.ts";
import type { StrainTable } from "./strain-table.ts";
import { type Structure, strideOf } from "./structure.ts";

/**
 * Writes the lower triangle of Σ w Bᵀ E B for element e to `local`, column-major. The symmetric
 * tensor E is stored in full, from `tensors[offset]`.
 */
export type ElementStiffness = (
  e: number,
  tensors: Float64Array,
  offset: number,
  local: Float64Array,
) => void;

/** A shape's stiffness is tabulated if shapes have this many elements on average. */
const WORTH_TABULATING = 64;

/** The element stiffness of a structure, as a function with its own workspace. */
export function elementStiffness(structure: Structure): ElementStiffness {
  const { strains, unknownStart, mesh } = structure;
  const { size: s, shapeOf, pointStart, weights, matrixStart, matrices: B } = strains;
  if (strains.shapeCount * WORTH_TABULATING <= mesh.elementCount) {
    const tables: Terms[] = [];
    return (e, tensors, offset, local) => {
      const n = unknownStart[e + 1] - unknownStart[e];
      tables[shapeOf[e]] ??= tabulate(strains, shapeOf[e], n);
      const { end, component, coefficient } = tables[shapeOf[e]];
      for (let j = 0, entry = 0, k = 0; j < n; j++) {
        for (let i = j; i < n; i++) {
          let sum = 0;
          for (const last = end[entry++]; k < last; k++) {
            sum += coefficient[k] * tensors[offset + component[k]];
          }
          local[i + j * n] = sum;
        }
      }
    };
  }
  return (e, tensors, offset, local) => {
    const n = unknownStart[e + 1] - unknownStart[e];
    const h = shapeOf[e];
    local.fill(0, 0, n * n);
    for (let g = pointStart[h], at = matrixStart[h]; g < pointStart[h + 1]; g++, at += s * n) {
      for (let j = 0; j < n; j++) {
        for (let a = 0; a < s; a++) {
          let stress = 0;
          for (let b = 0; b < s; b++) stress += tensors[offset + a * s + b] * B[at + b * n + j];
          stress *= weights[g];
          for (let i = j; i < n; i++) local[i + j * n] += stress * B[at + a * n + i];
        }
      }
    }
  };
}

/** Each entry of a lower triangle as a short sum of coefficients times components of E. */
interface Terms {
  readonly end: Int32Array;
  readonly component: Int32Array;
  readonly coefficient: Float64Array;
}

function tabulate(strains: StrainTable, h: number, n: number): Terms {
  const { size: s, pointStart, weights, matrixStart, matrices: B } = strains;
  const [end, component, coefficient]: number[][] = [[], [], []];
  const sums = new Float64Array(s * s);
  for (let j = 0; j < n; j++) {
    for (let i = j; i < n; i++) {
      sums.fill(0);
      for (let g = pointStart[h], at = matrixStart[h]; g < pointStart[h + 1]; g++, at += s * n) {
        for (let a = 0; a < s; a++) {
          for (let b = 0; b < s; b++) {
            const lower = Math.max(a, b) + s * Math.min(a, b);
            sums[lower] += weights[g] * B[at + a * n + i] * B[at + b * n + j];
          }
        }
      }
      sums.forEach((sum, k) => {
        if (sum === 0) return;
        component.push(k);
        coefficient.push(sum);
      });
      end.push(component.length);
    }
  }
  return {
    end: Int32Array.from(end),
    component: Int32Array.from(component),
    coefficient: Float64Array.from(coefficient),
  };
}

/** Fills `matrix` with the sum of the element matrices that `compute` writes. */
export function assemble(
  assembler: Assembler,
  matrix: SparseMatrix,
  compute: (e: number, local: Float64Array) => void,
): SparseMatrix {
  const { mesh, components } = assembler.structure;
  const local = new Float64Array((components * mostNodes(mesh)) ** 2);
  matrix.values.fill(0);
  for (let e = 0; e < mesh.elementCount; e++) {
    compute(e, local);
    assembler.add(matrix.values, e, local);
  }
  return matrix;
}

const asFloats = (values: ArrayLike<number>) =>
  values instanceof Float64Array ? values : Float64Array.from(values);

/**
 * The stiffness matrix. `tensors` holds one full Mandel matrix for each element, or one for all;
 * for a bar it is Young's modulus times the cross-section. Pass `matrix` to reuse its storage.
 */
export function stiffnessMatrix(
  assembler: Assembler,
  tensors: ArrayLike<number>,
  matrix = assembler.createMatrix(),
): SparseMatrix {
  const { structure } = assembler;
  const stride = strideOf(structure, tensors, structure.strains.size ** 2, "the tensors");
  const E = asFloats(tensors);
  const stiffness = elementStiffness(structure);
  return assemble(assembler, matrix, (e, local) => stiffness(e, E, e * stride, local));
}
