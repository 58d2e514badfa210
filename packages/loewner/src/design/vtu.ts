import { elementStresses, type Fields, nodalVectors, type Structure, writeVtu } from "@loewner/fem";

/** The Mandel component behind each of VTK's xx, yy, zz, xy, yz and xz; −1 for zero. */
const VTK_ORDER = { 2: [0, 1, -1, 2, -1, -1], 3: [0, 1, 2, 5, 3, 4] };

/** For ParaView: the given fields, and each load case's displacements and stresses. */
export function solidVtu(
  structure: Structure,
  tensors: Float64Array,
  displacements: readonly Float64Array[],
  fields: { readonly nodeData?: Fields; readonly elementData?: Fields },
): string {
  const { mesh, strains } = structure;
  const s = strains.size;
  const order = VTK_ORDER[mesh.dimension];
  const nodeData = { ...fields.nodeData };
  const elementData = { ...fields.elementData };
  displacements.forEach((u, l) => {
    const mandel = elementStresses(structure, tensors, u);
    nodeData[`displacement_${l + 1}`] = nodalVectors(structure, u);
    elementData[`stress_${l + 1}`] = new Float64Array(6 * mesh.elementCount).map((_, k) => {
      const i = k % 6;
      return order[i] < 0 ? 0 : mandel[((k - i) / 6) * s + order[i]] * (i < 3 ? 1 : Math.SQRT1_2);
    });
  });
  return writeVtu(mesh, { nodeData, elementData });
}

/** The upper triangle of each matrix of order `s`, by rows. */
export function upperTriangles(tensors: Float64Array, s: number): Float64Array {
  const upper = new Float64Array(((tensors.length / s) * (s + 1)) / 2);
  for (let row = 0, at = 0; row < tensors.length / s; row++) {
    for (let j = row % s; j < s; j++) upper[at++] = tensors[row * s + j];
  }
  return upper;
}
