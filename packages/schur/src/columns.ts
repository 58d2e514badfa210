import type { Plan } from "./plan.ts";
import type { Target } from "./storage.ts";

/** What the loops read and write. Other threads see the same `target.values` and `table`. */
export interface ColumnData {
  readonly plan: Plan;
  readonly target: Target;
  /** The needed entries of T + Tᵀ, with T = U Fⱼ V, for a run of members in the dense range. */
  readonly table: Float64Array;
}

export interface ColumnLoops {
  /** U l and V r of member j's terms, side by side, after `multiplyTerms`. */
  readonly left: Float64Array;
  readonly right: Float64Array;
  multiplyTerms(j: number, n: number, a: Float64Array, side: 0 | 1): void;
  /** Adds the column of member j, given from its diagonal down, to the target. */
  addColumn(b: number, j: number, sums: Float64Array, stride: number, scale: number): void;
  /** Adds the columns of up to four members from j on. The table begins at member `tableFirst`. */
  addColumns(
    b: number,
    j: number,
    end: number,
    tableFirst: number,
    u: Float64Array,
    v: Float64Array,
    scale: number,
  ): void;
}

/**
 * The scalar loops of the Schur complement. This function's source text is also what the other
 * threads run, so it must refer to nothing outside itself.
 */
export function columnLoops({ plan, target, table }: ColumnData): ColumnLoops {
  const { memberStart, entryStart, termStart, row, column, place, weight, variable } = plan;
  const { placeRow, placeColumn, vectorStart, vectorIndex, vectorValue } = plan;
  const { values, order, slots, slotStart } = target;
  let [mostMembers, mostPlaces, mostProducts] = [0, 0, 0];
  for (let b = 0; b < plan.size.length; b++) {
    mostMembers = Math.max(mostMembers, memberStart[b + 1] - memberStart[b]);
    mostPlaces = Math.max(mostPlaces, plan.placeStart[b + 1] - plan.placeStart[b]);
    for (let j = memberStart[b]; j < plan.pairsStart[b]; j++) {
      mostProducts = Math.max(mostProducts, plan.size[b] * (termStart[j + 1] - termStart[j]));
    }
  }
  const left = new Float64Array(mostProducts);
  const right = new Float64Array(mostProducts);
  // Four columns share each pass over the entries; their numbers are interleaved.
  const lanes = new Float64Array(4 * mostPlaces);
  const sums = new Float64Array(4 * mostMembers);
  const laneSums = [0, 1, 2, 3].map((lane) => sums.subarray(5 * lane));

  function multiplyTerms(j: number, n: number, a: Float64Array, side: 0 | 1): void {
    const out = side === 0 ? left : right;
    for (let t = termStart[j], to = 0; t < termStart[j + 1]; t++, to += n) {
      const end = vectorStart[2 * t + side + 1];
      let k = vectorStart[2 * t + side];
      const first = vectorIndex[k] * n;
      const factor = vectorValue[k++];
      for (let i = 0; i < n; i++) out[to + i] = a[first + i] * factor;
      for (; k < end; k += 2) {
        const second = k + 1 < end ? k + 1 : k;
        const a0 = vectorIndex[k] * n;
        const a1 = vectorIndex[second] * n;
        const f0 = vectorValue[k];
        const f1 = second > k ? vectorValue[second] : 0;
        for (let i = 0; i < n; i++) out[to + i] += a[a0 + i] * f0 + a[a1 + i] * f1;
      }
    }
  }

  function fillLane(b: number, j: number, lane: number): void {
    const n = plan.size[b];
    const first = plan.placeStart[b];
    const count = plan.needed[j];
    const end = n * (termStart[j + 1] - termStart[j]);
    for (let p = 0; p < count; p++) {
      const r = placeRow[first + p];
      const c = placeColumn[first + p];
      let sum = 0;
      for (let t = 0; t < end; t += n)
        sum += left[t + r] * right[t + c] + left[t + c] * right[t + r];
      lanes[4 * p + lane] = sum;
    }
  }

  function gatherLanes(from: number, end: number): void {
    for (let i = from; i < end; i++) {
      let s0 = 0;
      let s1 = 0;
      let s2 = 0;
      let s3 = 0;
      for (let e = entryStart[i], last = entryStart[i + 1]; e < last; e++) {
        const p = 4 * place[e];
        const w = weight[e];
        s0 += w * lanes[p];
        s1 += w * lanes[p + 1];
        s2 += w * lanes[p + 2];
        s3 += w * lanes[p + 3];
      }
      const k = 4 * (i - from);
      sums[k] = s0;
      sums[k + 1] = s1;
      sums[k + 2] = s2;
      sums[k + 3] = s3;
    }
  }

  function sumPairs(j: number, end: number, n: number, u: Float64Array, v: Float64Array): void {
    sums.fill(0, 0, end - j);
    for (let f = entryStart[j]; f < entryStart[j + 1]; f++) {
      const c = row[f] * n;
      const d = column[f] * n;
      const w = weight[f];
      for (let i = j, e = entryStart[j]; i < end; i++) {
        let sum = 0;
        for (const last = entryStart[i + 1]; e < last; e++) {
          const p = row[e];
          const q = column[e];
          const half = u[p + c] * v[q + d] + u[q + c] * v[p + d];
          sum += weight[e] * (half + (c === d ? half : u[p + d] * v[q + c] + u[q + d] * v[p + c]));
        }
        sums[i - j] += w * sum;
      }
    }
  }

  function addColumn(b: number, j: number, from: Float64Array, stride: number, scale: number) {
    const count = memberStart[b + 1] - j;
    if (slots) {
      const first = slotStart[b + 1] - (count * (count + 1)) / 2;
      for (let i = 0; i < count; i++) values[slots[first + i]] += scale * from[i * stride];
      return;
    }
    const own = variable[j];
    for (let i = 0; i < count; i++) {
      const other = variable[j + i];
      values[other >= own ? other + own * order : own + other * order] += scale * from[i * stride];
    }
  }

  return {
    left,
    right,
    multiplyTerms,
    addColumn,
    addColumns(b, from, end, tableFirst, u, v, scale) {
      const n = plan.size[b];
      const places = plan.placeStart[b + 1] - plan.placeStart[b];
      const to = Math.min(from + 4, end);
      const lanesEnd = Math.max(from, Math.min(to, plan.pairsStart[b]));
      for (let j = from; j < lanesEnd; j++) {
        if (j < plan.factoredStart[b]) {
          const first = (j - tableFirst) * places;
          for (let p = 0; p < plan.needed[j]; p++) lanes[4 * p + j - from] = table[first + p];
        } else {
          multiplyTerms(j, n, u, 0);
          multiplyTerms(j, n, v, 1);
          fillLane(b, j, j - from);
        }
      }
      if (lanesEnd > from) gatherLanes(from, memberStart[b + 1]);
      for (let j = from; j < lanesEnd; j++) addColumn(b, j, laneSums[j - from], 4, scale);
      for (let j = lanesEnd; j < to; j++) {
        sumPairs(j, memberStart[b + 1], n, u, v);
        addColumn(b, j, sums, 1, scale);
      }
    },
  };
}
