/**
 * A primal-dual barrier method over the sizes (Fiacco and McCormick, 1968): take Newton steps on
 * the barrier function until they gain little, lower its weight, and repeat.
 */
import { armijo, lineSearchNewton } from "@loewner/newton";
import type { Steps } from "@loewner/problem";
import type { Outcome, Run } from "../outcome.ts";
import type { Program } from "../program.ts";
import type { TopologyProgress } from "../types.ts";
import { BarrierMerit, objectiveAt, type Parameters } from "./merit.ts";

/** The factor on the level. While two steps suffice for each level it shrinks, to the second. */
const LOWERING = 0.2;
const FASTEST = 0.04;
/** A step that promises less than this multiple of the level began near the centre. */
const CENTRED = 0.5;
/** With many elements to an unknown, as in a ground structure, it is up to this many times less. */
const MOST_CROWDING = 5;
/**
 * Vanishing elements buckle among themselves, which the merit function hardly feels but the gap
 * does. So below the fine level, a gap that lags by this factor gets a few more steps to catch up.
 */
const FINE = 1e-3;
const LAG = 30;
const MOST_WAITS = 4;
const FIRST_PENALTY = 10;
const GREATEST_PENALTY = 1e8;
/** A limit that drives the objective up by this factor is out of reach. */
const GREATEST_RISE = 1e10;
/** A design that keeps its limits with this share of its first volume needs no material. */
const LEAST_REMNANT = 1e-7;
/** The steps that may pass without a lower merit function or a smaller gap. */
const PATIENCE = 12;

export function* barrierSteps(
  program: Program,
  start: Float64Array,
  level: number,
  run: Run,
): Steps<Outcome, TopologyProgress> {
  const { aim, tolerance, kernels, innerSolver = lineSearchNewton({ lineSearch: armijo }) } = run;
  const merit = BarrierMerit.at(program, start, kernels);
  if (!merit) return { sizes: start, bound: -Infinity, ending: "stalled" };
  const step = innerSolver.begin(merit);
  let parameters: Parameters = { level, penalty: FIRST_PENALTY };
  merit.tune(parameters);
  const crowding = Math.min(
    MOST_CROWDING,
    Math.max(1, start.length / program.model.structure.unknownCount),
  );
  const first = objectiveAt(program, merit.point);
  const firstVolume = merit.point.volume;
  let bound = -Infinity;
  let best = { sizes: start, bound, error: Infinity };
  let idle = 0;
  let lowering = LOWERING;
  let tuned = 0;
  let waited = 0;

  for (;;) {
    const { point, violation } = merit;
    const { volume } = point;
    const objective = objectiveAt(program, point);
    const interruption = yield {
      iteration: run.iterations,
      objective,
      infeasibility: violation,
      optimality: Math.min(1, Math.abs(1 - bound / objective)),
      sizes: () => point.sizes.slice(),
    };
    if (interruption) return { sizes: point.sizes, bound, ending: interruption };

    merit.linearise();
    const { length, decrement } = step();
    run.iterations++;
    const { certificate } = merit;
    bound = program.isConvex ? Math.max(bound, certificate.bound) : certificate.bound;
    const error = Math.max(violation, 1 - bound / objective);
    idle = error < 0.9 * best.error || (length > 0 && decrement > 1e3 * merit.noise) ? 0 : idle + 1;
    if (error <= best.error || best.error > 1e-3) best = { sizes: point.sizes, bound, error };
    if (error <= aim) return { ...best, ending: "solved" };

    const isCentred = length === 0 || decrement <= (CENTRED / crowding) * parameters.level;
    const isStrained = merit.strain > 0.5;
    if (certificate.refutes && (program.isConvex || (isCentred && parameters.penalty > 1e4))) {
      return { sizes: point.sizes, bound, ending: "refuted" };
    }
    if (volume < LEAST_REMNANT * firstVolume && violation <= tolerance && !program.isConvex) {
      return { sizes: point.sizes, bound, ending: "vanished" };
    }
    const isLost = parameters.penalty > GREATEST_PENALTY || objective > GREATEST_RISE * first;
    if (isLost && violation > tolerance) {
      return { sizes: point.sizes, bound, ending: "stuck" };
    }
    if (idle > PATIENCE || parameters.penalty > GREATEST_PENALTY) {
      return { ...best, bound: program.isConvex ? bound : best.bound, ending: "stalled" };
    }
    if (merit.raiseLimits() || !isCentred) continue;
    const lags =
      !program.isConvex && !isStrained && parameters.level < FINE && error > LAG * parameters.level;
    if (lags && length > 0 && waited++ < MOST_WAITS) continue;
    waited = 0;
    const active = point.spectra.flatMap(({ modes }) =>
      modes.filter(({ nu }, k) => k === 0 || 1 - nu < LAG * parameters.level),
    );
    const count = 2 + program.objectives.length + program.limits.length + active.length;
    const least = (aim / (2 * count)) * (idle > 3 ? 0.1 : 1);
    lowering = run.iterations - tuned <= 2 ? Math.max(FASTEST, lowering / 2) : LOWERING;
    tuned = run.iterations;
    parameters = isStrained
      ? { ...parameters, penalty: 10 * parameters.penalty }
      : {
          ...parameters,
          level: Math.min(parameters.level, Math.max(least, lowering * parameters.level)),
        };
    merit.tune(parameters);
  }
}
