/**
 * Small symmetric matrices as sums of weighted squares λ a aᵀ. Between two such sums the Schur
 * complement has the terms λ μ (aᵀ U b)(aᵀ V b). Where the data are differences, as the stiffness of a
 * bar is, each factor cancels digits. This formula loses those of the worse factor, where a sum over
 * the entries of U Fⱼ V loses those of both.
 */
import type { ConicEntries } from "@loewner/problem";
import type { Member } from "@loewner/problem/toolkit";

/** λ a aᵀ, by the nonzeros of a. The first of them is 1. */
export interface Square {
  readonly weight: number;
  readonly index: readonly number[];
  readonly value: readonly number[];
}

/** The squares of all members of a plan. */
export interface SquareTable {
  /** By member. */
  readonly squareStart: Int32Array;
  /** By square. */
  readonly squareWeight: Float64Array;
  readonly nonzeroStart: Int32Array;
  readonly nonzeroIndex: Int32Array;
  readonly nonzeroValue: Float64Array;
}

/** A matrix with more nonzero rows is left to the other formulas. */
const MOST_ROWS = 12;

/** A difference below this share of the largest value that its entry has had is rounding. */
const ROUNDING = 4 * Number.EPSILON;

/** A diagonal pivot may be this much smaller than the largest entry (Bunch and Parlett, 1971). */
const PIVOT_SHARE = 0.64;

/** The vector F w and the number wᵀ F w, for a w that makes the number large. */
function pivot(s: number, f: Float64Array): { image: Float64Array; size: number } | undefined {
  let [diagonal, any] = [0, 0];
  for (let p = 0; p < s * s; p++) {
    if (Math.abs(f[p]) > Math.abs(f[any])) any = p;
    if (p % (s + 1) === 0 && Math.abs(f[p]) > Math.abs(f[diagonal])) diagonal = p;
  }
  if (f[any] === 0) return undefined;
  const column = (j: number): Float64Array => f.slice(j * s, (j + 1) * s);
  if (Math.abs(f[diagonal]) >= PIVOT_SHARE * Math.abs(f[any])) {
    return { image: column(diagonal % s), size: f[diagonal] };
  }
  const [i, j] = [any % s, Math.floor(any / s)];
  const sign = f[any] * (f[i + i * s] + f[j + j * s]) < 0 ? -1 : 1;
  const image = column(i).map((entry, r) => entry + sign * f[r + j * s]);
  return { image, size: image[i] + sign * image[j] };
}

/**
 * The squares of a member, by the rank reduction of Wedderburn (1934): each takes one from the rank.
 * Nothing but rounding is dropped. Undefined if the member has too many rows.
 */
export function squaresOf(entries: ConicEntries, { from, to }: Member): Square[] | undefined {
  const { row, column, value } = entries;
  const rows: number[] = [];
  for (let e = from; e < to; e++) {
    if (!rows.includes(column[e])) rows.push(column[e]);
    if (!rows.includes(row[e])) rows.push(row[e]);
    if (rows.length > MOST_ROWS) return undefined;
  }
  const s = rows.length;
  const f = new Float64Array(s * s);
  for (let e = from; e < to; e++) {
    const [i, j] = [rows.indexOf(row[e]), rows.indexOf(column[e])];
    f[i + j * s] = f[j + i * s] = value[e];
  }
  const squares: Square[] = [];
  const largest = f.map(Math.abs);
  for (let found = pivot(s, f); found && squares.length < s; found = pivot(s, f)) {
    const { image, size } = found;
    const lead = image.reduce((k, entry, r) => (Math.abs(entry) > Math.abs(image[k]) ? r : k), 0);
    const weight = image[lead] * (image[lead] / size);
    const a = image.map((entry) => entry / image[lead]);
    for (let j = 0; j < s; j++) {
      for (let i = j; i < s; i++) {
        const p = i + j * s;
        const rest = f[p] - weight * a[i] * a[j];
        largest[p] = Math.max(largest[p], Math.abs(rest));
        f[p] = f[j + i * s] = Math.abs(rest) <= ROUNDING * largest[p] ? 0 : rest;
      }
    }
    const used = [lead, ...[...rows.keys()].filter((r) => r !== lead && a[r] !== 0)];
    squares.push({ weight, index: used.map((r) => rows[r]), value: used.map((r) => a[r]) });
  }
  return squares;
}

/** The cost of the columns of these members of a block of order n, in the units of `productCost`. */
export function squaresCost(members: readonly (readonly Square[])[], n: number, lanes: number) {
  let [cost, later, firstRow] = [0, 0, n];
  for (let to = members.length; to > 0; to -= lanes) {
    let [slots, nonzeros] = [0, 0];
    for (const squares of members.slice(Math.max(0, to - lanes), to)) {
      slots = Math.max(slots, squares.length);
      for (const { index } of squares) {
        nonzeros += index.length;
        later += (lanes * (index.length + 1)) / 3;
        firstRow = Math.min(firstRow, ...index);
      }
    }
    cost += (n - firstRow) * (nonzeros / 3 + (slots * lanes) / 2) + slots * later;
  }
  return cost + members.length ** 2;
}

/** From the squares of each member, which are none where another formula serves. */
export function tabulateSquares(members: readonly (readonly Square[])[]): SquareTable {
  const starts = (lengths: readonly number[]): Int32Array => {
    const start = new Int32Array(lengths.length + 1);
    for (let k = 0; k < lengths.length; k++) start[k + 1] = start[k] + lengths[k];
    return start;
  };
  const all = members.flat();
  return {
    squareStart: starts(members.map(({ length }) => length)),
    squareWeight: Float64Array.from(all, ({ weight }) => weight),
    nonzeroStart: starts(all.map(({ index }) => index.length)),
    nonzeroIndex: Int32Array.from(all.flatMap(({ index }) => index)),
    nonzeroValue: Float64Array.from(all.flatMap(({ value }) => value)),
  };
}
