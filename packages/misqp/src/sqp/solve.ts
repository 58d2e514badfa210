import { runSteps, type Steps } from "@loewner/problem";
import { refuse } from "../checks.ts";
import { type Answer, failureOf, type MisqpRequest, readAnswer } from "./answers.ts";
import { openLoop } from "./loop.ts";
import type { MisqpOptions, MisqpProgress } from "./options.ts";
import type { MisqpProblem } from "./problem.ts";
import type { MisqpResult } from "./result.ts";

export function openProblem(problem: MisqpProblem, options: MisqpOptions) {
  const { evaluate, derivatives } = problem ?? refuse("the problem", "an object", problem);
  if (typeof evaluate !== "function") refuse("evaluate", "a function", evaluate);
  if (derivatives !== undefined && typeof derivatives !== "function") {
    refuse("derivatives", "a function", derivatives);
  }
  const call = ({ kind, x }: MisqpRequest): unknown =>
    kind === "values" ? problem.evaluate(x.slice()) : problem.derivatives?.(x.slice());
  return { ...openLoop(problem, options, derivatives !== undefined), call };
}

/** The loop of `solveMisqp`. It pauses before every evaluation. */
export function misqpSteps(
  problem: MisqpProblem,
  options: MisqpOptions = {},
): Steps<MisqpResult, MisqpProgress> {
  const { run, steps, call } = openProblem(problem, options);

  function answerTo(request: MisqpRequest): Answer {
    let reply: unknown;
    try {
      reply = call(request);
    } catch (error) {
      return failureOf(error);
    }
    return readAnswer(run.space, request, reply);
  }

  function* loop(): Steps<MisqpResult, MisqpProgress> {
    let step = steps.next();
    while (!step.done) {
      const interruption = yield step.value;
      const [request] = run.evaluator.waiting.keys();
      if (request && !interruption) run.evaluator.answer(request, answerTo(request));
      step = steps.next(interruption);
    }
    return step.value;
  }

  return loop();
}

/** Solves a mixed-integer nonlinear problem whose callbacks are synchronous. */
export function solveMisqp(problem: MisqpProblem, options?: MisqpOptions): MisqpResult {
  return runSteps(misqpSteps(problem, options));
}
