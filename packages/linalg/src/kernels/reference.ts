import dgemm from "@stdlib/blas-base-dgemm";
import dsymv from "@stdlib/blas-base-dsymv";
import dtrsv from "@stdlib/blas-base-dtrsv";
import type { Kernels } from "./kernels.ts";

const op = (transpose: boolean) => (transpose ? "transpose" : "no-transpose");

const gemm: Kernels["gemm"] = (
  transposeA,
  transposeB,
  m,
  n,
  k,
  alpha,
  a,
  lda,
  b,
  ldb,
  beta,
  c,
  ldc,
) => {
  if (m === 0 || n === 0) return;
  dgemm.ndarray(
    op(transposeA),
    op(transposeB),
    m,
    n,
    k,
    alpha,
    a,
    1,
    lda,
    0,
    b,
    1,
    ldb,
    0,
    beta,
    c,
    1,
    ldc,
    0,
  );
};

const gemmLower: Kernels["gemmLower"] = (
  transposeA,
  transposeB,
  n,
  k,
  alpha,
  a,
  lda,
  b,
  ldb,
  beta,
  c,
  ldc,
) => {
  for (let j = 0; j < n; j++) {
    const rows = a.subarray(transposeA ? j * lda : j);
    const column = b.subarray(transposeB ? j : j * ldb);
    gemm(
      transposeA,
      transposeB,
      n - j,
      1,
      k,
      alpha,
      rows,
      lda,
      column,
      ldb,
      beta,
      c.subarray(j + j * ldc),
      ldc,
    );
  }
};

const trsm: Kernels["trsm"] = (side, transpose, m, n, l, ldl, b, ldb) => {
  if (m === 0 || n === 0) return;
  if (side === "left") {
    for (let j = 0; j < n; j++)
      dtrsv.ndarray("lower", op(transpose), "non-unit", m, l, 1, ldl, 0, b, 1, j * ldb);
  } else {
    for (let i = 0; i < m; i++)
      dtrsv.ndarray("lower", op(!transpose), "non-unit", n, l, 1, ldl, 0, b, ldb, i);
  }
};

function identity(n: number): Float64Array {
  return Float64Array.from({ length: n * n }, (_, at) => (at % (n + 1) === 0 ? 1 : 0));
}

/** Turns the vectors that start at p and q, each of n entries `step` apart. */
function rotate(
  n: number,
  x: Float64Array,
  p: number,
  q: number,
  step: number,
  angle: number,
): void {
  const [c, s] = [Math.cos(angle), Math.sin(angle)];
  for (let i = 0; i < n * step; i += step) {
    [x[p + i], x[q + i]] = [c * x[p + i] - s * x[q + i], s * x[p + i] + c * x[q + i]];
  }
}

/** The cyclic method of Jacobi (1846): diagonalises the full matrix S and returns the rotation. */
function jacobi(n: number, s: Float64Array): Float64Array {
  const v = identity(n);
  const negligible = 1e-18 * s.reduce((largest, entry) => Math.max(largest, Math.abs(entry)), 0);
  for (let turned = true; turned; ) {
    turned = false;
    for (let q = 1; q < n; q++) {
      for (let p = 0; p < q; p++) {
        if (Math.abs(s[p + q * n]) <= negligible) continue;
        const angle = Math.atan((2 * s[p + q * n]) / (s[q + q * n] - s[p + p * n])) / 2;
        rotate(n, s, p * n, q * n, 1, angle);
        rotate(n, s, p, q, n, angle);
        rotate(n, v, p * n, q * n, 1, angle);
        s[p + q * n] = s[q + p * n] = 0;
        turned = true;
      }
    }
  }
  return v;
}

/** Slow and simple kernels on @stdlib/blas, which share no code with the others: a test oracle. */
export const referenceKernels: Kernels = {
  name: "reference",
  threads: 1,
  gemm,
  gemmLower,
  trsm,

  syrk(transpose, n, k, alpha, a, lda, beta, c, ldc) {
    gemmLower(transpose, !transpose, n, k, alpha, a, lda, a, lda, beta, c, ldc);
  },

  symv(n, a, lda, x, y) {
    if (n > 0) dsymv("column-major", "lower", n, 1, a, lda, x, 1, 0, y, 1);
  },

  cholesky(n, a, lda) {
    for (let j = 0; j < n; j++) {
      const rows = a.subarray(j);
      const column = a.subarray(j + j * lda, n + j * lda);
      gemm(false, true, n - j, 1, j, -1, rows, lda, rows, lda, 1, column, lda);
      const root = Math.sqrt(column[0]);
      if (!(root > 0 && Number.isFinite(root))) return false;
      for (let i = 0; i < column.length; i++) column[i] /= root;
    }
    return true;
  },

  choleskyInverse(n, l, ldl) {
    const inverse = identity(n);
    trsm("left", false, n, n, l, ldl, inverse, n);
    gemmLower(true, false, n, n, 1, inverse, n, inverse, n, 0, l, ldl);
  },

  symmetricEigen(n, a, lda, values, vectors) {
    const s = new Float64Array(n * n);
    for (let j = 0; j < n; j++) {
      for (let i = j; i < n; i++) s[i + j * n] = s[j + i * n] = a[i + j * lda];
    }
    if (!s.every(Number.isFinite)) {
      values.fill(Number.NaN, 0, n);
      return;
    }
    const v = jacobi(n, s);
    const ascending = Array.from({ length: n }, (_, j) => j);
    ascending.sort((i, j) => s[i + i * n] - s[j + j * n]);
    for (const [to, from] of ascending.entries()) {
      values[to] = s[from + from * n];
      if (vectors) a.set(v.subarray(from * n, (from + 1) * n), to * lda);
    }
  },
};
