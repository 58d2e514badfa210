import {
  checkOptions,
  DEFAULT_TOLERANCE,
  INACCURATE_RESIDUAL,
  InputError,
  type Interruption,
  type KktResiduals,
  limitSteps,
  type Progress,
  type Result,
  runSteps,
  type SolverOptions,
  type Steps,
} from "@loewner/problem";
import { checkObject, finiteNumbers } from "../checks.ts";
import { clamp, largest, rowMagnitude, rowTimes } from "../rows.ts";
import { interruptible, type Work } from "../work.ts";
import type { Outcome } from "./active-set.ts";
import { ConvexSolver } from "./convex.ts";
import { checkQuadratic, emptyRange, type QuadraticProblem, relativeViolation } from "./problem.ts";
import { lagrangianGradient, type Program, quadraticValue } from "./program.ts";

/** One number for each variable and each constraint: positive at a lower bound. */
export interface Multipliers {
  readonly bounds: Float64Array;
  readonly constraints: Float64Array;
}

/** A warm start, whose nonzero multipliers name the first active set. An earlier result is one. */
export interface QpStart {
  readonly multipliers: { readonly [K in keyof Multipliers]: ArrayLike<number> };
}

/** The result of `solveQp`. */
export interface QpResult extends Result {
  readonly multipliers: Multipliers;
  readonly residuals: Omit<KktResiduals, "dualFeasibility">;
  /** With `infeasible`: weights that add the constraints up to 0 ≥ a positive number. */
  readonly certificate?: Multipliers;
  /** With `unbounded`: a direction from the feasible `x` along which the objective falls. */
  readonly ray?: Float64Array;
}

/** The active-set method works to this share of the tolerance that its answer is judged by. */
export const INNER_ACCURACY = 1e-3;

function residualsOf(program: Program, x: Float64Array, lambda: Float64Array) {
  const { hessian, gradient, rows, lower, upper } = program;
  const slope = new Float64Array(x.length);
  lagrangianGradient(program, x, lambda, slope);
  const terms = gradient.map((entry, j) => Math.abs(entry) + rowMagnitude(hessian[j], x));
  const products = lambda.map((multiplier, k) => {
    const bound = multiplier > 0 ? lower[k] : upper[k];
    const value = k < x.length ? x[k] : rowTimes(rows[k - x.length], x);
    return multiplier * (Number.isFinite(bound) ? value - bound : 1);
  });
  return {
    stationarity: largest(slope) / Math.max(1, largest(terms)),
    feasibility: relativeViolation(program, x),
    complementarity: largest(products) / Math.max(1, Math.abs(quadraticValue(program, x))),
  };
}

function readStart(start: QpStart, n: number, m: number): number[] {
  const multipliers = start?.multipliers;
  checkObject("start.multipliers", multipliers, ["bounds", "constraints"]);
  return [
    ...finiteNumbers("start.multipliers.bounds", multipliers.bounds, n),
    ...finiteNumbers("start.multipliers.constraints", multipliers.constraints, m),
  ];
}

/** The loop of `solveQp`. An iteration is one change of the active set. */
export function qpSteps(
  problem: QuadraticProblem,
  options: SolverOptions<QpStart> = {},
): Steps<QpResult> {
  checkOptions(options);
  const { program, offset, integers } = checkQuadratic(problem);
  if (integers.length > 0) throw new InputError("the problem has integers: use solveMiqp");
  const { tolerance = DEFAULT_TOLERANCE } = options;
  const n = program.gradient.length;
  const began = performance.now();
  const solver = new ConvexSolver(program, INNER_ACCURACY * tolerance);
  if (options.start !== undefined) solver.restart(readStart(options.start, n, program.rows.length));
  const given = solver.pivots;
  const empty = emptyRange(program);
  const point = () => solver.x.map((value, j) => clamp(value, program.lower[j], program.upper[j]));
  const split = (all: Float64Array) => ({ bounds: all.slice(0, n), constraints: all.slice(n) });
  let outcome: Outcome | "unbounded" = "infeasible";

  function* work(): Work<void, Progress> {
    if (empty) return;
    const solving = solver.solve(Infinity, 0);
    for (let step = solving.next(); ; step = solving.next()) {
      if (step.done) {
        outcome = step.value;
        return;
      }
      yield {
        iteration: solver.pivots - given,
        objective: quadraticValue(program, solver.x) + offset,
        infeasibility: relativeViolation(program, solver.x),
        optimality: Number.NaN,
      };
    }
  }

  function verdict(worst: number): Pick<QpResult, "status" | "reason" | "certificate" | "ray"> {
    if (outcome === "infeasible") {
      const reason = empty ?? "the constraints contradict each other";
      const certificate = solver.certificate && split(solver.certificate);
      return { status: "infeasible", reason, certificate };
    }
    if (outcome === "unbounded") {
      return { status: outcome, reason: "the objective falls without end", ray: solver.ray };
    }
    if (worst <= tolerance) return { status: "optimal" };
    const reason = `rounding errors leave a residual of ${worst.toExponential(1)}`;
    return { status: worst <= INACCURATE_RESIDUAL ? "inaccurate" : "failed", reason };
  }

  function finish(interruption?: Interruption): QpResult {
    const x = point();
    const residuals = residualsOf(program, x, solver.multipliers);
    return {
      ...(interruption ?? verdict(Math.max(...Object.values(residuals)))),
      x,
      objective: quadraticValue(program, x) + offset,
      multipliers: split(solver.multipliers),
      residuals,
      iterations: solver.pivots - given,
      seconds: (performance.now() - began) / 1000,
    };
  }

  return limitSteps(interruptible(work(), finish), options);
}

/** Solves a convex quadratic or linear program by the method of Goldfarb and Idnani (1983). */
export function solveQp(problem: QuadraticProblem, options?: SolverOptions<QpStart>): QpResult {
  return runSteps(qpSteps(problem, options));
}
