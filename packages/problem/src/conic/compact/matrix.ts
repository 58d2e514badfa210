import type { CompactMatrix, ConicBlock, DualBlock, MatrixPiece } from "../types.ts";

/** Matrices up to this order cost too little in full to be worth keeping in pieces. */
export const SMALL_ORDER = 100;

export const isCompact = (block: DualBlock): block is CompactMatrix => "pieces" in block;

/** A block that is known to be a vector. Only matrices can be compact. */
export const vectorAt = (dual: readonly DualBlock[], b: number): Float64Array =>
  dual[b] as Float64Array;

/** The piece that covers all of a matrix. */
export const wholePiece = (order: number, values: Float64Array): MatrixPiece => ({
  rows: new Int32Array(order).map((_, i) => i),
  values,
});

/** R Rᵀ, for a column-major R of `order` rows and `rank` columns, which is not copied. */
export function factoredMatrix(order: number, rank: number, factor: Float64Array): CompactMatrix {
  return { order, pieces: [{ ...wholePiece(order, factor), rank }] };
}

/** Y = 0, with no storage for its large matrices. */
export function zeroDual(blocks: readonly ConicBlock[]): DualBlock[] {
  return blocks.map(({ cone, size }) => {
    if (cone !== "semidefinite") return new Float64Array(size);
    return size > SMALL_ORDER ? { order: size, pieces: [] } : new Float64Array(size * size);
  });
}

/** Entry (i, j) times factor · roots[i] · roots[j], in fresh arrays. The factor is positive. */
export function scaledCompact(
  { order, pieces }: CompactMatrix,
  factor: number,
  roots?: Float64Array,
): CompactMatrix {
  const scale = ({ rows, values, rank }: MatrixPiece): MatrixPiece => {
    const n = rows.length;
    const scaled = values.slice(0, n * (rank ?? n));
    for (let j = 0; j < (rank ?? n); j++) {
      const right = rank === undefined ? factor * (roots?.[rows[j]] ?? 1) : Math.sqrt(factor);
      for (let i = 0; i < n; i++) scaled[i + j * n] *= roots ? roots[rows[i]] * right : right;
    }
    return { rows, values: scaled, rank };
  };
  return { order, pieces: pieces.map(scale) };
}

/** A block times a positive factor, in fresh arrays. */
export const scaledBlock = (block: DualBlock, factor: number): DualBlock =>
  isCompact(block) ? scaledCompact(block, factor) : block.map((entry) => entry * factor);
