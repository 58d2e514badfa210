import { allocateFactor } from "../plan.ts";

const CHUNK = 1 << 16;

/** Recycles the arrays of fronts and panels, whose sizes depend on the values. */
export class FrontMemory {
  /** Free fronts, by size class. */
  private readonly free: ArrayBufferLike[][] = [];
  private readonly chunks: Float64Array[] = [];
  private chunk = 0;
  private used = 0;

  /** Zeros. */
  take(length: number): Float64Array {
    const sizeClass = classOf(length);
    const buffer = this.free[sizeClass]?.pop();
    if (buffer) return new Float64Array(buffer, 0, length).fill(0);
    return allocateFactor(Math.ceil(2 ** (sizeClass / 2)) + 1).subarray(0, length);
  }

  release(front: Float64Array): void {
    const sizeClass = classOf(front.length);
    this.free[sizeClass] ??= [];
    this.free[sizeClass].push(front.buffer);
  }

  /** A copy of the start of a front, valid until `reset`. */
  keep(front: Float64Array, length: number): Float64Array {
    if (length > CHUNK / 4) return front.slice(0, length);
    if (this.used + length > CHUNK) [this.chunk, this.used] = [this.chunk + 1, 0];
    this.chunks[this.chunk] ??= new Float64Array(CHUNK);
    const copy = this.chunks[this.chunk].subarray(this.used, this.used + length);
    copy.set(front.subarray(0, length));
    this.used += length;
    return copy;
  }

  reset(): void {
    this.chunk = this.used = 0;
  }
}

function classOf(length: number): number {
  return Math.ceil(2 * Math.log2(length));
}
