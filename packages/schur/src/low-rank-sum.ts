import type { Kernels } from "@loewner/linalg";
import { keyStarts, orderByKey } from "@loewner/problem/toolkit";
import type { BlockMap } from "./block-map.ts";

/** The matrix with the entries scale · (Fᵢ p)ᵀ K (Fⱼ p), for the Fᵢ of one block. */
export interface OuterTerm {
  readonly b: number;
  /** p. */
  readonly vector: Float64Array;
  readonly scale: number;
  /** K⁻¹, stored in full. */
  readonly inverse: Float64Array;
}

/** The shares of its diagonal that are added in turn to a capacitance matrix that fails to factor. */
const SHIFTS = [1e-15, 1e-13, 1e-10, 1e-6, 1];

/** The columns Fᵢ p of all terms, one above the other, as a sparse matrix B. */
function stackedColumns(map: BlockMap, terms: readonly OuterTerm[]) {
  const { matrix, block, row, column, value } = map.problem.entries;
  const termsOf = map.blocks.map((): { first: number; p: Float64Array }[] => []);
  let [order, capacity] = [0, 0];
  for (const { b, vector } of terms) {
    termsOf[b].push({ first: order, p: vector });
    order += vector.length;
    capacity += 2 * (map.entryStart[b + 1] - map.entryStart[b]);
  }
  const byMatrix = orderByKey(matrix, map.variables + 1);
  const entryStart = keyStarts(matrix, map.variables + 1);
  const start = new Int32Array(map.variables + 1);
  const [index, values] = [new Int32Array(capacity), new Float64Array(capacity)];
  const slot = new Int32Array(order).fill(-1);
  for (let i = 0, count = 0; i < map.variables; start[++i] = count) {
    const add = (r: number, amount: number): void => {
      if (slot[r] < start[i]) {
        slot[r] = count;
        index[count++] = r;
      }
      values[slot[r]] += amount;
    };
    for (let k = entryStart[i + 1]; k < entryStart[i + 2]; k++) {
      const e = byMatrix[k];
      for (const { first, p } of termsOf[block[e]]) {
        add(first + row[e], value[e] * p[column[e]]);
        if (row[e] !== column[e]) add(first + column[e], value[e] * p[row[e]]);
      }
    }
  }
  return { order, start, index, values };
}

/**
 * The inverse of D + Bᵀ K B, a positive diagonal plus some `OuterTerm`s, by the formula of Sherman,
 * Morrison and Woodbury. Only the capacitance matrix K⁻¹ + B D⁻¹ Bᵀ is factored.
 */
export class LowRankSum {
  readonly #diagonal: Float64Array;
  readonly #columns: ReturnType<typeof stackedColumns>;
  readonly #factor: Float64Array;
  readonly #work: Float64Array;
  readonly #kernels: Kernels;

  constructor(
    map: BlockMap,
    diagonal: Float64Array,
    terms: readonly OuterTerm[],
    kernels: Kernels,
  ) {
    this.#diagonal = diagonal.map((entry) => entry || 1);
    this.#columns = stackedColumns(map, terms);
    this.#kernels = kernels;
    const { order } = this.#columns;
    this.#work = new Float64Array(order);
    this.#factor = new Float64Array(order * order);
    for (const shift of SHIFTS) {
      this.#fillCapacitance(terms);
      for (let r = 0; r < order; r++) this.#factor[r + r * order] *= 1 + shift;
      if (kernels.cholesky(order, this.#factor, order)) break;
    }
  }

  /** z ← (D + Bᵀ K B)⁻¹ r. */
  apply(r: Float64Array, z: Float64Array): void {
    const { order, start, index, values } = this.#columns;
    const [d, work] = [this.#diagonal, this.#work.fill(0)];
    for (let i = 0; i < d.length; i++) {
      const share = r[i] / d[i];
      for (let k = start[i]; k < start[i + 1]; k++) work[index[k]] += values[k] * share;
    }
    this.#kernels.trsm("left", false, order, 1, this.#factor, order, work, order);
    this.#kernels.trsm("left", true, order, 1, this.#factor, order, work, order);
    for (let i = 0; i < d.length; i++) {
      let rest = r[i];
      for (let k = start[i]; k < start[i + 1]; k++) rest -= values[k] * work[index[k]];
      z[i] = rest / d[i];
    }
  }

  #fillCapacitance(terms: readonly OuterTerm[]): void {
    const { order, start, index, values } = this.#columns;
    const [d, c] = [this.#diagonal, this.#factor.fill(0)];
    let first = 0;
    for (const { vector, scale, inverse } of terms) {
      const n = vector.length;
      for (let j = 0; j < n; j++) {
        for (let i = j; i < n; i++) c[first + i + (first + j) * order] = inverse[i + j * n] / scale;
      }
      first += n;
    }
    for (let i = 0; i < d.length; i++) {
      for (let k = start[i]; k < start[i + 1]; k++) {
        const share = values[k] / d[i];
        for (let l = k; l < start[i + 1]; l++) {
          const [low, high] = [Math.min(index[k], index[l]), Math.max(index[k], index[l])];
          c[high + low * order] += share * values[l];
        }
      }
    }
  }
}
