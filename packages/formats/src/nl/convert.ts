import { InputError } from "@loewner/linalg/input";
import { type AlgebraicProblem, fromConic, toConic } from "@loewner/model";
import type { ConicFile } from "../conic-file.ts";
import type { Conversion } from "../convert.ts";
import { layOut } from "./layout.ts";
import { writeNl, writeNlNames } from "./write.ts";

/** A problem as a .nl file, with the .col and .row files if it has names or its variables move. */
export function convertToNl(source: ConicFile | AlgebraicProblem): Conversion {
  const problem = source.kind === "algebraic" ? source : fromConic(source.problem, source.sense);
  const moved = layOut(problem).order.some((j, column) => j !== column);
  const notes = moved
    ? ["the format puts the variables in another order, which the .col file gives"]
    : [];
  const named = moved || problem.nameOf || problem.constraints.nameOf;
  return {
    content: writeNl(problem),
    negated: false,
    notes,
    ...(named && { companions: writeNlNames(problem) }),
  };
}

/** Formulas as the content of a conic file, with a note on any variables that this adds. */
export function asConicFile(source: AlgebraicProblem, format: string) {
  const problem = toConic(source)?.problem;
  if (problem === undefined) {
    throw new InputError(
      `the ${format} format cannot hold this problem: it takes linear functions, norms, maxima and convex quadratics alone`,
    );
  }
  const file: ConicFile = {
    kind: "conic-file",
    format: "cbf",
    problem,
    sense: source.sense,
    fullMatrices: [],
  };
  const added = problem.objective.length - source.variables.length;
  return {
    file,
    notes: added > 0 ? [`the nonlinear terms take ${added} more variables, at the end of x`] : [],
  };
}
