/** What a method hands back, and the result that an analysis of the full matrices makes of it. */
import type { Kernels } from "@loewner/linalg";
import type { InnerSolver } from "@loewner/newton";
import { INACCURATE_RESIDUAL, type Interruption, type Status } from "@loewner/problem";
import { analyseSizes } from "./analysis/analyse.ts";
import { measured, type Program } from "./program.ts";
import type { TopologyResult } from "./types.ts";

/** What the methods of one solve share. */
export interface Run {
  readonly tolerance: number;
  /** The error at which a method stops: at most the tolerance. */
  readonly aim: number;
  readonly kernels: Kernels;
  readonly innerSolver?: InnerSolver;
  iterations: number;
}

export interface Outcome {
  readonly sizes: Float64Array;
  /** A lower bound on the objective; with a buckling limit, on that of the linearised problem. */
  readonly bound: number;
  readonly ending: "solved" | "refuted" | "stuck" | "vanished" | "stalled" | Interruption;
}

export type Verified = Omit<TopologyResult, "iterations" | "seconds" | "method">;

/** The modes of vibration that a result reports. */
const REPORTED_MODES = 3;

function verdict(
  { ending }: Outcome,
  isConvex: boolean,
  error: number,
  tolerance: number,
): { status: Status; reason?: string } {
  if (error <= tolerance) return { status: isConvex ? "optimal" : "locally-optimal" };
  if (typeof ending === "object") return ending;
  if (ending === "vanished") {
    const reason = "the volume falls towards zero, since nothing buckles; limit the compliance too";
    return { status: "failed", reason };
  }
  if (ending !== "refuted" && ending !== "stuck") {
    const status = error <= INACCURATE_RESIDUAL ? "inaccurate" : "failed";
    return { status, reason: "the gap and the violation have stopped falling" };
  }
  return isConvex && ending === "refuted"
    ? { status: "infeasible", reason: "no design meets the limits; the multipliers prove it" }
    : { status: "locally-infeasible", reason: "no nearby design violates the limits less" };
}

export function verify(program: Program, outcome: Outcome, { tolerance, kernels }: Run): Verified {
  const { model, problem, objectives, limits, isConvex } = program;
  const { sizes, bound } = outcome;
  const { eigenvalue, bucklingFactor } = problem.subjectTo ?? {};
  const eigenvalues = eigenvalue ? REPORTED_MODES : 0;
  const options = { eigenvalues, buckling: !isConvex, voidShare: 0, kernels };
  const analysis = analyseSizes(model, sizes, options);
  const { compliances, volume } = analysis;
  const objective = Math.max(...objectives.map((term) => measured(term, compliances, volume)));
  const violation = Math.max(
    0,
    ...limits.map((limit) => measured(limit, compliances, volume) - 1),
    eigenvalue ? 1 - (analysis.eigenvalues?.[0] ?? Infinity) / eigenvalue : 0,
    bucklingFactor ? 1 - (analysis.bucklingFactor ?? 0) / bucklingFactor : 0,
  );
  const lowerBound = Math.max(0, bound);
  const gap = 1 - lowerBound / objective;
  return {
    ...verdict(outcome, isConvex, Math.max(gap, violation), tolerance),
    ...analysis,
    x: sizes,
    sizes,
    objective,
    ...(isConvex && { lowerBound }),
    gap,
    violation,
  };
}
