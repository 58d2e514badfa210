// CSDP's solution format (Borchers, 1999): x on the first line, then lines `1 block row column value`
// for the upper triangle of S, and the same with 2 for Y.

import { type Source, textBytes } from "@loewner/linalg/decode";
import type { ConicPoint, ConicProblem } from "@loewner/problem";
import { requireMemory, totalLength, zeroBlocks } from "@loewner/problem/toolkit";
import { EntryLines } from "../entry-lines.ts";
import { checkReadOptions, type ReadOptions } from "../options.ts";
import { settleRepeatedEntries } from "../repeated-entries.ts";
import { Scanner } from "../scanner.ts";
import { SDPA_SYNTAX } from "./header.ts";
import { readEntry } from "./sparse-body.ts";

/** A solution with `slack` and `dual` left out where the file has no entry of them. */
export type CsdpSolution = Pick<ConicPoint, "x"> & Partial<ConicPoint>;

function readVariables(scanner: Scanner, count: number): Float64Array {
  const x = new Float64Array(count);
  if (count === 0) return x;
  scanner.more();
  const { line } = scanner;
  const wrongLength = (given: string) =>
    scanner.fail(`the problem has ${count} variables, but the solution has ${given}`, line);
  x[0] = scanner.number("an entry of x");
  // x fills one line, or stands alone with one number on each line.
  const isColumn = !scanner.moreOnLine();
  for (let i = 1; i < count; i++) {
    if (!(isColumn ? scanner.more() : scanner.moreOnLine())) wrongLength(`${i}`);
    x[i] = scanner.number("an entry of x");
    if (isColumn && scanner.moreOnLine()) wrongLength(`${i}`);
  }
  if (scanner.moreOnLine()) wrongLength("more");
  return x;
}

/** Reads a solution of `problem` in CSDP's format. */
export function readCsdpSolution(
  source: Source,
  problem: ConicProblem,
  options: ReadOptions = {},
): CsdpSolution {
  checkReadOptions(options);
  const { blocks } = problem;
  const scanner = new Scanner(textBytes(source, options.name), options.name, SDPA_SYNTAX);
  const x = readVariables(scanner, problem.objective.length);
  const list = new EntryLines();
  while (scanner.more()) {
    readEntry(scanner, blocks, scanner.integer("the matrix index", 1, 2), list);
  }
  if (list.length === 0) return { x };
  settleRepeatedEntries(list, options);
  const strides = blocks.map(({ cone, size }) => (cone === "semidefinite" ? size : 0));
  requireMemory(16 * totalLength(blocks), "a solution");
  const [slack, dual] = [zeroBlocks(blocks), zeroBlocks(blocks)];
  const { matrix, block, row, column, value } = list.finish();
  for (let e = 0; e < value.length; e++) {
    const target = (matrix[e] === 1 ? slack : dual)[block[e]];
    const n = strides[block[e]];
    target[row[e] + n * column[e]] = value[e];
    target[column[e] + n * row[e]] = value[e];
  }
  return { x, ...(matrix.includes(1) && { slack }), dual };
}
