import { defaultKernels } from "@loewner/linalg";
import { InputError } from "@loewner/linalg/input";
import { maxAbs } from "@loewner/linalg/vectors";
import { requireMemory } from "../memory.ts";
import { DEFAULT_TOLERANCE } from "../options.ts";
import { INACCURATE_RESIDUAL } from "../result.ts";
import { limitSteps, type Steps } from "../steps.ts";
import { slackAt, totalLength, zeroBlocks } from "./blocks.ts";
import { checkConicPoint, checkConicProblem } from "./check.ts";
import { expandDual, expandPoint } from "./compact/expand.ts";
import { isCompact } from "./compact/matrix.ts";
import { Gauge, largestError } from "./dimacs.ts";
import { canonicalProblem } from "./entries.ts";
import type { Run } from "./judge.ts";
import type { ConicMethod, ConicOptions, ConicProgress } from "./method.ts";
import { type Finding, search } from "./search.ts";
import type { ConicIterate, ConicPoint, ConicProblem, ConicResult, DualBlock } from "./types.ts";

type Conclusion = Pick<ConicResult, "status" | "reason" | "ray"> & {
  readonly point: ConicIterate;
  readonly certificate?: readonly DualBlock[];
  readonly verified?: Finding["best"]["verified"];
};

/** Arrays of the size of S that a start and its checks need. */
const POINT_COPIES = 6;

/** What presolve and the checks hold for each row of a block. The methods answer for their own needs. */
const ROW_BYTES = 200;

function startingPoint(
  problem: ConicProblem,
  given: ConicOptions["start"],
): ConicPoint | undefined {
  if (given === undefined) return undefined;
  if (typeof given !== "object" || given === null) {
    throw new InputError('option "start" must be an array, or an object with x');
  }
  const start = "length" in given ? { x: given } : given;
  checkConicPoint(problem, start, "start");
  requireMemory(8 * POINT_COPIES * totalLength(problem.blocks), "its start in full");
  const copy = (values: ArrayLike<number>): Float64Array => new Float64Array(values);
  return {
    x: copy(start.x),
    slack: start.slack?.map(copy) ?? slackAt(problem, start.x),
    dual: start.dual?.map(copy) ?? zeroBlocks(problem.blocks),
  };
}

function shortOfOptimal({ best, interruption, reason }: Finding): Conclusion {
  if (interruption) return { ...best, ...interruption };
  return { ...best, status: "inaccurate", reason };
}

/**
 * Turns the first search's finding into a status. A ray proves unboundedness only beside a feasible
 * point, and a run that failed may be explained by either, so a second search may follow: one for
 * feasibility alone.
 */
function* conclude(
  problem: ConicProblem,
  run: Run,
  first: Finding,
): Steps<Conclusion, ConicProgress> {
  const infeasible = (certificate: readonly DualBlock[]): Conclusion => ({
    ...first.best,
    status: "infeasible",
    reason: "no point meets the constraints; the certificate proves it",
    certificate,
  });
  const { best, verdict, interruption } = first;
  if (verdict && "certificate" in verdict) return infeasible(verdict.certificate);
  if (!verdict && best.error <= run.tolerance) return { ...best, status: "optimal" };
  const unexplained = best.error > INACCURATE_RESIDUAL && maxAbs(problem.objective) > 0;
  if (interruption || (!verdict && !unexplained)) return shortOfOptimal(first);

  const objective = new Float64Array(problem.objective.length);
  const second = yield* search({ ...problem, objective }, run);
  if (second.verdict && "certificate" in second.verdict) {
    return infeasible(second.verdict.certificate);
  }
  if (!verdict) return shortOfOptimal({ ...first, interruption: second.interruption });
  const { point, error } = second.best;
  if (error <= run.tolerance) {
    const reason = "the objective falls without limit along the ray";
    return { point, status: "unbounded", reason, ray: verdict.ray };
  }
  const reason = "there is an improving ray, but no feasible point was found";
  return { point, status: "failed", reason, ...second.interruption };
}

const NO_INTERIOR =
  "the problem has no strictly feasible point on one side, so the least change in its data may move the optimum";

/** What the method that had to finish the run says about the problem. */
function warningOf({ used }: Run): string | undefined {
  const last = [...used].slice(1).at(-1);
  return last?.onFace ? NO_INTERIOR : last?.warning;
}

function* loop(
  problem: ConicProblem,
  run: Run,
  start: ConicPoint | undefined,
): Steps<ConicResult, ConicProgress> {
  const began = performance.now();
  const first = yield* search(problem, run, start);
  const { point, verified, status, reason, certificate, ray } = yield* conclude(
    problem,
    run,
    first,
  );
  const { objective, dualObjective, errors } =
    verified ?? new Gauge(problem).verify(point, run.kernels);
  const error = Math.max(largestError(errors), first.best.error);
  const offset = problem.offset ?? 0;
  const warning = status === "optimal" && warningOf(run);
  return {
    status: status === "inaccurate" && error > INACCURATE_RESIDUAL ? "failed" : status,
    ...(reason && { reason }),
    objective: objective + offset,
    dualObjective: dualObjective + offset,
    dimacs: errors,
    ...expandPoint(problem, point, run.kernels),
    ...(point.dual.some(isCompact) && { compactDual: point.dual }),
    ...(certificate && { certificate: expandDual(certificate, run.kernels) }),
    ...(ray && { ray }),
    methods: [...run.used].flatMap(({ name }) => name ?? []),
    ...(warning && { warnings: [warning] }),
    iterations: run.iterations,
    seconds: (performance.now() - began) / 1000,
    timings: run.timings,
  };
}

/**
 * Makes a solver of a method: checks the input, presolves, applies the limits and the monitor,
 * judges each iterate on the caller's data, verifies certificates and decides the status. Of
 * several methods, each takes over when the one before gives up. The caller checks the option names,
 * since only it knows them all.
 */
export function conicSteps(
  given: ConicProblem,
  method: ConicMethod | readonly ConicMethod[],
  options: ConicOptions = {},
): Steps<ConicResult, ConicProgress> {
  checkConicProblem(given);
  if (given.integers?.length) {
    throw new InputError(
      `the problem has ${given.integers.length} integer variables, and this solver handles ` +
        "continuous ones alone; use branch-and-bound",
    );
  }
  if ([method].flat().length === 0) throw new InputError("the list of methods is empty");
  requireMemory(ROW_BYTES * given.blocks.reduce((rows, { size }) => rows + size, 0), "presolve");
  const problem = canonicalProblem(given);
  const run: Run = {
    methods: [method].flat(),
    used: new Set(),
    tolerance: options.tolerance ?? DEFAULT_TOLERANCE,
    kernels: options.kernels ?? defaultKernels(),
    timings: {},
    iterations: 0,
  };
  return limitSteps(loop(problem, run, startingPoint(problem, options.start)), options);
}
