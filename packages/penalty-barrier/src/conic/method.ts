import { maxAbs } from "@loewner/linalg/vectors";
import type {
  Assessment,
  ConicContext,
  ConicIterates,
  ConicMethod,
  ConicPoint,
  DimacsErrors,
} from "@loewner/problem";
import { AugmentedLagrangian } from "../lagrangian.ts";
import { EXACT, MIN_PENALTY, minimise, StallWatch } from "../method.ts";
import type { Program } from "../program.ts";
import { areNearlyDisjoint, hasManyVariables } from "../quadratic/gram.ts";
import { semismoothIterates } from "../quadratic/method.ts";
import type { Settings } from "../settings.ts";
import { addUnits, warmMultipliers } from "../start.ts";
import type { Parameters } from "../terms/term.ts";
import { linearProgram } from "./program.ts";

interface Schedule {
  /** The first multiplier, as a multiple of the identity. The data is scaled to unit size. */
  readonly multiplier: number;
  readonly damping: number;
  /** While the gap shrinks to this share, the multipliers are doing the work and p may stay high. */
  readonly briskGap: number;
  /** What p is multiplied by after a brisk iteration, and after any other. */
  readonly slowFall: number;
  readonly fall: number;
}

/** With factorisations: come from deep inside the cones, in few long strides. */
const BOLD: Schedule = { multiplier: 1e4, damping: 0.15, briskGap: 0.2, slowFall: 0.6, fall: 0.4 };
/** With conjugate gradients: keep p high, since the Hessian's condition number grows as 1 / p. */
const GENTLE: Schedule = { multiplier: 1, damping: 0.5, briskGap: 0.7, slowFall: 0.9, fall: 0.6 };

/**
 * Below this share of the relative gap, p has run ahead of the multipliers and falls only slowly. Else
 * the Hessian loses its digits before the dual equations are met.
 */
const AHEAD = { share: 0.01, fall: 0.8 };

/** The first multiplier is multiplied by this when the solution turns out to need a larger one. */
const RESTART_GROWTH = 1e3;
const LARGEST_START = 1e11;
/**
 * A step of this length must gain as much as the gap. That keeps x from drifting off along a
 * direction in which the objective is flat, until rounding swamps the slack.
 */
const REACH = 1e7;

/**
 * Conjugate gradients underestimate what a step could gain. When the violation grows by this factor,
 * the minimisations have been too rough, and the later ones are made stricter.
 */
const RELAPSE = 1.5;
const STRICTEST = 1e4;

/**
 * Multipliers this large, whose bound is far above the objective, may be a certificate of infeasibility.
 * They must meet their equations to many digits, so the next minimisation goes as far as rounding allows.
 */
const REFUTING = 1e7;
const RAY_STRETCH = 1e6;

/** An x that runs away is a ray if a multiple of it is feasible. Newton steps would only crawl there. */
function farAlong(program: Program, point: ConicPoint): ConicPoint {
  const x = point.x.map((entry) => RAY_STRETCH * entry);
  const slack = new Float64Array(program.jacobian.length);
  program.evaluate(x, slack);
  return { x, slack: program.jacobian.views(slack), dual: point.dual };
}

/** How many more Newton steps, with nothing changed, are the quickest way to lower the error. */
function polishingSteps(
  [dual, , , violation, , products]: DimacsErrors,
  tolerance: number,
): number {
  const rest = Math.max(violation, Math.abs(products));
  if (rest <= tolerance) return 3;
  return rest < 1e-3 && dual > 100 * rest ? 1 : 0;
}

function* smoothIterates(
  program: Program,
  context: ConicContext,
  settings: Settings,
): ConicIterates {
  const { jacobian } = program;
  const { start, tolerance, timings } = context;
  const x = start?.x ?? new Float64Array(jacobian.variables);
  const lagrangian = new AugmentedLagrangian(program, x, settings, timings);
  const { slack, multiplier, predicted } = lagrangian.fields;
  const point = { x: lagrangian.x, slack: jacobian.views(slack), dual: jacobian.views(predicted) };
  const schedule = lagrangian.systems === "iterative" ? GENTLE : BOLD;
  const order = jacobian.blocks.reduce((sum, { size }) => sum + size, 0);
  let firstMultiplier = schedule.multiplier;

  const coldStart = (): Parameters => {
    addUnits(jacobian, firstMultiplier, multiplier.fill(0));
    lagrangian.adoptMultipliers();
    return { penalty: 1, barrier: 0, emphasis: firstMultiplier / schedule.multiplier };
  };
  function* warmStart(dual: readonly Float64Array[]): Generator<ConicPoint, Parameters, unknown> {
    for (const [b, y] of dual.entries()) predicted.set(y, jacobian.offsets[b]);
    program.evaluate(x, slack);
    const { errors } = (yield point) as Assessment;
    multiplier.set(predicted);
    const error = maxAbs(errors);
    const { penalty } = warmMultipliers(jacobian, error, multiplier, settings.kernels);
    lagrangian.adoptMultipliers();
    return { penalty, barrier: 0 };
  }

  try {
    const isWarm = start?.dual.some((y) => maxAbs(y) > 0);
    let parameters = start && isWarm ? yield* warmStart(start.dual) : coldStart();
    const step = settings.innerSolver.begin(lagrangian);
    let watch = new StallWatch();
    let [strictness, lastViolation, mayRefute] = [1, Number.POSITIVE_INFINITY, false];
    let defined = lagrangian.tune(parameters);
    if (!isWarm) yield point;
    for (let polished = 0, gap = Number.POSITIVE_INFINITY; defined; ) {
      lagrangian.damping = lagrangian.gap() / REACH ** 2;
      const outcome = yield* minimise(lagrangian, step, undefined, mayRefute ? EXACT : strictness);
      const { error, errors } = (yield point) as Assessment;
      const isFarOutside = errors[4] < -0.9;
      const isFalling = outcome !== "converged" && lagrangian.objective < 0 && isFarOutside;
      if (isFalling) yield farAlong(program, point);
      mayRefute = isFarOutside && maxAbs(predicted) > REFUTING;
      if (watch.isStalled(error, outcome, lagrangian)) return "the errors have stopped falling";
      if (schedule === GENTLE && outcome === "converged") {
        if (errors[3] > RELAPSE * lastViolation) strictness = Math.min(STRICTEST, 10 * strictness);
        lastViolation = Math.max(tolerance, errors[3]);
      }
      polished = polished < polishingSteps(errors, tolerance) ? polished + 1 : 0;
      if (polished > 0 || outcome === "diverging") continue;

      const isOutside = errors[4] < -0.1 && maxAbs(predicted) > 10 * firstMultiplier;
      if (isOutside && firstMultiplier < LARGEST_START) {
        firstMultiplier *= RESTART_GROWTH;
        parameters = coldStart();
        watch = new StallWatch();
      } else {
        const before = gap;
        gap = lagrangian.gap();
        const fall = gap < schedule.briskGap * before ? schedule.slowFall : schedule.fall;
        const level = isFarOutside ? 0 : Math.min(1, Math.abs(errors[5]));
        const abreast = Math.min(AHEAD.fall * parameters.penalty, AHEAD.share * level);
        const penalty = Math.max(MIN_PENALTY, fall * parameters.penalty, abreast);
        if (outcome === "converged") parameters = { ...parameters, penalty, barrier: gap / order };
        lagrangian.updateMultipliers(schedule.damping);
      }
      defined = lagrangian.tune(parameters);
    }
    return "the augmented Lagrangian is no longer finite";
  } finally {
    lagrangian.dispose();
  }
}

/** The quadratic penalty needs conjugate gradients, and matrices on which they converge fast. */
function suitsQuadraticPenalty({ jacobian }: Program, settings: Settings): boolean {
  const hasMatrix = jacobian.blocks.some(({ cone }) => cone === "semidefinite");
  const pays = settings.linearSolver === "cg" ? hasMatrix : hasManyVariables(jacobian);
  return settings.mayBeQuadratic && pays && areNearlyDisjoint(jacobian);
}

/** The penalty-barrier method for linear conic problems. */
export const conicMethod = (settings: Settings): ConicMethod => ({
  name: "penalty-barrier",
  interior: false,
  *iterates(problem, context) {
    const program = linearProgram(problem);
    if (suitsQuadraticPenalty(program, settings)) {
      yield* semismoothIterates(program, context, settings.linearSolver !== "cg");
    }
    return yield* smoothIterates(program, context, settings);
  },
});
