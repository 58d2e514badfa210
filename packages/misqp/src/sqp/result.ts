import { INACCURATE_RESIDUAL, type Result } from "@loewner/problem";
import type { Multipliers } from "../qp/solve.ts";

import type { Point } from "./evaluator.ts";
import { hasDiverged, type Run, type Solution } from "./run.ts";
import type { Ending } from "./search.ts";
import { decode } from "./space.ts";

/** The best point that MISQP found, and what the search cost. */
export interface MisqpResult extends Result {
  /** The values of `constraints` at `x`. */
  readonly constraints: Float64Array;
  /**
   * Of the problem with the integers fixed, for the objective negated if it is maximised. NaN where
   * unknown, as for the bounds of discrete variables.
   */
  readonly multipliers: Multipliers & { readonly linear: Float64Array };
  /** The largest violation, and an estimate of the relative gain left in the continuous variables. */
  readonly residuals: { readonly feasibility: number; readonly optimality: number };
  /** The number of points evaluated: those for differences, failed and resumed ones included. */
  readonly evaluations: number;
  readonly derivativeEvaluations: number;
  readonly failedEvaluations: number;
  /** Those that the journal answered. */
  readonly resumedEvaluations: number;
  readonly restarts: number;
  readonly subproblems: number;
  readonly nodes: number;
  /** What the caller should know, such as that the start was moved. */
  readonly warnings: readonly string[];
}

/** The champion, unless a point that is clearly better has been seen since. */
export function bestKnown({ champion, evaluator, settings }: Run): Partial<Solution> {
  const { best } = evaluator;
  const outdone = best && evaluator.isBetter(best, champion?.point, 100 * settings.tolerance);
  return outdone || !champion ? { point: best } : champion;
}

export const objectiveAt = ({ space }: Run, point?: Point): number =>
  point ? space.sign * point.values[0] + 0 : Number.NaN;

function verdict(run: Run, { point, optimality = Infinity }: Partial<Solution>): Ending {
  if (!point || !run.evaluator.isFeasible(point)) {
    const least = point?.violation.toExponential(1);
    const reason = `found no feasible point; the least violation is ${least}`;
    return { status: "locally-infeasible", reason };
  }
  if (run.space.sign === 0) return { status: "feasible" };
  if (hasDiverged(point)) {
    return { status: "failed", reason: "the iterates diverge: the problem may be unbounded" };
  }
  if (optimality <= run.settings.tolerance) return { status: "locally-optimal" };
  const reason =
    "the point is feasible and no step improves it, but its slopes do not vanish: " +
    "the functions may be noisy or not smooth there";
  return { status: optimality <= INACCURATE_RESIDUAL ? "inaccurate" : "failed", reason };
}

export function resultOf(
  run: Run,
  start: Float64Array,
  ending: Ending | undefined,
  extras: Pick<MisqpResult, "seconds" | "timings" | "warnings">,
): MisqpResult {
  const { space, evaluator } = run;
  const { counts } = evaluator;
  const solution = bestKnown(run);
  const unknown = space.floor.map(() => Number.NaN);
  const { point, multipliers = unknown, slopes = start.map(() => Number.NaN) } = solution;
  const z = point?.z ?? start;
  const atBound = (j: number) => z[j] === (slopes[j] > 0 ? space.lower[j] : space.upper[j]);
  const failures = `${counts.failed} of the evaluations failed, the first with: ${evaluator.firstFailure}`;
  return {
    ...(ending ?? verdict(run, solution)),
    x: decode(space, z),
    objective: objectiveAt(run, point),
    constraints: (point?.values ?? unknown).slice(1, space.evaluated),
    multipliers: {
      bounds: slopes.map((slope, j) => (atBound(j) || Number.isNaN(slope) ? slope : 0)),
      constraints: multipliers.slice(1, space.evaluated),
      linear: multipliers.slice(space.evaluated),
    },
    residuals: {
      feasibility: point?.violation ?? Number.NaN,
      optimality: solution.optimality ?? Number.NaN,
    },
    iterations: run.iterations,
    evaluations: counts.values,
    derivativeEvaluations: counts.derivatives,
    failedEvaluations: counts.failed,
    resumedEvaluations: counts.resumed,
    restarts: run.restarts,
    subproblems: run.subproblems,
    nodes: run.nodes,
    ...extras,
    warnings: [...extras.warnings, ...(counts.failed > 0 ? [failures] : [])],
  };
}
