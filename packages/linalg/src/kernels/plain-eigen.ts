// Householder reduction and the implicit QR iteration with Wilkinson's shift
// (Golub and Van Loan 2013, section 8.3), unblocked.

let scratch = new Float64Array(0);

/**
 * Reduces A to the tridiagonal (d, e) = Qᵀ A Q. Reflector j is I − v vᵀ, with v left below the
 * diagonal of column j.
 */
function tridiagonalise(
  n: number,
  a: Float64Array,
  lda: number,
  d: Float64Array,
  e: Float64Array,
): void {
  for (let j = 0; j < n; j++) {
    const v = j * lda;
    d[j] = a[v + j];
    if (j === n - 1) break;
    const head = a[v + j + 1];
    let tail = 0;
    for (let i = j + 2; i < n; i++) tail += a[v + i] * a[v + i];
    if (tail < 1e-280) {
      e[j] = head;
      for (let i = j + 1; i < n; i++) a[v + i] = 0;
      continue;
    }
    const norm = Math.sqrt(head * head + tail);
    e[j] = head > 0 ? -norm : norm;
    a[v + j + 1] = head - e[j];
    const scale = 1 / Math.sqrt(norm * (norm + Math.abs(head)));
    for (let i = j + 1; i < n; i++) a[v + i] *= scale;
    reflectBothSides(j + 1, n, a, lda, v, d);
  }
}

/** A ← (I − v vᵀ) A (I − v vᵀ) on rows and columns from `first`, using that part of w as scratch. */
function reflectBothSides(
  first: number,
  n: number,
  a: Float64Array,
  lda: number,
  v: number,
  w: Float64Array,
): void {
  for (let i = first; i < n; i++) w[i] = 0;
  let half = 0;
  for (let j = first; j < n; j++) {
    let sum = a[j + j * lda] * a[v + j];
    for (let i = j + 1; i < n; i++) {
      sum += a[i + j * lda] * a[v + i];
      w[i] += a[i + j * lda] * a[v + j];
    }
    w[j] += sum;
    half += 0.5 * w[j] * a[v + j];
  }
  for (let i = first; i < n; i++) w[i] -= half * a[v + i];
  for (let j = first; j < n; j++) {
    for (let i = j; i < n; i++) a[i + j * lda] -= a[v + i] * w[j] + w[i] * a[v + j];
  }
}

/** Overwrites the reflectors with their product Q, from the last one back. */
function formQ(n: number, a: Float64Array, lda: number): void {
  for (let j = n - 1; j >= 0; j--) {
    const v = j * lda;
    for (let q = (j + 1) * lda; q < n * lda; q += lda) {
      let sum = 0;
      for (let i = j + 1; i < n; i++) sum += a[v + i] * a[q + i];
      for (let i = j + 1; i < n; i++) a[q + i] -= sum * a[v + i];
    }
    for (let i = 0; i < n; i++) a[v + i] = i === j ? 1 : 0;
  }
}

/** One shifted QR sweep over rows `low` to `high`, whose rotations also turn `rows` rows of Z. */
function sweep(
  low: number,
  high: number,
  d: Float64Array,
  e: Float64Array,
  rows: number,
  z: Float64Array,
  ldz: number,
): void {
  const gap = (d[high - 1] - d[high]) / (2 * e[high - 1]);
  const root = Math.sqrt(gap * gap + 1);
  let x = d[low] - d[high] + e[high - 1] / (gap < 0 ? gap - root : gap + root);
  let bulge = e[low];
  for (let j = low; j < high; j++) {
    let r = Math.sqrt(x * x + bulge * bulge);
    if (r < 1e-140) r = Math.hypot(x, bulge);
    const c = r === 0 ? 1 : x / r;
    const s = r === 0 ? 0 : bulge / r;
    if (j > low) e[j - 1] = r;
    const t = s * (d[j + 1] - d[j]) + 2 * c * e[j];
    d[j] += s * t;
    d[j + 1] -= s * t;
    x = c * t - e[j];
    e[j] = x;
    if (j + 1 < high) {
      bulge = s * e[j + 1];
      e[j + 1] *= c;
    }
    for (let i = j * ldz, end = i + rows; i < end; i++) {
      const left = z[i];
      z[i] = c * left + s * z[i + ldz];
      z[i + ldz] = c * z[i + ldz] - s * left;
    }
  }
}

/**
 * Overwrites d with the ascending eigenvalues of the tridiagonal (d, e), whose norm is near 1, and
 * multiplies `rows` rows of Z by its eigenvectors.
 */
export function tridiagonalQr(
  n: number,
  d: Float64Array,
  e: Float64Array,
  rows: number,
  z: Float64Array,
  ldz: number,
): void {
  for (let high = n - 1, sweeps = 0; high > 0; ) {
    let low = high;
    while (low > 0) {
      const negligible = 1e-16 * (Math.abs(d[low - 1]) + Math.abs(d[low])) + 1e-100;
      if (!(Math.abs(e[low - 1]) > negligible)) break;
      low--;
    }
    if (low > 0) e[low - 1] = 0;
    if (low === high) high--;
    else if (sweeps++ < 60 * n) sweep(low, high, d, e, rows, z, ldz);
    else throw new Error("the tridiagonal QR iteration did not converge");
  }
  for (let j = 0; j < n; j++) {
    let least = j;
    for (let i = j + 1; i < n; i++) if (d[i] < d[least]) least = i;
    if (least === j) continue;
    swap(d, j, least);
    for (let i = 0; i < rows; i++) swap(z, i + j * ldz, i + least * ldz);
  }
}

function swap(x: Float64Array, i: number, j: number): void {
  const kept = x[i];
  x[i] = x[j];
  x[j] = kept;
}

/** Divides a lower triangle by a power of two near its largest entry, and returns that power. */
export function normalise(n: number, a: Float64Array, lda: number): number {
  let largest = 0;
  for (let j = 0; j < n; j++) {
    for (let i = j; i < n; i++) largest = Math.max(largest, Math.abs(a[i + j * lda]));
  }
  if (largest === 0 || (largest > 1e-20 && largest < 1e20)) return 1;
  const scale = 2 ** Math.min(1023, Math.floor(Math.log2(largest)));
  for (let j = 0; j < n; j++) for (let i = j; i < n; i++) a[i + j * lda] /= scale;
  return scale;
}

export function plainEigen(
  n: number,
  a: Float64Array,
  lda: number,
  values: Float64Array,
  vectors: boolean,
): void {
  if (scratch.length < n) scratch = new Float64Array(2 * n);
  const scale = normalise(n, a, lda);
  tridiagonalise(n, a, lda, values, scratch);
  if (vectors) formQ(n, a, lda);
  tridiagonalQr(n, values, scratch, vectors ? n : 0, a, lda);
  for (let i = 0; i < n; i++) values[i] *= scale;
}
