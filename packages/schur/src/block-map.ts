import type { ConicBlock, ConicProblem } from "@loewner/problem";
import { blockLength, canonicalProblem, keyStarts } from "@loewner/problem/toolkit";
import { type Aggregate, placeOf } from "./aggregate.ts";

function runEnds(keys: Int32Array): Int32Array {
  const ends = new Int32Array(keys.length);
  let count = 0;
  for (let e = 1; e <= keys.length; e++) {
    if (e === keys.length || keys[e] !== keys[e - 1]) ends[count++] = e;
  }
  return ends.slice(0, count);
}

/**
 * The linear map x ↦ Σ Fᵢ xᵢ of a conic problem, and its adjoint. Both work on flat arrays that hold
 * the blocks end to end, each a vector or a full symmetric matrix.
 */
export class BlockMap {
  /** The problem, with its entries in canonical order. */
  readonly problem: ConicProblem;
  readonly blocks: readonly ConicBlock[];
  readonly variables: number;
  /** Where each block begins in a flat array; the last element is the array's length. */
  readonly offsets: Int32Array;
  readonly length: number;
  /** Where each block's entries begin in `problem.entries`. */
  readonly entryStart: Int32Array;
  readonly #place: Int32Array;
  readonly #mirror: Int32Array;
  /** Where each run of entries of one matrix ends. */
  readonly #runEnd: Int32Array;

  /** A matrix block that is given a pattern keeps only the values on it, as `SparseBlocks` arranges. */
  constructor(problem: ConicProblem, patterns: readonly (Aggregate | undefined)[] = []) {
    this.problem = canonicalProblem(problem);
    const { objective, blocks, entries } = this.problem;
    this.blocks = blocks;
    this.variables = objective.length;
    const offsets = new Int32Array(blocks.length + 1);
    for (const [b, block] of blocks.entries()) {
      offsets[b + 1] = offsets[b] + (patterns[b]?.rowIndex.length ?? blockLength(block));
    }
    this.offsets = offsets;
    this.length = offsets[blocks.length];
    this.entryStart = keyStarts(entries.block, blocks.length);
    this.#place = new Int32Array(entries.value.length);
    this.#mirror = new Int32Array(entries.value.length);
    this.#runEnd = runEnds(entries.matrix);
    for (const [b, { cone, size }] of blocks.entries()) {
      const stride = cone === "semidefinite" ? size : 0;
      const pattern = patterns[b];
      for (let e = this.entryStart[b]; e < this.entryStart[b + 1]; e++) {
        const i = entries.row[e];
        const j = entries.column[e];
        this.#place[e] = offsets[b] + (pattern ? placeOf(pattern, i, j) : i + j * stride);
        this.#mirror[e] = offsets[b] + (pattern ? placeOf(pattern, j, i) : j + i * stride);
      }
    }
  }

  /** Each block's part of a flat array, without a copy. */
  views(flat: Float64Array): Float64Array[] {
    return this.blocks.map((_, b) => flat.subarray(this.offsets[b], this.offsets[b + 1]));
  }

  /** out ← out + Σ Fᵢ xᵢ − weight · F₀. */
  add(x: Float64Array, weight: number, out: Float64Array): void {
    const { matrix, value } = this.problem.entries;
    const place = this.#place;
    const mirror = this.#mirror;
    const runEnd = this.#runEnd;
    for (let run = 0, e = 0; run < runEnd.length; run++) {
      const factor = matrix[e] === 0 ? -weight : x[matrix[e] - 1];
      for (const end = runEnd[run]; e < end; e++) {
        const sum = out[place[e]] + value[e] * factor;
        out[place[e]] = sum;
        out[mirror[e]] = sum;
      }
    }
  }

  /** out ← Σ Fᵢ xᵢ − weight · F₀. */
  apply(x: Float64Array, weight: number, out: Float64Array): void {
    this.add(x, weight, out.fill(0));
  }

  /** out[i] ← ⟨Fᵢ, Y⟩, reading lower triangles alone. Returns ⟨F₀, Y⟩. */
  adjoint(y: Float64Array, out: Float64Array): number {
    const { matrix, value } = this.problem.entries;
    const place = this.#place;
    const mirror = this.#mirror;
    let constant = 0;
    out.fill(0, 0, this.variables);
    const runEnd = this.#runEnd;
    for (let run = 0, e = 0; run < runEnd.length; run++) {
      const k = matrix[e];
      let sum = 0;
      for (const end = runEnd[run]; e < end; e++) {
        const term = value[e] * y[place[e]];
        sum += place[e] === mirror[e] ? term : 2 * term;
      }
      if (k === 0) constant += sum;
      else out[k - 1] += sum;
    }
    return constant;
  }
}
