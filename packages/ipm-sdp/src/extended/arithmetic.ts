/**
 * Double-double arithmetic (Dekker, 1971): a number is the sum of a double and a second one below
 * its last digit, which gives about 32 digits. Number k of an array is at 2 k and 2 k + 1.
 */
export type Wide = Float64Array;

/** Splits a double into halves whose products are exact. */
const SPLITTER = 2 ** 27 + 1;

export const ONE: Wide = /* @__PURE__ */ Float64Array.of(1, 0);

export const zeros = (length: number): Wide => new Float64Array(2 * length);

export function widen(values: ArrayLike<number>): Wide {
  const wide = zeros(values.length);
  for (let k = 0; k < values.length; k++) wide[2 * k] = values[k];
  return wide;
}

/** The nearest doubles. */
export function narrow(wide: Wide, out = new Float64Array(wide.length / 2)): Float64Array {
  for (let k = 0; k < out.length; k++) out[k] = wide[2 * k];
  return out;
}

/** a b − p exactly, where p is the rounded product. */
function productError(a: number, b: number, p: number): number {
  const sa = SPLITTER * a;
  const sb = SPLITTER * b;
  const aHigh = sa - (sa - a);
  const bHigh = sb - (sb - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - p + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** a + b − s exactly, where s is the rounded sum. */
function sumError(a: number, b: number, s: number): number {
  const v = s - a;
  return a - (s - v) + (b - v);
}

function store(y: Wide, k: number, high: number, low: number): void {
  const sum = high + low;
  y[2 * k] = sum;
  y[2 * k + 1] = sumError(high, low, sum);
}

/** y[k] ← y[k] + high + low. */
export function addTo(y: Wide, k: number, high: number, low: number): void {
  const old = y[2 * k];
  const sum = old + high;
  store(y, k, sum, sumError(old, high, sum) + low + y[2 * k + 1]);
}

/** y[k] ← y[k] + a x[i], for a double a. */
export function addMultiple(y: Wide, k: number, a: number, x: Wide, i: number): void {
  const p = a * x[2 * i];
  addTo(y, k, p, productError(a, x[2 * i], p) + a * x[2 * i + 1]);
}

/** y[k …] ← y[k …] + a x[i …] over n numbers, by default all. */
export function axpy(a: number, x: Wide, y: Wide, n = x.length / 2, i = 0, k = 0): void {
  for (let t = 0; t < n; t++) addMultiple(y, k + t, a, x, i + t);
}

/** y[k] ← y[k] + sign · Σ a[i + t] b[j + t] over n terms, with a sign of ±1. */
export function addDot(
  y: Wide,
  k: number,
  sign: number,
  n: number,
  a: Wide,
  i: number,
  b: Wide,
  j: number,
): void {
  let high = 0;
  let low = 0;
  for (let p = 2 * i, q = 2 * j, end = p + 2 * n; p < end; p += 2, q += 2) {
    const product = a[p] * b[q];
    const sum = high + product;
    const cross = a[p] * b[q + 1] + a[p + 1] * b[q];
    low += sumError(high, product, sum) + (productError(a[p], b[q], product) + cross);
    high = sum;
  }
  addTo(y, k, sign * high, sign * low);
}

/** y[k …] ← y[k …] − a[j] x[i …] over n numbers. */
export function subtractMultiple(
  y: Wide,
  k: number,
  n: number,
  a: Wide,
  j: number,
  x: Wide,
  i: number,
): void {
  const high = -a[2 * j];
  const low = -a[2 * j + 1];
  for (let t = 0, p = 2 * i; t < n; t++, p += 2) {
    const product = high * x[p];
    addTo(y, k + t, product, productError(high, x[p], product) + high * x[p + 1] + low * x[p]);
  }
}

/** y[k] ← y[k] + Σ weights[e] x[places[e]] for e from `from` up to `to`. */
export function addSparseDot(
  y: Wide,
  k: number,
  weights: Float64Array,
  places: Int32Array,
  from: number,
  to: number,
  x: Wide,
): void {
  let high = 0;
  let low = 0;
  for (let e = from; e < to; e++) {
    const p = 2 * places[e];
    const product = weights[e] * x[p];
    const sum = high + product;
    const rest = productError(weights[e], x[p], product) + weights[e] * x[p + 1];
    low += sumError(high, product, sum) + rest;
    high = sum;
  }
  addTo(y, k, high, low);
}

/** y[k] ← y[k] / x[i]. */
export function divide(y: Wide, k: number, x: Wide, i: number): void {
  const divisor = x[2 * i];
  const q = y[2 * k] / divisor;
  const p = q * divisor;
  const rest = y[2 * k] - p - productError(q, divisor, p) + y[2 * k + 1] - q * x[2 * i + 1];
  store(y, k, q, rest / divisor);
}

/** y[k] ← √y[k], for a positive number. */
export function squareRoot(y: Wide, k: number): void {
  const root = Math.sqrt(y[2 * k]);
  const p = root * root;
  store(y, k, root, (y[2 * k] - p - productError(root, root, p) + y[2 * k + 1]) / (2 * root));
}

/** Σ a[k] b[k], rounded to a double. */
export function dot(a: Wide, b: Wide): number {
  const sum = zeros(1);
  addDot(sum, 0, 1, a.length / 2, a, 0, b, 0);
  return sum[0];
}
