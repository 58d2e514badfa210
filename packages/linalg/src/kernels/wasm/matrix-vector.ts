// Operations that read each entry of a matrix once. Copying it for WebAssembly would take as long
// as these loops, which work on four columns at a time.

/** y ← y + α A x, where A is m × n, each operand starts at an offset, and x has a step. */
export function addProduct(
  m: number,
  n: number,
  alpha: number,
  a: Float64Array,
  a0: number,
  lda: number,
  x: Float64Array,
  x0: number,
  step: number,
  y: Float64Array,
  y0: number,
): void {
  const end = y0 + m;
  let j = 0;
  for (; j + 4 <= n; j += 4) {
    const p = alpha * x[x0 + j * step];
    const q = alpha * x[x0 + (j + 1) * step];
    const r = alpha * x[x0 + (j + 2) * step];
    const s = alpha * x[x0 + (j + 3) * step];
    for (let i = y0, at = a0 + j * lda; i < end; i++, at++) {
      const second = (at + lda) | 0;
      const third = (second + lda) | 0;
      y[i] += p * a[at] + q * a[second] + (r * a[third] + s * a[(third + lda) | 0]);
    }
  }
  for (; j < n; j++) {
    const p = alpha * x[x0 + j * step];
    for (let i = y0, at = a0 + j * lda; i < end; i++, at++) y[i] += p * a[at];
  }
}

/** y ← y + α Aᵀ x, where A is m × n and each operand starts at an offset. */
export function addTransposedProduct(
  m: number,
  n: number,
  alpha: number,
  a: Float64Array,
  a0: number,
  lda: number,
  x: Float64Array,
  x0: number,
  y: Float64Array,
  y0: number,
): void {
  const end = x0 + m;
  let j = 0;
  for (; j + 4 <= n; j += 4) {
    let p = 0;
    let q = 0;
    let r = 0;
    let s = 0;
    for (let i = x0, at = a0 + j * lda; i < end; i++, at++) {
      const xi = x[i];
      const second = (at + lda) | 0;
      const third = (second + lda) | 0;
      p += xi * a[at];
      q += xi * a[second];
      r += xi * a[third];
      s += xi * a[(third + lda) | 0];
    }
    y[y0 + j] += alpha * p;
    y[y0 + j + 1] += alpha * q;
    y[y0 + j + 2] += alpha * r;
    y[y0 + j + 3] += alpha * s;
  }
  for (; j < n; j++) {
    let p = 0;
    for (let i = x0, at = a0 + j * lda; i < end; i++, at++) p += x[i] * a[at];
    y[y0 + j] += alpha * p;
  }
}

/** x ← L⁻¹ x. */
export function solveForward(n: number, l: Float64Array, ldl: number, x: Float64Array): void {
  for (let first = 0; first < n; first += 4) {
    const end = Math.min(first + 4, n);
    for (let j = first; j < end; j++) {
      x[j] /= l[j + j * ldl];
      for (let i = j + 1; i < end; i++) x[i] -= x[j] * l[i + j * ldl];
    }
    addProduct(n - end, end - first, -1, l, end + first * ldl, ldl, x, first, 1, x, end);
  }
}

/** x ← L⁻ᵀ x. */
export function solveBackward(n: number, l: Float64Array, ldl: number, x: Float64Array): void {
  for (let first = (n - 1) & ~3; first >= 0; first -= 4) {
    const end = Math.min(first + 4, n);
    addTransposedProduct(n - end, end - first, -1, l, end + first * ldl, ldl, x, end, x, first);
    for (let j = end - 1; j >= first; j--) {
      for (let i = j + 1; i < end; i++) x[j] -= x[i] * l[i + j * ldl];
      x[j] /= l[j + j * ldl];
    }
  }
}

/** Adds the share of A x that is due to the four columns from j, below their diagonal block. */
function addColumnTails(
  j: number,
  n: number,
  a: Float64Array,
  lda: number,
  x: Float64Array,
  y: Float64Array,
): void {
  const x0 = x[j];
  const x1 = x[j + 1];
  const x2 = x[j + 2];
  const x3 = x[j + 3];
  let p = 0;
  let q = 0;
  let r = 0;
  let s = 0;
  for (let i = j + 4, at = i + j * lda; i < n; i++, at++) {
    const second = (at + lda) | 0;
    const third = (second + lda) | 0;
    const a0 = a[at];
    const a1 = a[second];
    const a2 = a[third];
    const a3 = a[(third + lda) | 0];
    const xi = x[i];
    p += a0 * xi;
    q += a1 * xi;
    r += a2 * xi;
    s += a3 * xi;
    y[i] += a0 * x0 + a1 * x1 + (a2 * x2 + a3 * x3);
  }
  y[j] += p;
  y[j + 1] += q;
  y[j + 2] += r;
  y[j + 3] += s;
}

export function symv(
  n: number,
  a: Float64Array,
  lda: number,
  x: Float64Array,
  y: Float64Array,
): void {
  y.fill(0, 0, n);
  for (let first = 0; first < n; first += 4) {
    const end = Math.min(first + 4, n);
    for (let j = first; j < end; j++) {
      y[j] += a[j + j * lda] * x[j];
      for (let i = j + 1; i < end; i++) {
        y[j] += a[i + j * lda] * x[i];
        y[i] += a[i + j * lda] * x[j];
      }
    }
    if (end < n) addColumnTails(first, n, a, lda, x, y);
  }
}
