/*
 * Dense operations on matrices of a few rows, where a call into BLAS costs more than the work.
 * A matrix is column-major and named by an array and the offset of its first entry.
 */

/** C ← A B, where A(i, k) = a[ao + i ai + k ak] and B(k, j) = b[bo + k bk + j bj]. */
function product(
  n: number,
  a: Float64Array,
  ao: number,
  ai: number,
  ak: number,
  b: Float64Array,
  bo: number,
  bk: number,
  bj: number,
  c: Float64Array,
  co: number,
): void {
  if (n % 3 !== 0) {
    for (let j = 0; j < n; j++) {
      for (let i = 0; i < n; i++) {
        let sum = 0;
        for (let k = 0; k < n; k++) sum += a[ao + i * ai + k * ak] * b[bo + k * bk + j * bj];
        c[co + i + j * n] = sum;
      }
    }
    return;
  }
  for (let j = 0; j < n; j += 3) {
    for (let i = 0; i < n; i += 3) {
      let c00 = 0;
      let c10 = 0;
      let c20 = 0;
      let c01 = 0;
      let c11 = 0;
      let c21 = 0;
      let c02 = 0;
      let c12 = 0;
      let c22 = 0;
      for (let k = 0, p = ao + i * ai, q = bo + j * bj; k < n; k++, p += ak, q += bk) {
        const a0 = a[p];
        const a1 = a[p + ai];
        const a2 = a[p + ai + ai];
        const b0 = b[q];
        const b1 = b[q + bj];
        const b2 = b[q + bj + bj];
        c00 += a0 * b0;
        c10 += a1 * b0;
        c20 += a2 * b0;
        c01 += a0 * b1;
        c11 += a1 * b1;
        c21 += a2 * b1;
        c02 += a0 * b2;
        c12 += a1 * b2;
        c22 += a2 * b2;
      }
      let r = co + i + j * n;
      c[r] = c00;
      c[r + 1] = c10;
      c[r + 2] = c20;
      r += n;
      c[r] = c01;
      c[r + 1] = c11;
      c[r + 2] = c21;
      r += n;
      c[r] = c02;
      c[r + 1] = c12;
      c[r + 2] = c22;
    }
  }
}

type Product = (
  n: number,
  a: Float64Array,
  ao: number,
  b: Float64Array,
  bo: number,
  c: Float64Array,
  co: number,
) => void;

/** C ← A B. */
export const multiply: Product = (n, a, ao, b, bo, c, co) =>
  product(n, a, ao, 1, n, b, bo, 1, n, c, co);

/** C ← Aᵀ B. */
export const transposeMultiply: Product = (n, a, ao, b, bo, c, co) =>
  product(n, a, ao, n, 1, b, bo, 1, n, c, co);

/** C ← A Bᵀ. */
export const multiplyTranspose: Product = (n, a, ao, b, bo, c, co) =>
  product(n, a, ao, 1, n, b, bo, n, 1, c, co);

/** A ← (A + Aᵀ) / 2. */
export function symmetrise(n: number, a: Float64Array, ao: number): void {
  for (let j = 1; j < n; j++) {
    for (let i = 0; i < j; i++) {
      const mean = 0.5 * (a[ao + i + j * n] + a[ao + j + i * n]);
      a[ao + i + j * n] = mean;
      a[ao + j + i * n] = mean;
    }
  }
}

/** L ← the Cholesky factor of A + t D, in its lower triangle alone. False if there is none. */
export function choleskyAlong(
  n: number,
  a: Float64Array,
  d: Float64Array,
  offset: number,
  t: number,
  l: Float64Array,
): boolean {
  for (let j = 0; j < n; j++) {
    let pivot = a[offset + j + j * n] + t * d[offset + j + j * n];
    for (let k = 0; k < j; k++) pivot -= l[j + k * n] * l[j + k * n];
    if (!(pivot > 0)) return false;
    const root = Math.sqrt(pivot);
    const inverse = 1 / root;
    l[j + j * n] = root;
    for (let i = j + 1; i < n; i++) {
      let sum = a[offset + i + j * n] + t * d[offset + i + j * n];
      for (let k = 0; k < j; k++) sum -= l[i + k * n] * l[j + k * n];
      l[i + j * n] = sum * inverse;
    }
  }
  return true;
}

const MOST_SWEEPS = 30;
const NEGLIGIBLE = 1e-26;

/**
 * Jacobi's method: leaves the eigenvalues of the symmetric A on its diagonal, and multiplies V from
 * the right by the eigenvectors.
 */
export function diagonalise(n: number, a: Float64Array, v: Float64Array): void {
  for (let sweep = 0, rotated = true; rotated && sweep < MOST_SWEEPS; sweep++) {
    rotated = false;
    for (let p = 0; p < n - 1; p++) {
      for (let q = p + 1; q < n; q++) {
        const pn = p * n;
        const qn = q * n;
        const apq = a[p + qn];
        const app = a[p + pn];
        const aqq = a[q + qn];
        if (!(apq * apq > NEGLIGIBLE * Math.abs(app * aqq))) continue;
        rotated = true;
        const half = 0.5 * (aqq - app);
        const radius = Math.sqrt(half * half + apq * apq);
        const t = apq / (half >= 0 ? half + radius : half - radius);
        const c = 1 / Math.sqrt(1 + t * t);
        const s = t * c;
        for (let k = 0; k < n; k++) {
          const x = a[k + pn];
          const y = a[k + qn];
          const first = c * x - s * y;
          const second = s * x + c * y;
          const vx = v[k + pn];
          const vy = v[k + qn];
          v[k + pn] = c * vx - s * vy;
          v[k + qn] = s * vx + c * vy;
          if (k === p || k === q) continue;
          a[k + pn] = first;
          a[p + k * n] = first;
          a[k + qn] = second;
          a[q + k * n] = second;
        }
        a[p + pn] = app - t * apq;
        a[q + qn] = aqq + t * apq;
        a[p + qn] = 0;
        a[q + pn] = 0;
      }
    }
  }
}
