import { isSparse } from "../checks.ts";
import type { SymmetricMatrix } from "../linear-solver.ts";
import { shiftAt } from "../plan.ts";

const MAX_SWEEPS = 12;

/** The largest magnitude in each row of S (A + shift) S. */
function rowMaxima(matrix: SymmetricMatrix, shift: number | Float64Array, scale: Float64Array) {
  const { rows: n, values } = matrix;
  const sparse = isSparse(matrix) ? matrix : undefined;
  const maxima = new Float64Array(n);
  for (let j = 0; j < n; j++) {
    const end = sparse ? sparse.columnStart[j + 1] : (j + 1) * n;
    let p = sparse ? sparse.columnStart[j] : j * n + j;
    const diagonal = !sparse || (p < end && sparse.rowIndex[p] === j) ? values[p++] : 0;
    let most = Math.abs(diagonal + shiftAt(shift, j)) * scale[j] * scale[j];
    for (; p < end; p++) {
      const i = sparse ? sparse.rowIndex[p] : p - j * n;
      const size = Math.abs(values[p]) * scale[i] * scale[j];
      if (size > maxima[i]) maxima[i] = size;
      if (size > most) most = size;
    }
    if (most > maxima[j]) maxima[j] = most;
  }
  return maxima;
}

/** Powers of two, S, that bring each row's largest entry in S (A + shift) S near 1 (Ruiz, 2001). */
export function equilibrate(matrix: SymmetricMatrix, shift: number | Float64Array): Float64Array {
  const scale = new Float64Array(matrix.rows).fill(1);
  for (let sweep = 0, settled = false; sweep < MAX_SWEEPS && !settled; sweep++) {
    const maxima = rowMaxima(matrix, shift, scale);
    settled = true;
    for (let i = 0; i < scale.length; i++) {
      if (maxima[i] === 0 || (maxima[i] >= 0.25 && maxima[i] <= 4)) continue;
      scale[i] *= 2 ** -Math.round(Math.log2(maxima[i]) / 2);
      settled = false;
    }
  }
  return scale;
}
