import { dot } from "@loewner/linalg/vectors";
import type { ConicProblem } from "@loewner/problem";
import { EntryList } from "@loewner/problem/toolkit";
import { BlockMap } from "@loewner/schur";
import { INEQUALITIES, type Program } from "../program.ts";

/** A presolved conic problem as a program. F₀ is kept apart, so that products need not visit it. */
export function linearProgram(problem: ConicProblem): Program {
  const { objective, blocks, entries } = problem;
  const { matrix, block, row, column, value } = entries;
  const [constants, slopes] = [new EntryList(), new EntryList(value.length)];
  for (let e = 0; e < value.length; e++) {
    (matrix[e] === 0 ? constants : slopes).add(matrix[e], block[e], row[e], column[e], value[e]);
  }
  const jacobian = new BlockMap({ ...problem, entries: slopes.toEntries() });
  const constant = new Float64Array(jacobian.length);
  new BlockMap({ ...problem, entries: constants.toEntries() }).add(objective, 1, constant);
  return {
    jacobian,
    affine: true,
    convex: true,
    strictRows: new Uint8Array(blocks[INEQUALITIES].size),
    strictBlocks: new Uint8Array(blocks.length),
    secondDerivatives: [],
    evaluate(x, slack) {
      slack.set(constant);
      jacobian.add(x, 0, slack);
      return dot(objective, x);
    },
    differentiate(_, gradient) {
      gradient.set(objective);
      return true;
    },
    curve: () => true,
  };
}
