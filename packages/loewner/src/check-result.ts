import {
  type DimacsErrors,
  INACCURATE_RESIDUAL,
  type KktResiduals,
  type Status,
} from "@loewner/problem";

/** What a given point proves, with the residuals behind that. */
export interface Check {
  readonly status: Status;
  readonly reason?: string;
  readonly objective: number;
  readonly dualObjective?: number;
  readonly dimacs?: DimacsErrors;
  readonly residuals?: KktResiduals;
  /** Where only feasibility can be checked: the largest violation, that of integrality included. */
  readonly violation?: number;
}

export function shortOf(error: number, tolerance: number): Pick<Check, "status" | "reason"> {
  return {
    status: error <= INACCURATE_RESIDUAL ? "inaccurate" : "failed",
    reason: `the largest error, ${error.toExponential(1)}, is above the tolerance of ${tolerance}`,
  };
}

export const integerViolation = (x: ArrayLike<number>, integers: ArrayLike<number> = []): number =>
  Array.from(integers).reduce((most, k) => Math.max(most, Math.abs(x[k] - Math.round(x[k]))), 0);

/** The verdict on a point whose optimality cannot be checked. */
export function onlyFeasibility(violation: number, tolerance: number, hasIntegers: boolean) {
  if (!(violation <= tolerance)) return { ...shortOf(violation, tolerance), violation };
  const cause = hasIntegers ? "there are integers" : "there are no multipliers";
  return { status: "feasible", reason: `optimality is not checked: ${cause}`, violation } as const;
}
