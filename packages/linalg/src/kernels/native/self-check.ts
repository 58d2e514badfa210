import type { Kernels } from "../kernels.ts";

/** Odd, and beyond the sizes for which libraries have special small-matrix code. */
const N = 203;

/**
 * The first operation that gives a wrong answer, if any. With L the lower triangle of ones,
 * L Lᵀ has the entries min(i, j) + 1, and no step needs to round.
 */
export function failedOperation(kernels: Kernels): string | undefined {
  const l = new Float64Array(N * N);
  const product = new Float64Array(N * N);
  const ramp = Float64Array.from({ length: N }, (_, i) => i + 1);
  for (let j = 0; j < N; j++) {
    l.fill(1, j + j * N, (j + 1) * N);
    product.set(ramp, j * N);
    product.fill(j + 1, j + j * N, (j + 1) * N);
  }
  const c = new Float64Array(N * N);

  kernels.gemm(false, true, N, N, N, 1, l, N, l, N, 0, c, N);
  if (differ(c, product)) return "gemm";
  kernels.trsm("right", true, N, N, l, N, product, N);
  if (differ(product, l)) return "trsm";
  kernels.syrk(false, N, N, 1, l, N, 0, c.fill(0), N);
  if (!kernels.cholesky(N, c, N) || differ(c, l)) return "syrk or cholesky";
  kernels.symmetricEigen(2, Float64Array.of(2, 1, 1, 2), 2, ramp, true);
  return differ(ramp.subarray(0, 2), Float64Array.of(1, 3)) ? "symmetricEigen" : undefined;
}

function differ(x: Float64Array, y: Float64Array): boolean {
  for (let i = 0; i < x.length; i++) if (!(Math.abs(x[i] - y[i]) < 1e-9)) return true;
  return false;
}
