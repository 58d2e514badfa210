// ⟨Fᵢ, U Fⱼ V⟩ = Σ λ μ (aᵀ U b)(aᵀ V b), where Fᵢ = Σ λ a aᵀ and Fⱼ = Σ μ b bᵀ. Every `usize` is an
// address, and the arrays are those of src/squares.ts. Eight members j share each pass over the data.
// A row of `images` holds the pair ((U b)ᵣ, (V b)ᵣ) of each.
import { addScaled, integer, storeRows } from "./simd";

const ROW_BYTES = 128;

/**
 * Writes the images of square number `slot` of `count` members, from row `firstRow` on, with its
 * weight in the first of each pair. A member with fewer squares gets zeros. Rows go eight at a time,
 * so up to seven past the end are read and written.
 */
export function spreadSquares(
  n: i32,
  firstRow: i32,
  count: i32,
  slot: i32,
  squareStart: usize,
  weight: usize,
  start: usize,
  index: usize,
  value: usize,
  u: usize,
  v: usize,
  images: usize,
): void {
  for (let i = firstRow; i < n; i += 8) {
    for (let lane = 0; lane < count; lane++) {
      let l0 = f64x2.splat(0);
      let l1 = l0;
      let l2 = l0;
      let l3 = l0;
      let r0 = l0;
      let r1 = l0;
      let r2 = l0;
      let r3 = l0;
      let own = l0;
      const t = integer(squareStart, lane) + slot;
      if (t < integer(squareStart, lane + 1)) {
        for (let k = integer(start, t), end = integer(start, t + 1); k < end; k++) {
          const at: usize = 8 * (i + n * integer(index, k));
          const factor = v128.load64_splat(value + 8 * k);
          l0 = addScaled(l0, factor, v128.load(u + at));
          l1 = addScaled(l1, factor, v128.load(u + at, 16));
          l2 = addScaled(l2, factor, v128.load(u + at, 32));
          l3 = addScaled(l3, factor, v128.load(u + at, 48));
          r0 = addScaled(r0, factor, v128.load(v + at));
          r1 = addScaled(r1, factor, v128.load(v + at, 16));
          r2 = addScaled(r2, factor, v128.load(v + at, 32));
          r3 = addScaled(r3, factor, v128.load(v + at, 48));
        }
        own = v128.load64_splat(weight + 8 * t);
      }
      const to = images + i * ROW_BYTES + 16 * lane;
      storeRows(to, ROW_BYTES, f64x2.mul(own, l0), r0);
      storeRows(to + 2 * ROW_BYTES, ROW_BYTES, f64x2.mul(own, l1), r1);
      storeRows(to + 4 * ROW_BYTES, ROW_BYTES, f64x2.mul(own, l2), r2);
      storeRows(to + 6 * ROW_BYTES, ROW_BYTES, f64x2.mul(own, l3), r3);
    }
  }
}

/** Adds a multiple of the product of each of two pairs to two adjacent numbers. */
function addProducts(to: usize, factor: v128, first: v128, second: v128): void {
  const left = v128.shuffle<f64>(first, second, 0, 2);
  const right = v128.shuffle<f64>(first, second, 1, 3);
  v128.store(to, addScaled(v128.load(to), factor, f64x2.mul(left, right)));
}

/** Adds the terms of all squares of `count` members, with the squares last spread, to their sums. */
export function gatherSquares(
  count: i32,
  squareStart: usize,
  weight: usize,
  start: usize,
  index: usize,
  value: usize,
  images: usize,
  sums: usize,
): void {
  let t = integer(squareStart, 0);
  let k = integer(start, t);
  for (let i = 1; i <= count; i++, sums += 64) {
    for (const last = integer(squareStart, i); t < last; t++) {
      // The first nonzero of a square is 1.
      let from = images + ROW_BYTES * integer(index, k++);
      let s0 = v128.load(from);
      let s1 = v128.load(from, 16);
      let s2 = v128.load(from, 32);
      let s3 = v128.load(from, 48);
      let s4 = v128.load(from, 64);
      let s5 = v128.load(from, 80);
      let s6 = v128.load(from, 96);
      let s7 = v128.load(from, 112);
      for (const end = integer(start, t + 1); k < end; k++) {
        from = images + ROW_BYTES * integer(index, k);
        const factor = v128.load64_splat(value + 8 * k);
        s0 = addScaled(s0, factor, v128.load(from));
        s1 = addScaled(s1, factor, v128.load(from, 16));
        s2 = addScaled(s2, factor, v128.load(from, 32));
        s3 = addScaled(s3, factor, v128.load(from, 48));
        s4 = addScaled(s4, factor, v128.load(from, 64));
        s5 = addScaled(s5, factor, v128.load(from, 80));
        s6 = addScaled(s6, factor, v128.load(from, 96));
        s7 = addScaled(s7, factor, v128.load(from, 112));
      }
      const own = v128.load64_splat(weight + 8 * t);
      addProducts(sums, own, s0, s1);
      addProducts(sums + 16, own, s2, s3);
      addProducts(sums + 32, own, s4, s5);
      addProducts(sums + 48, own, s6, s7);
    }
  }
}
