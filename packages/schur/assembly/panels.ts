// Sparse operations on dense matrices of order n, twelve columns at a time. A panel holds such
// columns row after row, so that a sparse entry meets twelve adjacent numbers. Its rows are padded
// to a multiple of twelve. Every `usize` is an address.
import { addScaled } from "./simd";

/** Six registers of sums and six of terms. With more, an x86 processor runs out. */
const WIDTH = 12;
const ROW_BYTES = 8 * WIDTH;

/** Copies the columns from `a` on into a panel. Where n is odd, one row more is read and written. */
export function packPanel(n: i32, a: usize, panel: usize): void {
  const pitch = 8 * n;
  for (let i = 0; i < n; i += 2) {
    let from = a + 8 * i;
    for (let to = panel + i * ROW_BYTES, end = to + ROW_BYTES; to < end; to += 16) {
      const left = v128.load(from);
      const right = v128.load(from + pitch);
      v128.store(to, v128.shuffle<f64>(left, right, 0, 2));
      v128.store(to, v128.shuffle<f64>(left, right, 1, 3), ROW_BYTES);
      from += 2 * pitch;
    }
  }
}

/** The columns of the identity, from column `first` on. */
export function unitPanel(n: i32, first: i32, panel: usize): void {
  const zero = f64x2.splat(0);
  for (let to = panel, end = to + n * ROW_BYTES; to < end; to += 16) v128.store(to, zero);
  for (let j = first; j < min(n, first + WIDTH); j++) {
    store<f64>(panel + j * ROW_BYTES + 8 * (j - first), 1);
  }
}

/**
 * For k = 0 … n − 1 in turn: row `target[k]` of `to` becomes `scale[k]` times the sum of itself, if
 * `keep`, and of `value[p]` times row `index[p]` of `from`, for p from `start[k]` to `start[k + 1]`.
 * With two panels that is a product, and with one a triangular solve.
 */
export function sweepPanel(
  n: i32,
  keep: bool,
  target: usize,
  scale: usize,
  start: usize,
  index: usize,
  value: usize,
  from: usize,
  to: usize,
): void {
  for (let k = 0, p = 0; k < n; k++) {
    const own = to + ROW_BYTES * load<i32>(target + 4 * k);
    let s0 = f64x2.splat(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    let s4 = s0;
    let s5 = s0;
    if (keep) {
      s0 = v128.load(own);
      s1 = v128.load(own, 16);
      s2 = v128.load(own, 32);
      s3 = v128.load(own, 48);
      s4 = v128.load(own, 64);
      s5 = v128.load(own, 80);
    }
    for (const end = load<i32>(start + 4 * k, 4); p < end; p++) {
      const row = from + ROW_BYTES * load<i32>(index + 4 * p);
      const factor = v128.load64_splat(value + 8 * p);
      s0 = addScaled(s0, factor, v128.load(row));
      s1 = addScaled(s1, factor, v128.load(row, 16));
      s2 = addScaled(s2, factor, v128.load(row, 32));
      s3 = addScaled(s3, factor, v128.load(row, 48));
      s4 = addScaled(s4, factor, v128.load(row, 64));
      s5 = addScaled(s5, factor, v128.load(row, 80));
    }
    const factor = v128.load64_splat(scale + 8 * k);
    v128.store(own, f64x2.mul(factor, s0));
    v128.store(own, f64x2.mul(factor, s1), 16);
    v128.store(own, f64x2.mul(factor, s2), 32);
    v128.store(own, f64x2.mul(factor, s3), 48);
    v128.store(own, f64x2.mul(factor, s4), 64);
    v128.store(own, f64x2.mul(factor, s5), 80);
  }
}

/** Writes twelve columns of T + Tᵀ, from column `first` on, one after the other. */
function addMirror(height: i32, first: i32, t: usize, columns: usize): void {
  const pitch = 8 * height;
  for (let top = 0; top < height; top += WIDTH) {
    const own = t + first * pitch + top * ROW_BYTES;
    const mirror = t + top * pitch + first * ROW_BYTES;
    for (let j = 0; j < WIDTH; j += 2) {
      for (let i = 0; i < WIDTH; i += 2) {
        const upper = v128.load(own + i * ROW_BYTES + 8 * j);
        const lower = v128.load(own + i * ROW_BYTES + 8 * j, ROW_BYTES);
        const from = mirror + j * ROW_BYTES + 8 * i;
        const to = columns + j * pitch + 8 * (top + i);
        v128.store(to, f64x2.add(v128.shuffle<f64>(upper, lower, 0, 2), v128.load(from)));
        const next = v128.load(from, ROW_BYTES);
        v128.store(to + pitch, f64x2.add(v128.shuffle<f64>(upper, lower, 1, 3), next));
      }
    }
  }
}

/**
 * out ← α A + β B + γ (T + Tᵀ) / 2 in the twelve columns from `first` on. T is stored as panels of
 * `height` rows, and `scratch` has room for one.
 */
export function foldPanel(
  n: i32,
  height: i32,
  first: i32,
  t: usize,
  scratch: usize,
  out: usize,
  alpha: f64,
  a: usize,
  beta: f64,
  b: usize,
  gamma: f64,
): void {
  addMirror(height, first, t, scratch);
  const ofA = f64x2.splat(alpha);
  const ofB = f64x2.splat(beta);
  const ofSum = f64x2.splat(gamma / 2);
  for (let j = first; j < min(n, first + WIDTH); j++) {
    let from = scratch + 8 * (j - first) * height;
    for (let at: usize = 8 * j * n, end = at + 8 * n; at < end; at += 16, from += 16) {
      const rest = addScaled(f64x2.mul(ofA, v128.load(a + at)), ofB, v128.load(b + at));
      const sum = addScaled(rest, ofSum, v128.load(from));
      if (at + 8 < end) v128.store(out + at, sum);
      else store<f64>(out + at, f64x2.extract_lane(sum, 0));
    }
  }
}

/** Y ← Y + α D in the twelve columns from `first` on, with a copy of their lower triangle. */
export function addColumns(n: i32, first: i32, y: usize, alpha: f64, d: usize, copy: usize): void {
  for (let j = first; j < min(n, first + WIDTH); j++) {
    let at: usize = 8 * j * n;
    for (const end = at + 8 * j; at < end; at += 8) {
      store<f64>(y + at, load<f64>(y + at) + alpha * load<f64>(d + at));
    }
    for (const end = at + 8 * (n - j); at < end; at += 8) {
      const sum = load<f64>(y + at) + alpha * load<f64>(d + at);
      store<f64>(y + at, sum);
      store<f64>(copy + at, sum);
    }
  }
}
