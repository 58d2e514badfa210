/** Runs an action, and adds its seconds to those of a phase. */
export type Stopwatch = <T>(phase: string, action: () => T) => T;

export function stopwatch(timings: Record<string, number>): Stopwatch {
  return (phase, action) => {
    const began = performance.now();
    const result = action();
    timings[phase] = (timings[phase] ?? 0) + (performance.now() - began) / 1000;
    return result;
  };
}
