/**
 * Checks a truss or sheet without the topology package's analysis: matrices from "@loewner/fem",
 * and eigenvalues by bisection on whether K − λ Q has a Cholesky factor, which can miss no mode.
 */
import {
  analyse,
  boxMesh,
  createAssembler,
  createStructure,
  geometricStiffnessMatrix,
  isotropicTensor,
  loadVector,
  massMatrix,
  pointMassVector,
  stiffnessMatrix,
} from "@loewner/fem";
import { choleskySolver, type SparseMatrix } from "@loewner/linalg";
import { trussMesh } from "@loewner/topology";
import type { DesignFile } from "loewner/design";

/** Vanished bars get this share of the greatest section as stiffness, so that K has a factor. */
const THREAD = 1e-12;

function meshOf({ mesh }: DesignFile) {
  if ("nodes" in mesh) return trussMesh(mesh);
  if ("bars" in mesh)
    return trussMesh({ box: mesh.box, cells: mesh.elements, maxLength: mesh.maxLength });
  if ("box" in mesh) return boxMesh(mesh.box, mesh.elements);
  throw new Error("the separate analysis takes only generated meshes");
}

/** The lowest eigenvalue of K v = λ Q v, as a multiple of `limit`. */
function lowest(K: SparseMatrix, Q: SparseMatrix, limit: number): number {
  const system = choleskySolver().analyse(K);
  let [low, high] = [1e-3, 1e3];
  while (high > low * (1 + 1e-9)) {
    const middle = Math.sqrt(low * high);
    const values = K.values.map((entry, k) => entry - middle * limit * Q.values[k]);
    if (system.factor({ ...K, values }).status === "factored") low = middle;
    else high = middle;
  }
  return low;
}

/** For each limit of the file, the design's figure over the limit, less 1. */
export function separateAnalysis(file: DesignFile, sizes: readonly number[]): string {
  const {
    material,
    loadCases = [],
    subjectTo: { compliance, eigenvalue, bucklingFactor } = {},
  } = file;
  const { young = 1, poisson = 0.3, density = 1 } = material;
  const structure = createStructure(meshOf(file), file.supports);
  const assembler = createAssembler(structure);
  const unit = [...(material.model === "truss" ? [young] : isotropicTensor(2, young, poisson))];
  const tensorsOf = (each: readonly number[]) =>
    each.flatMap((size) => unit.map((entry) => size * entry));
  const thread = THREAD * sizes.reduce((most, size) => Math.max(most, size));
  const tensors = tensorsOf(sizes.map((size) => size || thread));
  const K = stiffnessMatrix(assembler, tensors);
  const forces = loadCases.map(({ loads }) => loadVector(structure, loads));
  const { compliances, displacements } = analyse(structure, tensors, forces);
  const ratios: Record<string, number> = {};
  if (typeof compliance === "number") ratios.compliance = Math.max(...compliances) / compliance;
  if (eigenvalue) {
    const M = massMatrix(
      assembler,
      sizes.map((size) => density * size),
    );
    const diagonal = pointMassVector(structure, file.masses ?? []);
    if (material.massMatrix === "lumped") {
      // Each element's mass goes to its nodes in equal shares, as suits bars and rectangles.
      M.values.fill(0);
      sizes.forEach((size, e) => {
        const own = structure.unknowns.subarray(
          structure.unknownStart[e],
          structure.unknownStart[e + 1],
        );
        const share =
          (density * size * structure.volumes[e] * structure.mesh.dimension) / own.length;
        for (const i of own) if (i >= 0) diagonal[i] += share;
      });
    }
    for (const [i, mass] of diagonal.entries()) M.values[M.columnStart[i]] += mass;
    ratios.eigenvalue = lowest(K, M, eigenvalue);
  }
  if (bucklingFactor) {
    const opposite = tensorsOf(sizes.map((size) => -size));
    ratios.buckling = Math.min(
      ...displacements.map((u) =>
        lowest(K, geometricStiffnessMatrix(assembler, opposite, u), bucklingFactor),
      ),
    );
  }
  return Object.entries(ratios)
    .map(([name, ratio]) => `${name} ${(ratio - 1).toExponential(1)}`)
    .join(", ");
}
