import { blockedEigen, eigenWorkSize } from "../eigen/blocked.ts";
import { applyRotations } from "../eigen/tridiagonal-qr.ts";
import type { Kernels } from "../kernels.ts";
import { splitCholesky, splitCholeskyInverse, splitTrsm } from "../recursive.ts";
import { copyMatrix } from "./copy.ts";
import type { Engine } from "./engine.ts";
import {
  addProduct,
  addTransposedProduct,
  solveBackward,
  solveForward,
  symv,
} from "./matrix-vector.ts";
import { residentKernels, residentWorkSize } from "./resident.ts";

/** The length of a copied column. A large power of two would map all to the same cache sets. */
const pitch = (rows: number) => (rows % 128 === 0 ? rows + 4 : rows);

/** The size of the fewest nearly equal parts of `size` that are at most `limit`. */
const partOf = (size: number, limit: number) => Math.ceil(size / Math.ceil(size / limit));

/**
 * Kernels for the caller's arrays, which are not empty. They copy blocks of order at most `tile`
 * into the engine's memory and out again, so its size bounds no problem.
 */
export function stagedKernels(engine: Engine, tile = 2048): Kernels {
  const resident = residentKernels(engine);

  /** Copies a triangle to the start of `room`. For a small one, one run beats one per column. */
  function triangleIn(n: number, a: Float64Array, lda: number, room: Float64Array): void {
    copyMatrix(lda !== n || n > 200, n, n, a, 0, lda, room, 0, pitch(n));
  }

  /** A product whose C is one tile, which stays in memory while panels of A and B pass through. */
  function tileProduct(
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
    const step = partOf(k, tile / 2);
    const ldC = pitch(m);
    const ldA = pitch(transposeA ? step : m);
    const ldB = pitch(transposeB ? n : step);
    const sizeA = ldA * (transposeA ? m : step);
    const sameFactor = a === b && lda === ldb && m === n && transposeA !== transposeB;
    const room = engine.reserve(ldC * n + sizeA + ldB * (transposeB ? step : n));
    const panelA = room.subarray(ldC * n);
    const panelB = sameFactor ? panelA : panelA.subarray(sizeA);
    if (beta !== 0) copyMatrix(lower, m, n, c, 0, ldc, room, 0, ldC);
    for (let p = 0; p < k; p += step) {
      const depth = Math.min(step, k - p);
      if (transposeA) copyMatrix(false, depth, m, a, p, lda, panelA, 0, ldA);
      else copyMatrix(false, m, depth, a, p * lda, lda, panelA, 0, ldA);
      if (!sameFactor) {
        if (transposeB) copyMatrix(false, n, depth, b, p * ldb, ldb, panelB, 0, ldB);
        else copyMatrix(false, depth, n, b, p, ldb, panelB, 0, ldB);
      }
      const keep = p === 0 ? beta : 1;
      if (lower)
        resident.gemmLower(
          transposeA,
          transposeB,
          n,
          depth,
          alpha,
          panelA,
          ldA,
          panelB,
          ldB,
          keep,
          room,
          ldC,
        );
      else
        resident.gemm(
          transposeA,
          transposeB,
          m,
          n,
          depth,
          alpha,
          panelA,
          ldA,
          panelB,
          ldB,
          keep,
          room,
          ldC,
        );
    }
    copyMatrix(lower, m, n, room, 0, ldC, c, 0, ldc);
  }

  const product: typeof tileProduct = (
    lower,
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
    if (m <= tile && n <= tile) {
      tileProduct(lower, transposeA, transposeB, m, n, k, alpha, a, lda, b, ldb, beta, c, ldc);
      return;
    }
    const [height, width] = [partOf(m, tile), partOf(n, tile)];
    for (let j = 0; j < n; j += width) {
      for (let i = lower ? j : 0; i < m; i += height) {
        tileProduct(
          lower && i === j,
          transposeA,
          transposeB,
          Math.min(height, m - i),
          Math.min(width, n - j),
          k,
          alpha,
          a.subarray(transposeA ? i * lda : i),
          lda,
          b.subarray(transposeB ? j : j * ldb),
          ldb,
          beta,
          c.subarray(i + j * ldc),
          ldc,
        );
      }
    }
  };

  const kernels: Kernels = {
    name: "wasm",
    threads: engine.threads,
    symv,

    gemm(transposeA, transposeB, m, n, k, alpha, a, lda, b, ldb, beta, c, ldc) {
      if (n > 1 || (transposeA && transposeB)) {
        product(false, transposeA, transposeB, m, n, k, alpha, a, lda, b, ldb, beta, c, ldc);
        return;
      }
      if (beta !== 1) for (let i = 0; i < m; i++) c[i] = beta === 0 ? 0 : beta * c[i];
      if (transposeA) addTransposedProduct(k, m, alpha, a, 0, lda, b, 0, c, 0);
      else addProduct(m, k, alpha, a, 0, lda, b, 0, transposeB ? ldb : 1, c, 0);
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
      const count = left ? n : m;
      if (left && count === 1) (transpose ? solveBackward : solveForward)(m, l, ldl, b);
      else if (order > tile) splitTrsm(kernels, side, transpose, m, n, l, ldl, b, ldb);
      else {
        const step = partOf(count, tile);
        const ld = pitch(left ? m : step);
        const room = engine.reserve(pitch(order) * order + ld * (left ? step : n));
        const panel = room.subarray(pitch(order) * order);
        triangleIn(order, l, ldl, room);
        for (let first = 0; first < count; first += step) {
          const rows = left ? m : Math.min(step, m - first);
          const columns = left ? Math.min(step, n - first) : n;
          const start = left ? first * ldb : first;
          copyMatrix(false, rows, columns, b, start, ldb, panel, 0, ld);
          resident.trsm(side, transpose, rows, columns, room, pitch(order), panel, ld);
          copyMatrix(false, rows, columns, panel, 0, ld, b, start, ldb);
        }
      }
    },

    cholesky(n, a, lda) {
      if (n > tile) return splitCholesky(kernels, n, a, lda);
      const room = engine.reserve(pitch(n) * n);
      triangleIn(n, a, lda, room);
      if (!resident.cholesky(n, room, pitch(n))) return false;
      copyMatrix(true, n, n, room, 0, pitch(n), a, 0, lda);
      return true;
    },

    choleskyInverse(n, l, ldl) {
      if (n > tile) {
        splitCholeskyInverse(kernels, n, l, ldl);
        return;
      }
      const room = engine.reserve(pitch(n) * n);
      triangleIn(n, l, ldl, room);
      resident.choleskyInverse(n, room, pitch(n));
      copyMatrix(true, n, n, room, 0, pitch(n), l, 0, ldl);
    },

    // The copies stay in memory from one product to the next, unless another operation intervenes.
    prepareCongruence(n, l, ldl, a, lda) {
      if (n > 2 * tile) return undefined;
      const ld = pitch(n);
      const vectors = engine.threads * n;
      const matrices = vectors + 2 * n;
      return function product(x, y) {
        if (engine.tenant !== product) {
          const room = engine.reserve(matrices + 2 * ld * n);
          triangleIn(n, l, ldl, room.subarray(matrices));
          triangleIn(n, a, lda, room.subarray(matrices + ld * n));
          engine.tenant = product;
        }
        const { room } = engine;
        const [half, image] = [room.subarray(vectors), room.subarray(vectors + n, matrices)];
        const factor = room.subarray(matrices);
        copyMatrix(false, n, 1, x, 0, n, half, 0, n);
        resident.trsm("left", true, n, 1, factor, ld, half, n);
        resident.symv(n, factor.subarray(ld * n), ld, half, image);
        resident.trsm("left", false, n, 1, factor, ld, image, n);
        y.set(image);
      };
    },

    // The reduction reads the whole matrix for every column, so a far larger one is copied whole.
    symmetricEigen(n, a, lda, values, vectors) {
      const start = residentWorkSize(engine, n);
      if (n > 7 * tile) {
        blockedEigen(
          kernels,
          applyRotations,
          n,
          a,
          lda,
          values,
          vectors,
          new Float64Array(eigenWorkSize(n)),
        );
        return;
      }
      const copy = engine.reserve(start + pitch(n) * n).subarray(start);
      triangleIn(n, a, lda, copy);
      resident.symmetricEigen(n, copy, pitch(n), values, vectors);
      if (vectors) copyMatrix(false, n, n, copy, 0, pitch(n), a, 0, lda);
    },
  };
  return kernels;
}
