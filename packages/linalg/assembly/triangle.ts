// Operations on a lower triangle T of order at most 256, packed as slivers that end at the
// diagonal, with the reciprocals of the diagonal entries. Nearly all work is in `multiplyTile`.
import { multiplyPartOfTile } from "./product";
import { leftPanel, rightPanel } from "./scratch";
import { multiplyAdd, multiplyTile, packSliver, unpackSliver } from "./tile";

/** The sliver of T that starts at row i. */
function sliverOf(i: i32): usize {
  return leftPanel + 4 * i * (i + 4);
}

function clear(sliver: usize, from: i32, to: i32): void {
  for (let at = sliver + 32 * from; at < sliver + 32 * to; at += 16) v128.store(at, f64x2.splat(0));
}

function packRows(n: i32, i: i32, t: usize, along: i32, inner: i32): void {
  packSliver(sliverOf(i), n - i, min(i + 4, n), t + i * along, along, inner);
  clear(sliverOf(i), n, i + 4);
}

function invertDiagonal(n: i32, i: i32): void {
  for (let r = 0; r < min(4, n - i); r++) {
    const at = sliverOf(i) + 32 * i + 40 * r;
    store<f64>(at, 1 / load<f64>(at));
  }
}

function packTriangle(n: i32, t: usize, along: i32, inner: i32): void {
  for (let i = 0; i < n; i += 4) {
    packRows(n, i, t, along, inner);
    invertDiagonal(n, i);
  }
}

/** X ← X T⁻ᵀ for two rows of a tile X and a diagonal tile T. */
function substitute(x: usize, t: usize): void {
  const x0 = f64x2.mul(v128.load(x), v128.load64_splat(t));
  const minus0 = f64x2.neg(x0);
  const r1 = multiplyAdd(minus0, v128.load64_splat(t, 8), v128.load(x, 32));
  let r2 = multiplyAdd(minus0, v128.load64_splat(t, 16), v128.load(x, 64));
  let r3 = multiplyAdd(minus0, v128.load64_splat(t, 24), v128.load(x, 96));
  const x1 = f64x2.mul(r1, v128.load64_splat(t, 40));
  r2 = f64x2.sub(r2, f64x2.mul(x1, v128.load64_splat(t, 48)));
  r3 = f64x2.sub(r3, f64x2.mul(x1, v128.load64_splat(t, 56)));
  const x2 = f64x2.mul(r2, v128.load64_splat(t, 80));
  r3 = f64x2.sub(r3, f64x2.mul(x2, v128.load64_splat(t, 88)));
  v128.store(x, x0);
  v128.store(x, x1, 32);
  v128.store(x, x2, 64);
  v128.store(x, f64x2.mul(r3, v128.load64_splat(t, 120)), 96);
}

/** X ← X T⁻ᵀ on the columns up to `to` of a sliver X that is zero before column `from`. */
function solveSliver(x: usize, from: i32, to: i32): void {
  for (let j = from; j < to; j += 4) {
    const t = sliverOf(j);
    const tile = x + 32 * j;
    if (j > from) multiplyTile(j - from, -1, x + 32 * from, t + 32 * from, 1, tile, 32);
    inline.always(substitute(tile, t + 32 * j));
    inline.always(substitute(tile + 16, t + 32 * j));
  }
}

/** X ← X T⁻ᵀ on one thread, where X is m × n. Strides may be negative. */
export function solveRows(
  m: i32,
  n: i32,
  t: usize,
  tAlong: i32,
  tInner: i32,
  x: usize,
  along: i32,
  inner: i32,
): void {
  packTriangle(n, t, tAlong, tInner);
  for (let i = 0; i < m; i += 4) {
    packSliver(rightPanel, m - i, n, x + i * along, along, inner);
    clear(rightPanel, n, (n + 3) & ~3);
    solveSliver(rightPanel, 0, n);
    unpackSliver(rightPanel, m - i, n, x + i * along, along, inner);
  }
}

/** Factors the leading n × n part of a tile, and stores the factor in A as well. */
function factorTile(n: i32, tile: usize, a: usize, lda: i32): bool {
  for (let j = 0; j < n; j++) {
    let scale: f64 = 0;
    for (let i = j; i < n; i++) {
      let sum = load<f64>(tile + 8 * i + 32 * j);
      for (let p = tile; p < tile + 32 * j; p += 32)
        sum -= load<f64>(p + 8 * i) * load<f64>(p + 8 * j);
      if (i === j) {
        if (!(sum > 0 && sum <= f64.MAX_VALUE)) return false;
        sum = sqrt(sum);
        scale = 1 / sum;
      } else sum *= scale;
      store<f64>(tile + 8 * i + 32 * j, i === j ? scale : sum);
      store<f64>(a + 8 * i + j * lda, sum);
    }
  }
  return true;
}

/** Cholesky by rows: each new sliver is solved against the triangle so far, and then extends it. */
export function cholesky(n: i32, a: usize, lda: i32): bool {
  for (let i = 0; i < n; i += 4) {
    const x = sliverOf(i);
    packRows(n, i, a, 8, lda);
    solveSliver(x, 0, i);
    multiplyTile(i, -1, x, x, 1, x + 32 * i, 32);
    if (!factorTile(min(4, n - i), x + 32 * i, a + i * (8 + lda), lda)) return false;
    unpackSliver(x, n - i, i, a + 8 * i, 8, lda);
  }
  return true;
}

/** L ← U Uᵀ with U = L⁻ᵀ. */
export function choleskyInverse(n: i32, l: usize, ldl: i32): void {
  const padded = (n + 3) & ~3;
  packTriangle(n, l, 8, ldl);
  for (let i = 0; i < n; i += 4) {
    const u = rightPanel + 8 * i * padded;
    clear(u, i, padded);
    for (let r = 0; r < 4; r++) store<f64>(u + 32 * i + 40 * r, 1);
    solveSliver(u, i, n);
    for (let j = 0; j <= i; j += 4) {
      const earlier = rightPanel + 8 * j * padded;
      multiplyPartOfTile(
        n - i,
        n - j,
        i - j,
        n - i,
        1,
        u + 32 * i,
        earlier + 32 * i,
        0,
        l + 8 * i + j * ldl,
        ldl,
      );
    }
  }
}
