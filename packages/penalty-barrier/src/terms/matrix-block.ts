import type { Kernels } from "@loewner/linalg";
import type { BlockMap } from "@loewner/schur";
import { type Fields, POLE_MARGIN, TO_EDGE } from "./term.ts";

const BACKTRACK = 0.7;
const FASTEST_FALL = 0.3;
/** A block held at a smaller p than this is near enough to feasible to be left alone. */
const SLIGHT_VIOLATION = 1e-4;
const MAX_BACKTRACKS = 60;

/** What the terms of a matrix block work with, and the tests of definiteness that they share. */
export class MatrixBlock {
  readonly n: number;
  readonly index: number;
  readonly fields: Fields;
  readonly jacobian: BlockMap;
  readonly kernels: Kernels;
  /** Scratch of the block's size, which other blocks use too. */
  readonly work: Float64Array;

  constructor(
    jacobian: BlockMap,
    index: number,
    fields: Fields,
    kernels: Kernels,
    work: Float64Array,
  ) {
    this.n = jacobian.blocks[index].size;
    this.index = index;
    this.fields = fields;
    this.jacobian = jacobian;
    this.kernels = kernels;
    this.work = work.subarray(0, this.n * this.n);
  }

  /** Whether A + shift · I + length · D is positive definite. If so, `work` holds its factor. */
  isDefinite(a: Float64Array, shift: number, length = 0, d = a): boolean {
    const { n, work } = this;
    for (let j = 0; j < n; j++) {
      const diagonal = j + j * n;
      for (let k = diagonal, end = (j + 1) * n; k < end; k++) work[k] = a[k] + length * d[k];
      work[diagonal] += shift;
    }
    return this.kernels.cholesky(n, work, n);
  }

  /** A length, at most `limit`, that keeps A + shift · I + length · D safely positive definite. */
  safeLength(a: Float64Array, shift: number, d: Float64Array, limit: number): number {
    let length = limit;
    for (let k = 0; k < MAX_BACKTRACKS; k++) {
      if (this.isDefinite(a, shift, length / TO_EDGE, d)) return length;
      length *= k < 3 ? BACKTRACK : BACKTRACK ** 3;
    }
    return 0;
  }

  trace(a: Float64Array): number {
    let sum = 0;
    for (let k = 0; k < a.length; k += this.n + 1) sum += a[k];
    return sum;
  }

  /**
   * The next penalty parameter: near `wanted`, but with its pole, at `limit`, clear of the slack.
   * Where a violation holds it up, U is too small in some direction, and is to be raised.
   */
  retune(wanted: number, current: number, limit: number): { p: number; isHeld: boolean } {
    const isFirst = !Number.isFinite(current);
    const target = isFirst ? wanted : Math.max(wanted, FASTEST_FALL * current);
    const { slack } = this.fields;
    let p = target;
    while (p < current && !this.isDefinite(slack, POLE_MARGIN * limit * p)) p *= isFirst ? 2 : 1.3;
    const isHeld = !isFirst && p > Math.max(target, SLIGHT_VIOLATION);
    return { p: Math.max(target, Math.min(p, current)), isHeld };
  }
}
