// The implicit QR iteration with Wilkinson's shift (Golub and Van Loan 2013, section 8.3).

/**
 * Plane rotations that are yet to be applied to the eigenvectors. A sweep over the columns `low`
 * to `high` is recorded as those two numbers, and then the cosine and sine of each rotation.
 */
export interface RotationLog {
  /** Room for at least one sweep: twice the order. */
  readonly entries: Float64Array;
  apply(length: number): void;
}

function sweep(
  low: number,
  high: number,
  d: Float64Array,
  e: Float64Array,
  log: Float64Array,
  at: number,
): number {
  const gap = (d[high - 1] - d[high]) / (2 * e[high - 1]);
  const root = Math.sqrt(gap * gap + 1);
  let x = d[low] - d[high] + e[high - 1] / (gap < 0 ? gap - root : gap + root);
  let bulge = e[low];
  log[at++] = low;
  log[at++] = high;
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
    log[at++] = c;
    log[at++] = s;
  }
  return at;
}

/** Overwrites d with the eigenvalues, in no order, of the normalised tridiagonal matrix (d, e). */
export function tridiagonalQr(n: number, d: Float64Array, e: Float64Array, log: RotationLog): void {
  let length = 0;
  for (let high = n - 1, sweeps = 0; high > 0; ) {
    let low = high;
    while (low > 0) {
      const negligible = 1e-16 * (Math.abs(d[low - 1]) + Math.abs(d[low])) + 1e-100;
      if (!(Math.abs(e[low - 1]) > negligible)) break;
      low--;
    }
    if (low > 0) e[low - 1] = 0;
    if (low === high) {
      high--;
      continue;
    }
    if (sweeps++ > 60 * n) throw new Error("the tridiagonal QR iteration did not converge");
    if (length + 2 * (high - low + 1) > log.entries.length) {
      log.apply(length);
      length = 0;
    }
    length = sweep(low, high, d, e, log.entries, length);
  }
  log.apply(length);
}

/** Applies the first `length` entries of a log to the columns of Z, of order n. */
export function applyRotations(
  n: number,
  z: Float64Array,
  ldz: number,
  log: Float64Array,
  length: number,
): void {
  for (let at = 0; at < length; ) {
    const low = log[at++] | 0;
    const high = log[at++] | 0;
    for (let j = low; j < high; j++) {
      const c = log[at++];
      const s = log[at++];
      for (let i = j * ldz, end = i + n; i < end; i++) {
        const left = z[i];
        z[i] = c * left + s * z[i + ldz];
        z[i + ldz] = c * z[i + ldz] - s * left;
      }
    }
  }
}
