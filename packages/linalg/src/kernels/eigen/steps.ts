// What the plain and the blocked symmetric eigensolvers have in common.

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

/**
 * Overwrites the vector x = a[start … end) with v such that the reflection I − v vᵀ maps x to a
 * multiple of the first axis, and returns that multiple.
 */
export function makeReflector(a: Float64Array, start: number, end: number): number {
  const head = a[start];
  let tail = 0;
  for (let i = start + 1; i < end; i++) tail += a[i] * a[i];
  if (tail < 1e-280) {
    for (let i = start; i < end; i++) a[i] = 0;
    return head;
  }
  const norm = Math.sqrt(head * head + tail);
  const image = head > 0 ? -norm : norm;
  const scale = 1 / Math.sqrt(norm * (norm + Math.abs(head)));
  a[start] = head - image;
  for (let i = start; i < end; i++) a[i] *= scale;
  return image;
}

/** Scales the values back and sorts them, along with the first `rows` rows of their vectors. */
export function finish(
  n: number,
  values: Float64Array,
  scale: number,
  rows: number,
  z: Float64Array,
  ldz: number,
): void {
  for (let j = 0; j < n; j++) {
    let least = j;
    for (let i = j + 1; i < n; i++) if (values[i] < values[least]) least = i;
    swap(values, j, least);
    values[j] *= scale;
    if (least !== j) for (let i = 0; i < rows; i++) swap(z, i + j * ldz, i + least * ldz);
  }
}

function swap(x: Float64Array, i: number, j: number): void {
  const kept = x[i];
  x[i] = x[j];
  x[j] = kept;
}
