// Triangular solves with the m × k panel at `l[at]`, on a vector x of length m. Four columns go
// together, so that x is loaded a quarter as often.

/** x₁ ← L₁₁⁻¹ x₁, then x₂ ← x₂ − L₂₁ x₁. */
export function forwardPanel(l: Float64Array, at: number, m: number, k: number, x: Float64Array) {
  let j = 0;
  for (; j + 4 <= k; j += 4) {
    const c0 = at + j * m;
    const c1 = c0 + m;
    const c2 = c1 + m;
    const c3 = c2 + m;
    const x0 = x[j] / l[c0 + j];
    const x1 = (x[j + 1] - l[c0 + j + 1] * x0) / l[c1 + j + 1];
    const x2 = (x[j + 2] - l[c0 + j + 2] * x0 - l[c1 + j + 2] * x1) / l[c2 + j + 2];
    const known = l[c0 + j + 3] * x0 + l[c1 + j + 3] * x1 + l[c2 + j + 3] * x2;
    const x3 = (x[j + 3] - known) / l[c3 + j + 3];
    x[j] = x0;
    x[j + 1] = x1;
    x[j + 2] = x2;
    x[j + 3] = x3;
    for (let i = j + 4; i < m; i++) {
      x[i] -=
        l[(c0 + i) | 0] * x0 + l[(c1 + i) | 0] * x1 + (l[(c2 + i) | 0] * x2 + l[(c3 + i) | 0] * x3);
    }
  }
  for (; j < k; j++) {
    const column = at + j * m;
    const xj = x[j] / l[column + j];
    x[j] = xj;
    for (let i = j + 1; i < m; i++) x[i] -= l[column + i] * xj;
  }
}

/** x₁ ← L₁₁⁻ᵀ (x₁ − L₂₁ᵀ x₂). */
export function backwardPanel(l: Float64Array, at: number, m: number, k: number, x: Float64Array) {
  let j = k - 1;
  for (; j >= (k & ~3); j--) {
    const column = at + j * m;
    let sum = x[j];
    for (let i = j + 1; i < m; i++) sum -= l[column + i] * x[i];
    x[j] = sum / l[column + j];
  }
  for (j -= 3; j >= 0; j -= 4) {
    const c0 = at + j * m;
    const c1 = c0 + m;
    const c2 = c1 + m;
    const c3 = c2 + m;
    let s0 = x[j];
    let s1 = x[j + 1];
    let s2 = x[j + 2];
    let s3 = x[j + 3];
    for (let i = j + 4; i < m; i++) {
      const xi = x[i];
      s0 -= l[(c0 + i) | 0] * xi;
      s1 -= l[(c1 + i) | 0] * xi;
      s2 -= l[(c2 + i) | 0] * xi;
      s3 -= l[(c3 + i) | 0] * xi;
    }
    s3 /= l[c3 + j + 3];
    s2 = (s2 - l[c2 + j + 3] * s3) / l[c2 + j + 2];
    s1 = (s1 - l[c1 + j + 3] * s3 - l[c1 + j + 2] * s2) / l[c1 + j + 1];
    x[j] = (s0 - l[c0 + j + 3] * s3 - l[c0 + j + 2] * s2 - l[c0 + j + 1] * s1) / l[c0 + j];
    x[j + 1] = s1;
    x[j + 2] = s2;
    x[j + 3] = s3;
  }
}
