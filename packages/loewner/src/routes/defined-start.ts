import {
  checkCallbacks,
  InputError,
  type NonlinearProblem,
  prepareNonlinear,
} from "@loewner/problem";

/** What is tried in place of a 0, in turn. Unequal values keep differences such as x − y from 0. */
const GUESSES = [
  () => 0,
  () => 1,
  (j: number) => 0.1 + 0.8 * (((j + 1) * 0.618034) % 1),
  () => -1,
  () => 100,
];

/** How far inside its bounds a variable is put for the trial, as solvers put it. */
const MARGIN = 1e-3;

/**
 * A start at which the functions and their slopes are finite. A variable that was given no start has
 * 0, where logarithms, roots and quotients fail; only such variables are moved, and only then.
 */
export function definedStart(problem: NonlinearProblem): Float64Array {
  const prepared = prepareNonlinear(problem);
  const { start, lower, upper } = prepared;
  if (!start.includes(0)) return start;
  const inside = (value: number, j: number) => {
    const margin = MARGIN * Math.min(1, upper[j] - lower[j]);
    return Math.min(Math.max(value, lower[j] + margin), upper[j] - margin);
  };
  for (const guess of GUESSES) {
    const trial = start.map((value, j) => value || guess(j));
    try {
      checkCallbacks(prepared, trial.map(inside), 1);
      return trial;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return start;
}
