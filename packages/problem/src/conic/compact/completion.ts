/**
 * A matrix that is known on the cliques of a chordal pattern has a positive semidefinite completion
 * exactly when each clique is positive semidefinite (Grone, Johnson, Sá and Wolkowicz, 1984). The
 * completion of largest determinant is built clique by clique (Fukuda, Kojima, Murota and Nakata,
 * 2001).
 */
import type { Kernels } from "@loewner/linalg";
import { maxAbs } from "@loewner/linalg/vectors";
import { requireMemory } from "../../memory.ts";
import { denseViolation } from "../definiteness.ts";
import type { CompactMatrix, DualBlock, MatrixPiece } from "../types.ts";
import { isCompact } from "./matrix.ts";
import { PieceReader } from "./reader.ts";

/** The share of its diagonal that is added to a separator, which may be singular. */
const REGULARISATION = 1e-12;

/** max(0, −λmin) of the completion: the least shift that makes every piece semidefinite. */
export function compactViolation(matrix: CompactMatrix, kernels: Kernels, harmless = 0): number {
  const reader = new PieceReader(matrix);
  return matrix.pieces.reduce((worst, { rows, values, rank }, k) => {
    const isFactor = rank !== undefined && reader.split(k)[0].length === 0;
    if (isFactor) return Number.isFinite(maxAbs(values)) ? worst : Number.NaN;
    if (rank === undefined) reader.split(k);
    const clique = reader.submatrix(rows, rows);
    return Math.max(worst, denseViolation(rows.length, clique, kernels, harmless));
  }, 0);
}

/** Y[added, shared] (Y[shared, shared] + shift)⁻¹. */
function regression(reader: PieceReader, k: number, shift: number, kernels: Kernels): Float64Array {
  const [shared, added] = reader.split(k);
  const [s, a] = [shared.length, added.length];
  const w = reader.submatrix(added, shared);
  for (let share = REGULARISATION; share < 1; share *= 10) {
    const l = reader.submatrix(shared, shared);
    for (let p = 0; p < l.length; p += s + 1) l[p] += (1 + share) * shift + share * l[p] || 1;
    if (!kernels.cholesky(s, l, s)) continue;
    kernels.trsm("right", true, a, s, l, s, w, a);
    kernels.trsm("right", false, a, s, l, s, w, a);
    return w;
  }
  return w.fill(0);
}

function gramMatrix({ rows, values, rank = 0 }: MatrixPiece, kernels: Kernels): Float64Array {
  const n = rows.length;
  const gram = new Float64Array(n * n);
  if (rank > 0) kernels.syrk(false, n, rank, 1, values, n, 0, gram, n);
  for (let j = 0; j < n; j++) for (let i = j + 1; i < n; i++) gram[j + i * n] = gram[i + j * n];
  return gram;
}

/** The block in full. A compact one is completed, with a least eigenvalue that its pieces set. */
export function expandBlock(block: DualBlock, kernels: Kernels): Float64Array {
  if (!isCompact(block)) return block;
  const n = block.order;
  requireMemory(8 * n * n, `a full matrix of order ${n}`);
  const reader = new PieceReader(block);
  const shift = 1.001 * compactViolation(block, kernels);
  const y = new Float64Array(n * n);
  for (const [k, piece] of block.pieces.entries()) {
    const { rows } = piece;
    const [shared, added] = reader.split(k);
    const [s, a] = [shared.length, added.length];
    if (s > 0 && a > 0) {
      const known = new Float64Array(n * s);
      for (const [q, j] of shared.entries()) known.set(y.subarray(j * n, (j + 1) * n), q * n);
      const fresh = new Float64Array(n * a);
      const w = regression(reader, k, shift, kernels);
      kernels.gemm(false, true, n, a, s, 1, known, n, w, a, 0, fresh, n);
      place(y, n, undefined, added, fresh);
    }
    const isFactor = piece.rank !== undefined && s === 0;
    const own = isFactor ? gramMatrix(piece, kernels) : reader.submatrix(rows, added);
    if (a === n) return own;
    place(y, n, rows, added, own);
  }
  return y;
}

/** Writes a submatrix of Y, on all rows unless some are given, and its mirror image. */
function place(
  y: Float64Array,
  n: number,
  rows: Int32Array | undefined,
  columns: Int32Array,
  values: Float64Array,
): void {
  const height = rows?.length ?? n;
  for (let p = 0; p < height; p++) {
    const i = rows ? rows[p] : p;
    for (let q = 0; q < columns.length; q++) {
      y[i + columns[q] * n] = y[columns[q] + i * n] = values[p + q * height];
    }
  }
}
