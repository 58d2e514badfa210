/** Mirror entries lie far apart in memory, so they are visited in tiles that fit the cache. */
const TILE = 16;

/** Replaces each pair of mirror entries by blends that take the given shares of the upper one. */
function blend(n: number, a: Float64Array, intoLower: number, intoUpper: number): void {
  for (let j0 = 0; j0 < n; j0 += TILE) {
    const jEnd = Math.min(n, j0 + TILE);
    for (let i0 = j0; i0 < n; i0 += TILE) {
      const iEnd = Math.min(n, i0 + TILE);
      for (let j = j0; j < jEnd; j++) {
        for (let i = Math.max(i0, j + 1); i < iEnd; i++) {
          const lower = a[i + j * n];
          const upper = a[j + i * n];
          a[i + j * n] = (1 - intoLower) * lower + intoLower * upper;
          a[j + i * n] = (1 - intoUpper) * lower + intoUpper * upper;
        }
      }
    }
  }
}

/** A ← (A + Aᵀ) / 2. */
export const symmetrise = (n: number, a: Float64Array): void => blend(n, a, 0.5, 0.5);

/** Copies the lower triangle onto the upper, which must be finite. */
export const mirrorLower = (n: number, a: Float64Array): void => blend(n, a, 0, 0);

export const transpose = (n: number, a: Float64Array): void => blend(n, a, 1, 0);
