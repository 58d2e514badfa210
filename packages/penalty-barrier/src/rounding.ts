import type { Program } from "./program.ts";
import type { Fields } from "./terms/term.ts";

interface Point {
  readonly program: Program;
  readonly fields: Fields;
  readonly x: Float64Array;
  readonly objective: number;
  readonly value: number;
}

/** The error in F: each product that goes into S is rounded, and W weighs what that does to F. */
export function roundingError({
  program: { jacobian },
  fields,
  x,
  objective,
  value,
}: Point): number {
  const { matrix, row, column, value: slope } = jacobian.problem.entries;
  const { implied, slack } = fields;
  let sum = Math.abs(objective) + Math.abs(value);
  for (let k = 0; k < slack.length; k++) sum += Math.abs(implied[k] * slack[k]);
  for (let b = 0; b < jacobian.blocks.length; b++) {
    const { cone, size } = jacobian.blocks[b];
    const offset = jacobian.offsets[b];
    const stride = cone === "semidefinite" ? size : 0;
    for (let e = jacobian.entryStart[b], end = jacobian.entryStart[b + 1]; e < end; e++) {
      sum += Math.abs(implied[offset + row[e] + column[e] * stride] * slope[e] * x[matrix[e] - 1]);
    }
  }
  return 8 * Number.EPSILON * sum;
}
