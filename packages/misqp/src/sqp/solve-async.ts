import { failureOf, type MisqpRequest, readAnswer } from "./answers.ts";
import type { MisqpOptions } from "./options.ts";
import type { MisqpProblem } from "./problem.ts";
import type { MisqpResult } from "./result.ts";
import { openProblem } from "./solve.ts";

/** How often the time limit and the signal are looked at, and other tasks are let in. */
const MILLISECONDS_BETWEEN_LOOKS = 25;

/**
 * Solves a mixed-integer nonlinear problem whose callbacks may return promises, with up to
 * `concurrency` of them under way at once. A time limit or an abort does not wait for those; their
 * answers still go to the journal when they come.
 */
export async function solveMisqpAsync(
  problem: MisqpProblem,
  options: MisqpOptions = {},
): Promise<MisqpResult> {
  const { run, steps, call } = openProblem(problem, options);
  const { evaluator, settings, space } = run;
  const underWay = new Set<MisqpRequest>();
  const faults: unknown[] = [];
  let wake = () => {};

  async function serve(request: MisqpRequest): Promise<void> {
    underWay.add(request);
    try {
      const answer = await new Promise((resolve) => resolve(call(request))).then(
        (reply) => readAnswer(space, request, reply),
        failureOf,
      );
      evaluator.answer(request, answer);
    } catch (fault) {
      faults.push(fault);
    }
    underWay.delete(request);
    wake();
  }

  let rested = performance.now();
  for (;;) {
    if (faults.length > 0) throw faults[0];
    const step = steps.next();
    if (step.done) return step.value;
    for (const request of evaluator.waiting.keys()) {
      if (underWay.size >= settings.concurrency) break;
      if (!underWay.has(request)) void serve(request);
    }
    if (underWay.size > 0) {
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, MILLISECONDS_BETWEEN_LOOKS);
        wake = () => resolve(clearTimeout(timer));
      });
    }
    if (performance.now() - rested < MILLISECONDS_BETWEEN_LOOKS) continue;
    await new Promise((resolve) => setTimeout(resolve));
    rested = performance.now();
  }
}
