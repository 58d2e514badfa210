/** Adds up the seconds spent in each phase. */
export class Stopwatch {
  readonly seconds = { analysis: 0, assembly: 0, factorisation: 0, solves: 0, elements: 0 };

  time<T>(phase: keyof Stopwatch["seconds"], work: () => T): T {
    const began = performance.now();
    const value = work();
    this.seconds[phase] += (performance.now() - began) / 1000;
    return value;
  }
}
