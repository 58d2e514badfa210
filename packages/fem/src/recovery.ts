/** Strains and stresses from a displacement, in Mandel notation. */
import { checkVector, type Structure, strideOf } from "./structure.ts";

/** An element's values at its quadrature points, end to end. The array is reused by each call. */
type PointValues = (e: number) => Float64Array;

function pointBuffer({ strains: { size, shapeCount, pointStart } }: Structure): Float64Array {
  let most = 0;
  for (let h = 0; h < shapeCount; h++) most = Math.max(most, pointStart[h + 1] - pointStart[h]);
  return new Float64Array(size * most);
}

function pointStrains(structure: Structure, u: ArrayLike<number>): PointValues {
  checkVector(structure, u);
  const { unknownStart, unknowns } = structure;
  const { size, shapeOf, pointStart, matrixStart, matrices: B } = structure.strains;
  const strains = pointBuffer(structure);
  return (e) => {
    const h = shapeOf[e];
    const n = unknownStart[e + 1] - unknownStart[e];
    const rows = size * (pointStart[h + 1] - pointStart[h]);
    strains.fill(0);
    for (let j = 0; j < n; j++) {
      const unknown = unknowns[unknownStart[e] + j];
      if (unknown < 0) continue;
      for (let i = 0; i < rows; i++) strains[i] += B[matrixStart[h] + i * n + j] * u[unknown];
    }
    return strains;
  };
}

export function pointStresses(
  structure: Structure,
  tensors: ArrayLike<number>,
  u: ArrayLike<number>,
): PointValues {
  const s = structure.strains.size;
  const stride = strideOf(structure, tensors, s * s, "the tensors");
  const strainsOf = pointStrains(structure, u);
  const stresses = pointBuffer(structure);
  return (e) => {
    const strains = strainsOf(e);
    for (let at = 0; at < strains.length; at += s) {
      for (let i = 0; i < s; i++) {
        let sum = 0;
        for (let j = 0; j < s; j++) sum += tensors[e * stride + i * s + j] * strains[at + j];
        stresses[at + i] = sum;
      }
    }
    return stresses;
  };
}

function means({ mesh, strains, volumes }: Structure, valuesOf: PointValues): Float64Array {
  const { size: s, shapeOf, pointStart, weights } = strains;
  const result = new Float64Array(s * mesh.elementCount);
  for (let e = 0; e < mesh.elementCount; e++) {
    const values = valuesOf(e);
    for (let g = pointStart[shapeOf[e]], at = 0; g < pointStart[shapeOf[e] + 1]; g++) {
      for (let i = 0; i < s; i++) result[e * s + i] += (weights[g] / volumes[e]) * values[at++];
    }
  }
  return result;
}

/** The mean strain of each element, `strains.size` numbers to an element. */
export const elementStrains = (structure: Structure, displacement: ArrayLike<number>) =>
  means(structure, pointStrains(structure, displacement));

/** The mean stress of each element; for a bar, its axial force; for a shell, its resultants. */
export const elementStresses = (
  structure: Structure,
  tensors: ArrayLike<number>,
  displacement: ArrayLike<number>,
) => means(structure, pointStresses(structure, tensors, displacement));
