import { maxAbs } from "@loewner/linalg/vectors";
import { zeroBlocks } from "./blocks.ts";
import { verifiedVerdict } from "./certificates.ts";
import { Gauge, largestError, type Measurement } from "./dimacs.ts";
import type { Assessment, ConicContext, ConicMethod, ConicProgress } from "./method.ts";
import { zeroPoint } from "./presolve/index.ts";
import type { Verdict } from "./presolve/reduction.ts";
import type { Scaling } from "./presolve/scale.ts";
import type { ConicPoint, ConicProblem } from "./types.ts";

/** A point of the caller's problem. */
export interface Candidate extends Assessment {
  readonly point: ConicPoint;
  /** Present once all six errors have been computed on the caller's data. */
  readonly verified?: Measurement;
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
const SCALED_LEEWAY = 10;

/** Iterates with a larger scaled error are not worth keeping. */
const PROMISING = 1e-2;

/** A ray's residual, per unit of objective, at which a solution would be too large to mean much. */
export const RAY_RESIDUAL = 1e-8;

/** Judges the iterates of a presolved problem on the caller's data, and keeps the best. */
export class Judge {
  #best: Candidate | undefined;
  /** The best iterate that was too far off to pass, and so was not restored. */
  #reserve: { point: ConicPoint; error: number } | undefined;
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
    if (error <= SCALED_LEEWAY * this.#run.tolerance)
      return this.#keep(this.candidate(iterate, scaled));
    if (error < (this.#reserve?.error ?? PROMISING)) this.#setAside(iterate, error);
    return { error, errors: scaled.errors };
  }

  /** Considers the caller's own start, and returns it in the presolved problem's terms. */
  admit(start: ConicPoint): ConicPoint {
    const reduced = this.#reduction.reduce(start);
    const candidate = this.candidate(reduced, this.measure(reduced, false), start);
    if (candidate.error <= Math.max(PROMISING, this.#run.tolerance)) this.#keep(candidate);
    return reduced;
  }

  /** The least error on the caller's data so far. */
  get error(): number {
    return this.#best?.error ?? Number.POSITIVE_INFINITY;
  }

  get solved(): boolean {
    return this.error <= this.#run.tolerance;
  }

  /** The best of the promising points so far. */
  best(): Candidate | undefined {
    const point = this.#reserve?.point;
    if (point && !this.solved) this.#keep(this.candidate(point, this.measure(point)));
    return this.#best;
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
    if (!this.#best || candidate.error < this.#best.error) this.#best = candidate;
    return candidate;
  }

  #setAside({ x, slack, dual }: ConicPoint, error: number): void {
    const point = this.#reserve?.point ?? zeroPoint(this.#reduction.problem);
    point.x.set(x);
    for (let b = 0; b < slack.length; b++) {
      point.slack[b].set(slack[b]);
      point.dual[b].set(dual[b]);
    }
    this.#reserve = { point, error };
  }
}
