/**
 * A second-order cone adds a diagonal and two outer products to the Hessian, and those fill it on all
 * of the cone's variables. So for the assembly a long cone becomes scalar rows: its own, and one for
 * each outer product. Long rows border the Hessian, which then stays sparse.
 */
import { EntryList } from "@loewner/problem/toolkit";
import { BlockMap, type SchurTerms } from "@loewner/schur";
import { INEQUALITIES } from "./program.ts";

/** A cone with fewer rows than this is left as it is. */
const LONG = 100;
const OUTER_PRODUCTS = 2;

/** Collects the terms of the inequalities and of the long cones, as values and weights of rows. */
export class LongCones implements SchurTerms {
  /** The Jacobian, with every long cone moved to the block of inequalities. */
  readonly map: BlockMap;
  /** The weights of that block's rows. */
  readonly weights: Float64Array;
  readonly #jacobian: BlockMap;
  /** For each block: its first row among the inequalities, or −1 if it has not moved there. */
  readonly #firstRow: Int32Array;
  /** For each entry of the Jacobian: its place in `map`, and that of its first outer product. */
  readonly #place: Int32Array;
  readonly #outerPlace: Int32Array;
  /** For each block: how many outer products it has added since `clear`. */
  readonly #added: Uint8Array;

  /** Undefined if the Jacobian has no long cone. */
  static of(jacobian: BlockMap): LongCones | undefined {
    const isLong = jacobian.blocks.map(({ cone, size }) => cone === "second-order" && size >= LONG);
    return isLong.includes(true) ? new LongCones(jacobian, isLong) : undefined;
  }

  private constructor(jacobian: BlockMap, isLong: readonly boolean[]) {
    const { problem, blocks } = jacobian;
    const { matrix, block, row, column } = problem.entries;
    let rows = blocks[INEQUALITIES].size;
    const firstRow = Int32Array.from(blocks, ({ size }, b) => {
      if (!isLong[b]) return b === INEQUALITIES ? 0 : -1;
      rows += size + OUTER_PRODUCTS;
      return rows - size - OUTER_PRODUCTS;
    });
    // Each value names the entry that it comes from, so that it can be found after sorting.
    const list = new EntryList();
    for (let e = 0; e < row.length; e++) {
      const [b, r] = [block[e], firstRow[block[e]] + row[e]];
      if (firstRow[b] < 0) list.add(matrix[e], b, row[e], column[e], e + 1);
      else list.add(matrix[e], INEQUALITIES, r, r, e + 1);
      if (!isLong[b] || continuesRun(jacobian, e)) continue;
      for (let k = 0, outer = firstRow[b] + blocks[b].size; k < OUTER_PRODUCTS; k++, outer++) {
        list.add(matrix[e], INEQUALITIES, outer, outer, -(e + 1));
      }
    }
    this.map = new BlockMap({
      ...problem,
      blocks: blocks.map((old, b) => (b === INEQUALITIES ? { ...old, size: rows } : old)),
      entries: list.toEntries(),
    });
    this.weights = new Float64Array(rows);
    this.#jacobian = jacobian;
    this.#firstRow = firstRow;
    this.#place = new Int32Array(row.length);
    this.#outerPlace = new Int32Array(row.length);
    this.#added = new Uint8Array(blocks.length);
    const names = this.map.problem.entries.value;
    for (let k = names.length - 1; k >= 0; k--) {
      (names[k] > 0 ? this.#place : this.#outerPlace)[Math.abs(names[k]) - 1] = k;
    }
  }

  /** Whether the terms of block b are to be added here. */
  takes(b: number): boolean {
    return this.#firstRow[b] >= 0;
  }

  /** Reads the Jacobian's present values. */
  clear(): void {
    const [from, to] = [this.#jacobian, this.map].map((map) => map.problem.entries.value);
    to.fill(0);
    for (let e = 0; e < from.length; e++) to[this.#place[e]] = from[e];
    this.#added.fill(0);
  }

  addDiagonal(b: number, weights: Float64Array): void {
    this.weights.set(weights, this.#firstRow[b]);
  }

  addRankOne(b: number, w: Float64Array, scale: number): void {
    const jacobian = this.#jacobian;
    const { row, value } = jacobian.problem.entries;
    const to = this.map.problem.entries.value;
    const k = this.#added[b]++;
    this.weights[this.#firstRow[b] + w.length + k] = scale;
    for (let e = jacobian.entryStart[b], place = 0; e < jacobian.entryStart[b + 1]; e++) {
      if (!continuesRun(jacobian, e)) place = this.#outerPlace[e] + k;
      to[place] += value[e] * w[row[e]];
    }
  }

  addCongruence(): never {
    throw new Error("a matrix block has no rows");
  }

  addOperator(): never {
    throw new Error("a matrix block has no rows");
  }
}

/** Whether entry e belongs to the same block and variable as the one before it. */
function continuesRun({ problem }: BlockMap, e: number): boolean {
  const { matrix, block } = problem.entries;
  return e > 0 && matrix[e] === matrix[e - 1] && block[e] === block[e - 1];
}
