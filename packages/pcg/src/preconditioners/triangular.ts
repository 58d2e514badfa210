import type { SparseMatrix } from "@loewner/linalg";
import { checkOrder } from "../lower-triangle.ts";

/** z ← M⁻¹ r for M = (D + L) D⁻¹ (D + L)ᵀ, where `factor` holds D + L. */
export function solveSplit(factor: SparseMatrix, r: Float64Array, z: Float64Array): void {
  const { columns: n, columnStart, rowIndex, values } = factor;
  checkOrder(r, n);
  z.set(r);
  for (let j = 0; j < n; j++) {
    const yj = z[j] / values[columnStart[j]];
    for (let p = columnStart[j] + 1, end = columnStart[j + 1]; p < end; p++) {
      z[rowIndex[p]] -= values[p] * yj;
    }
  }
  for (let j = n - 1; j >= 0; j--) {
    let sum = z[j];
    for (let p = columnStart[j] + 1, end = columnStart[j + 1]; p < end; p++) {
      sum -= values[p] * z[rowIndex[p]];
    }
    z[j] = sum / values[columnStart[j]];
  }
}
