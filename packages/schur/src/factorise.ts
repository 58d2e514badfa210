import type { ConicEntries } from "@loewner/problem";
import { type Member, rankOneSupport, triangleOf } from "@loewner/problem/toolkit";

/**
 * The shortest of three ways to write a sparse symmetric F as a sum of terms l rᵀ:
 *
 * - `rank-one`: b bᵀ / b₀;
 * - `rows`: eᵢ times row i, for each nonzero row;
 * - `cover`: eᵢ vᵢᵀ + vᵢ eᵢᵀ, for a few rows that with their columns hold all entries, as in an arrow.
 */
export interface Shape {
  readonly form: "rank-one" | "rows" | "cover";
  /** The number of terms, and of the nonzeros of all their vectors. */
  readonly rank: number;
  readonly length: number;
}

/**
 * Term t has l from `vectorStart[2t]` on, and r from `vectorStart[2t + 1]`. Each nonzero is its factor
 * times an entry of the problem, or times 1 where the source is −1.
 */
export interface Terms {
  readonly vectorStart: Int32Array;
  readonly vectorIndex: Int32Array;
  readonly vectorSource: Int32Array;
  readonly vectorFactor: Float64Array;
}

export class Factoriser {
  readonly #entries: ConicEntries;
  readonly #varying: boolean;
  /** For the member at hand: its nonzero rows, and by row, the entries that it has and that it owns. */
  readonly #support: Int32Array;
  #supportSize = 0;
  readonly #degree: Int32Array;
  readonly #owned: Int32Array;
  readonly #next: Int32Array;

  /** The terms of `varying` matrices hold for any values on their pattern. */
  constructor(entries: ConicEntries, largestOrder: number, varying: boolean) {
    this.#entries = entries;
    this.#varying = varying;
    this.#support = new Int32Array(largestOrder);
    this.#degree = new Int32Array(largestOrder);
    this.#owned = new Int32Array(largestOrder);
    this.#next = new Int32Array(largestOrder);
  }

  shape(member: Member): Shape {
    const count = member.to - member.from;
    const [full, owners] = this.#count(member);
    const rows = this.#supportSize;
    const mayBeRankOne = rows > 1 && full === rows * rows && !this.#varying;
    if (mayBeRankOne && rankOneSupport(triangleOf(this.#entries, member)) > 0) {
      return { form: "rank-one", rank: 1, length: 2 * rows };
    }
    return 2 * owners < rows
      ? { form: "cover", rank: 2 * owners, length: 2 * (owners + count) }
      : { form: "rows", rank: rows, length: rows + full };
  }

  /** Writes the member's terms from term `first` on, whose start is already set. */
  write(member: Member, { form, length }: Shape, first: number, terms: Terms): void {
    const { row, column, value } = this.#entries;
    const { vectorStart, vectorIndex, vectorSource, vectorFactor } = terms;
    let vector = 2 * first;
    const reserve = (size: number): number => {
      vectorStart[vector + 1] = vectorStart[vector] + size;
      return vectorStart[vector++];
    };
    const put = (k: number, index: number, source: number, factor: number): void => {
      vectorIndex[k] = index;
      vectorSource[k] = source;
      vectorFactor[k] = factor;
    };
    if (form === "rank-one") {
      for (const factor of [1 / value[member.from], 1]) {
        const k = reserve(length / 2) - member.from;
        for (let e = member.from; e < member.from + length / 2; e++) put(k + e, row[e], e, factor);
      }
      return;
    }
    this.#count(member);
    const next = this.#next;
    const sizes = form === "rows" ? this.#degree : this.#owned;
    for (let s = 0; s < this.#supportSize; s++) {
      const i = this.#support[s];
      if (sizes[i] === 0) continue;
      put(reserve(1), i, -1, 1);
      next[i] = reserve(sizes[i]);
      if (form === "rows") continue;
      reserve(sizes[i]);
      put(reserve(1), i, -1, 1);
    }
    for (let e = member.from; e < member.to; e++) {
      const i = this.#owner(e);
      const j = row[e] + column[e] - i;
      const factor = form === "cover" && i === j ? 0.5 : 1;
      if (form === "cover") put(next[i] + sizes[i], j, e, factor);
      else if (i !== j) put(next[j]++, i, e, 1);
      put(next[i]++, j, e, factor);
    }
  }

  #owner(e: number): number {
    const { row, column } = this.#entries;
    return this.#degree[row[e]] > this.#degree[column[e]] ? row[e] : column[e];
  }

  /** Returns the number of entries in both triangles, and of rows that own any. */
  #count({ from, to }: Member): [number, number] {
    const { row, column } = this.#entries;
    const [support, degree, owned] = [this.#support, this.#degree, this.#owned];
    for (let s = 0; s < this.#supportSize; s++) degree[support[s]] = owned[support[s]] = 0;
    let [size, full, owners] = [0, to - from, 0];
    for (let e = from; e < to; e++) {
      if (degree[column[e]]++ === 0) support[size++] = column[e];
      if (row[e] === column[e]) continue;
      if (degree[row[e]]++ === 0) support[size++] = row[e];
      full++;
    }
    for (let e = from; e < to; e++) if (owned[this.#owner(e)]++ === 0) owners++;
    this.#supportSize = size;
    return [full, owners];
  }
}
