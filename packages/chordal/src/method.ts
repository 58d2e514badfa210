import { InputError } from "@loewner/linalg/input";
import type {
  ConicContext,
  ConicIterate,
  ConicIterates,
  ConicMethod,
  ConicProblem,
} from "@loewner/problem";
import { slackAt } from "@loewner/problem/toolkit";
import type { Cut } from "./cut.ts";
import { Decomposition } from "./decomposition.ts";
import { planCuts } from "./plan.ts";

/** The largest entry of Σ Fᵢ xᵢ − F₀ − S: about as far as the S that x implies can be outside its cone. */
function largestResidual(problem: ConicProblem, { x, slack }: ConicIterate): number {
  if (!slack) return 0;
  let largest = 0;
  for (const [b, implied] of slackAt(problem, x).entries()) {
    const s = slack[b];
    for (let p = 0; p < s.length; p++) largest = Math.max(largest, Math.abs(implied[p] - s[p]));
  }
  return largest;
}

/** The iterates of a method on the cliques, as those of the whole problem. */
export function* onCliques(
  problem: ConicProblem,
  cuts: readonly (Cut | undefined)[],
  method: ConicMethod,
  context: ConicContext,
): ConicIterates {
  const { kernels, start, inherited } = context;
  const decomposition = new Decomposition(problem, cuts);
  const iterates = method.iterates(decomposition.problem, {
    ...context,
    start: start && decomposition.reduce(start, kernels),
    inherited: inherited && {
      error: inherited.error,
      point: () => decomposition.reduce(inherited.point(), kernels),
    },
  });
  const restore = (iterate: ConicIterate): ConicIterate => ({
    ...decomposition.restore(iterate, kernels),
    violation:
      iterate.violation ??
      (method.interior ? largestResidual(decomposition.problem, iterate) : undefined),
  });
  try {
    let step = iterates.next();
    while (!step.done) step = iterates.next(yield step.value && restore(step.value));
    return step.value;
  } finally {
    iterates.return("");
  }
}

const cutsOf = (problem: ConicProblem) => planCuts(problem).map(({ cut }) => cut);

/**
 * Runs a method on the cliques of each large sparse matrix block for which that is predicted to be
 * faster. The iterates are judged on the whole problem, and no cut block is ever held in full.
 */
export function chordalMethod(method: ConicMethod): ConicMethod {
  if (typeof method?.iterates !== "function") {
    throw new InputError("chordalMethod needs a ConicMethod to run, such as ipmMethod()");
  }
  return {
    name: method.name ? `chordal-${method.name}` : "chordal",
    interior: false,
    keepsBasis: method.keepsBasis,
    onFace: method.onFace,
    accepts: (problem, error) =>
      method.accepts?.(new Decomposition(problem, cutsOf(problem)).problem, error) ?? true,
    iterates: (problem, context) => onCliques(problem, cutsOf(problem), method, context),
  };
}
