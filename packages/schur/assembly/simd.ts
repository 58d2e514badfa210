export function integer(array: usize, k: i32): i32 {
  return load<i32>(array + 4 * k);
}

export function addScaled(sum: v128, factor: v128, term: v128): v128 {
  return f64x2.add(sum, f64x2.mul(factor, term));
}

/** Writes the first entries of two vectors side by side, and their second ones a `pitch` further on. */
export function storeRows(to: usize, pitch: i32, left: v128, right: v128): void {
  v128.store(to, v128.shuffle<f64>(left, right, 0, 2));
  v128.store(to + pitch, v128.shuffle<f64>(left, right, 1, 3));
}
