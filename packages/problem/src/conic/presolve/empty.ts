import type { Kernels } from "@loewner/linalg";
import { maxAbs } from "@loewner/linalg/vectors";
import { addSlack, blockLength } from "../blocks.ts";
import { vectorAt, zeroDual } from "../compact/matrix.ts";
import { coneViolation, separatingDual } from "../cones.ts";
import { EntryList, keyStarts } from "../entries.ts";
import type { ConicProblem } from "../types.ts";
import {
  EQUALITIES,
  INEQUALITIES,
  inversePositions,
  positions,
  ROUNDING,
  type StepOutcome,
} from "./reduction.ts";
import { keepRows, rowsOf } from "./scalar-rows.ts";

/** Drops the rows of block b that hold no variable, or finds one of them violated. */
export function dropEmptyRows(problem: ConicProblem, b: number): StepOutcome {
  const rows = rowsOf(problem, b);
  const isEmpty = (r: number): boolean => rows.start[r] === rows.start[r + 1];
  for (let r = 0; r < rows.count; r++) {
    const constant = rows.constant[r];
    if (!isEmpty(r) || constant === 0 || (constant < 0 && b !== EQUALITIES)) continue;
    const certificate = zeroDual(problem.blocks);
    vectorAt(certificate, b)[r] = Math.sign(constant);
    return { certificate };
  }
  const kept = positions(rows.count, (r) => !isEmpty(r));
  return kept.length < rows.count ? keepRows(problem, b, rows, kept) : undefined;
}

/** Drops the matrix blocks and cones that hold no variable, or finds one of them violated. */
export function dropEmptyBlocks(problem: ConicProblem, kernels: Kernels): StepOutcome {
  const { blocks } = problem;
  const { matrix, block, row, column, value } = problem.entries;
  const used = new Uint8Array(blocks.length).fill(1, 0, INEQUALITIES + 1);
  for (let e = 0; e < value.length; e++) if (matrix[e] > 0) used[block[e]] = 1;
  if (!used.includes(0)) return undefined;

  const start = keyStarts(block, blocks.length);
  const constants = blocks.map((each, b) => new Float64Array(used[b] ? 0 : blockLength(each)));
  for (const b of positions(blocks.length, (b) => !used[b])) {
    addSlack(problem, start[b], start[b + 1], [], 1, constants[b]);
    const violation = coneViolation([blocks[b]], [constants[b]], "slack", kernels);
    if (violation <= ROUNDING * maxAbs(constants[b])) continue;
    const y = separatingDual(blocks[b], constants[b], kernels);
    return { certificate: zeroDual(blocks).with(b, y) };
  }
  const kept = Array.from(positions(blocks.length, (b) => used[b] === 1));
  const place = inversePositions(kept, blocks.length);
  const list = new EntryList(value.length);
  for (let e = 0; e < value.length; e++) {
    if (used[block[e]]) list.add(matrix[e], place[block[e]], row[e], column[e], value[e]);
  }
  return {
    problem: { ...problem, blocks: kept.map((b) => blocks[b]), entries: list.toEntries() },
    restore: ({ x, slack, dual }, weight) => ({
      x,
      slack:
        slack && constants.map((s, b) => (used[b] ? slack[place[b]] : s.map((v) => weight * v))),
      dual: blocks.map((old, b) => (used[b] ? dual[place[b]] : new Float64Array(blockLength(old)))),
    }),
    reduce: ({ x, slack, dual }) => ({
      x,
      slack: kept.map((b) => slack[b]),
      dual: kept.map((b) => dual[b]),
    }),
  };
}
