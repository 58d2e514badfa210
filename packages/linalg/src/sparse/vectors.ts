// The vector operations of iterative methods. Each runs over the length of `x`.

/** xᵀy. */
export function dot(x: Float64Array, y: Float64Array): number {
  const n = x.length;
  let even = 0;
  let odd = 0;
  for (let i = 1; i < n; i += 2) {
    even += x[i - 1] * y[i - 1];
    odd += x[i] * y[i];
  }
  return n % 2 === 1 ? even + odd + x[n - 1] * y[n - 1] : even + odd;
}

/** The Euclidean norm, free of overflow and underflow. */
export function norm(x: Float64Array): number {
  const square = dot(x, x);
  if (Number.isNaN(square) || (square > 1e-280 && square < 1e280)) return Math.sqrt(square);
  const largest = x.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  if (largest === 0 || largest === Number.POSITIVE_INFINITY) return largest;
  return largest * Math.sqrt(x.reduce((sum, value) => sum + (value / largest) ** 2, 0));
}

/** y ← α x + y. */
export function axpy(alpha: number, x: Float64Array, y: Float64Array): void {
  for (let i = 0; i < x.length; i++) y[i] += alpha * x[i];
}

/** y ← α x + β y. */
export function axpby(alpha: number, x: Float64Array, beta: number, y: Float64Array): void {
  for (let i = 0; i < x.length; i++) y[i] = alpha * x[i] + beta * y[i];
}

/** y ← α x. The two may be one array. */
export function scaleInto(alpha: number, x: Float64Array, y: Float64Array): void {
  for (let i = 0; i < x.length; i++) y[i] = alpha * x[i];
}

/** Fills x with numbers in (-1, 1) that depend on the seed, a positive integer, alone. */
export function fillRandom(x: Float64Array, seed: number): void {
  let state = Math.imul(seed, 0x9e3779b1) | 1;
  for (let i = 0; i < x.length; i++) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    x[i] = state / 2 ** 31;
  }
}

/** The largest magnitude; NaN if there is one. */
export function maxAbs(a: ArrayLike<number>): number {
  let largest = 0;
  for (let i = 0; i < a.length; i++) {
    const size = Math.abs(a[i]);
    if (size <= largest) continue;
    if (Number.isNaN(size)) return size;
    largest = size;
  }
  return largest;
}
