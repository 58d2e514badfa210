// Householder's reduction to tridiagonal form (Golub and Van Loan 2013, section 8.3), in plain
// loops. Reflector j is I − v vᵀ, with v kept below the diagonal of column j.
import { finish, makeReflector, normalise } from "./steps.ts";
import { applyRotations, tridiagonalQr } from "./tridiagonal-qr.ts";

let subdiagonal = new Float64Array(0);
let entries = new Float64Array(0);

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

export function unblockedEigen(
  n: number,
  a: Float64Array,
  lda: number,
  values: Float64Array,
  vectors: boolean,
): void {
  if (subdiagonal.length < n)
    [subdiagonal, entries] = [new Float64Array(n), new Float64Array(32 * n)];
  const scale = normalise(n, a, lda);
  for (let j = 0; j < n; j++) {
    values[j] = a[j + j * lda];
    if (j === n - 1) break;
    subdiagonal[j] = makeReflector(a, j + 1 + j * lda, n + j * lda);
    reflectBothSides(j + 1, n, a, lda, j * lda, values);
  }
  if (vectors) formQ(n, a, lda);
  const apply = (length: number) => vectors && applyRotations(n, a, lda, entries, length);
  tridiagonalQr(n, values, subdiagonal, { entries, apply });
  finish(n, values, scale, vectors ? n : 0, a, lda);
}
