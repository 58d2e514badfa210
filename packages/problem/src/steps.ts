/** The state of a run after an iteration. Iteration 0 is the starting point. */
export interface Progress {
  readonly iteration: number;
  readonly objective: number;
  /** The violation of the constraints, as the solver measures it. */
  readonly infeasibility: number;
  /** The distance from optimality (a relative gap or a KKT residual); NaN where unknown. */
  readonly optimality: number;
}

/** A request to end a run early. */
export interface Interruption {
  readonly status: "iteration-limit" | "time-limit" | "stopped";
  readonly reason: string;
}

/**
 * A solver's loop, for the caller to drive. It yields its progress after each iteration, and
 * `undefined` at points inside a long one where it can be interrupted. Given an `Interruption`
 * through `next`, it returns its best point at once.
 */
export type Steps<R, P extends Progress = Progress> = Generator<
  P | undefined,
  R,
  Interruption | undefined
>;

/** The options that act between a solver's steps. */
export interface Limits<P extends Progress = Progress> {
  readonly maxIterations?: number;
  readonly timeLimit?: number;
  readonly monitor?: (progress: P) => unknown;
  readonly signal?: AbortSignal;
}

/**
 * Applies limits and a monitor to a bare loop. The clock starts at the first step. A solver's
 * public `...Steps` function returns its loop wrapped in this.
 */
export function* limitSteps<R, P extends Progress>(
  steps: Steps<R, P>,
  limits: Limits<P>,
): Steps<R, P> {
  const { maxIterations = Infinity, timeLimit = Infinity, monitor, signal } = limits;
  const deadline = performance.now() + 1000 * timeLimit;
  const judge = (progress: P | undefined, verdict: unknown): Interruption | undefined => {
    if (verdict === "stop") return { status: "stopped", reason: "the monitor asked to stop" };
    if (signal?.aborted) return { status: "stopped", reason: "the run was aborted" };
    if (performance.now() >= deadline) {
      return { status: "time-limit", reason: `reached the limit of ${timeLimit} s` };
    }
    if (progress && progress.iteration >= maxIterations) {
      const reason = `reached the limit of ${maxIterations} iterations`;
      return { status: "iteration-limit", reason };
    }
    return undefined;
  };
  let interruption: Interruption | undefined;
  let step = steps.next();
  while (!step.done) {
    const verdict = step.value && monitor?.(step.value);
    const outer = yield step.value;
    interruption ??= outer ?? judge(step.value, verdict);
    step = steps.next(interruption);
  }
  return step.value;
}

/** Drives a loop to its end. */
export function runSteps<R, P extends Progress>(steps: Steps<R, P>): R {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

const MILLISECONDS_BETWEEN_PAUSES = 40;

/** Drives a loop to its end, pausing often enough for timers, signals and aborts to arrive. */
export async function runStepsAsync<R, P extends Progress>(steps: Steps<R, P>): Promise<R> {
  let resumed = performance.now();
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() - resumed < MILLISECONDS_BETWEEN_PAUSES) continue;
    await new Promise<void>((resolve) =>
      typeof setImmediate === "function" ? setImmediate(resolve) : setTimeout(resolve),
    );
    resumed = performance.now();
  }
}
