import { checkSymmetricPattern, type SymmetricMatrix } from "@loewner/linalg";
import { checkOrder, checkUsable, isFiniteArray, positiveScale } from "../lower-triangle.ts";
import type { MatrixPreconditioner } from "../types.ts";

function diagonalOf(matrix: SymmetricMatrix): Float64Array {
  const { rows: n, values } = matrix;
  return new Float64Array(n).map((_, j) => {
    if (!("columnStart" in matrix)) return values[j * n + j];
    const p = matrix.columnStart[j];
    return p < matrix.columnStart[j + 1] && matrix.rowIndex[p] === j ? values[p] : 0;
  });
}

/** M = |diag(A)|, from the matrix or from its diagonal alone. A zero counts as 1. */
export function diagonalPreconditioner(
  source: SymmetricMatrix | ArrayLike<number>,
): MatrixPreconditioner {
  let inverse: Float64Array;
  const take = (diagonal: Float64Array) => {
    inverse = diagonal.map((entry) => 1 / positiveScale(entry));
    return isFiniteArray(diagonal);
  };
  if ("rows" in source) checkSymmetricPattern(source);
  checkUsable(take("rows" in source ? diagonalOf(source) : Float64Array.from(source)));
  return {
    update: (matrix) => take(diagonalOf(matrix)),
    apply(r, z) {
      checkOrder(r, inverse.length);
      for (let i = 0; i < r.length; i++) z[i] = inverse[i] * r[i];
    },
  };
}
