import { dot, maxAbs } from "@loewner/linalg/vectors";
import type { Timings } from "@loewner/newton/toolkit";
import {
  type Interruption,
  type KktResiduals,
  kktResiduals,
  type NonlinearMultipliers,
  type PreparedProblem,
  type Progress,
  type Steps,
} from "@loewner/problem";
import { completeMultipliers, largestResidual } from "@loewner/problem/toolkit";
import { AugmentedLagrangian } from "../lagrangian.ts";
import { EXACT, MIN_PENALTY, minimise, StallWatch } from "../method.ts";
import { EQUALITIES, INEQUALITIES } from "../program.ts";
import type { Settings } from "../settings.ts";
import { addUnits, warmMultipliers } from "../start.ts";
import type { Parameters } from "../terms/term.ts";
import { NonlinearProgram } from "./program.ts";

/** A point in the caller's terms, judged on the caller's functions. */
export interface Candidate {
  readonly x: Float64Array;
  readonly multipliers: NonlinearMultipliers;
  readonly objective: number;
  readonly residuals: KktResiduals;
  readonly error: number;
}

export interface Finding {
  readonly verdict: "solved" | "infeasible" | "ray" | "stalled" | Interruption;
  readonly point: Candidate;
}

/** What the searches of one solve share. */
export interface Run {
  readonly settings: Settings;
  readonly tolerance: number;
  readonly timings: Timings;
  iterations: number;
}

/** A start inside the bounds. With `warm`, the multipliers and the error that they leave. */
export interface Start {
  readonly x: Float64Array;
  readonly warm?: Candidate;
  /** Keep close to the feasible set from the first step on. */
  readonly cautious?: boolean;
}

/** The first penalty parameter, and the first multipliers of scalar rows and of other blocks. */
const USUAL = { penalty: 0.1, rows: 1, blocks: 100 };
const CAUTIOUS = { penalty: 1e-3, rows: 100, blocks: 1e5 };
const DAMPING = 0.1;
/** How far the scaled objective must fall, in units of its first size, to count as unbounded. */
const BOTTOMLESS = 1e12;
/** The share of −⟨Y, S⟩ below which a step of the size of x cannot change it: Farkas's test. */
const FARKAS = 1e-7;
/** From this multiple of the objective on, −⟨Y, S⟩ is taken for a sign of infeasibility. */
const REFUTING = 0.1 / FARKAS;
/** The factor by which a minimisation may raise the violation before the penalty is too weak. */
const STRAYING = 3;

export function judge(
  problem: PreparedProblem,
  x: Float64Array,
  multipliers: NonlinearMultipliers,
  { kernels }: Settings,
): Candidate {
  const objective = new Float64Array(1);
  problem.objective.values(x, objective);
  const residuals = kktResiduals(problem, { x, multipliers }, kernels);
  return { x, multipliers, objective: objective[0], residuals, error: largestResidual(residuals) };
}

/** The largest violation of a scalar constraint, beyond what rounding explains at a distant x. */
function violation({ fields, x }: AugmentedLagrangian, { jacobian }: NonlinearProgram): number {
  const [, firstInequality, end] = jacobian.offsets.subarray(EQUALITIES, INEQUALITIES + 2);
  let worst = 0;
  for (let k = 0; k < end; k++) {
    worst = Math.max(worst, k < firstInequality ? Math.abs(fields.slack[k]) : -fields.slack[k]);
  }
  return worst - 1e-10 * maxAbs(x);
}

/** Whether the multipliers show that no step can meet the linearised constraints. */
function refutes({ fields, x }: AugmentedLagrangian, { jacobian }: NonlinearProgram): boolean {
  const slope = new Float64Array(x.length);
  jacobian.adjoint(fields.predicted, slope);
  const reach = slope.reduce((sum, g, j) => sum + Math.abs(g) * (1 + Math.abs(x[j])), 0);
  return reach < -FARKAS * dot(fields.predicted, fields.slack);
}

function progressAt({ objective, residuals }: Candidate, { iterations }: Run): Progress {
  const optimality = Math.max(residuals.stationarity, residuals.complementarity);
  return { iteration: iterations, objective, infeasibility: residuals.feasibility, optimality };
}

function* interruptible<R>(work: Generator<undefined, R>): Steps<R | Interruption> {
  for (let next = work.next(); ; next = work.next()) {
    if (next.done) return next.value;
    const interruption = yield;
    if (interruption) return interruption;
  }
}

/** The parameters after a minimisation. `slow` says that the violation has hardly fallen. */
function lowered(parameters: Parameters, slow: boolean, leastBarrier: number): Parameters {
  return {
    penalty: Math.max(MIN_PENALTY, (slow ? 0.1 : 0.5) * parameters.penalty),
    barrier: Math.max(leastBarrier, 0.15 * parameters.barrier),
  };
}

function setOut(program: NonlinearProgram, start: Start, multiplier: Float64Array, run: Run) {
  const { jacobian } = program;
  if (start.warm) {
    program.importMultipliers(start.warm.multipliers, multiplier);
    return warmMultipliers(jacobian, start.warm.error, multiplier, run.settings.kernels);
  }
  const { penalty, rows, blocks } = start.cautious ? CAUTIOUS : USUAL;
  addUnits(jacobian, blocks, multiplier);
  jacobian.views(multiplier)[INEQUALITIES].fill(rows);
  return { penalty, barrier: 0.1 };
}

/** Runs the method on a nonlinear problem until it solves it, refutes it or gives up. */
export function* search(problem: PreparedProblem, start: Start, run: Run): Steps<Finding> {
  const { settings, tolerance, timings } = run;
  const program = new NonlinearProgram(problem, start.x, settings.bounds === "barrier");
  const { variables } = program;
  const lagrangian = new AugmentedLagrangian(program, variables.reduce(start.x), settings, timings);
  const { multiplier, predicted, slack } = lagrangian.fields;
  let parameters = setOut(program, start, multiplier, run);
  lagrangian.adoptMultipliers();

  const current = (): Candidate => {
    const x = variables.expand(lagrangian.x).slice();
    const plain =
      problem.feasibilityOnly && judge(problem, x, completeMultipliers(problem), settings);
    if (plain && plain.error <= tolerance) return plain;
    return judge(problem, x, program.exportMultipliers(predicted), settings);
  };
  /** While the barrier is strong, it can hold x at a maximum that meets the KKT conditions. */
  const isSettled = (): boolean =>
    program.convex ||
    problem.feasibilityOnly ||
    lagrangian.gap() <=
      Math.max(1e-5, tolerance) * slack.length * (1 + Math.abs(lagrangian.objective));
  /** The barrier keeps in step with multipliers that a lasting violation drives up. */
  const leastBarrier = (): number =>
    Math.max(
      (tolerance * program.objectiveScale) / 100,
      (-1e-4 * dot(predicted, slack)) / (slack.length || 1),
    );
  /** Above 1, a lasting violation has driven the multipliers so high that they may refute the problem. */
  const pressure = (): number =>
    -dot(predicted, slack) / (REFUTING * (1 + Math.abs(lagrangian.objective)));

  try {
    const step = settings.innerSolver.begin(lagrangian);
    const watch = new StallWatch();
    let defined = lagrangian.tune(parameters);
    let best = start.warm ?? current();
    let interruption = yield progressAt(best, run);
    const floor = -BOTTOMLESS * (1 + Math.abs(lagrangian.objective));
    while (defined && !interruption) {
      const anchor = lagrangian.x.slice();
      const before = violation(lagrangian, program);
      const hasStrayed = () =>
        !program.convex && violation(lagrangian, program) > STRAYING * (1 + before);
      const strictness = pressure() > 1 ? EXACT : 1;
      const outcome = yield* interruptible(minimise(lagrangian, step, hasStrayed, strictness));
      const point = current();
      if (point.error < best.error) best = point;
      if (typeof outcome === "object") return { verdict: outcome, point: best };
      run.iterations++;
      interruption = yield progressAt(point, run);
      if (point.error <= tolerance && isSettled()) return { verdict: "solved", point };
      if (hasStrayed()) {
        lagrangian.retreat(anchor);
        parameters = { ...parameters, penalty: parameters.penalty / 10 };
      } else if (lagrangian.objective < floor) return { verdict: "ray", point };
      else if (point.residuals.feasibility > tolerance && refutes(lagrangian, program)) {
        return { verdict: "infeasible", point };
      } else if (outcome !== "diverging") {
        lagrangian.updateMultipliers(DAMPING);
        const slow = violation(lagrangian, program) > Math.max(tolerance, before / 4);
        if (outcome !== "unfinished") parameters = lowered(parameters, slow, leastBarrier());
      }
      if (watch.isStalled(point.error, outcome, lagrangian)) break;
      defined = lagrangian.tune({ ...parameters, emphasis: Math.max(1, pressure() / 10) });
    }
    return {
      verdict: best.error <= tolerance ? "solved" : (interruption ?? "stalled"),
      point: best,
    };
  } finally {
    lagrangian.dispose();
  }
}
