import type { Interruption, Steps } from "../steps.ts";
import { slackAt } from "./blocks.ts";
import { verifiedVerdict } from "./certificates.ts";
import { Gauge, largestError } from "./dimacs.ts";
import { type Candidate, Judge, RAY_RESIDUAL, type Run } from "./judge.ts";
import type { Assessment, ConicProgress } from "./method.ts";
import { presolve, zeroPoint } from "./presolve/index.ts";
import type { Verdict } from "./presolve/reduction.ts";
import type { ConicPoint, ConicProblem } from "./types.ts";

export interface Finding {
  readonly best: Candidate;
  readonly verdict?: Verdict;
  readonly interruption?: Interruption;
  /** Why the method gave up, if it did. */
  readonly reason?: string;
}

function atOrigin(problem: ConicProblem, { kernels }: Run): Candidate {
  const origin = zeroPoint(problem);
  const point = { ...origin, slack: slackAt(problem, origin.x) };
  const verified = new Gauge(problem).verify(point, kernels);
  return { point, verified, error: Number.POSITIVE_INFINITY, errors: verified.errors };
}

/** Presolves a canonical problem, and runs the method until it solves it, refutes it or gives up. */
export function* search(
  problem: ConicProblem,
  run: Run,
  start?: ConicPoint,
): Steps<Finding, ConicProgress> {
  const { method, tolerance, kernels, timings } = run;
  const began = performance.now();
  const reduction = presolve(problem, kernels);
  timings.presolve = (timings.presolve ?? 0) + (performance.now() - began) / 1000;
  if (!("problem" in reduction)) {
    const verdict = verifiedVerdict(problem, reduction, Math.max(tolerance, RAY_RESIDUAL), kernels);
    const reason = "the constraints are dependent, and too nearly consistent to refute";
    return { best: atOrigin(problem, run), verdict, reason };
  }
  const judge = new Judge(problem, reduction, run);
  if (reduction.problem.objective.length === 0) {
    const only = zeroPoint(reduction.problem);
    const best = judge.candidate(only, judge.measure(only));
    return { best, reason: "no variable is left to change" };
  }
  const context = { tolerance, kernels, timings, start: start && judge.admit(start) };
  let latest: ConicPoint | undefined;
  const last = (): Candidate | undefined => {
    const scaled = latest && judge.measure(latest);
    const finite = scaled && Number.isFinite(largestError(scaled.errors));
    return latest && scaled && finite ? judge.candidate(latest, scaled) : undefined;
  };
  const finding = (ending: Omit<Finding, "best"> = {}): Finding => ({
    ...ending,
    best: (ending.verdict ? undefined : judge.best()) ?? last() ?? atOrigin(problem, run),
  });
  if (judge.solved) return finding();

  let polishing = method.polishing?.(problem) ?? 0;
  const iterates = method.iterates(reduction.problem, context);
  try {
    for (let assessment: Assessment | undefined; ; ) {
      const step = iterates.next(assessment);
      if (step.done) return finding({ reason: step.value });
      let progress: ConicProgress | undefined;
      let verdict: Verdict | undefined;
      if (step.value) {
        if (latest) run.iterations++;
        latest = step.value;
        const scaled = judge.measure(latest);
        assessment = judge.assess(latest, scaled);
        verdict = judge.verdict(latest, scaled);
        progress = judge.progress(scaled, assessment);
      }
      const interruption = yield progress;
      if (judge.solved) {
        if (progress) polishing--;
        if (polishing < 0 || interruption || judge.error <= tolerance / 10) return finding();
      } else if (verdict || interruption) return finding({ verdict, interruption });
    }
  } finally {
    iterates.return("");
  }
}
