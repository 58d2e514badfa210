// Loops over runs of doubles. Addresses and lengths are in bytes, and lengths are multiples of 32.

export function integerAt(array: usize, k: i32): i32 {
  return load<i32>(array + ((<usize>k) << 2));
}

export function place(array: usize, k: i32): usize {
  return array + ((<usize>k) << 3);
}

export function dot(a: usize, b: usize, length: usize): f64 {
  let low = f64x2.splat(0);
  let high = low;
  for (let k: usize = 0; k < length; k += 32) {
    low = f64x2.add(low, f64x2.mul(v128.load(a + k), v128.load(b + k)));
    high = f64x2.add(high, f64x2.mul(v128.load(a + k, 16), v128.load(b + k, 16)));
  }
  const sum = f64x2.add(low, high);
  return f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1);
}

/** y ← α x + β y. */
export function combine(alpha: f64, x: usize, beta: f64, y: usize, length: usize): void {
  const a = f64x2.splat(alpha);
  const b = f64x2.splat(beta);
  for (let k: usize = 0; k < length; k += 32) {
    const low = f64x2.add(f64x2.mul(a, v128.load(x + k)), f64x2.mul(b, v128.load(y + k)));
    const high = f64x2.add(f64x2.mul(a, v128.load(x + k, 16)), f64x2.mul(b, v128.load(y + k, 16)));
    v128.store(y + k, low);
    v128.store(y + k, high, 16);
  }
}

/** out ← Σ values[p] · (row columns[p] of u), over p from `from` to `to`. */
export function sumOfRows(
  columns: usize,
  values: usize,
  from: i32,
  to: i32,
  u: usize,
  width: usize,
  out: usize,
): void {
  for (let k: usize = 0; k < width; k += 32) {
    let low = f64x2.splat(0);
    let high = low;
    for (let p = from; p < to; p++) {
      const weight = v128.load64_splat(place(values, p));
      const row = u + k + <usize>integerAt(columns, p) * width;
      low = f64x2.add(low, f64x2.mul(weight, v128.load(row)));
      high = f64x2.add(high, f64x2.mul(weight, v128.load(row, 16)));
    }
    v128.store(out + k, low);
    v128.store(out + k, high, 16);
  }
}
