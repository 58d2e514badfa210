/*
 * What follows a run that does not converge. Whether a limit on the eigenvalue can be met is settled
 * by maximising the eigenvalue: that either finds a design to start again from, or bounds it.
 */
import { gapOf, merits } from "./figures.ts";
import { maximising, type VibrationModel } from "./model.ts";
import type { Review } from "./referee.ts";
import { type Outcome, type Run, type RunSettings, run } from "./run.ts";

/** The limits are in doubt when their breach has not fallen to this share in so many iterations. */
const PROGRESS = 0.8;
const PATIENCE = 4;
/** A breach this small is left to the method. */
const SLIGHT = 1e-4;
/** The accuracy of the best value reached, once the limit is known to be out of reach. */
const NEAREST_GAP = 1e-5;

export interface Conclusion extends Outcome {
  /** No design that meets the other limits has a greater eigenvalue; zero if none meets them. */
  readonly ceiling?: number;
}

const settled = ({ status, interrupted }: Outcome) => status === "optimal" || interrupted;

/** Tells when the iterates have never met the limits, and come no nearer. */
function doubter(least: number) {
  let nearest = Infinity;
  let idle = 0;
  return ({ violation, spectrum }: Review): boolean => {
    const breach = Math.max(Math.log1p(violation), Math.log(least / spectrum.values[0]));
    if (breach < PROGRESS * nearest) [nearest, idle] = [breach, 0];
    else idle++;
    return idle >= PATIENCE && nearest > SLIGHT;
  };
}

export function* conclude(model: VibrationModel, settings: RunSettings): Run<Conclusion> {
  const { least } = model;
  if (least === undefined) {
    const outcome = yield* maximise(model, settings);
    return { ...outcome, ceiling: outcome.bound };
  }
  const first = yield* run(model, { ...settings, enough: doubter(least) });
  if (settled(first)) return first;
  const { tolerance } = settings;
  let { best } = first;
  if (best.violation > tolerance) {
    const meets = ({ figures }: Review) => merits(model, figures).violation <= tolerance;
    const refutes = (bound: number) => bound < least * (1 - tolerance);
    const highest = yield* maximise(maximising(model), {
      ...settings,
      enough: (review, bound) =>
        meets(review) ||
        (refutes(bound) && Math.max(review.optimality, review.violation) <= NEAREST_GAP),
    });
    const reached = { ...highest, bound: first.bound, ceiling: highest.bound };
    if (refutes(highest.bound)) return { ...reached, ...outOfReach(model, highest) };
    if (highest.interrupted) return reached;
    if (!meets(highest.last)) {
      const reason = "no design was found that meets the limits, and no proof that there is none";
      return { ...reached, status: "failed", reason };
    }
    best = { ...highest.last, ...merits(model, highest.last.figures) };
  }
  const second = yield* run(model, { ...settings, earlier: best.figures.matrices, cautious: true });
  return better(model, { ...first, best }, second, tolerance);
}

function* maximise(model: VibrationModel, settings: RunSettings): Run<Outcome> {
  const enough = (review: Review, bound: number) =>
    bound === 0 || Boolean(settings.enough?.(review, bound));
  const first = yield* run(model, { ...settings, enough });
  if (settled(first) || enough(first.last, first.bound)) return first;
  const second = yield* run(model, { ...settings, enough, earlier: undefined, cautious: true });
  return better(model, first, second, settings.tolerance);
}

/** The second attempt, with the better design and the better bound of the two. */
function better(
  model: VibrationModel,
  first: Outcome,
  second: Outcome,
  tolerance: number,
): Outcome {
  const bound = (model.least === undefined ? Math.min : Math.max)(first.bound, second.bound);
  const [a, b] = [first.best, second.best];
  const feasible = Math.max(a.violation, b.violation) <= tolerance;
  const rate = ({ objective, violation }: Review) =>
    feasible ? gapOf(model, objective, bound) : violation;
  return { ...second, bound, best: second.status !== "optimal" && rate(a) < rate(b) ? a : b };
}

function outOfReach({ least = 0, eigenvalueUnit }: VibrationModel, { best, bound }: Outcome) {
  const [limit, reached, most] = [least, best.objective, bound].map((value) =>
    Number((value * eigenvalueUnit).toPrecision(7)),
  );
  const reason = `no design has an eigenvalue of ${limit}: the best reached is ${reached}, and none exceeds ${most}`;
  return { status: "infeasible" as const, reason };
}
