/** How a solve ended, decided from residuals recomputed on the caller's own data. */
export type Status =
  | "optimal"
  | "locally-optimal"
  | "feasible"
  | "infeasible"
  | "unbounded"
  | "locally-infeasible"
  | "inaccurate"
  | "iteration-limit"
  | "time-limit"
  | "stopped"
  | "failed";

/** A run that can make no more progress is `inaccurate` up to this residual, `failed` beyond. */
export const INACCURATE_RESIDUAL = 1e-3;

/** What every solver returns, whatever else it adds. */
export interface Result {
  readonly status: Status;
  /** Why the run ended, for every status that is not a success. */
  readonly reason?: string;
  /** The best point found. */
  readonly x: Float64Array;
  /** The objective at `x`. */
  readonly objective: number;
  readonly iterations: number;
  readonly seconds: number;
  /** Seconds spent in each phase, where the solver keeps them. */
  readonly timings?: Readonly<Record<string, number>>;
}
