import { dot } from "@loewner/linalg/vectors";
import type { ConicProblem } from "@loewner/problem";
import { BlockMap } from "@loewner/schur";
import { INEQUALITIES, type Program } from "../program.ts";

/** A presolved conic problem as a program. F₀ is kept apart, so that products need not visit it. */
export function linearProgram(problem: ConicProblem): Program {
  const { objective, blocks, entries } = problem;
  const part = (isConstant: boolean): BlockMap => {
    const kept = (_: number, e: number) => (entries.matrix[e] === 0) === isConstant;
    const { matrix, block, row, column, value } = entries;
    const indices = { matrix: matrix.filter(kept), block: block.filter(kept) };
    const places = { row: row.filter(kept), column: column.filter(kept) };
    return new BlockMap({
      ...problem,
      entries: { ...indices, ...places, value: value.filter(kept) },
    });
  };
  const jacobian = part(false);
  const constant = new Float64Array(jacobian.length);
  part(true).add(objective, 1, constant);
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
