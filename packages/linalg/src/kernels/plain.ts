import { unblockedEigen } from "./eigen/unblocked.ts";
import type { Kernels } from "./kernels.ts";

/** C ← α op(A) op(B) + β C by inner products, from the diagonal down if `lower` is set. */
function product(
  lower: boolean,
  transposeA: boolean,
  transposeB: boolean,
  m: number,
  n: number,
  k: number,
  alpha: number,
  a: Float64Array,
  lda: number,
  b: Float64Array,
  ldb: number,
  beta: number,
  c: Float64Array,
  ldc: number,
): void {
  const aRow = transposeA ? lda : 1;
  const aInner = transposeA ? 1 : lda;
  const bColumn = transposeB ? 1 : ldb;
  const bInner = transposeB ? ldb : 1;
  for (let j = 0; j < n; j++) {
    for (let i = lower ? j : 0; i < m; i++) {
      let sum = 0;
      for (let p = 0, s = i * aRow, t = j * bColumn; p < k; p++, s += aInner, t += bInner) {
        sum += a[s] * b[t];
      }
      const at = i + j * ldc;
      c[at] = beta === 0 ? alpha * sum : alpha * sum + beta * c[at];
    }
  }
}

/** x ← L⁻¹ x, for the vector whose entries are `b[start + i * step]`. */
function forward(
  n: number,
  l: Float64Array,
  ldl: number,
  b: Float64Array,
  start: number,
  step: number,
): void {
  for (let j = 0; j < n; j++) {
    const column = j * ldl;
    const x = b[start + j * step] / l[column + j];
    b[start + j * step] = x;
    for (let i = j + 1; i < n; i++) b[start + i * step] -= x * l[column + i];
  }
}

/** x ← L⁻ᵀ x, for the vector whose entries are `b[start + i * step]`. */
function backward(
  n: number,
  l: Float64Array,
  ldl: number,
  b: Float64Array,
  start: number,
  step: number,
): void {
  for (let j = n - 1; j >= 0; j--) {
    const column = j * ldl;
    let x = b[start + j * step];
    for (let i = j + 1; i < n; i++) x -= l[column + i] * b[start + i * step];
    b[start + j * step] = x / l[column + j];
  }
}

function invertTriangle(n: number, l: Float64Array, ldl: number): void {
  for (let j = 0; j < n; j++) {
    const column = j * ldl;
    l[column + j] = 1 / l[column + j];
    for (let i = j + 1; i < n; i++) {
      let sum = 0;
      for (let p = j; p < i; p++) sum += l[i + p * ldl] * l[column + p];
      l[column + i] = -sum / l[i + i * ldl];
    }
  }
}

/** Textbook loops: the fastest way for operands so small that a foreign call would dominate. */
export const plainKernels: Kernels = {
  name: "plain",
  threads: 1,

  gemm(transposeA, transposeB, m, n, k, alpha, a, lda, b, ldb, beta, c, ldc) {
    product(false, transposeA, transposeB, m, n, k, alpha, a, lda, b, ldb, beta, c, ldc);
  },

  gemmLower(transposeA, transposeB, n, k, alpha, a, lda, b, ldb, beta, c, ldc) {
    product(true, transposeA, transposeB, n, n, k, alpha, a, lda, b, ldb, beta, c, ldc);
  },

  syrk(transpose, n, k, alpha, a, lda, beta, c, ldc) {
    product(true, transpose, !transpose, n, n, k, alpha, a, lda, a, lda, beta, c, ldc);
  },

  trsm(side, transpose, m, n, l, ldl, b, ldb) {
    if (side === "left") {
      for (let j = 0; j < n; j++) (transpose ? backward : forward)(m, l, ldl, b, j * ldb, 1);
    } else {
      for (let i = 0; i < m; i++) (transpose ? forward : backward)(n, l, ldl, b, i, ldb);
    }
  },

  symv(n, a, lda, x, y) {
    for (let i = 0; i < n; i++) y[i] = 0;
    for (let j = 0; j < n; j++) {
      const column = j * lda;
      const xj = x[j];
      let sum = a[column + j] * xj;
      for (let i = j + 1; i < n; i++) {
        const entry = a[column + i];
        sum += entry * x[i];
        y[i] += entry * xj;
      }
      y[j] += sum;
    }
  },

  cholesky(n, a, lda) {
    for (let j = 0; j < n; j++) {
      let root = 0;
      for (let i = j; i < n; i++) {
        let sum = a[i + j * lda];
        for (let p = 0; p < j; p++) sum -= a[i + p * lda] * a[j + p * lda];
        if (i === j) {
          if (!(sum > 0 && sum < Number.POSITIVE_INFINITY)) return false;
          root = Math.sqrt(sum);
        }
        a[i + j * lda] = i === j ? root : sum / root;
      }
    }
    return true;
  },

  choleskyInverse(n, l, ldl) {
    invertTriangle(n, l, ldl);
    for (let j = 0; j < n; j++) {
      for (let i = j; i < n; i++) {
        let sum = 0;
        for (let p = i; p < n; p++) sum += l[p + i * ldl] * l[p + j * ldl];
        l[i + j * ldl] = sum;
      }
    }
  },

  symmetricEigen: unblockedEigen,
};
