import { InputError } from "@loewner/linalg/input";
import { refuse } from "../checks.ts";
import { type MisqpRequest, readAnswer } from "./answers.ts";
import { requestKey } from "./journal.ts";
import { openLoop } from "./loop.ts";
import type { MisqpOptions } from "./options.ts";
import type { Derivatives, Evaluation, MisqpOutline } from "./problem.ts";
import type { MisqpResult } from "./result.ts";

/** A run whose evaluations the caller makes, wherever and in whatever order it likes. */
export interface MisqpRun {
  /** Every request that is still unanswered; none once the run has ended. */
  ask(): MisqpRequest[];
  /** Answers a request, or a copy of one. An `Error` marks its point as failed. */
  tell(
    request: { readonly kind: MisqpRequest["kind"]; readonly x: ArrayLike<number> },
    reply: Evaluation | Derivatives | Error,
  ): void;
  /** The result. A run that has not ended is stopped at its best point. */
  finish(): MisqpResult;
}

/** Starts MISQP in ask-and-tell form. With `derivatives: true`, it asks for those too. */
export function startMisqp(
  outline: MisqpOutline & { readonly derivatives?: boolean },
  options: MisqpOptions = {},
): MisqpRun {
  const { derivatives = false } = outline ?? refuse("the problem", "an object", outline);
  if (typeof derivatives !== "boolean") refuse("derivatives", "true or false", derivatives);
  const { run, steps } = openLoop(outline, options, derivatives);
  const { evaluator } = run;
  let step = steps.next();

  function advance(): void {
    do if (!step.done) step = steps.next();
    while (!step.done && evaluator.waiting.size === 0);
  }

  return {
    ask() {
      advance();
      const requests = step.done ? [] : [...evaluator.waiting.keys()];
      return requests.map(({ kind, x }) => ({ kind, x: x.slice() }));
    },
    tell({ kind, x }, reply) {
      const key = requestKey({ kind, x: Float64Array.from(x) });
      const request = [...evaluator.waiting.keys()].find((other) => requestKey(other) === key);
      if (!request) {
        throw new InputError(`no request for the ${kind} at [${Array.from(x)}] awaits an answer`);
      }
      evaluator.answer(request, readAnswer(run.space, request, reply));
    },
    finish() {
      advance();
      while (!step.done)
        step = steps.next({ status: "stopped", reason: "the caller ended the run" });
      return step.value;
    },
  };
}
