/**
 * Small symmetric matrices, packed as their lower triangle row by row. Entries off the diagonal are
 * times √2, so that the dot product of two packed matrices is the trace of their product.
 */
import { denseEigen } from "@loewner/linalg";

export const packedLength = (order: number) => (order * (order + 1)) / 2;

/** Where entry (i, k) of the lower triangle lies. */
export const packedIndex = (i: number, k: number) => packedLength(i) + k;

/** The packed form of the matrix with these entries. */
export function pack(order: number, entry: (i: number, k: number) => number): Float64Array {
  const packed = new Float64Array(packedLength(order));
  for (let i = 0, at = 0; i < order; i++) {
    for (let k = 0; k <= i; k++) packed[at++] = i === k ? entry(i, k) : Math.SQRT2 * entry(i, k);
  }
  return packed;
}

/** The rows of a packed matrix. */
export function unpack(order: number, packed: ArrayLike<number>): number[][] {
  return Array.from({ length: order }, (_, i) =>
    Array.from(
      { length: order },
      (_, k) => packed[packedIndex(Math.max(i, k), Math.min(i, k))] * (i === k ? 1 : Math.SQRT1_2),
    ),
  );
}

/** The nearest positive semidefinite matrix. */
export function positivePart(order: number, packed: Float64Array): Float64Array {
  const { values, vectors } = denseEigen(unpack(order, packed));
  const V = vectors.values;
  return pack(order, (i, k) =>
    values.reduce((sum, w, c) => sum + Math.max(0, w) * V[i + c * order] * V[k + c * order], 0),
  );
}

/** Rotates two rows or two columns, p and q, which lie `across` apart in memory. */
function turn(
  A: Float64Array,
  n: number,
  p: number,
  q: number,
  c: number,
  s: number,
  across: number,
) {
  const along = across === 1 ? n : 1;
  for (let i = 0; i < n; i++) {
    const a = A[i * along + p * across];
    const b = A[i * along + q * across];
    A[i * along + p * across] = c * a - s * b;
    A[i * along + q * across] = s * a + c * b;
  }
}

/**
 * A function that writes an S ⪰ ±G close to |G|, for the packed G at `from[at]`, to `to[at]`. It is
 * called for every element, so it makes do with a few rough Jacobi sweeps: what they leave off the
 * diagonal is added to it.
 */
export function absoluteBound(n: number) {
  const A = new Float64Array(n * n);
  const V = new Float64Array(n * n);
  const sizes = new Float64Array(n);
  return (from: Float64Array, to: Float64Array, at: number, sweeps: number): void => {
    for (let i = 0, p = at; i < n; i++) {
      for (let k = 0; k <= i; k++, p++) {
        A[i * n + k] = A[k * n + i] = i === k ? from[p] : Math.SQRT1_2 * from[p];
        V[i * n + k] = V[k * n + i] = i === k ? 1 : 0;
      }
    }
    for (let sweep = 0, turned = true; turned && sweep < sweeps; sweep++) {
      turned = false;
      for (let p = 0; p < n; p++) {
        for (let q = p + 1; q < n; q++) {
          const off = A[p * n + q];
          if (Math.abs(off) <= 0.01 * (Math.abs(A[p * n + p]) + Math.abs(A[q * n + q]))) continue;
          const theta = (A[q * n + q] - A[p * n + p]) / (2 * off);
          const t = (theta < 0 ? -1 : 1) / (Math.abs(theta) + Math.sqrt(1 + theta * theta));
          const c = 1 / Math.sqrt(1 + t * t);
          turn(A, n, p, q, c, t * c, 1);
          turn(A, n, p, q, c, t * c, n);
          turn(V, n, p, q, c, t * c, n);
          turned = true;
        }
      }
    }
    for (let i = 0; i < n; i++) {
      sizes[i] = 0;
      for (let k = 0; k < n; k++) sizes[i] += Math.abs(A[i * n + k]);
    }
    for (let i = 0, p = at; i < n; i++) {
      for (let k = 0; k <= i; k++, p++) {
        let sum = 0;
        for (let c = 0; c < n; c++) sum += sizes[c] * V[i + c * n] * V[k + c * n];
        to[p] = i === k ? sum : Math.SQRT2 * sum;
      }
    }
  };
}
