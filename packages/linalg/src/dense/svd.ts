// The one-sided Jacobi method (Hestenes 1958), started from the eigenvectors V of Aᵀ A. The
// columns of A V are then orthogonal already, except where squaring lost the small singular values,
// so most of the work runs on the kernels and the rotations restore full accuracy.

import type { Kernels } from "../kernels/kernels.ts";
import type { DenseMatrix } from "../matrix.ts";
import { dot } from "../sparse/vectors.ts";
import { denseMatrix, type MatrixLike } from "./convert.ts";
import { type DenseOptions, kernelsOf } from "./operands.ts";

/** A = U diag(values) Vᵀ, with min(rows, columns) values, descending, and orthonormal columns. */
export interface DenseSvd {
  readonly left: DenseMatrix;
  readonly values: Float64Array;
  readonly right: DenseMatrix;
}

const MAX_SWEEPS = 60;
/** A column of smaller squared norm is rounding error, given that the largest entry is 1. */
const NEGLIGIBLE = Number.EPSILON ** 2;

const columnsOf = ({ rows, columns, values }: DenseMatrix) =>
  Array.from({ length: columns }, (_, j) => values.subarray(j * rows, (j + 1) * rows));

function rotate(x: Float64Array, y: Float64Array, angle: number): void {
  const [c, s] = [Math.cos(angle), Math.sin(angle)];
  for (let i = 0; i < x.length; i++) {
    const kept = x[i];
    x[i] = c * kept - s * y[i];
    y[i] = s * kept + c * y[i];
  }
}

/** Rotates pairs of columns of B, and the same of V, until those of B are orthogonal. */
function orthogonalise(b: DenseMatrix, v: DenseMatrix, kernels: Kernels): void {
  const { rows: m, columns: n } = b;
  const [bs, vs] = [columnsOf(b), columnsOf(v)];
  const gram = new Float64Array(n * n);
  const tolerance = 4 * Math.sqrt(m) * Number.EPSILON;
  const oblique = (pp: number, qq: number, pq: number) =>
    Math.min(pp, qq) > NEGLIGIBLE && Math.abs(pq) > tolerance * Math.sqrt(pp * qq);
  for (let sweep = 0; sweep < MAX_SWEEPS; sweep++) {
    kernels.syrk(true, n, m, 1, b.values, m, 0, gram, n);
    let rotated = false;
    for (let p = n - 1; p > 0; p--) {
      for (let q = p - 1; q >= 0; q--) {
        if (!oblique(gram[p + p * n], gram[q + q * n], gram[p + q * n])) continue;
        const [pp, qq, pq] = [dot(bs[p], bs[p]), dot(bs[q], bs[q]), dot(bs[p], bs[q])];
        if (!oblique(pp, qq, pq)) continue;
        const angle = Math.atan((2 * pq) / (qq - pp)) / 2;
        rotate(bs[p], bs[q], angle);
        rotate(vs[p], vs[q], angle);
        rotated = true;
      }
    }
    if (!rotated) return;
  }
  throw new Error("the Jacobi iteration for singular values did not converge");
}

/** Makes `u` a unit vector orthogonal to `basis`, from the axis that lies furthest outside it. */
function complete(u: Float64Array, basis: Float64Array[]): void {
  const inside = u.map((_, i) => basis.reduce((sum, q) => sum + q[i] * q[i], 0));
  u.fill(0)[inside.indexOf(inside.reduce((x, y) => Math.min(x, y)))] = 1;
  for (const q of [...basis, ...basis]) {
    const along = dot(q, u);
    for (let i = 0; i < u.length; i++) u[i] -= along * q[i];
  }
  const norm = Math.sqrt(dot(u, u));
  for (let i = 0; i < u.length; i++) u[i] /= norm;
}

function tallSvd({ rows: m, columns: n, values: a }: DenseMatrix, kernels: Kernels): DenseSvd {
  const zeros = (rows: number) => ({ rows, columns: n, values: new Float64Array(rows * n) });
  const scale = a.reduce((largest, entry) => Math.max(largest, Math.abs(entry)), 0) || 1;
  for (let at = 0; at < a.length; at++) a[at] /= scale;
  const [b, v, values] = [zeros(m), zeros(n), new Float64Array(n)];
  kernels.syrk(true, n, m, 1, a, m, 0, v.values, n);
  kernels.symmetricEigen(n, v.values, n, values, true);
  kernels.gemm(false, false, m, n, n, 1, a, m, v.values, n, 0, b.values, m);
  orthogonalise(b, v, kernels);

  const [left, right] = [zeros(m), zeros(n)];
  const [us, vs] = [columnsOf(left), columnsOf(v)];
  const ranked = columnsOf(b).map((column, j) => ({ column, j, square: dot(column, column) }));
  ranked.sort((x, y) => y.square - x.square);
  for (const [k, { column, j, square }] of ranked.entries()) {
    const norm = Math.sqrt(square);
    values[k] = scale * norm;
    right.values.set(vs[j], k * n);
    if (square > NEGLIGIBLE) us[k].set(column.map((entry) => entry / norm));
    else complete(us[k], us.slice(0, k));
  }
  return { left, values, right };
}

/** The thin singular value decomposition of any matrix. */
export function denseSvd(matrix: MatrixLike, options: DenseOptions = {}): DenseSvd {
  const kernels = kernelsOf(options);
  const a = denseMatrix(matrix);
  if (a.rows >= a.columns) return tallSvd(a, kernels);
  const get = (i: number, j: number) => a.values[j + i * a.rows];
  const { left, values, right } = tallSvd(
    denseMatrix({ rows: a.columns, columns: a.rows, get }),
    kernels,
  );
  return { left: right, values, right: left };
}
