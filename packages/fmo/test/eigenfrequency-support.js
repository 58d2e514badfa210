import { createAssembler, massMatrix, pointMassVector, stiffnessMatrix } from "@loewner/fem";
import { CholeskyDecomposition, EigenvalueDecomposition, inverse, Matrix } from "ml-matrix";
import { expect } from "vitest";
import { cantilever, compliancesOf, DOWN, expectNear } from "./support.js";

/** A small cantilever, with `mass` spread over its free end. */
export function arm({ mass = 0, box = [2, 1], cells = [6, 3], forces = [DOWN], mesh, ...rest }) {
  const problem = cantilever(box, cells, forces, rest, mesh);
  return {
    ...problem,
    masses: pointMassVector(problem.structure, [{ where: { x: box[0] }, mass }]),
  };
}

function dense({ rows, columnStart, rowIndex, values }) {
  const a = Matrix.zeros(rows, rows);
  for (let j = 0; j < rows; j++) {
    for (let p = columnStart[j]; p < columnStart[j + 1]; p++) {
      a.set(rowIndex[p], j, values[p]).set(j, rowIndex[p], values[p]);
    }
  }
  return a;
}

/** K, M and all the eigenvalues of a design, by ml-matrix. M may be singular. */
export function vibrationOf({ structure, density = 1, masses }, tensors) {
  const s = structure.strains.size;
  const densities = structure.volumes.map(
    (_, e) => density * Matrix.from1DArray(s, s, tensors.slice(e * s * s, (e + 1) * s * s)).trace(),
  );
  const assembler = createAssembler(structure);
  const K = dense(stiffnessMatrix(assembler, tensors));
  const M = dense(massMatrix(assembler, densities)).add(Matrix.diag([...masses]));
  const root = inverse(new CholeskyDecomposition(K).lowerTriangularMatrix);
  const reduced = root.mmul(M).mmul(root.transpose());
  const { realEigenvalues } = new EigenvalueDecomposition(reduced, { assumeSymmetric: true });
  return { K, M, eigenvalues: realEigenvalues.reverse().map((value) => 1 / value) };
}

/** Checks a result's figures and modes against an analysis of its tensors. */
export function expectAnalysed(problem, result) {
  const { K, M, eigenvalues } = vibrationOf(problem, result.tensors);
  const modes = new Matrix(result.modes.map((mode) => [...mode]));
  const [mass, stiffness] = [M, K].map((a) => modes.mmul(a).mmul(modes.transpose()));
  expect(mass.sub(Matrix.eye(modes.rows)).norm()).toBeLessThan(1e-6);
  result.eigenvalues.forEach((value, k) => {
    expectNear(value, eigenvalues[k]);
    expectNear(stiffness.get(k, k), value);
  });
  compliancesOf(problem, result.tensors).forEach((compliance, l) => {
    expectNear(result.compliances[l], compliance);
  });
  return eigenvalues[0];
}
