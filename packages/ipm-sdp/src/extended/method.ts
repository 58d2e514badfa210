/**
 * The interior point method in double-double precision, for problems on which doubles stall. Those
 * mostly have no interior point on one side, so that the other side's iterates can grow without
 * bound. Here the residuals fall no faster than μ, which holds the iterates to the size that the
 * accuracy needs (Kojima, Megiddo and Mizuno, 1993), and so they survive the rounding to doubles.
 */
import type { Kernels } from "@loewner/linalg";
import { rejectUnknownKeys } from "@loewner/linalg/input";
import {
  type ConicContext,
  type ConicIterates,
  type ConicMethod,
  type ConicPoint,
  type ConicProblem,
  INACCURATE_RESIDUAL,
  InputError,
} from "@loewner/problem";
import { requireMemory, totalLength } from "@loewner/problem/toolkit";
import { iterationWork } from "./cost.ts";
import { averageGap, InteriorPoint, moved, shift } from "./path.ts";
import { type Program, programOf, roundedPoint, widePoint } from "./program.ts";
import { factorSystem } from "./system.ts";

export interface ExtendedOptions {
  /**
   * The most double-double multiplications to spend. Default 1.5e9, which is a few seconds;
   * `Infinity` takes on any problem.
   */
  readonly maxWork?: number;
}

const DEFAULT_WORK = 1.5e9;

/** The iterations that the work must allow, from an inherited point and from none. */
const WARM_ITERATIONS = 6;
const COLD_ITERATIONS = 150;

/** S and Y of a cold start, as multiples of the identity. The data has unit size. */
const COLD_SIZE = 1e3;

/** The error must fall to this share of its record within so many iterations. It often crawls. */
const PROGRESS = 0.9;
const NEAR_PATIENCE = 10;
const FAR_PATIENCE = 40;

const LEAST_CENTRING = 0.1;
const BOUNDARY_SHARE = 0.9;

/** The bytes for each entry of S, and of the Schur complement. */
const POINT_BYTES = 400;
const SCHUR_BYTES = 64;

function coldStart(program: Program, kernels: Kernels): InteriorPoint | undefined {
  const point = widePoint(program);
  shift(program, point, () => COLD_SIZE);
  return InteriorPoint.at(program, point, kernels);
}

/** The given point, moved into the interior by as little as will do. */
function warmStart(program: Program, given: ConicPoint, kernels: Kernels) {
  const point = widePoint(program, given);
  for (let share = Number.EPSILON; share < 1; share *= 30) {
    const inside = InteriorPoint.at(program, point, kernels);
    if (inside) return inside;
    shift(program, point, (entry) => share * (1 + Math.abs(entry)));
  }
  return undefined;
}

/** Mehrotra's predictor and corrector, with one length for both sides. */
function* followPath(
  program: Program,
  start: InteriorPoint | undefined,
  budget: { iterations: number },
  kernels: Kernels,
): ConicIterates {
  let [record, idle] = [Number.POSITIVE_INFINITY, 0];
  for (let at = start; at; budget.iterations--) {
    const assessment = yield roundedPoint(program, at.point);
    const μ = averageGap(program, at.point);
    const error = assessment?.error ?? record;
    if (error < PROGRESS * record) [record, idle] = [error, 0];
    if (++idle > (record < INACCURATE_RESIDUAL ? NEAR_PATIENCE : FAR_PATIENCE))
      return "the errors no longer fall";
    if (budget.iterations < 1) return "further steps would cost too much";
    const solve = factorSystem(program, at, kernels);
    if (!solve) return "the Schur complement is singular";
    yield;
    const predictor = at.step(solve, { μ: 0, share: 1 });
    const σ = Math.max(LEAST_CENTRING, (1 - Math.min(1, at.reach(predictor))) ** 2);
    const step = at.step(solve, { μ: σ * μ, share: 1 - σ, predictor });
    const α = Math.min(1, BOUNDARY_SHARE * at.reach(step));
    at = InteriorPoint.at(program, moved(at.point, step, α), kernels);
  }
  return "no step stays in the cones";
}

function* iterates(problem: ConicProblem, context: ConicContext, maxWork: number): ConicIterates {
  const { kernels, inherited, start } = context;
  const schurBytes = SCHUR_BYTES * (problem.objective.length + problem.blocks[0].size) ** 2;
  requireMemory(POINT_BYTES * totalLength(problem.blocks) + schurBytes, "extended precision");
  const program = programOf(problem);
  const budget = { iterations: maxWork / iterationWork(problem) };
  const given = inherited?.point() ?? start;
  let reason = "";
  if (given)
    reason = yield* followPath(program, warmStart(program, given, kernels), budget, kernels);
  // An inherited point may lie far from the path, or be larger than it need be.
  if (!given || budget.iterations >= COLD_ITERATIONS) {
    reason = yield* followPath(program, coldStart(program, kernels), budget, kernels);
  }
  return `${reason}, even in extended precision`;
}

/**
 * The interior point method with 32 digits, as a finish: put it last in the methods of `conicSteps`.
 * It declines a problem on which it would take too long.
 */
export function extendedMethod(options: ExtendedOptions = {}): ConicMethod {
  rejectUnknownKeys(options, ["maxWork"]);
  const { maxWork = DEFAULT_WORK } = options;
  if (!(typeof maxWork === "number" && maxWork > 0)) {
    throw new InputError(`option "maxWork" must be a positive number, not ${maxWork}`);
  }
  return {
    name: "extended",
    interior: true,
    warning:
      "the tolerance took extended precision; if the problem is ill-posed, a far larger x may have a better objective",
    accepts(problem, error) {
      const needed = Number.isFinite(error) ? WARM_ITERATIONS : COLD_ITERATIONS;
      return needed * iterationWork(problem, maxWork / needed) <= maxWork;
    },
    iterates: (problem, context) => iterates(problem, context, maxWork),
  };
}
