import { addDot, addMultiple, addSparseDot, axpy, type Wide, zeros } from "./arithmetic.ts";

/** An entry of the lower triangle of Fₖ: k, row, column, value. */
export type Entry = readonly [matrix: number, row: number, column: number, value: number];

/** Fₖ = Σ (eᵣ vᵣᵀ + vᵣ eᵣᵀ), over a few rows r that cover its entries. */
type Cover = Map<number, [column: number, value: number][]>;

function coverOf(entries: readonly Entry[]): Cover {
  const degree = new Map<number, number>();
  for (const [, i, j] of entries) for (const r of [i, j]) degree.set(r, (degree.get(r) ?? 0) + 1);
  const cover: Cover = new Map();
  for (const [, i, j, value] of entries) {
    const [r, other] = (degree.get(i) ?? 0) > (degree.get(j) ?? 0) ? [i, j] : [j, i];
    const terms = cover.get(r) ?? [];
    terms.push([other, i === j ? value / 2 : value]);
    cover.set(r, terms);
  }
  return cover;
}

/** The data of one matrix inequality Σ Fᵢ xᵢ − F₀ ⪰ 0, applied in double-double precision. */
export class Block {
  readonly order: number;
  /** The matrices that have entries here, F₀ first, and where their entries begin. */
  readonly #matrices: number[] = [];
  readonly #start: number[] = [];
  /** The place of each entry in a full matrix, and its weight in an inner product. */
  readonly #places: Int32Array;
  readonly #weights: Float64Array;
  readonly #covers: Cover[];
  /** The distinct places, those of the last matrices first, and how many the matrices from k on use. */
  readonly #pattern: Int32Array;
  readonly #used: number[] = [];

  /** The entries are sorted by matrix. */
  constructor(order: number, entries: readonly Entry[]) {
    this.order = order;
    for (const [e, [k]] of entries.entries()) {
      if (k === this.#matrices.at(-1)) continue;
      this.#matrices.push(k);
      this.#start.push(e);
    }
    const start = this.#start;
    start.push(entries.length);
    this.#places = Int32Array.from(entries, ([, i, j]) => i + j * order);
    this.#weights = Float64Array.from(entries, ([, i, j, value]) => (i === j ? value : 2 * value));
    this.#covers = this.#matrices.map((_, k) => coverOf(entries.slice(start[k], start[k + 1])));
    const pattern = new Set<number>();
    for (let k = this.#matrices.length - 1; k >= 0; k--) {
      for (let e = start[k]; e < start[k + 1]; e++) pattern.add(this.#places[e]);
      this.#used[k] = pattern.size;
    }
    this.#pattern = Int32Array.from(pattern);
  }

  /** The multiplications of `addSchur`. */
  get schurWork(): number {
    const start = this.#start;
    return this.#covers.reduce((sum, { size }, k) => {
      const [own, later] = [start[k + 1] - start[k], this.#places.length - start[k]];
      return sum + 2 * own * this.order + (4 * size + 2) * this.#used[k] + later;
    }, 0);
  }

  /** S ← S + Σ Fᵢ xᵢ − weight · F₀, for a symmetric S. */
  add(x: Wide, weight: number, s: Wide): void {
    const n = this.order;
    const constant = Float64Array.of(-weight, 0);
    for (const [k, matrix] of this.#matrices.entries()) {
      for (let e = this.#start[k]; e < this.#start[k + 1]; e++) {
        const lower = this.#places[e];
        const upper = Math.floor(lower / n) + (lower % n) * n;
        const value = lower === upper ? this.#weights[e] : this.#weights[e] / 2;
        addMultiple(s, lower, value, matrix === 0 ? constant : x, Math.max(0, matrix - 1));
        s[2 * upper] = s[2 * lower];
        s[2 * upper + 1] = s[2 * lower + 1];
      }
    }
  }

  /** Adds ⟨Fᵢ, Y⟩ to number `first + i` of `out`, for the variables of the matrices from `from` on. */
  adjoint(y: Wide, out: Wide, first = 0, from = 0): void {
    const [matrices, start] = [this.#matrices, this.#start];
    for (let k = from; k < matrices.length; k++) {
      if (matrices[k] === 0) continue;
      const at = first + matrices[k] - 1;
      addSparseDot(out, at, this.#weights, this.#places, start[k], start[k + 1], y);
    }
  }

  /** Adds ⟨Fᵢ, Y Fⱼ Z⟩ to the lower triangle of H, of order m, for symmetric Y and Z. */
  addSchur(y: Wide, z: Wide, m: number, h: Wide): void {
    const n = this.order;
    const image = zeros(n * n);
    for (const [k, matrix] of this.#matrices.entries()) {
      if (matrix === 0) continue;
      const [left, right] = this.#factors(this.#covers[k], y, z);
      const rank = left.length / (2 * n);
      for (let q = 0; q < this.#used[k]; q++) {
        const place = this.#pattern[q];
        image[2 * place] = image[2 * place + 1] = 0;
        addDot(
          image,
          place,
          1,
          rank,
          left,
          (place % n) * rank,
          right,
          Math.floor(place / n) * rank,
        );
      }
      this.adjoint(image, h, (matrix - 1) * m, k);
    }
  }

  /** L and R, each with a column for each row of the block, such that Lᵀ R = sym(Y F Z). */
  #factors(cover: Cover, y: Wide, z: Wide): [Wide, Wide] {
    const n = this.order;
    const rank = 4 * cover.size;
    const [left, right] = [zeros(rank * n), zeros(rank * n)];
    const sum = zeros(n);
    let t = 0;
    const put = (column: Wide, first: number, inLeft: number, inRight: number): void => {
      for (let i = 0; i < 2 * n; i++) {
        const row = (i >> 1) * 2 * rank + (i & 1);
        left[row + 2 * inLeft] = column[2 * first + i] / 2;
        right[row + 2 * inRight] = column[2 * first + i];
      }
    };
    for (const [r, terms] of cover) {
      for (const [own, other] of [
        [y, z],
        [z, y],
      ]) {
        sum.fill(0);
        for (const [j, value] of terms) axpy(value, own, sum, n, j * n);
        put(sum, 0, t, t + 1);
        put(other, r * n, t + 1, t);
        t += 2;
      }
    }
    return [left, right];
  }
}
