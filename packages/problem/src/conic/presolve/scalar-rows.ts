import { vectorAt } from "../compact/matrix.ts";
import { canonicalProblem, EntryList, keyStarts, orderByKey } from "../entries.ts";
import type { ConicProblem } from "../types.ts";
import { gather, inversePositions, type Reduction, scatter } from "./reduction.ts";

/** The rows aᵀx − constant of a vector block, with variables ascending in each. */
export interface Rows {
  readonly count: number;
  readonly start: Int32Array;
  readonly variable: Int32Array;
  readonly value: Float64Array;
  readonly constant: Float64Array;
}

export function rowsOf(problem: ConicProblem, b: number): Rows {
  const { matrix, block, row, value } = problem.entries;
  const count = problem.blocks[b].size;
  const blockStart = keyStarts(block, problem.blocks.length);
  const constant = new Float64Array(count);
  let first = blockStart[b];
  for (; first < blockStart[b + 1] && matrix[first] === 0; first++) {
    constant[row[first]] = value[first];
  }
  const rows = row.subarray(first, blockStart[b + 1]);
  const order = orderByKey(rows, count);
  return {
    count,
    start: keyStarts(rows, count),
    variable: order.map((e) => matrix[first + e] - 1),
    value: gather(value.subarray(first), order),
    constant,
  };
}

export function rowValue(rows: Rows, r: number, x: Float64Array, weight: number): number {
  let sum = -weight * rows.constant[r];
  for (let e = rows.start[r]; e < rows.start[r + 1]; e++) {
    sum += rows.value[e] * x[rows.variable[e]];
  }
  return sum;
}

/** Keeps some rows of a vector block. The others are implied: their multipliers are zero. */
export function keepRows(
  problem: ConicProblem,
  b: number,
  rows: Rows,
  kept: Int32Array,
): Reduction {
  const { matrix, block, row, column, value } = problem.entries;
  const place = inversePositions(kept, rows.count);
  const list = new EntryList(value.length);
  for (let e = 0; e < value.length; e++) {
    if (block[e] !== b) list.add(matrix[e], block[e], row[e], column[e], value[e]);
    else if (place[row[e]] >= 0) list.add(matrix[e], b, place[row[e]], place[row[e]], value[e]);
  }
  const { cone } = problem.blocks[b];
  const blocks = problem.blocks.with(b, { cone, size: kept.length });
  return {
    problem: canonicalProblem({ ...problem, blocks, entries: list.toEntries() }),
    restore({ x, slack, dual }, weight) {
      // The slack stays in its cone; any violation shows as a residual.
      const s = new Float64Array(rows.count);
      for (let r = 0; cone === "diagonal" && r < rows.count; r++) {
        if (place[r] < 0) s[r] = Math.max(0, rowValue(rows, r, x, weight));
      }
      return {
        x,
        slack: slack?.with(b, scatter(slack[b], kept, s)),
        dual: dual.with(b, scatter(vectorAt(dual, b), kept, new Float64Array(rows.count))),
      };
    },
    reduce: ({ x, slack, dual }) => ({
      x,
      slack: slack.with(b, gather(slack[b], kept)),
      dual: dual.with(b, gather(dual[b], kept)),
    }),
  };
}
