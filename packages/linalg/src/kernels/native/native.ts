import type { Kernels } from "../kernels.ts";
import { halve, splitCholesky, splitTrsm } from "../recursive.ts";
import type { Library } from "./library.ts";

const COLUMN_MAJOR = 102;
const LOWER = 122;
const NON_UNIT = 131;
const LEFT = 141;
const RIGHT = 142;
const op = (transpose: boolean) => (transpose ? 112 : 111);

/** Below this many multiplications, waking a second thread costs more than it saves. */
const PARALLEL_WORK = 2e6;
/** The order of the diagonal tiles of `gemmLower`, which are computed in full. */
const TILE = 32;
// Larger triangles are halved down to these orders. OpenBLAS multiplies on all its threads far
// better than it factors, solves or inverts.
const CHOLESKY_LEAF = 192;
const SOLVE_LEAF = 64;
const INVERSE_LEAF = 32;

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

  /** B ← α op(L) B or α B op(L). */
  function trmm(
    side: number,
    transpose: boolean,
    m: number,
    n: number,
    alpha: number,
    l: Float64Array,
    b: Float64Array,
    ld: number,
  ): void {
    expect(((side === LEFT ? m : n) * m * n) / 2);
    library.cblas_dtrmm(
      COLUMN_MAJOR,
      side,
      LOWER,
      op(transpose),
      NON_UNIT,
      m,
      n,
      alpha,
      l,
      ld,
      b,
      ld,
    );
  }

  function prepareLeaf(n: number, ld: number): void {
    library.useThreads(1);
    order[0] = n;
    leading[0] = ld;
  }

  /** L ← L⁻¹. */
  function invertTriangle(n: number, l: Float64Array, ld: number): void {
    if (n <= INVERSE_LEAF) {
      prepareLeaf(n, ld);
      library.dtrtri_("L", "N", order, l, leading, info, 1, 1);
      return;
    }
    const half = halve(n);
    const [l21, l22] = [l.subarray(half), l.subarray(half + half * ld)];
    invertTriangle(half, l, ld);
    invertTriangle(n - half, l22, ld);
    trmm(RIGHT, false, n - half, half, -1, l, l21, ld);
    trmm(LEFT, false, n - half, half, 1, l22, l21, ld);
  }

  /** L ← Lᵀ L. */
  function gramOfTriangle(n: number, l: Float64Array, ld: number): void {
    if (n <= INVERSE_LEAF) {
      prepareLeaf(n, ld);
      library.dlauum_("L", order, l, leading, info, 1);
      return;
    }
    const half = halve(n);
    const [l21, l22] = [l.subarray(half), l.subarray(half + half * ld)];
    gramOfTriangle(half, l, ld);
    kernels.syrk(true, half, n - half, 1, l21, ld, 1, l, ld);
    trmm(LEFT, true, n - half, half, 1, l22, l21, ld);
    gramOfTriangle(n - half, l22, ld);
  }

  const kernels: Kernels = {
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
      if (!left && Math.min(m, n) > SOLVE_LEAF) {
        splitTrsm(kernels, side, transpose, m, n, l, ldl, b, ldb);
        return;
      }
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
      if (n > CHOLESKY_LEAF) return splitCholesky(kernels, n, a, lda);
      prepareLeaf(n, lda);
      library.dpotrf_("L", order, a, leading, info, 1);
      // OpenBLAS lets NaN pass. It always reaches the diagonal.
      for (let j = 0; j < n; j++) if (!Number.isFinite(a[j + j * lda])) return false;
      return info[0] === 0;
    },

    choleskyInverse(n, l, ldl) {
      invertTriangle(n, l, ldl);
      gramOfTriangle(n, l, ldl);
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
  return kernels;
}
