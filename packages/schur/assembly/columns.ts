// The loops of one column of ⟨Fᵢ, U Fⱼ V⟩. Every `usize` is an address, and the arrays are those of
// src/plan.ts. Eight columns share each pass over the data; their numbers are interleaved in lanes.
import { addScaled, integer, storeRows } from "./simd";

const LANES_BYTES = 64;

function number(array: usize, k: i32): f64 {
  return load<f64>(array + 8 * k);
}

/**
 * For Fⱼ = Σ l rᵀ, writes the pairs ((U l)ᵢ, (V r)ᵢ), term after term within each row i, from row
 * `firstRow` on. Rows go eight at a time, so up to seven past the end are read and written.
 */
export function spreadTerms(
  n: i32,
  firstRow: i32,
  rank: i32,
  vectorStart: usize,
  vectorIndex: usize,
  vectorValue: usize,
  u: usize,
  v: usize,
  pairs: usize,
): void {
  const pitch = 16 * rank;
  for (let i = firstRow; i < n; i += 8) {
    let k = integer(vectorStart, 0);
    for (let t = 0; t < rank; t++) {
      let l0 = f64x2.splat(0);
      let l1 = l0;
      let l2 = l0;
      let l3 = l0;
      let r0 = l0;
      let r1 = l0;
      let r2 = l0;
      let r3 = l0;
      for (const end = integer(vectorStart, 2 * t + 1); k < end; k++) {
        const from = u + 8 * (i + n * integer(vectorIndex, k));
        const factor = v128.load64_splat(vectorValue + 8 * k);
        l0 = addScaled(l0, factor, v128.load(from));
        l1 = addScaled(l1, factor, v128.load(from, 16));
        l2 = addScaled(l2, factor, v128.load(from, 32));
        l3 = addScaled(l3, factor, v128.load(from, 48));
      }
      for (const end = integer(vectorStart, 2 * t + 2); k < end; k++) {
        const from = v + 8 * (i + n * integer(vectorIndex, k));
        const factor = v128.load64_splat(vectorValue + 8 * k);
        r0 = addScaled(r0, factor, v128.load(from));
        r1 = addScaled(r1, factor, v128.load(from, 16));
        r2 = addScaled(r2, factor, v128.load(from, 32));
        r3 = addScaled(r3, factor, v128.load(from, 48));
      }
      const to = pairs + i * pitch + 16 * t;
      storeRows(to, pitch, l0, r0);
      storeRows(to + 2 * pitch, pitch, l1, r1);
      storeRows(to + 4 * pitch, pitch, l2, r2);
      storeRows(to + 6 * pitch, pitch, l3, r3);
    }
  }
}

function crossed(first: v128, second: v128): v128 {
  return f64x2.mul(first, v128.shuffle<f64>(second, second, 1, 0));
}

/** Writes T + Tᵀ at the first `count` places into a lane, for the T = U Fⱼ V whose pairs are given. */
export function fillLane(
  count: i32,
  rank: i32,
  placeRow: usize,
  placeColumn: usize,
  pairs: usize,
  lane: usize,
): void {
  const pitch = 16 * rank;
  for (let p = 0; p < count; p++, lane += LANES_BYTES) {
    let row = pairs + pitch * integer(placeRow, p);
    let column = pairs + pitch * integer(placeColumn, p);
    let sum = f64x2.splat(0);
    let left = rank;
    for (; left >= 4; left -= 4, row += 64, column += 64) {
      const first = f64x2.add(
        crossed(v128.load(row), v128.load(column)),
        crossed(v128.load(row, 16), v128.load(column, 16)),
      );
      const second = f64x2.add(
        crossed(v128.load(row, 32), v128.load(column, 32)),
        crossed(v128.load(row, 48), v128.load(column, 48)),
      );
      sum = f64x2.add(sum, f64x2.add(first, second));
    }
    for (; left > 0; left--, row += 16, column += 16) {
      sum = f64x2.add(sum, crossed(v128.load(row), v128.load(column)));
    }
    store<f64>(lane, f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1));
  }
}

/** The inner products of `count` members with all lanes. */
export function gatherLanes(
  count: i32,
  entryStart: usize,
  place: usize,
  weight: usize,
  lanes: usize,
  sums: usize,
): void {
  let e = integer(entryStart, 0);
  for (let i = 1; i <= count; i++, sums += LANES_BYTES) {
    let s0 = f64x2.splat(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    for (const end = integer(entryStart, i); e < end; e++) {
      const from = lanes + LANES_BYTES * integer(place, e);
      const factor = v128.load64_splat(weight + 8 * e);
      s0 = addScaled(s0, factor, v128.load(from));
      s1 = addScaled(s1, factor, v128.load(from, 16));
      s2 = addScaled(s2, factor, v128.load(from, 32));
      s3 = addScaled(s3, factor, v128.load(from, 48));
    }
    v128.store(sums, s0);
    v128.store(sums, s1, 16);
    v128.store(sums, s2, 32);
    v128.store(sums, s3, 48);
  }
}

/** One lane of the sums, for the first of `count` members with each of them, by pairs of entries. */
export function sumPairs(
  count: i32,
  n: i32,
  entryStart: usize,
  row: usize,
  column: usize,
  weight: usize,
  u: usize,
  v: usize,
  lane: usize,
): void {
  const first = integer(entryStart, 0);
  for (let f = first, last = integer(entryStart, 1); f < last; f++) {
    const uc = u + 8 * n * integer(row, f);
    const ud = u + 8 * n * integer(column, f);
    const vc = uc - u + v;
    const vd = ud - u + v;
    const own = number(weight, f);
    for (let i = 1, e = first, to = lane; i <= count; i++, to += LANES_BYTES) {
      let sum: f64 = 0;
      for (const end = integer(entryStart, i); e < end; e++) {
        const p = integer(row, e);
        const q = integer(column, e);
        const half = number(uc, p) * number(vd, q) + number(uc, q) * number(vd, p);
        const rest = number(ud, p) * number(vc, q) + number(ud, q) * number(vc, p);
        sum += number(weight, e) * (half + rest);
      }
      store<f64>(to, own * sum + (f === first ? 0 : load<f64>(to)));
    }
  }
}
