import { OBJECTIVE_TOLERANCE, type Reference } from "./problems.ts";

/**
 * - `solved`: residuals within the tolerance, or, where there are none, the reference answer.
 * - `inaccurate`: residuals within 1e-3, or the reference value without a claim of success.
 * - `local`: a local optimum, claimed as such, that is not the reference value.
 * - `unverified`: a claim that neither residuals nor a reference can test.
 * - `wrong`: a claim of an optimum, or that there is none, which the evidence contradicts.
 * - `stopped`: cut short by the bench, before the time limit.
 */
export type Verdict =
  "solved" | "inaccurate" | "local" | "unverified" | "wrong" | "failed" | "timeout" | "stopped";

export interface Evidence {
  /** What the solver says, as one of Loewner's statuses. */
  readonly claim: string;
  readonly objective?: number;
  /** The largest of the six DIMACS errors, recomputed from the solution file. */
  readonly error?: number;
}

const INACCURATE = 1e-3;

function agrees(objective: number | undefined, reference: Reference): boolean {
  if (objective === undefined || "status" in reference) return false;
  const excess = objective - reference.objective;
  const allowed = reference.rounding + OBJECTIVE_TOLERANCE * (1 + Math.abs(reference.objective));
  if (reference.improvable === "min") return excess <= allowed;
  return (reference.improvable === "max" ? -excess : Math.abs(excess)) <= allowed;
}

export function judge(
  { claim, objective, error }: Evidence,
  reference: Reference | undefined,
  tolerance: number,
): Verdict {
  if (claim === "infeasible" || claim === "unbounded") {
    if (!reference) return "unverified";
    return "status" in reference && reference.status === claim ? "solved" : "wrong";
  }
  const confident = claim === "optimal" || claim === "feasible";
  const contradicted = reference !== undefined && !agrees(objective, reference);
  if (confident && (contradicted || (error ?? 0) > INACCURATE)) return "wrong";
  if (reference && "status" in reference) return claim === "locally-optimal" ? "wrong" : "failed";
  if (error !== undefined) {
    if (error <= tolerance && !contradicted) return "solved";
    return error <= INACCURATE ? "inaccurate" : "failed";
  }
  if (confident || claim === "locally-optimal") {
    if (!reference) return "unverified";
    return contradicted ? "local" : "solved";
  }
  return claim === "inaccurate" && reference && !contradicted ? "inaccurate" : "failed";
}
