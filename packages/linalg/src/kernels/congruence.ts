import type { LinearOperator } from "../matrix.ts";
import type { Kernels } from "./kernels.ts";

/**
 * The operator L⁻¹ A L⁻ᵀ, for a lower triangle L and a symmetric A, both of order and leading
 * dimension n. Its eigenvalues are those of A x = λ L Lᵀ x. Neither may change while it is in use.
 */
export function inverseCongruence(
  kernels: Kernels,
  n: number,
  l: Float64Array,
  a: Float64Array,
): LinearOperator {
  const prepared = kernels.prepareCongruence?.(n, l, n, a, n);
  if (prepared) return { rows: n, columns: n, apply: prepared };
  const half = new Float64Array(n);
  return {
    rows: n,
    columns: n,
    apply(x, y) {
      half.set(x.subarray(0, n));
      kernels.trsm("left", true, n, 1, l, n, half, n);
      kernels.symv(n, a, n, half, y);
      kernels.trsm("left", false, n, 1, l, n, y, n);
    },
  };
}
