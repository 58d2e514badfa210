// Incomplete Cholesky without fill (Meijerink and van der Vorst, 1977). Where it breaks down, the
// diagonal is raised until it does not (Manteuffel, 1980).
import type { SparseMatrix, SymmetricMatrix } from "@loewner/linalg";
import { checkUsable, isFiniteArray, lowerTriangle, positiveScale } from "../lower-triangle.ts";
import type { MatrixPreconditioner } from "../types.ts";
import { solveSplit } from "./triangular.ts";

/** A pivot below this share of its diagonal entry counts as a breakdown. */
const LEAST_PIVOT = 1e-10;

/** Eliminates in place, within the pattern, with the diagonal multiplied by 1 + shift. */
function eliminate(a: SparseMatrix, shift: number): boolean {
  const { columns: n, columnStart, rowIndex, values } = a;
  const diagonal = new Float64Array(n).map((_, j) => positiveScale(values[columnStart[j]]));
  for (let j = 0; j < n; j++) values[columnStart[j]] = (1 + shift) * diagonal[j];
  const column = new Float64Array(n);
  for (let j = 0; j < n; j++) {
    const pivot = values[columnStart[j]];
    if (!(pivot > LEAST_PIVOT * diagonal[j])) return false;
    const end = columnStart[j + 1];
    for (let p = columnStart[j] + 1; p < end; p++) column[rowIndex[p]] = values[p];
    for (let p = columnStart[j] + 1; p < end; p++) {
      const k = rowIndex[p];
      const factor = values[p] / pivot;
      for (let q = columnStart[k], last = columnStart[k + 1]; q < last; q++) {
        values[q] -= factor * column[rowIndex[q]];
      }
    }
    for (let p = columnStart[j] + 1; p < end; p++) column[rowIndex[p]] = 0;
  }
  return true;
}

/** A Cholesky factor on the matrix's own pattern. After a breakdown the diagonal is raised. */
export function incompleteCholesky(matrix: SymmetricMatrix): MatrixPreconditioner {
  const factor = lowerTriangle(matrix);
  const update = (next: SymmetricMatrix) => {
    for (let shift = 0; Number.isFinite(shift); shift = Math.max(1e-3, 4 * shift, shift ** 2)) {
      factor.load(next);
      if (!isFiniteArray(factor.values)) return false;
      if (eliminate(factor, shift)) return true;
    }
    return false;
  };
  checkUsable(update(matrix));
  return { update, apply: (r, z) => solveSplit(factor, r, z) };
}
