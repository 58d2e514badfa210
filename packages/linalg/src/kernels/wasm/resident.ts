import { blockedEigen, eigenWorkSize } from "../eigen/blocked.ts";
import type { Kernels } from "../kernels.ts";
import { splitCholesky, splitCholeskyInverse, splitTrsm } from "../recursive.ts";
import type { Engine } from "./engine.ts";

/** The largest triangle that is handed to the module whole. It can take up to 256. */
const LEAF = 160;
/** The width of the strip of a product that makes one task, where there are enough of them. */
const STRIP = 256;

/** The numbers that `symv` and `symmetricEigen` use at the start of the room for operands. */
export const residentWorkSize = (engine: Engine, n: number) =>
  engine.threads * n + eigenWorkSize(n);

/** Kernels for operands that lie in the engine's memory. */
export function residentKernels(engine: Engine): Kernels {
  const { routines } = engine;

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
    const strips = Math.max(lower ? 2 : 1, Math.round(Math.max(m, n) / (STRIP * engine.threads)));
    routines.product(
      engine.tasks(lower ? (m * n * k) / 2 : m * n * k, strips),
      lower ? 1 : 0,
      m,
      n,
      k,
      alpha,
      a.byteOffset,
      transposeA ? 8 * lda : 8,
      transposeA ? 8 : 8 * lda,
      b.byteOffset,
      transposeB ? 8 : 8 * ldb,
      transposeB ? 8 * ldb : 8,
      beta,
      c.byteOffset,
      8 * ldc,
    );
  }

  function rotate(
    n: number,
    z: Float64Array,
    ldz: number,
    log: Float64Array,
    length: number,
  ): void {
    routines.rotate(
      engine.tasks(2 * n * length, 2),
      n,
      z.byteOffset,
      8 * ldz,
      log.byteOffset,
      length,
    );
  }

  const kernels: Kernels = {
    name: "wasm",
    threads: engine.threads,

    gemm(transposeA, transposeB, m, n, k, alpha, a, lda, b, ldb, beta, c, ldc) {
      if (n > 1 || (beta !== 0 && beta !== 1) || (transposeA && transposeB)) {
        product(false, transposeA, transposeB, m, n, k, alpha, a, lda, b, ldb, beta, c, ldc);
        return;
      }
      if (beta === 0) c.fill(0, 0, m);
      const [x, y] = [b.byteOffset, c.byteOffset];
      if (transposeA) routines.addTransposedProduct(k, m, alpha, a.byteOffset, 8 * lda, x, y);
      else routines.addProduct(m, k, alpha, a.byteOffset, 8 * lda, x, transposeB ? 8 * ldb : 8, y);
    },

    gemmLower(transposeA, transposeB, n, k, alpha, a, lda, b, ldb, beta, c, ldc) {
      product(true, transposeA, transposeB, n, n, k, alpha, a, lda, b, ldb, beta, c, ldc);
    },

    syrk(transpose, n, k, alpha, a, lda, beta, c, ldc) {
      product(true, transpose, !transpose, n, n, k, alpha, a, lda, a, lda, beta, c, ldc);
    },

    trsm(side, transpose, m, n, l, ldl, b, ldb) {
      const left = side === "left";
      const order = left ? m : n;
      if (left && n === 1) {
        const substitute = transpose ? routines.solveBackward : routines.solveForward;
        substitute(m, l.byteOffset, 8 * ldl, b.byteOffset);
        return;
      }
      if (order > LEAF) {
        splitTrsm(kernels, side, transpose, m, n, l, ldl, b, ldb);
        return;
      }
      // Every case is X ← X T⁻ᵀ for a lower T: read B by rows or by columns, and turn an upper
      // triangle into a lower one by reading everything from its last index back.
      const count = left ? n : m;
      const along = left ? 8 * ldb : 8;
      const inner = left ? 8 : 8 * ldb;
      const tasks = engine.tasks(
        (count * order * order) / 2,
        Math.ceil(count / (2 * STRIP * engine.threads)),
      );
      if (left !== transpose) {
        routines.solve(tasks, count, order, l.byteOffset, 8, 8 * ldl, b.byteOffset, along, inner);
      } else {
        const corner = l.byteOffset + 8 * (order - 1) * (ldl + 1);
        routines.solve(
          tasks,
          count,
          order,
          corner,
          -8 * ldl,
          -8,
          b.byteOffset + (order - 1) * inner,
          along,
          -inner,
        );
      }
    },

    symv(n, a, lda, x, y) {
      const shares = engine.room.byteOffset;
      routines.symv(
        engine.tasks(3 * n * n, 1),
        n,
        a.byteOffset,
        8 * lda,
        x.byteOffset,
        y.byteOffset,
        shares,
      );
    },

    cholesky(n, a, lda) {
      if (n > LEAF) return splitCholesky(kernels, n, a, lda);
      return routines.cholesky(n, a.byteOffset, 8 * lda) !== 0;
    },

    choleskyInverse(n, l, ldl) {
      if (n > LEAF) splitCholeskyInverse(kernels, n, l, ldl);
      else routines.choleskyInverse(n, l.byteOffset, 8 * ldl);
    },

    symmetricEigen(n, a, lda, values, vectors) {
      const storage = engine.room.subarray(engine.threads * n, residentWorkSize(engine, n));
      blockedEigen(kernels, rotate, n, a, lda, values, vectors, storage);
    },
  };
  return kernels;
}
