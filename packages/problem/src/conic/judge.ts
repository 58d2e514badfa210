import { maxAbs } from "@loewner/linalg/vectors";
import { verifiedVerdict } from "./certificates.ts";
import { expandPoint } from "./compact/expand.ts";
import { isCompact, scaledCompact, zeroDual } from "./compact/matrix.ts";
import { Gauge, largestError, type Measurement } from "./dimacs.ts";
import type { Assessment, ConicContext, ConicMethod, ConicProgress } from "./method.ts";
import type { Verdict } from "./presolve/reduction.ts";
import type { Scaling } from "./presolve/scale.ts";
import type { ConicIterate, ConicPoint, ConicProblem, DimacsErrors, DualBlock } from "./types.ts";

/** A point of the caller's problem. */
export interface Candidate extends Assessment {
  readonly point: ConicIterate;
  /** Present once all six errors have been computed on the caller's data. */
  readonly verified?: Measurement;
}

/** What the searches of one solve share. */
export interface Run extends Omit<ConicContext, "start" | "inherited"> {
  readonly methods: readonly ConicMethod[];
  /** Those that have begun. */
  readonly used: Set<ConicMethod>;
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

function assessment(errors: DimacsErrors, scaled: DimacsErrors): Assessment {
  const [error, floor] = [largestError(errors), largestError(scaled) / SCALED_LEEWAY];
  return floor > error ? { error: floor, errors: scaled } : { error, errors };
}

/** A copy of an iterate, in the arrays of an earlier one where they fit. */
function copyOf({ x, slack, dual }: ConicIterate, old?: ConicIterate): ConicIterate {
  const copy = (values: Float64Array, into?: DualBlock): Float64Array => {
    if (!into || isCompact(into)) return values.slice();
    into.set(values);
    return into;
  };
  return {
    x: copy(x, old?.x),
    slack: slack?.map((s, b) => copy(s, old?.slack?.[b])),
    dual: dual.map((y, b) => (isCompact(y) ? scaledCompact(y, 1) : copy(y, old?.dual[b]))),
  };
}

/** Judges the iterates of a presolved problem on the caller's data, and keeps the best. */
export class Judge {
  /** Whether the present method keeps S and Y in their cones. */
  interior = false;
  #best: Candidate | undefined;
  /** The best iterate that was too far off to pass, and so was not restored. */
  #reserve: { point: ConicIterate; scaled: Measurement; error: number } | undefined;
  readonly #problem: ConicProblem;
  readonly #reduction: Scaling;
  readonly #run: Run;
  readonly #original: Gauge;
  readonly #scaled: Gauge;
  /** With no objective, Y = 0 is optimal as soon as x is feasible. */
  readonly #trivialDual: DualBlock[] | undefined;

  constructor(problem: ConicProblem, reduction: Scaling, run: Run, earlier?: Candidate) {
    this.#best = earlier;
    this.#problem = problem;
    this.#reduction = reduction;
    this.#run = run;
    this.#original = new Gauge(problem);
    this.#scaled = new Gauge(reduction.problem);
    const { objective, blocks } = reduction.problem;
    this.#trivialDual = maxAbs(objective) === 0 ? zeroDual(blocks) : undefined;
  }

  /** The errors on the presolved problem, at little cost: none for Y's cone, and an estimate for S's. */
  measure(iterate: ConicIterate): Measurement {
    return this.interior && iterate.violation === undefined
      ? this.#scaled.measure(iterate)
      : this.#scaled.estimate(iterate, this.#run.kernels);
  }

  /** The iterate in the caller's terms, verified in full if it may be a solution. */
  candidate(iterate: ConicIterate, estimated: Measurement, given?: ConicPoint): Candidate {
    const { tolerance, kernels } = this.#run;
    const point = given ?? this.#reduction.restore(iterate, 1);
    const measured = this.#original.measure(point);
    const rough = assessment(measured.errors, estimated.errors);
    if (rough.error > tolerance && !given) {
      const [e1, e2, e3, , e5, e6] = measured.errors;
      return { point, ...assessment([e1, e2, e3, estimated.errors[3], e5, e6], estimated.errors) };
    }
    const harmless = SCALED_LEEWAY * tolerance;
    const scaled =
      this.interior && !given
        ? estimated
        : this.#scaled.verify(iterate, kernels, estimated, harmless);
    const verified = this.#original.verify(point, kernels, measured);
    return { point, verified, ...assessment(verified.errors, scaled.errors) };
  }

  assess(iterate: ConicIterate, scaled: Measurement): Assessment {
    const [, , residual, violation] = scaled.errors;
    if (this.#trivialDual && Math.max(residual, violation) <= this.#run.tolerance) {
      const feasible = { ...iterate, dual: this.#trivialDual, violation };
      const candidate = this.candidate(feasible, this.measure(feasible));
      if (candidate.error <= this.#run.tolerance) return this.#keep(candidate);
    }
    const error = largestError(scaled.errors);
    if (error <= SCALED_LEEWAY * this.#run.tolerance)
      return this.#keep(this.candidate(iterate, scaled));
    if (error < (this.#reserve?.error ?? PROMISING)) {
      this.#reserve = { point: copyOf(iterate, this.#reserve?.point), scaled, error };
    }
    return { error, errors: scaled.errors };
  }

  /** Considers the caller's own start, and returns it in the presolved problem's terms. */
  admit(start: ConicPoint): ConicPoint {
    const reduced = this.#reduction.reduce(start);
    const candidate = this.candidate(reduced, this.#scaled.measure(reduced), start);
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
    const reserve = this.#reserve;
    if (reserve && !this.solved) this.#keep(this.candidate(reserve.point, reserve.scaled));
    this.#reserve = undefined;
    return this.#best;
  }

  /** What the next method inherits from one that gave up. `last` is kept in case it does worse. */
  bequeath(last: () => Candidate | undefined): ConicContext["inherited"] {
    const best = this.best() ?? last();
    if (best) this.#keep(best);
    if (!best || !(best.error <= PROMISING)) return undefined;
    const full = () => expandPoint(this.#problem, best.point, this.#run.kernels);
    return { error: best.error, point: () => this.#reduction.reduce(full()) };
  }

  /** Evidence of no solution, if the iterate has run far enough along a ray. */
  verdict(iterate: ConicIterate, scaled: Measurement): Verdict | undefined {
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
}
