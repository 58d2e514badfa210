import { InputError } from "@loewner/linalg/input";
import type { Interruption, Steps } from "../steps.ts";
import { verifiedVerdict } from "./certificates.ts";
import { Gauge, largestError } from "./dimacs.ts";
import { type Candidate, Judge, RAY_RESIDUAL, type Run } from "./judge.ts";
import type { Assessment, ConicIterates, ConicMethod, ConicProgress } from "./method.ts";
import { findFace } from "./presolve/find-face.ts";
import { presolve, zeroPoint } from "./presolve/index.ts";
import type { Verdict } from "./presolve/reduction.ts";
import type { ConicIterate, ConicPoint, ConicProblem } from "./types.ts";

export interface Finding {
  readonly best: Candidate;
  readonly verdict?: Verdict;
  readonly interruption?: Interruption;
  /** Why the method gave up, if it did. */
  readonly reason?: string;
}

function atOrigin(problem: ConicProblem, { kernels }: Run): Candidate {
  const point = zeroPoint(problem);
  const verified = new Gauge(problem).verify(point, kernels);
  return { point, verified, error: Number.POSITIVE_INFINITY, errors: verified.errors };
}

const presolvesAlike = (a: ConicMethod, b: ConicMethod): boolean =>
  !a.keepsBasis === !b.keepsBasis && !a.onFace === !b.onFace;

type Ending = Omit<Finding, "best">;

/** The last iterate of a search. */
interface Trail {
  latest?: ConicIterate;
}

/** Follows one method until it solves the problem, refutes it, gives up or is interrupted. */
function* follow(
  iterates: ConicIterates,
  polishing: number,
  judge: Judge,
  run: Run,
  trail: Trail,
): Steps<Ending, ConicProgress> {
  try {
    for (let assessment: Assessment | undefined, spare = polishing; ; ) {
      const step = iterates.next(assessment);
      if (step.done) return { reason: step.value };
      let progress: ConicProgress | undefined;
      let verdict: Verdict | undefined;
      if (step.value) {
        if (trail.latest) run.iterations++;
        const scaled = judge.measure(step.value);
        trail.latest = step.value;
        assessment = judge.assess(step.value, scaled);
        verdict = judge.verdict(step.value, scaled);
        progress = judge.progress(scaled, assessment);
      }
      const interruption = yield progress;
      if (judge.solved) {
        if (progress) spare--;
        if (spare < 0 || interruption || judge.error <= run.tolerance / 10) return {};
      } else if (verdict || interruption) return { verdict, interruption };
    }
  } finally {
    iterates.return("");
  }
}

/**
 * Presolves a canonical problem, and runs the methods in turn until one settles it. Where the next
 * one needs another presolve, a further search takes over the best point.
 */
export function* search(
  problem: ConicProblem,
  run: Run,
  start?: ConicPoint,
  methods = run.methods,
  earlier?: Finding,
): Steps<Finding, ConicProgress> {
  const { tolerance, kernels, timings } = run;
  const began = performance.now();
  const reduction = presolve(problem, kernels, methods[0]);
  timings.presolve = (timings.presolve ?? 0) + (performance.now() - began) / 1000;
  /** Presolve has left the methods nothing to do, but a later one may want it done otherwise. */
  function* settled(found: Finding): Steps<Finding, ConicProgress> {
    if (found.verdict || found.best.error <= tolerance) {
      if (earlier) run.used.add(methods[0]);
      return found;
    }
    const kept = earlier && !(found.best.error < earlier.best.error) ? earlier : found;
    const next = methods.findIndex((method) => !presolvesAlike(method, methods[0]));
    return earlier && next > 0
      ? yield* search(problem, run, start, methods.slice(next), kept)
      : kept;
  }
  if (!("problem" in reduction)) {
    const verdict = verifiedVerdict(problem, reduction, Math.max(tolerance, RAY_RESIDUAL), kernels);
    const reason = "the constraints are dependent, and too nearly consistent to refute";
    return yield* settled({ best: atOrigin(problem, run), verdict, reason });
  }
  const judge = new Judge(problem, reduction, run, earlier?.best);
  if (reduction.problem.objective.length === 0) {
    const only = zeroPoint(reduction.problem);
    const best = judge.candidate(only, judge.measure(only));
    return yield* settled({ best, reason: "no variable is left to change" });
  }
  const context = { tolerance, kernels, timings, start: start && judge.admit(start) };
  const trail: Trail = {};
  const last = (): Candidate | undefined => {
    // A method may have changed the arrays since it yielded them.
    const iterate = trail.latest;
    const scaled = iterate && judge.measure(iterate);
    const finite = scaled && Number.isFinite(largestError(scaled.errors));
    return iterate && scaled && finite ? judge.candidate(iterate, scaled) : undefined;
  };
  let ending: Ending = { reason: earlier?.reason };
  const finding = (): Finding => ({
    ...ending,
    best: (ending.verdict ? undefined : judge.best()) ?? last() ?? atOrigin(problem, run),
  });
  for (const [k, method] of methods.entries()) {
    if (judge.solved || ending.verdict || ending.interruption) break;
    if (k > 0 && method.onFace && !findFace(problem)) continue;
    if (!presolvesAlike(method, methods[0])) {
      return yield* search(problem, run, start, methods.slice(k), finding());
    }
    const isHeir = k > 0 || earlier !== undefined;
    const inherited = isHeir ? judge.bequeath(last) : undefined;
    const error = inherited?.error ?? Number.POSITIVE_INFINITY;
    if (isHeir && (judge.solved || method.accepts?.(reduction.problem, error) === false)) continue;
    judge.interior = method.interior;
    run.used.add(method);
    const iterates = method.iterates(reduction.problem, { ...context, inherited });
    try {
      ending = yield* follow(iterates, method.polishing?.(problem) ?? 0, judge, run, trail);
    } catch (fault) {
      // A later method that refuses the problem, as too large say, must not cost the point in hand.
      if (!isHeir || !(fault instanceof InputError)) throw fault;
      ending = { reason: `${ending.reason}, and the next method cannot run: ${fault.message}` };
    }
  }
  return finding();
}
