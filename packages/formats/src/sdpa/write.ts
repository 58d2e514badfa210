import { InputError, rejectUnknownKeys } from "@loewner/linalg/input";
import { type ConicProblem, checkConicProblem } from "@loewner/problem";
import { sortedEntries } from "../sorted-entries.ts";
import { denseLength } from "./dense-body.ts";
import { sdpaForm } from "./sdpa-form.ts";

const MAX_DENSE_NUMBERS = 5e7;

function sparseLines(problem: ConicProblem): string[] {
  const { matrix, block, row, column, value } = sortedEntries(problem);
  return Array.from(
    value,
    (v, e) => `${matrix[e]} ${block[e] + 1} ${row[e] + 1} ${column[e] + 1} ${v}`,
  );
}

function denseLines(problem: ConicProblem): string[] {
  const count = denseLength(problem);
  if (count > MAX_DENSE_NUMBERS) {
    const limit = `the limit is ${MAX_DENSE_NUMBERS}`;
    throw new InputError(
      `the dense format would take ${count} numbers (${limit}): write it sparse`,
    );
  }
  const { matrix, block, row, column, value } = sortedEntries(problem);
  const lines: string[] = [];
  let e = 0;
  for (let k = 0; k <= problem.objective.length; k++) {
    lines.push("{");
    for (const [b, { cone, size }] of problem.blocks.entries()) {
      const isFull = cone === "semidefinite";
      const rows = Array.from({ length: isFull ? size : 1 }, () => new Float64Array(size));
      for (; matrix[e] === k && block[e] === b; e++) {
        rows[isFull ? row[e] : 0][column[e]] = value[e];
        if (isFull) rows[column[e]][row[e]] = value[e];
      }
      const text = rows.map((numbers) => `{ ${numbers.join(", ")} }`).join(",\n  ");
      lines.push(isFull ? `{ ${text} }` : `  ${text}`);
    }
    lines.push("}");
  }
  return lines;
}

/**
 * Writes a problem in SDPA's sparse or dense format, with every number exact. Equalities become
 * pairs of inequalities, second-order cones become matrices, and an offset one more variable.
 */
export function writeSdpa(
  source: ConicProblem,
  options: { readonly dense?: boolean } = {},
): string {
  rejectUnknownKeys(options, ["dense"]);
  checkConicProblem(source);
  const problem = sdpaForm(source);
  const { objective, blocks, integers } = problem;
  const sizes = blocks.map(({ cone, size }) => (cone === "diagonal" ? -size : size));
  return [objective.length, blocks.length, sizes.join(" "), objective.join(" ")]
    .concat(options.dense ? denseLines(problem) : sparseLines(problem))
    .concat(integers?.length ? ["*INTEGER", ...Array.from(integers, (k) => `*${k + 1}`)] : [], "")
    .join("\n");
}
