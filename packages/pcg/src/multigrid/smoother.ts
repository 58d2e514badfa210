import { invertTile } from "./invert-tile.ts";
import { applyTile, rowLoops } from "./rows.ts";
import type { TileMatrix } from "./tiles.ts";

/** Gauss-Seidel by tiles. Each sweep reads the lower triangle once. */
export class Smoother {
  /** The inverses of the diagonal tiles. */
  readonly inverse: Float64Array;
  private readonly a: TileMatrix;

  constructor(a: TileMatrix) {
    this.a = a;
    this.inverse = new Float64Array(a.size * a.tile ** 2);
  }

  update(): boolean {
    const { tile: t, size, rowStart, values } = this.a;
    const area = t * t;
    for (let i = 0; i < size; i++) {
      const from = (rowStart[i + 1] - 1) * area;
      for (let k = 0; k < area; k++) this.inverse[i * area + k] = values[from + k];
      if (!invertTile(t, this.inverse, i * area)) return false;
    }
    return true;
  }

  /** A forward sweep from zero, x ← (D + L)⁻¹ b, which leaves the residual r = −Lᵀ x. */
  descend(b: Float64Array, x: Float64Array, r: Float64Array): void {
    const { a, inverse } = this;
    const t = a.tile;
    const { gather, scatter } = rowLoops(t);
    r.set(b);
    for (let i = 0; i < a.size; i++) {
      gather(a, i, x, r);
      applyTile(t, inverse, i * t * t, i, 1, r, false, x);
      for (let c = 0; c < t; c++) r[t * i + c] = 0;
      scatter(a, i, x, r);
    }
  }

  /** A backward sweep, x ← (D + Lᵀ)⁻¹ (b − L x). `r` is scratch. */
  ascend(b: Float64Array, x: Float64Array, r: Float64Array): void {
    const { a, inverse } = this;
    const t = a.tile;
    const { gather, scatter } = rowLoops(t);
    r.set(b);
    for (let i = a.size - 1; i >= 0; i--) {
      gather(a, i, x, r);
      applyTile(t, inverse, i * t * t, i, 1, r, false, x);
      scatter(a, i, x, r);
    }
  }
}
