/**
 * C ← C + op(A) B for small tiles stored by rows, where C is m × n and B is k × n.
 */
export function addTileProduct(
  m: number,
  n: number,
  k: number,
  a: Float64Array,
  aAt: number,
  transposed: boolean,
  b: Float64Array,
  bAt: number,
  c: Float64Array,
  cAt: number,
): void {
  const rowStep = transposed ? 1 : k;
  const innerStep = transposed ? m : 1;
  if (n === 3 && k === 3) {
    for (let r = 0, p = aAt, q = cAt; r < m; r++, p += rowStep, q += 3) {
      const a0 = a[p];
      const a1 = a[p + innerStep];
      const a2 = a[p + 2 * innerStep];
      c[q] += a0 * b[bAt] + a1 * b[bAt + 3] + a2 * b[bAt + 6];
      c[q + 1] += a0 * b[bAt + 1] + a1 * b[bAt + 4] + a2 * b[bAt + 7];
      c[q + 2] += a0 * b[bAt + 2] + a1 * b[bAt + 5] + a2 * b[bAt + 8];
    }
    return;
  }
  for (let r = 0; r < m; r++) {
    for (let l = 0; l < k; l++) {
      const factor = a[aAt + r * rowStep + l * innerStep];
      for (let j = 0; j < n; j++) c[cAt + r * n + j] += factor * b[bAt + l * n + j];
    }
  }
}

/** C ← C + α B, for tiles of `area` entries. */
export function addTile(
  area: number,
  alpha: number,
  b: Float64Array,
  bAt: number,
  c: Float64Array,
  cAt: number,
): void {
  for (let k = 0; k < area; k++) c[cAt + k] += alpha * b[bAt + k];
}
