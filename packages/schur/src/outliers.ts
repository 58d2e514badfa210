import type { Kernels } from "@loewner/linalg";
import { mirrorLower } from "./triangles.ts";

/** A = rest + Σ p pᵀ over the outliers p. All matrices are stored in full. */
export interface Split {
  readonly outliers: readonly Float64Array[];
  readonly rest: Float64Array;
  readonly restInverse: Float64Array;
  /** A⁻¹. */
  readonly inverse: Float64Array;
}

/** An eigenvalue is an outlier if it is this many times the first that cannot be split off. */
const OUTLYING = 2;

/** Splits up to `most` large eigenvalues off a positive definite matrix, down to the level of the next. */
export function splitOutliers(n: number, a: Float64Array, most: number, kernels: Kernels): Split {
  const [q, λ] = [a.slice(), new Float64Array(n)];
  kernels.symmetricEigen(n, q, n, λ, true);
  const floor = Number.EPSILON * λ[n - 1];
  for (let i = 0; i < n; i++) λ[i] = Math.max(λ[i], floor);
  let kept = n;
  while (kept > n - most && λ[kept - 1] > OUTLYING * λ[n - 1 - most]) kept--;
  const level = λ[kept - 1];

  const compose = (spectrum: (λ: number) => number): Float64Array => {
    const [factor, out] = [new Float64Array(n * n), new Float64Array(n * n)];
    for (let j = 0; j < n; j++) {
      const root = Math.sqrt(spectrum(λ[j]));
      for (let p = j * n; p < (j + 1) * n; p++) factor[p] = root * q[p];
    }
    kernels.syrk(false, n, n, 1, factor, n, 0, out, n);
    mirrorLower(n, out);
    return out;
  };
  const outliers = Array.from(λ.subarray(kept), (value, k) => {
    const root = Math.sqrt(value - level);
    return q.subarray((kept + k) * n, (kept + k + 1) * n).map((entry) => root * entry);
  });
  return {
    outliers,
    rest: compose((value) => Math.min(value, level)),
    restInverse: compose((value) => 1 / Math.min(value, level)),
    inverse: compose((value) => 1 / value),
  };
}
