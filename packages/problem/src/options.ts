import { InputError, rejectUnknownKeys } from "@loewner/linalg/input";
import type { Progress } from "./steps.ts";

/** The options that every solver takes. */
export interface SolverOptions<Start = ArrayLike<number>, P extends Progress = Progress> {
  /** The largest residual that counts as solved. Default 1e-7. */
  readonly tolerance?: number;
  readonly maxIterations?: number;
  /** Seconds. */
  readonly timeLimit?: number;
  readonly start?: Start;
  /** Called after each iteration. Return `"stop"` to end the run with status `stopped`. */
  readonly monitor?: (progress: P) => unknown;
  /** Ends the run with status `stopped` and the best point so far. */
  readonly signal?: AbortSignal;
}

/** The largest residual that counts as solved, unless the caller gives another. */
export const DEFAULT_TOLERANCE = 1e-7;

const COMMON = ["tolerance", "maxIterations", "timeLimit", "start", "monitor", "signal"];

/** Throws on a bad common option, and on any name that is neither common nor in `own`. */
export function checkOptions(
  options: SolverOptions<unknown, never>,
  own: readonly string[] = [],
): void {
  rejectUnknownKeys(options, [...COMMON, ...own]);
  const { tolerance, maxIterations, timeLimit, monitor } = options;
  const refuse = (name: string, need: string, value: unknown): never => {
    const given = typeof value === "string" ? `"${value}"` : String(value);
    throw new InputError(`option "${name}" must be ${need}, not ${given}`);
  };
  if (tolerance !== undefined && !(Number.isFinite(tolerance) && tolerance > 0)) {
    refuse("tolerance", "a positive number", tolerance);
  }
  const unlimited = maxIterations === undefined || maxIterations === Number.POSITIVE_INFINITY;
  if (!unlimited && !(Number.isInteger(maxIterations) && maxIterations >= 0)) {
    refuse("maxIterations", "a whole number, zero or more", maxIterations);
  }
  if (timeLimit !== undefined && !(typeof timeLimit === "number" && timeLimit >= 0)) {
    refuse("timeLimit", "a number of seconds, zero or more", timeLimit);
  }
  if (monitor !== undefined && typeof monitor !== "function") {
    refuse("monitor", "a function", monitor);
  }
}
