// One step of the recursive algorithms of Elmroth, Gustavson, Jonsson and Kågström (2004): halve
// the triangle, and hand both halves and the product between them back to the kernels.
import type { Kernels } from "./kernels.ts";

export const halve = (n: number) => 8 * Math.ceil(n / 16);

export function splitTrsm(
  kernels: Kernels,
  side: "left" | "right",
  transpose: boolean,
  m: number,
  n: number,
  l: Float64Array,
  ldl: number,
  b: Float64Array,
  ldb: number,
): void {
  const left = side === "left";
  const half = halve(left ? m : n);
  const l21 = l.subarray(half);
  const head = { order: half, l, b };
  const tail = {
    order: (left ? m : n) - half,
    l: l.subarray(half + half * ldl),
    b: b.subarray(left ? half : half * ldb),
  };
  const [first, second] = left !== transpose ? [head, tail] : [tail, head];
  if (left) {
    kernels.trsm(side, transpose, first.order, n, first.l, ldl, first.b, ldb);
    kernels.gemm(
      transpose,
      false,
      second.order,
      n,
      first.order,
      -1,
      l21,
      ldl,
      first.b,
      ldb,
      1,
      second.b,
      ldb,
    );
    kernels.trsm(side, transpose, second.order, n, second.l, ldl, second.b, ldb);
  } else {
    kernels.trsm(side, transpose, m, first.order, first.l, ldl, first.b, ldb);
    kernels.gemm(
      false,
      transpose,
      m,
      second.order,
      first.order,
      -1,
      first.b,
      ldb,
      l21,
      ldl,
      1,
      second.b,
      ldb,
    );
    kernels.trsm(side, transpose, m, second.order, second.l, ldl, second.b, ldb);
  }
}

export function splitCholesky(kernels: Kernels, n: number, a: Float64Array, lda: number): boolean {
  const half = halve(n);
  const [a21, a22] = [a.subarray(half), a.subarray(half + half * lda)];
  if (!kernels.cholesky(half, a, lda)) return false;
  kernels.trsm("right", true, n - half, half, a, lda, a21, lda);
  kernels.syrk(false, n - half, half, -1, a21, lda, 1, a22, lda);
  return kernels.cholesky(n - half, a22, lda);
}

/** With Y = L₂₂⁻¹ L₂₁ L₁₁⁻¹, the blocks are (L₁₁ L₁₁ᵀ)⁻¹ + Yᵀ Y, −L₂₂⁻ᵀ Y and (L₂₂ L₂₂ᵀ)⁻¹. */
export function splitCholeskyInverse(
  kernels: Kernels,
  n: number,
  l: Float64Array,
  ldl: number,
): void {
  const half = halve(n);
  const rest = n - half;
  const [y, l22] = [l.subarray(half), l.subarray(half + half * ldl)];
  kernels.trsm("right", false, rest, half, l, ldl, y, ldl);
  kernels.trsm("left", false, rest, half, l22, ldl, y, ldl);
  kernels.choleskyInverse(half, l, ldl);
  kernels.syrk(true, half, rest, 1, y, ldl, 1, l, ldl);
  kernels.trsm("left", true, rest, half, l22, ldl, y, ldl);
  negate(rest, half, y, ldl);
  kernels.choleskyInverse(rest, l22, ldl);
}

function negate(m: number, n: number, a: Float64Array, lda: number): void {
  for (let j = 0; j < n; j++) for (let at = j * lda, end = at + m; at < end; at++) a[at] = -a[at];
}
