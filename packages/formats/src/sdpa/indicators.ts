import { fileError } from "@loewner/linalg/decode";
import type { ConicBlock, ConicEntries } from "@loewner/problem";
import type { EntryLines } from "../entry-lines.ts";
import type { SdpaHeader } from "./header.ts";

/** A row of a diagonal block that needs to hold only where a binary variable is 1. */
export interface Indicator {
  readonly variable: number;
  readonly block: number;
  readonly row: number;
  readonly line: number;
}

/** Σ coefficient · x[variable] ≥ bound. */
interface Inequality {
  readonly terms: { variable: number; coefficient: number }[];
  bound: number;
}

interface Box {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

const PROPAGATION_PASSES = 8;

const keyOf = (block: number, row: number) => `${block} ${row}`;

/** Every diagonal entry of a block is a linear inequality, in a semidefinite block too. */
function diagonalInequalities({ matrix, block, row, column, value }: ConicEntries) {
  const rows = new Map<string, Inequality>();
  for (let e = 0; e < value.length; e++) {
    if (row[e] !== column[e]) continue;
    const key = keyOf(block[e], row[e]);
    const inequality = rows.get(key) ?? { terms: [], bound: 0 };
    rows.set(key, inequality);
    if (matrix[e] === 0) inequality.bound = value[e];
    else inequality.terms.push({ variable: matrix[e] - 1, coefficient: value[e] });
  }
  return rows;
}

/** Narrows the box by what one inequality implies for each of its variables. */
function propagate({ terms, bound }: Inequality, { lower, upper }: Box): void {
  const most = terms.map(({ variable, coefficient: a }) => a * (a > 0 ? upper : lower)[variable]);
  const open = most.filter((term) => term === Infinity).length;
  const total = most.reduce((sum, term) => (term === Infinity ? sum : sum + term), 0);
  for (const [k, { variable, coefficient }] of terms.entries()) {
    if (open > (most[k] === Infinity ? 1 : 0)) continue;
    const others = open === 1 ? total : total - most[k];
    const limit = (bound - others) / coefficient;
    if (coefficient > 0) lower[variable] = Math.max(lower[variable], limit);
    else upper[variable] = Math.min(upper[variable], limit);
  }
}

/**
 * Rewrites each indicator constraint "z = 1 implies aᵀx ≥ b" as aᵀx ≥ b − M (1 − z), where M is the
 * largest violation that the other constraints' bounds allow. That is exact for binary z. Adds to
 * `list`, and returns the blocks, with one more for any bound of 0 ≤ z ≤ 1 that the file lacks.
 */
export function reformulateIndicators(
  { blocks, objective }: SdpaHeader,
  list: EntryLines,
  indicators: readonly Indicator[],
  name: string | undefined,
): readonly ConicBlock[] {
  const rows = diagonalInequalities(list.finish());
  const switched = indicators.map(({ block, row }) => rows.get(keyOf(block, row)));
  for (const { block, row } of indicators) rows.delete(keyOf(block, row));
  const lower = new Float64Array(objective.length).fill(-Infinity);
  const upper = new Float64Array(objective.length).fill(Infinity);
  const narrow = () => {
    for (let pass = 0; pass < PROPAGATION_PASSES; pass++) {
      for (const inequality of rows.values()) propagate(inequality, { lower, upper });
    }
  };
  narrow();
  let added = 0;
  for (const { variable } of indicators) {
    if (lower[variable] < 0) {
      list.add(variable + 1, blocks.length, added, added++, 1);
      lower[variable] = 0;
    }
    if (upper[variable] > 1) {
      list.add(variable + 1, blocks.length, added, added, -1);
      list.add(0, blocks.length, added, added++, -1);
      upper[variable] = 1;
    }
  }
  narrow();
  const seen = new Set<string>();
  for (const [k, { variable, block, row, line }] of indicators.entries()) {
    const refuse = (cause: string) =>
      fileError(name, line, `this indicator constraint is not supported: ${cause}`);
    if (seen.has(keyOf(block, row))) throw refuse("its row already has an indicator");
    seen.add(keyOf(block, row));
    let violation = switched[k]?.bound ?? 0;
    for (const { variable: j, coefficient } of switched[k]?.terms ?? []) {
      const extreme = coefficient > 0 ? lower[j] : upper[j];
      if (!Number.isFinite(extreme)) {
        throw refuse(`variable ${j + 1} needs ${coefficient > 0 ? "a lower" : "an upper"} bound`);
      }
      violation -= coefficient * extreme;
    }
    if (violation <= 0) continue;
    list.add(variable + 1, block, row, row, -violation);
    list.add(0, block, row, row, -violation);
  }
  return added > 0 ? [...blocks, { cone: "diagonal", size: added }] : blocks;
}
