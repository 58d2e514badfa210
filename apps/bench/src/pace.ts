/** No peer has been seen to solve a problem that takes it a second in fewer iterations. */
const LEAST_ITERATIONS = 12;

/** Lines are noticed this late at most, in seconds. */
export const POLL_SECONDS = 0.25;

/**
 * Tells from the times at which a solver prints its iterations how soon it could finish: if it
 * needed the least number of iterations, each as quick as its quickest.
 */
export function paceWatcher(iterationLine: RegExp) {
  const times: number[] = [];
  return (output: string, seconds: number): number => {
    const printed = output.match(iterationLine)?.length ?? 0;
    while (times.length < printed) times.push(seconds);
    const latest = times.at(-1) ?? 0;
    const intervals = times.slice(1).map((time, k) => time - times[k]);
    // Before the first line come the preparations, which are taken to cost no more than an iteration.
    const running = printed > 0 ? seconds - latest : seconds / 2;
    const pace = (intervals.length > 0 ? Math.min(...intervals) : running) - POLL_SECONDS;
    return latest + (LEAST_ITERATIONS - Math.max(0, printed - 1)) * pace;
  };
}
