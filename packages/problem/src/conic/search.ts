import type { Interruption, Steps } from "../steps.ts";
import { slackAt, zeroBlocks } from "./blocks.ts";
import { verifiedVerdict } from "./certificates.ts";
import { Gauge, largestError, type Measurement } from "./dimacs.ts";
import type { Assessment, ConicContext, ConicMethod, ConicProgress } from "./method.ts";
import { presolve, zeroPoint } from "./presolve/index.ts";
import type { Verdict } from "./presolve/reduction.ts";
import type { Scaling } from "./presolve/scale.ts";
import type { ConicPoint, ConicProblem } from "./types.ts";
import { maxAbs } from "./vectors.ts";

/** A point of the caller's problem. */
export interface Candidate extends Assessment {
  readonly point: ConicPoint;
  /** Present once all six errors have been computed on the caller's data. */
  readonly verified?: Measurement;
}

export interface Finding {
  readonly best: Candidate;
  readonly verdict?: Verdict;
  readonly interruption?: Interruption;
  /** Why the method gave up, if it did. */
  readonly reason?: string;
}

/** What the searches of one solve share. */
export interface Run extends Omit<ConicContext, "start"> {
  readonly method: ConicMethod;
  iterations: number;
}

/**
 * Badly scaled data can have small errors far from the optimum, so the errors of the equilibrated
 * problem count too. They get this much leeway, since neither scale is the true one.
 */
const SCALED_LEEWAY = 100;

/** Iterates with a larger scaled error are not worth restoring and keeping. */
const PROMISING = 1e-2;

/** A ray's residual, per unit of objective, at which a solution would be too large to mean much. */
const RAY_RESIDUAL = 1e-8;

/** Judges the iterates of a presolved problem on the caller's data, and keeps the best. */
class Judge {
  best: Candidate | undefined;
  readonly #problem: ConicProblem;
  readonly #reduction: Scaling;
  readonly #run: Run;
  readonly #original: Gauge;
  readonly #scaled: Gauge;
  /** With no objective, Y = 0 is optimal as soon as x is feasible. */
  readonly #trivialDual: Float64Array[] | undefined;

  constructor(problem: ConicProblem, reduction: Scaling, run: Run) {
    this.#problem = problem;
    this.#reduction = reduction;
    this.#run = run;
    this.#original = new Gauge(problem);
    this.#scaled = new Gauge(reduction.problem);
    const { objective, blocks } = reduction.problem;
    this.#trivialDual = maxAbs(objective) === 0 ? zeroBlocks(blocks) : undefined;
  }

  measure(iterate: ConicPoint, inCones = this.#run.method.interior): Measurement {
    return inCones
      ? this.#scaled.measure(iterate)
      : this.#scaled.verify(iterate, this.#run.kernels);
  }

  /** The iterate in the caller's terms, verified in full if it may be a solution. */
  candidate(iterate: ConicPoint, scaled: Measurement, given?: ConicPoint): Candidate {
    const { method, tolerance, kernels } = this.#run;
    const point = given ?? this.#reduction.restore(iterate, 1);
    const floor = largestError(scaled.errors) / SCALED_LEEWAY;
    const assess = ({ errors }: Measurement): Assessment =>
      floor > largestError(errors)
        ? { error: floor, errors: scaled.errors }
        : { error: largestError(errors), errors };
    const measured = this.#original.measure(point);
    const first = assess(measured);
    if (first.error > tolerance && method.interior && !given) return { point, ...first };
    const verified = this.#original.verify(point, kernels, measured);
    return { point, verified, ...assess(verified) };
  }

  assess(iterate: ConicPoint, scaled: Measurement): Assessment {
    const [, , residual, violation] = scaled.errors;
    if (this.#trivialDual && Math.max(residual, violation) <= this.#run.tolerance) {
      const feasible = { ...iterate, dual: this.#trivialDual };
      const candidate = this.candidate(feasible, this.measure(feasible));
      if (candidate.error <= this.#run.tolerance) return this.#keep(candidate);
    }
    const error = largestError(scaled.errors);
    if (error > PROMISING) return { error, errors: scaled.errors };
    return this.#keep(this.candidate(iterate, scaled));
  }

  /** Evidence of no solution, if the iterate has run far enough along a ray. */
  verdict(iterate: ConicPoint, scaled: Measurement): Verdict | undefined {
    const { tolerance, kernels } = this.#run;
    const provesInfeasible = scaled.dualRayResidual < RAY_RESIDUAL * scaled.dualObjective;
    const outside = scaled.primalRayResidual + scaled.errors[3];
    if (!provesInfeasible && !(outside < -RAY_RESIDUAL * scaled.objective)) return undefined;
    const { x, dual } = this.#reduction.restore(iterate, 0);
    const claim = provesInfeasible ? { certificate: dual } : { ray: x };
    return verifiedVerdict(this.#problem, claim, Math.max(tolerance, RAY_RESIDUAL), kernels);
  }

  progress(scaled: Measurement, { errors }: Assessment): ConicProgress {
    const { problem, objectiveScale } = this.#reduction;
    const unscaled = (value: number): number => (value + (problem.offset ?? 0)) / objectiveScale;
    return {
      iteration: this.#run.iterations,
      objective: unscaled(scaled.objective),
      dualObjective: unscaled(scaled.dualObjective),
      infeasibility: Math.max(errors[2], errors[3]),
      dualInfeasibility: Math.max(errors[0], errors[1]),
      optimality: Math.max(Math.abs(errors[4]), Math.abs(errors[5])),
    };
  }

  #keep(candidate: Candidate): Assessment {
    if (!this.best || candidate.error < this.best.error) this.best = candidate;
    return candidate;
  }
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
  const reducedStart = start && reduction.reduce(start);
  if (reducedStart) {
    judge.best = judge.candidate(reducedStart, judge.measure(reducedStart, false), start);
    if (judge.best.error <= tolerance) return { best: judge.best };
    if (judge.best.error > PROMISING) judge.best = undefined;
  }

  const context = { tolerance, kernels, timings, start: reducedStart };
  const iterates = method.iterates(reduction.problem, context);
  let latest: ConicPoint | undefined;
  const finding = (ending: Omit<Finding, "best">): Finding => {
    const usable = latest && (ending.verdict || !judge.best) && judge.measure(latest);
    const finite = usable && largestError(usable.errors) < Number.POSITIVE_INFINITY;
    const last = latest && usable && finite ? judge.candidate(latest, usable) : undefined;
    return { ...ending, best: last ?? judge.best ?? atOrigin(problem, run) };
  };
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
      if (judge.best && judge.best.error <= tolerance) return { best: judge.best };
      if (verdict || interruption) return finding({ verdict, interruption });
    }
  } finally {
    iterates.return("");
  }
}
