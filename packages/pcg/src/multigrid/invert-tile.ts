/** A pivot below this share of its diagonal entry is rounding: its unknown depends on the others. */
const DEPENDENT = 1e-13;
const NEGATIVE = -1e-6;
const diagonal = new Float64Array(3);

/**
 * Inverts a symmetric tile in place by Gauss-Jordan steps. Dependent unknowns get zero rows and
 * columns. False if the tile is clearly not positive semidefinite, or not finite.
 */
export function invertTile(t: number, a: Float64Array, at: number): boolean {
  for (let k = 0; k < t; k++) diagonal[k] = Math.abs(a[at + k * t + k]);
  for (let k = 0; k < t; k++) {
    const pivot = a[at + k * t + k];
    if (!(pivot >= NEGATIVE * diagonal[k] && Number.isFinite(pivot))) return false;
    const inverse = pivot > DEPENDENT * diagonal[k] ? 1 / pivot : 0;
    a[at + k * t + k] = 1;
    for (let c = 0; c < t; c++) a[at + k * t + c] *= inverse;
    for (let r = 0; r < t; r++) {
      if (r === k) continue;
      const factor = a[at + r * t + k];
      a[at + r * t + k] = 0;
      for (let c = 0; c < t; c++) a[at + r * t + c] -= factor * a[at + k * t + c];
    }
  }
  return true;
}
