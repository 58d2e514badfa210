import { InputError } from "@loewner/linalg/input";
import type { ConicProblem } from "@loewner/problem";

/** A linear conic problem together with the terms in which its file states it. */
export interface ConicFile {
  readonly kind: "conic-file";
  readonly format: "sdpa" | "cbf" | "sedumi";
  /** A minimisation. A matrix variable is its lower triangle, row by row, at the end of x. */
  readonly problem: ConicProblem;
  /** With `"maximize"`, the file's objective is the negative of the problem's. */
  readonly sense: "minimize" | "maximize";
  /** The orders of the matrix variables, where the file's own x holds them in full. */
  readonly fullMatrices: readonly number[];
}

/** The place of entry (i, j) in a lower triangle that is stored row by row. */
export const packedIndex = (i: number, j: number): number =>
  i >= j ? (i * (i + 1)) / 2 + j : (j * (j + 1)) / 2 + i;

export const packedLength = (order: number): number => packedIndex(order, 0);

/** For each place in an x that holds these matrices in full, the one of the `count` variables. */
export function variableOrder(count: number, fullMatrices: readonly number[]): Int32Array {
  let first = fullMatrices.reduce((sum, n) => sum - packedLength(n), count);
  const order = new Int32Array(fullMatrices.reduce((sum, n) => sum + n * n, first));
  let at = 0;
  for (; at < first; at++) order[at] = at;
  for (const n of fullMatrices) {
    for (let j = 0; j < n; j++) for (let i = 0; i < n; i++) order[at++] = first + packedIndex(i, j);
    first += packedLength(n);
  }
  return order;
}

/** The problem's x in the file's variable order. */
export function toFileOrder(file: ConicFile, x: Float64Array): Float64Array {
  if (file.fullMatrices.length === 0) return x;
  const order = variableOrder(file.problem.objective.length, file.fullMatrices);
  return new Float64Array(order.length).map((_, k) => x[order[k]]);
}

/** The file's x as the problem's. Of a matrix, the symmetric part counts. */
export function fromFileOrder(file: ConicFile, x: ArrayLike<number>): Float64Array {
  const order = variableOrder(file.problem.objective.length, file.fullMatrices);
  if (x?.length !== order.length) {
    throw new InputError(`x has ${x?.length ?? "no"} numbers; the problem needs ${order.length}`);
  }
  const packed = new Float64Array(file.problem.objective.length);
  const seen = new Uint8Array(packed.length);
  for (const [k, place] of order.entries()) {
    packed[place] = seen[place]++ ? (packed[place] + x[k]) / 2 : x[k];
  }
  return packed;
}
