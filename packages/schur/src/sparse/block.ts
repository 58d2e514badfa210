import { type LinearOperator, sparseTranspose } from "@loewner/linalg";
import { type Aggregate, placeOf } from "../aggregate.ts";
import { type Arena, roomFor } from "../simd/arena.ts";
import type { PatternFactor } from "./factor.ts";
import {
  FOLD,
  MOVE,
  type PanelData,
  panelHeight,
  SOLVE,
  type Sweep,
  WIDTH,
} from "./panel-trade.ts";

/** A multiple of one of the block's `squares`. */
type Scaled = readonly [number, Float64Array];

/** A D, for one of the block's `squares` and a matrix on its pattern. */
type Term = readonly [Float64Array, Float64Array];

const MOST_TERMS = 2;

/** The lengths of a block's arrays. A square has room for whole panels. */
function lengthsOf({ pattern, system }: PatternFactor) {
  const n = system.order;
  const triangle = Math.ceil(Math.min(system.bytes / 8, (n * n) / 2));
  return { n, square: panelHeight(n) ** 2, places: pattern.rowIndex.length, triangle };
}

export function blockRoom(factor: PatternFactor, squares: number): number {
  const { n, square, places, triangle } = lengthsOf(factor);
  const sweep = (entries: number) => 3 * roomFor(8 * n + 8) + 2 * roomFor(8 * entries);
  return (squares + 1) * roomFor(8 * square) + MOST_TERMS * sweep(places) + 2 * sweep(triangle);
}

export function placeBlock(factor: PatternFactor, arena: Arena): PanelData {
  const { n, square, places, triangle } = lengthsOf(factor);
  const sweep = (entries: number): Sweep => ({
    target: arena.integers(n),
    scale: arena.numbers(n),
    start: arena.integers(n + 1),
    index: arena.integers(entries),
    value: arena.numbers(entries),
  });
  const factors = Array.from({ length: MOST_TERMS }, () => sweep(places));
  for (const { target, scale, start, index } of factors) {
    for (let i = 0; i < n; i++) target[i] = i;
    scale.fill(1);
    start.set(factor.pattern.columnStart);
    index.set(factor.pattern.rowIndex);
  }
  const [forward, backward] = [sweep(triangle), sweep(triangle)];
  return { n, height: panelHeight(n), factors, forward, backward, product: arena.numbers(square) };
}

/**
 * A matrix block whose slack S is sparse. Matrices with the pattern of S are given by their values on
 * it. Products sym(A D S⁻¹) with a dense symmetric A take a sparse product and two sparse triangular
 * solves, and no O(n³) work.
 */
export class SparseBlock {
  readonly pattern: Aggregate;
  /** The block's dense symmetric matrices, stored in full. No others can be operands. */
  readonly squares: readonly Float64Array[];
  readonly #factor: PatternFactor;
  readonly #data: PanelData;
  readonly #run: (...job: number[]) => void;

  constructor(
    factor: PatternFactor,
    data: PanelData,
    squares: readonly Float64Array[],
    run: (...job: number[]) => void,
  ) {
    this.pattern = factor.pattern;
    this.squares = squares;
    this.#factor = factor;
    this.#data = data;
    this.#run = run;
  }

  /** Factors S = G Gᵀ. False unless it is positive definite. */
  factor(slack: Float64Array): boolean {
    return this.#factor.factor(slack);
  }

  /** G⁻¹ D G⁻ᵀ. */
  congruence(d: Float64Array): LinearOperator {
    return this.#factor.congruence(d);
  }

  /** out ← S⁻¹. It must come between `factor` and `multiply`. */
  invert(out: Float64Array): void {
    this.#loadTriangle();
    this.#run(SOLVE, 0);
    // A weight of zero would keep a NaN in `out`, which the product's own array is free of.
    this.combine(out, [0, this.#data.product], [0, this.#data.product], 1);
  }

  /** Forms T = sym(Σ A D S⁻¹) of one or two terms, and gives its values on the pattern. */
  multiply(terms: readonly Term[], out: Float64Array): void {
    const { n, height, factors, product } = this.#data;
    for (const [k, [, d]] of terms.entries()) factors[k].value.set(d);
    this.#run(SOLVE, terms.length, ...terms.map(([a]) => a.byteOffset));
    const { columnStart, rowIndex } = this.pattern;
    const column = (j: number): number => (j - (j % WIDTH)) * height + (j % WIDTH);
    for (let j = 0; j < n; j++) {
      for (let k = columnStart[j], own = column(j); k < columnStart[j + 1]; k++) {
        const i = rowIndex[k];
        out[k] = (product[own + WIDTH * i] + product[column(i) + WIDTH * j]) / 2;
      }
    }
  }

  /** out ← α A + β B + γ T, for the last T. `out` may be A or B. */
  combine(out: Float64Array, [α, a]: Scaled, [β, b]: Scaled, γ: number): void {
    this.#run(FOLD, out.byteOffset, α, a.byteOffset, β, b.byteOffset, γ);
  }

  /** Y ← Y + α D, and the lower triangle of `copy` ← that of Y. */
  add(y: Float64Array, [α, d]: Scaled, copy: Float64Array): void {
    this.#run(MOVE, y.byteOffset, α, d.byteOffset, copy.byteOffset);
  }

  /** The values of any full matrix on the pattern. */
  gather(full: Float64Array, out: Float64Array): void {
    const { columnStart, rowIndex } = this.pattern;
    for (let j = 0, n = this.#data.n; j < n; j++) {
      for (let k = columnStart[j]; k < columnStart[j + 1]; k++) out[k] = full[rowIndex[k] + j * n];
    }
  }

  /** Writes values on the pattern into any full matrix. */
  scatter(values: Float64Array, full: Float64Array): void {
    const { columnStart, rowIndex } = this.pattern;
    for (let j = 0, n = this.#data.n; j < n; j++) {
      for (let k = columnStart[j]; k < columnStart[j + 1]; k++)
        full[rowIndex[k] + j * n] = values[k];
    }
  }

  /** Adds a multiple of I to values on the pattern. */
  shift(values: Float64Array, amount: number): void {
    for (let i = 0; i < this.#data.n; i++) values[placeOf(this.pattern, i, i)] += amount;
  }

  /** Writes the rows of G for the forward solve, and its columns, last first, for the backward one. */
  #loadTriangle(): void {
    const { n, forward, backward } = this.#data;
    const { lower, permutation } = this.#factor.system.triangle();
    for (const sweep of [forward, backward]) {
      const { columnStart, rowIndex, values } = sweep === forward ? sparseTranspose(lower) : lower;
      for (let k = 0, count = 0; k < n; k++) {
        const j = sweep === forward ? k : n - 1 - k;
        for (let p = columnStart[j]; p < columnStart[j + 1]; p++) {
          if (rowIndex[p] === j) sweep.scale[k] = 1 / values[p];
          else {
            sweep.index[count] = permutation[rowIndex[p]];
            sweep.value[count++] = -values[p];
          }
        }
        sweep.target[k] = permutation[j];
        sweep.start[k + 1] = count;
      }
    }
  }
}
