// Householder's reduction to tridiagonal form in panels (Dongarra, Sorensen and Hammarling 1989).
// Reflector j is I − v vᵀ, with v kept below the diagonal of column j.
import type { Kernels } from "../kernels.ts";
import { finish, makeReflector, normalise } from "./steps.ts";
import { type applyRotations, tridiagonalQr } from "./tridiagonal-qr.ts";

const PANEL = 16;
const WIDE_PANEL = 64;

/** Storage for `blockedEigen`, as a number of entries. */
export const eigenWorkSize = (n: number) => n + 2 * WIDE_PANEL * n + WIDE_PANEL ** 2;

/** w ← w − (wᵀ v / 2) v, which makes (I − v vᵀ) A (I − v vᵀ) = A − v wᵀ − w vᵀ when w was A v. */
function balance(length: number, v: Float64Array, w: Float64Array): void {
  let half = 0;
  for (let i = 0; i < length; i++) half += 0.5 * v[i] * w[i];
  for (let i = 0; i < length; i++) w[i] -= half * v[i];
}

/** The updates that a panel has put off are P Qᵀ, with P = [v₀ w₀ v₁ w₁ …] and Q = [w₀ v₀ …]. */
function tridiagonalise(
  kernels: Kernels,
  n: number,
  a: Float64Array,
  lda: number,
  d: Float64Array,
  e: Float64Array,
  work: Float64Array,
): void {
  const [p, q, t] = [work, work.subarray(2 * PANEL * n), work.subarray(4 * PANEL * n)];
  for (let j = 0, width = 0; j < n; j++) {
    const column = a.subarray(j + j * lda);
    if (width === 2 * PANEL) {
      kernels.gemmLower(
        false,
        true,
        n - j,
        width,
        -1,
        p.subarray(j),
        n,
        q.subarray(j),
        n,
        1,
        column,
        lda,
      );
      width = 0;
    }
    kernels.gemm(
      false,
      true,
      n - j,
      1,
      width,
      -1,
      p.subarray(j),
      n,
      q.subarray(j),
      n,
      1,
      column,
      lda,
    );
    d[j] = column[0];
    const below = j + 1;
    const m = n - below;
    if (m === 0) return;
    e[j] = makeReflector(column, 1, m + 1);
    const v = column.subarray(1, m + 1);
    const w = q.subarray(below + width * n, (width + 1) * n);
    kernels.symv(m, column.subarray(1 + lda), lda, v, w);
    kernels.gemm(true, false, width, 1, m, 1, q.subarray(below), n, v, m, 0, t, width);
    kernels.gemm(false, false, m, 1, width, -1, p.subarray(below), n, t, width, 1, w, m);
    balance(m, v, w);
    p.set(v, below + width * n);
    p.set(w, below + (width + 1) * n);
    q.set(v, below + (width + 1) * n);
    width += 2;
  }
}

/**
 * Overwrites the reflectors with their product Q, from the last panel back. That of a panel V is
 * I − V M⁻ᵀ Vᵀ, where M is the lower triangle of Vᵀ V with a unit diagonal (Puglisi 1992).
 */
function formQ(
  kernels: Kernels,
  n: number,
  a: Float64Array,
  lda: number,
  work: Float64Array,
): void {
  const panel = n > 400 ? WIDE_PANEL : PANEL;
  const [v, w, gram] = [work, work.subarray(panel * n), work.subarray(2 * panel * n)];
  for (let first = panel * Math.floor((n - 1) / panel); first >= 0; first -= panel) {
    const m = n - first;
    const width = Math.min(panel, m);
    for (let r = 0; r < width; r++) {
      const [j, column] = [first + r, (first + r) * lda];
      v.fill(0, r * m, r * m + r + 1).set(a.subarray(column + j + 1, column + n), r * m + r + 1);
      a.fill(0, column, column + n)[column + j] = 1;
    }
    const rest = a.subarray(first + first * lda);
    kernels.syrk(true, width, m, 1, v, m, 0, gram, width);
    for (let r = 0; r < width; r++) gram[r + r * width] = 1;
    kernels.gemm(true, false, m, width, m, 1, rest, lda, v, m, 0, w, m);
    kernels.trsm("right", false, m, width, gram, width, w, m);
    kernels.gemm(false, true, m, m, width, -1, v, m, w, m, 1, rest, lda);
  }
}

/** `symmetricEigen` on the other operations of `kernels`. */
export function blockedEigen(
  kernels: Kernels,
  rotate: typeof applyRotations,
  n: number,
  a: Float64Array,
  lda: number,
  values: Float64Array,
  vectors: boolean,
  storage: Float64Array,
): void {
  const [e, work] = [storage.subarray(0, n), storage.subarray(n)];
  const scale = normalise(n, a, lda);
  tridiagonalise(kernels, n, a, lda, values, e, work);
  if (vectors) formQ(kernels, n, a, lda, work);
  const apply = (length: number) => vectors && rotate(n, a, lda, work, length);
  tridiagonalQr(n, values, e, { entries: work, apply });
  finish(n, values, scale, vectors ? n : 0, a, lda);
}
