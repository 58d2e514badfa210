/**
 * Double-double matrix products on the ordinary kernels (Ozaki, Ogita, Oishi and Rump, 2012). Each
 * column is cut into slices of so few bits that products of the leading ones have no rounding. The
 * error is about 1e-28 times the largest entries of the two columns.
 */
import type { Kernels } from "@loewner/linalg";
import { addTo, type Wide } from "./arithmetic.ts";

/** Some columns of a matrix: `count` runs of `length` numbers, `stride` apart from `first` on. */
export interface Columns {
  readonly values: Wide;
  readonly first: number;
  readonly stride: number;
  readonly length: number;
  readonly count: number;
}

/** The slices A₁, A₂, A₃ of each column, end to end; then, for a right factor, B₃, B₂ + B₃, B, B₂, B₁. */
function slices({ values, first, stride, length: k, count }: Columns, isRight: boolean) {
  const bits = Math.floor((52 - Math.log2(2 * k)) / 2);
  const height = (isRight ? 5 : 3) * k;
  const out = new Float64Array(height * count);
  for (let j = 0; j < count; j++) {
    const from = 2 * (first + j * stride);
    let size = 1e-280;
    for (let i = 0; i < k; i++) size = Math.max(size, Math.abs(values[from + 2 * i]));
    // Adding one of these and taking it away again rounds to a multiple of its last bit.
    const coarse = 1.5 * 2 ** (Math.ceil(Math.log2(size)) + 52 - bits);
    const fine = coarse * 2 ** -bits;
    for (let i = 0, to = j * height; i < k; i++, to++) {
      const high = values[from + 2 * i];
      const a1 = high + coarse - coarse;
      const a2 = high - a1 + fine - fine;
      const a3 = high - a1 - a2 + values[from + 2 * i + 1];
      out[to] = isRight ? a3 : a1;
      out[to + k] = isRight ? a2 + a3 : a2;
      out[to + 2 * k] = isRight ? high : a3;
      if (!isRight) continue;
      out[to + 3 * k] = a2;
      out[to + 4 * k] = a1;
    }
  }
  return out;
}

/** C ← C + sign · Aᵀ B, where C starts at number `first` of `c` and has columns `stride` apart. */
export function addSlicedProduct(
  sign: number,
  a: Columns,
  b: Columns,
  c: Pick<Columns, "values" | "first" | "stride">,
  kernels: Kernels,
): void {
  const [m, n, k] = [a.count, b.count, a.length];
  const [left, right] = [slices(a, false), slices(b, true)];
  const product = (terms: number, from: number): Float64Array => {
    const out = new Float64Array(m * n);
    const factor = right.subarray(from * k);
    kernels.gemm(true, false, m, n, terms * k, sign, left, 3 * k, factor, 5 * k, 0, out, m);
    return out;
  };
  const [leading, second, rest] = [product(1, 4), product(2, 3), product(3, 0)];
  for (let j = 0, p = 0; j < n; j++) {
    for (let i = 0, at = c.first + j * c.stride; i < m; i++, p++, at++) {
      addTo(c.values, at, leading[p], 0);
      addTo(c.values, at, second[p], rest[p]);
    }
  }
}
