import type { Kernels } from "../kernels.ts";
import type { Library } from "./library.ts";

const COLUMN_MAJOR = 102;
const LOWER = 122;
const NON_UNIT = 131;
const LEFT = 141;
const RIGHT = 142;
const op = (transpose: boolean) => (transpose ? 112 : 111);

/** Below this many multiplications, waking a second thread costs more than it saves. */
const PARALLEL_WORK = 1e6;
/** The order of the diagonal tiles of `gemmLower`, which are computed in full. */
const TILE = 48;

/** Kernels on a system BLAS and LAPACK, for operands that are not empty. Nothing is copied. */
export function nativeKernels(library: Library, threads: number): Kernels {
  const [order, leading, workSize, indexSize, info] = [0, 0, 0, 0, 0].map(() => new Int32Array(1));
  const tile = new Float64Array(TILE * TILE);
  let work = new Float64Array(0);
  let indices = new Int32Array(0);

  const expect = (multiplications: number) =>
    library.useThreads(multiplications < PARALLEL_WORK ? 1 : threads);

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
    if (n === 1 && beta !== 0) {
      expect(8 * m * k);
      const rows = transposeA ? k : m;
      const columns = transposeA ? m : k;
      library.cblas_dgemv(
        COLUMN_MAJOR,
        op(transposeA),
        rows,
        columns,
        alpha,
        a,
        lda,
        b,
        transposeB ? ldb : 1,
        beta,
        c,
        1,
      );
      return;
    }
    expect(m * n * k);
    library.cblas_dgemm(
      COLUMN_MAJOR,
      op(transposeA),
      op(transposeB),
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
    if (n <= TILE) {
      gemm(transposeA, transposeB, n, n, k, alpha, a, lda, b, ldb, 0, tile, n);
      for (let j = 0; j < n; j++) {
        for (let i = j; i < n; i++) {
          c[i + j * ldc] = beta === 0 ? tile[i + j * n] : tile[i + j * n] + beta * c[i + j * ldc];
        }
      }
      return;
    }
    const half = TILE * Math.ceil(n / (2 * TILE));
    const a2 = a.subarray(transposeA ? half * lda : half);
    const b2 = b.subarray(transposeB ? half : half * ldb);
    gemmLower(transposeA, transposeB, half, k, alpha, a, lda, b, ldb, beta, c, ldc);
    gemm(
      transposeA,
      transposeB,
      n - half,
      half,
      k,
      alpha,
      a2,
      lda,
      b,
      ldb,
      beta,
      c.subarray(half),
      ldc,
    );
    gemmLower(
      transposeA,
      transposeB,
      n - half,
      k,
      alpha,
      a2,
      lda,
      b2,
      ldb,
      beta,
      c.subarray(half + half * ldc),
      ldc,
    );
  };

  return {
    name: "native",
    threads,
    gemm,
    gemmLower,

    syrk(transpose, n, k, alpha, a, lda, beta, c, ldc) {
      expect((n * n * k) / 2);
      library.cblas_dsyrk(COLUMN_MAJOR, LOWER, op(transpose), n, k, alpha, a, lda, beta, c, ldc);
    },

    trsm(side, transpose, m, n, l, ldl, b, ldb) {
      const left = side === "left";
      expect(((left ? m : n) * m * n) / 2);
      if (left && n === 1) {
        library.cblas_dtrsv(COLUMN_MAJOR, LOWER, op(transpose), NON_UNIT, m, l, ldl, b, 1);
      } else {
        library.cblas_dtrsm(
          COLUMN_MAJOR,
          left ? LEFT : RIGHT,
          LOWER,
          op(transpose),
          NON_UNIT,
          m,
          n,
          1,
          l,
          ldl,
          b,
          ldb,
        );
      }
    },

    symv(n, a, lda, x, y) {
      expect(4 * n * n);
      // Some libraries scale y by β = 0, which would keep a NaN.
      y.fill(0, 0, n);
      library.cblas_dsymv(COLUMN_MAJOR, LOWER, n, 1, a, lda, x, 1, 1, y, 1);
    },

    cholesky(n, a, lda) {
      expect((n * n * n) / 6);
      order[0] = n;
      leading[0] = lda;
      library.dpotrf_("L", order, a, leading, info, 1);
      // OpenBLAS lets NaN pass. It always reaches the diagonal.
      for (let j = 0; j < n; j++) if (!Number.isFinite(a[j + j * lda])) return false;
      return info[0] === 0;
    },

    choleskyInverse(n, l, ldl) {
      expect((n * n * n) / 6);
      order[0] = n;
      leading[0] = ldl;
      library.dpotri_("L", order, l, leading, info, 1);
    },

    symmetricEigen(n, a, lda, values, vectors) {
      expect((n * n * n) / 16);
      order[0] = n;
      leading[0] = lda;
      workSize[0] = 66 * n + 4200 + (vectors ? 2 * n * n : 0);
      indexSize[0] = 5 * n + 3;
      if (work.length < workSize[0]) work = new Float64Array(workSize[0]);
      if (indices.length < indexSize[0]) indices = new Int32Array(indexSize[0]);
      library.dsyevd_(
        vectors ? "V" : "N",
        "L",
        order,
        a,
        leading,
        values,
        work,
        workSize,
        indices,
        indexSize,
        info,
        1,
        1,
      );
      if (info[0] !== 0) values.fill(Number.NaN, 0, n);
    },
  };
}
