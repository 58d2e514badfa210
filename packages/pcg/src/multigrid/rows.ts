// The inner loops of multigrid, over one row of the strict lower triangle L, unrolled for each tile.
import type { TileMatrix } from "./tiles.ts";

type RowLoop = (a: TileMatrix, i: number, x: Float64Array, y: Float64Array) => void;

export interface RowLoops {
  /** yᵢ ← yᵢ − Σ Lᵢⱼ xⱼ. */
  readonly gather: RowLoop;
  /** yⱼ ← yⱼ − Lᵢⱼᵀ xᵢ for each j. */
  readonly scatter: RowLoop;
}

const single: RowLoops = {
  gather({ rowStart, column, values }, i, x, y) {
    let sum = 0;
    for (let p = rowStart[i], end = rowStart[i + 1] - 1; p < end; p++)
      sum += values[p] * x[column[p]];
    y[i] -= sum;
  },
  scatter({ rowStart, column, values }, i, x, y) {
    const xi = x[i];
    for (let p = rowStart[i], end = rowStart[i + 1] - 1; p < end; p++)
      y[column[p]] -= values[p] * xi;
  },
};

const double: RowLoops = {
  gather({ rowStart, column, values: v }, i, x, y) {
    let s0 = 0;
    let s1 = 0;
    for (let p = rowStart[i], end = rowStart[i + 1] - 1, q = 4 * p; p < end; p++, q += 4) {
      const j = 2 * column[p];
      const x0 = x[j];
      const x1 = x[j + 1];
      s0 += v[q] * x0 + v[q + 1] * x1;
      s1 += v[q + 2] * x0 + v[q + 3] * x1;
    }
    y[2 * i] -= s0;
    y[2 * i + 1] -= s1;
  },
  scatter({ rowStart, column, values: v }, i, x, y) {
    const x0 = x[2 * i];
    const x1 = x[2 * i + 1];
    for (let p = rowStart[i], end = rowStart[i + 1] - 1, q = 4 * p; p < end; p++, q += 4) {
      const j = 2 * column[p];
      y[j] -= v[q] * x0 + v[q + 2] * x1;
      y[j + 1] -= v[q + 1] * x0 + v[q + 3] * x1;
    }
  },
};

const triple: RowLoops = {
  gather({ rowStart, column, values: v }, i, x, y) {
    let s0 = 0;
    let s1 = 0;
    let s2 = 0;
    for (let p = rowStart[i], end = rowStart[i + 1] - 1, q = 9 * p; p < end; p++, q += 9) {
      const j = 3 * column[p];
      const x0 = x[j];
      const x1 = x[j + 1];
      const x2 = x[j + 2];
      s0 += v[q] * x0 + v[q + 1] * x1 + v[q + 2] * x2;
      s1 += v[q + 3] * x0 + v[q + 4] * x1 + v[q + 5] * x2;
      s2 += v[q + 6] * x0 + v[q + 7] * x1 + v[q + 8] * x2;
    }
    y[3 * i] -= s0;
    y[3 * i + 1] -= s1;
    y[3 * i + 2] -= s2;
  },
  scatter({ rowStart, column, values: v }, i, x, y) {
    const x0 = x[3 * i];
    const x1 = x[3 * i + 1];
    const x2 = x[3 * i + 2];
    for (let p = rowStart[i], end = rowStart[i + 1] - 1, q = 9 * p; p < end; p++, q += 9) {
      const j = 3 * column[p];
      y[j] -= v[q] * x0 + v[q + 3] * x1 + v[q + 6] * x2;
      y[j + 1] -= v[q + 1] * x0 + v[q + 4] * x1 + v[q + 7] * x2;
      y[j + 2] -= v[q + 2] * x0 + v[q + 5] * x1 + v[q + 8] * x2;
    }
  },
};

export function rowLoops(tile: number): RowLoops {
  return [single, double, triple][tile - 1];
}

/** yᵢ ← keep yᵢ + sign T xᵢ, for the tile T at `tiles[at]`. The arrays x and y are distinct. */
export function applyTile(
  t: number,
  tiles: Float64Array,
  at: number,
  i: number,
  sign: number,
  x: Float64Array,
  keep: boolean,
  y: Float64Array,
): void {
  for (let r = 0, q = at; r < t; r++) {
    let sum = 0;
    for (let c = 0; c < t; c++) sum += tiles[q++] * x[t * i + c];
    y[t * i + r] = keep ? y[t * i + r] + sign * sum : sign * sum;
  }
}

/** y ← y − A x. */
export function subtractProduct(a: TileMatrix, x: Float64Array, y: Float64Array): void {
  const { tile: t, size, rowStart, values } = a;
  const { gather, scatter } = rowLoops(t);
  for (let i = 0; i < size; i++) {
    gather(a, i, x, y);
    scatter(a, i, x, y);
    applyTile(t, values, (rowStart[i + 1] - 1) * t * t, i, -1, x, true, y);
  }
}
