/*
 * The preconditioner by separate displacement components (Gustafsson and Lindskog, 1998), as
 * Weldeyesus and Stolpe use it: the couplings between different axes are dropped, and what is left
 * gets an incomplete Cholesky factorisation.
 */
import type { Structure } from "@loewner/fem";
import type { SparseMatrix, SymmetricMatrix } from "@loewner/linalg";
import { incompleteCholesky, type Preconditioner } from "@loewner/pcg";

export function componentPreconditioner(
  { mesh, unknownOf }: Structure,
  fields: number,
  matrix: SparseMatrix,
): Preconditioner {
  const axisOf = new Uint8Array(matrix.rows);
  unknownOf.forEach((unknown, k) => {
    if (unknown >= 0) axisOf.fill(k % mesh.dimension, unknown * fields, (unknown + 1) * fields);
  });
  const columnStart = new Int32Array(matrix.columns + 1);
  const kept = new Int32Array(matrix.rowIndex.length);
  let count = 0;
  for (let j = 0; j < matrix.columns; j++) {
    for (let k = matrix.columnStart[j]; k < matrix.columnStart[j + 1]; k++) {
      if (axisOf[matrix.rowIndex[k]] === axisOf[j]) kept[count++] = k;
    }
    columnStart[j + 1] = count;
  }
  const rowIndex = kept.slice(0, count).map((k) => matrix.rowIndex[k]);
  const values = new Float64Array(count);
  const separated = ({ values: all }: SymmetricMatrix): SparseMatrix => {
    for (let k = 0; k < count; k++) values[k] = all[kept[k]];
    return { ...matrix, columnStart, rowIndex, values };
  };
  const factor = incompleteCholesky(separated(matrix));
  return { apply: (r, z) => factor.apply(r, z), update: (a) => factor.update(separated(a)) };
}
