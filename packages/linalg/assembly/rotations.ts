// Many sweeps of plane rotations on eight rows at a time, which stay in cache throughout
// (Van Zee, van de Geijn and Quintana-Ortí 2014).
import { leftPanel } from "./scratch";
import { multiplyAdd, packSliver, unpackSliver } from "./tile";

/** Stores the finished left column of a rotation at `at`, and returns the new right one. */
function turn(at: usize, left: v128, c: v128, s: v128): v128 {
  const right = v128.load(at, 32);
  v128.store(at, multiplyAdd(c, left, f64x2.mul(s, right)));
  return f64x2.sub(f64x2.mul(c, right), f64x2.mul(s, left));
}

/** Turns the columns `low` to `high` of two slivers by the cosines and sines at `angles`. */
function sweep(upper: usize, lower: usize, low: i32, high: i32, angles: usize): void {
  let p = upper + 32 * low;
  let q = lower + 32 * low;
  let z0 = v128.load(p);
  let z1 = v128.load(p, 16);
  let z2 = v128.load(q);
  let z3 = v128.load(q, 16);
  for (const end = upper + 32 * high; p < end; p += 32, q += 32, angles += 16) {
    const c = v128.load64_splat(angles);
    const s = v128.load64_splat(angles, 8);
    z0 = inline.always(turn(p, z0, c, s));
    z1 = inline.always(turn(p + 16, z1, c, s));
    z2 = inline.always(turn(q, z2, c, s));
    z3 = inline.always(turn(q + 16, z3, c, s));
  }
  v128.store(p, z0);
  v128.store(p, z1, 16);
  v128.store(q, z2);
  v128.store(q, z3, 16);
}

/** Applies a log of sweeps to the m × n matrix Z. Each is low, high, then its cosines and sines. */
export function rotateRows(m: i32, n: i32, z: usize, ldz: i32, log: usize, length: i32): void {
  const upper = leftPanel;
  const lower = upper + 32 * n;
  for (let i = 0; i < m; i += 8) {
    const second = i + 4 < m ? i + 4 : i;
    packSliver(upper, m - i, n, z + 8 * i, 8, ldz);
    packSliver(lower, m - second, n, z + 8 * second, 8, ldz);
    for (let at = log; at < log + 8 * length; ) {
      const low = i32(load<f64>(at));
      const high = i32(load<f64>(at, 8));
      sweep(upper, lower, low, high, at + 16);
      at += 16 * (high - low + 1);
    }
    unpackSliver(upper, m - i, n, z + 8 * i, 8, ldz);
    unpackSliver(lower, m - second, n, z + 8 * second, 8, ldz);
  }
}
