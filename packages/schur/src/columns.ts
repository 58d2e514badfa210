import type { Plan } from "./plan.ts";
import type { Routines } from "./simd/arena.ts";
import type { Task } from "./simd/team.ts";
import type { Target } from "./storage.ts";

/** The columns that share a pass over the entries, as in assembly/columns.ts. */
export const LANES = 8;

/** One thread's own arrays. */
export interface ColumnScratch {
  readonly pairs: Float64Array;
  readonly lanes: Float64Array;
  readonly sums: Float64Array;
}

/** What the loops read and write. All but the target lies in one arena. */
export interface ColumnData {
  readonly plan: Plan;
  readonly target: Target;
  readonly u: Float64Array;
  readonly v: Float64Array;
  /** The needed entries of T + Tᵀ, with T = U Fⱼ V, for a run of members in the dense range. */
  readonly table: Float64Array;
  readonly scratch: readonly ColumnScratch[];
}

/**
 * The job is a block, the first of a run of its members, the run's end, and a scale. Each task adds
 * the columns of eight members to the target. A `Trade`: it must refer to nothing outside itself.
 */
export function columnTrade(routines: Routines, data: ColumnData, thread: number): Task {
  const { plan, table, u, v } = data;
  const { memberStart, placeStart, termStart, variable } = plan;
  const { values, order, slots, slotStart } = data.target;
  const { pairs, lanes, sums } = data.scratch[thread];
  const [entryStart, vectorStart] = [plan.entryStart.byteOffset, plan.vectorStart.byteOffset];
  const [vectorIndex, vectorValue] = [plan.vectorIndex.byteOffset, plan.vectorValue.byteOffset];
  const [placeRow, placeColumn] = [plan.placeRow.byteOffset, plan.placeColumn.byteOffset];
  const [row, column] = [plan.row.byteOffset, plan.column.byteOffset];
  const [place, weight] = [plan.place.byteOffset, plan.weight.byteOffset];
  const [uAt, vAt] = [u.byteOffset, v.byteOffset];
  const [pairsAt, lanesAt, sumsAt] = [pairs.byteOffset, lanes.byteOffset, sums.byteOffset];

  function fillFromTerms(b: number, j: number, lane: number): void {
    const [n, top, rank] = [plan.size[b], plan.firstRow[j], termStart[j + 1] - termStart[j]];
    const [terms, places] = [vectorStart + 8 * termStart[j], 4 * placeStart[b]];
    routines.spreadTerms(n, top, rank, terms, vectorIndex, vectorValue, uAt, vAt, pairsAt);
    const to = lanesAt + 8 * lane;
    routines.fillLane(plan.needed[j], rank, placeRow + places, placeColumn + places, pairsAt, to);
  }

  const { squareStart } = plan;
  const squareData = [
    plan.squareWeight,
    plan.nonzeroStart,
    plan.nonzeroIndex,
    plan.nonzeroValue,
  ].map(({ byteOffset }) => byteOffset);

  function sumSquares(b: number, from: number, to: number): void {
    const [n, top, count] = [plan.size[b], plan.firstRow[from], memberStart[b + 1] - from];
    const starts = squareStart.byteOffset + 4 * from;
    let most = 0;
    for (let j = from; j < to; j++) most = Math.max(most, squareStart[j + 1] - squareStart[j]);
    sums.fill(0, 0, 8 * count);
    for (let slot = 0; slot < most; slot++) {
      routines.spreadSquares(n, top, to - from, slot, starts, ...squareData, uAt, vAt, pairsAt);
      routines.gatherSquares(count, starts, ...squareData, pairsAt, sumsAt);
    }
  }

  /** For members in the order of their variables. */
  function addToColumns(b: number, from: number, to: number, scale: number): void {
    const end = memberStart[b + 1];
    for (let j = from; j < to; j++) {
      const top = variable[j] * order;
      for (let i = j, k = 9 * (j - from); i < end; i++, k += 8) {
        values[top + variable[i]] += scale * sums[k];
      }
    }
  }

  function addToSlots(b: number, from: number, to: number, scale: number): void {
    const places = slots as Int32Array;
    for (let j = from; j < to; j++) {
      const count = memberStart[b + 1] - j;
      const first = slotStart[b + 1] - (count * (count + 1)) / 2;
      for (let i = 0, k = 9 * (j - from); i < count; i++, k += 8) {
        values[places[first + i]] += scale * sums[k];
      }
    }
  }

  /** The lanes go innermost, since their variables are often neighbours. */
  function addToSquare(b: number, from: number, to: number, scale: number): void {
    for (let i = from, end = memberStart[b + 1]; i < end; i++) {
      const other = variable[i];
      for (let j = from, k = 8 * (i - from), last = Math.min(to, i + 1); j < last; j++, k++) {
        const own = variable[j];
        values[other >= own ? other + own * order : own + other * order] += scale * sums[k];
      }
    }
  }

  return (task, job) => {
    const b = job[0] | 0;
    const first = job[1] | 0;
    const from = first + 8 * task;
    const to = Math.min(from + 8, job[2] | 0);
    const end = memberStart[b + 1];
    if (plan.bySquares[b] && from >= plan.pairsStart[b]) {
      sumSquares(b, from, to);
      return (slots ? addToSlots : addToColumns)(b, from, to, job[3]);
    }
    const lanesEnd = Math.max(from, Math.min(to, plan.pairsStart[b]));
    for (let j = from; j < lanesEnd; j++) {
      if (j < plan.factoredStart[b]) {
        const at = (j - first) * (placeStart[b + 1] - placeStart[b]);
        for (let p = 0; p < plan.needed[j]; p++) lanes[8 * p + j - from] = table[at + p];
      } else fillFromTerms(b, j, j - from);
    }
    if (lanesEnd > from) {
      routines.gatherLanes(end - from, entryStart + 4 * from, place, weight, lanesAt, sumsAt);
    }
    for (let j = lanesEnd; j < to; j++) {
      const [starts, lane] = [entryStart + 4 * j, sumsAt + 72 * (j - from)];
      routines.sumPairs(end - j, plan.size[b], starts, row, column, weight, uAt, vAt, lane);
    }
    (slots ? addToSlots : addToSquare)(b, from, to, job[3]);
  };
}
