import type { SymmetricMatrix } from "@loewner/linalg";
import { checkUsable, isFiniteArray, lowerTriangle, positiveScale } from "../lower-triangle.ts";
import type { MatrixPreconditioner } from "../types.ts";
import { solveSplit } from "./triangular.ts";

/** M = (D + L) D⁻¹ (D + L)ᵀ, where L is the strict lower triangle of A and D = |diag(A)|. */
export function symmetricGaussSeidel(matrix: SymmetricMatrix): MatrixPreconditioner {
  const factor = lowerTriangle(matrix);
  const { columns, columnStart, values } = factor;
  const update = (next: SymmetricMatrix) => {
    factor.load(next);
    const finite = isFiniteArray(values);
    for (let j = 0; j < columns; j++)
      values[columnStart[j]] = positiveScale(values[columnStart[j]]);
    return finite;
  };
  checkUsable(update(matrix));
  return { update, apply: (r, z) => solveSplit(factor, r, z) };
}
