import { InputError } from "@loewner/linalg/input";
import { invertTile } from "./invert-tile.ts";
import { base64 } from "./sweeps.generated.ts";
import type { Pattern, TileMatrix } from "./tiles.ts";

type Sweep = (x: number, r: number) => void;

interface Sweeps {
  attach(size: number, tile: number, ...addresses: number[]): void;
  readonly subtractProduct: Sweep;
  readonly descend: Sweep;
  readonly ascend: Sweep;
}

const PAGE = 65536;
let compiled: WebAssembly.Module | undefined;

/**
 * A matrix of tiles in a WebAssembly memory of its own, with the two vectors `x` and `r` on which
 * its product and its Gauss-Seidel sweeps work.
 */
export class LevelMatrix implements TileMatrix {
  readonly tile: number;
  readonly size: number;
  readonly rowStart: Int32Array;
  readonly column: Int32Array;
  readonly values: Float64Array;
  /** The inverses of the diagonal tiles. */
  readonly inverse: Float64Array;
  readonly x: Float64Array;
  readonly r: Float64Array;
  private readonly sweeps: Sweeps;

  constructor({ rowStart, column }: Pattern, tile: number) {
    const size = rowStart.length - 1;
    const lengths = [column.length * tile * tile, size * tile * tile, size * tile, size * tile];
    const numbers = lengths.reduce((sum, length) => sum + length);
    const bytes = 8 * numbers + rowStart.byteLength + column.byteLength;
    if (bytes >= 2 ** 32) {
      const needed = (bytes / 2 ** 30).toFixed(1);
      throw new InputError(`a multigrid level needs ${needed} GiB, but at most 4 GiB can be used`);
    }
    const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE) });
    let end = 0;
    [this.values, this.inverse, this.x, this.r] = lengths.map((length) => {
      end += 8 * length;
      return new Float64Array(memory.buffer, end - 8 * length, length);
    });
    this.rowStart = new Int32Array(memory.buffer, end, rowStart.length);
    this.column = new Int32Array(memory.buffer, end + rowStart.byteLength, column.length);
    this.rowStart.set(rowStart);
    this.column.set(column);
    this.tile = tile;
    this.size = size;

    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(base64), (c) => c.charCodeAt(0)));
    const { exports } = new WebAssembly.Instance(compiled, { env: { memory } });
    this.sweeps = exports as unknown as Sweeps;
    const parts = [this.rowStart, this.column, this.values, this.inverse];
    this.sweeps.attach(size, tile, ...parts.map((part) => part.byteOffset));
  }

  /** False if a diagonal tile shows that the matrix is not positive semidefinite. */
  invertDiagonal(): boolean {
    const { tile: t, size, rowStart, values, inverse } = this;
    const area = t * t;
    for (let i = 0; i < size; i++) {
      const from = (rowStart[i + 1] - 1) * area;
      for (let k = 0; k < area; k++) inverse[i * area + k] = values[from + k];
      if (!invertTile(t, inverse, i * area)) return false;
    }
    return true;
  }

  /** r ← −A x. */
  multiplyNegated(): void {
    this.r.fill(0);
    this.sweeps.subtractProduct(this.x.byteOffset, this.r.byteOffset);
  }

  /** A forward sweep from zero, x ← (D + L)⁻¹ b, which leaves the residual r = −Lᵀ x. */
  descend(b: Float64Array): void {
    this.r.set(b);
    this.sweeps.descend(this.x.byteOffset, this.r.byteOffset);
  }

  /** A backward sweep, x ← (D + Lᵀ)⁻¹ (b − L x). */
  ascend(b: Float64Array): void {
    this.r.set(b);
    this.sweeps.ascend(this.x.byteOffset, this.r.byteOffset);
  }
}
