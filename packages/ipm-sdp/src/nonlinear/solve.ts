/*
 * The primal-dual interior point method of Weldeyesus and Stolpe (2015) for nonlinear semidefinite
 * programs with many small matrix variables. It follows the central path Xᵢ Zᵢ = μ I, sⱼ λⱼ = μ,
 * with one factorisation of the caller's reduced system in each iteration.
 */
import { InputError } from "@loewner/linalg/input";
import {
  checkOptions,
  DEFAULT_TOLERANCE,
  INACCURATE_RESIDUAL,
  limitSteps,
  runSteps,
  type Status,
  type Steps,
} from "@loewner/problem";
import { nt } from "./directions.ts";
import { backtrack } from "./line-search.ts";
import { advance, checkStart, clonePoint, copyPoint, gapAt } from "./point.ts";
import { StallWatch } from "./stall.ts";
import { lengthOf, type Move, Stepper } from "./stepper.ts";
import type {
  Assessment,
  NonlinearSdp,
  NonlinearSdpOptions,
  NonlinearSdpProgress,
  NonlinearSdpResult,
} from "./types.ts";

const DEFAULT_MAX_ITERATIONS = 200;
/** From this centring on, no predictor is taken. */
const CAUTIOUS = 0.3;
/** A corrector this short gives way to the plain Newton step. */
const SHORT_STEP = 0.1;
/** The iterations without progress after which a run ends. */
const PATIENCE = 15;
const CURVED_PATIENCE = 40;

const errorOf = ({ infeasibility, optimality }: Assessment): number =>
  Math.max(infeasibility, optimality);

function* iterate(
  problem: NonlinearSdp,
  orders: Int32Array,
  options: NonlinearSdpOptions,
): Steps<NonlinearSdpResult, NonlinearSdpProgress> {
  const began = performance.now();
  const { tolerance = DEFAULT_TOLERANCE, direction = nt } = options;
  const point = clonePoint(options.start ?? problem.start);
  const scaling = direction.scaling(orders);
  const stepper = new Stepper(problem, orders, scaling, point);
  const residual = problem.residual?.bind(problem);
  const trial = residual && clonePoint(point);
  const safeguard = (move?: Move) =>
    move && residual && trial ? backtrack(residual, point, move, trial) : move;
  const bestPoint = clonePoint(point);
  let best: Assessment | undefined;
  const stall = new StallWatch(problem.curved ? CURVED_PATIENCE : PATIENCE);
  let length = 1;

  for (let iteration = 0; ; iteration++) {
    const gap = gapAt(point);
    const assessment = problem.assess(point, gap);
    const { refutation, leastCentring = 0, ...measures } = assessment;
    const error = errorOf(assessment);
    if (best === undefined || refutation || error <= errorOf(best)) {
      best = measures;
      copyPoint(point, bestPoint);
    }
    const stalled = stall.record(error, gap, measures.objective);

    const reached = best;
    const finish = (end: { status: Status; reason?: string }): NonlinearSdpResult => ({
      ...end,
      ...reached,
      x: bestPoint.matrices,
      point: bestPoint,
      iterations: iteration,
      seconds: (performance.now() - began) / 1000,
    });
    const giveUp = (reason: string): NonlinearSdpResult =>
      finish({ status: errorOf(reached) <= INACCURATE_RESIDUAL ? "inaccurate" : "failed", reason });

    let interruption = yield { iteration, ...measures, point };
    if (refutation) return finish(refutation);
    if (error <= tolerance)
      return finish({ status: problem.convex ? "optimal" : "locally-optimal" });
    if (interruption) return finish(interruption);
    if (!Number.isFinite(error)) return giveUp("the residuals are not finite");
    if (stalled) return giveUp("the error no longer falls");

    if (!scaling.update(point))
      return giveUp("rounding put an iterate on the boundary of its cone");
    if (!problem.factor(point, scaling, length))
      return giveUp("the reduced system could not be factored");
    interruption = yield;
    if (interruption) return finish(interruption);
    // A step that mainly centres would be led astray by a predictor's second-order terms.
    const predictor = leastCentring < CAUTIOUS ? stepper.predict() : undefined;
    interruption = yield;
    if (interruption) return finish(interruption);
    const mu = stepper.barrier(gap, leastCentring, predictor);
    let move = safeguard(stepper.correct(mu, predictor?.step));
    if (predictor && lengthOf(move) < SHORT_STEP) move = safeguard(stepper.correct(mu));
    if (move && problem.curved && !predictor) {
      const refined = stepper.refine(mu, move);
      move = safeguard(lengthOf(refined) < 1 ? stepper.refine(mu, refined) : refined);
    }
    length = lengthOf(move);
    if (!move || !(length > 0)) return giveUp("no step makes progress");
    advance(point, move.step, problem.curved ? { primal: length, dual: length } : move);
  }
}

/** The steps of `solveNonlinearSdp`, for the caller to drive. */
export function nonlinearSdpSteps(
  problem: NonlinearSdp,
  options: NonlinearSdpOptions = {},
): Steps<NonlinearSdpResult, NonlinearSdpProgress> {
  checkOptions(options, ["direction"]);
  const { direction, maxIterations = DEFAULT_MAX_ITERATIONS } = options;
  if (direction !== undefined && typeof direction?.scaling !== "function") {
    throw new InputError(
      'option "direction" must be nt, hkm, dualHkm or aho of "@loewner/ipm-sdp/nonlinear", or a BlockDirection',
    );
  }
  const orders = Int32Array.from(problem.orders);
  const bad = orders.findIndex((order, i) => order < 1 || order !== problem.orders[i]);
  if (bad >= 0) {
    throw new InputError(`orders[${bad}] is ${problem.orders[bad]}, but must be 1, 2, 3, …`);
  }
  checkStart(orders, options.start ?? problem.start, problem.start);
  return limitSteps(iterate(problem, orders, options), { ...options, maxIterations });
}

/** Solves a nonlinear semidefinite program whose Newton system the caller reduces and solves. */
export function solveNonlinearSdp(
  problem: NonlinearSdp,
  options: NonlinearSdpOptions = {},
): NonlinearSdpResult {
  return runSteps(nonlinearSdpSteps(problem, options));
}
