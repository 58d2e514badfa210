/* Robust design after Kočvara (2015): design, find the dangerous loads, add them, and design again. */
import { InputError } from "@loewner/linalg/input";
import {
  checkOptions,
  type Interruption,
  limitSteps,
  type Progress,
  type Result,
  runSteps,
  type Steps,
} from "@loewner/problem";
import { checkUncertainty } from "./ellipsoid.ts";
import { flexibilityOf } from "./flexibility.ts";
import type {
  DesignLoad,
  DesignSolver,
  RobustOptions,
  RobustProgress,
  RobustResult,
  Round,
  Uncertainty,
  VulnerabilityOptions,
  VulnerabilityProblem,
} from "./types.ts";
import {
  checkForce,
  checkLoadCases,
  ratio,
  scaled,
  withCertain,
  worstLoadsOf,
} from "./vulnerability.ts";

const DEFAULT_VULNERABILITY = 1.05;
const DEFAULT_MAX_ROUNDS = 20;

/** A vulnerability of exactly 1 is reached only to the rounding of the analysis. */
const ROUNDING = 1e-9;

/** After these, more loads could only make matters worse. */
const HOPELESS = ["infeasible", "locally-infeasible", "unbounded", "failed"];

/** One of a solver's designs under uncertain loads, for `vulnerability` and `complianceByAngle`. */
export function underUncertainty<Design extends Result>(
  solver: DesignSolver<Design>,
  design: Design,
  uncertainty: Uncertainty,
): VulnerabilityProblem {
  const loadCases = solver.loadCases.map(({ force, scale }, l) => ({
    force,
    scale,
    certain: solver.certainForce?.(design, l),
  }));
  const stiffness = solver.stiffness(design);
  return { structure: solver.structure, stiffness, loadCases, uncertainty };
}

/** Tests a design against the loads that it was made for, and against the worst. */
function assess(
  problem: VulnerabilityProblem,
  loads: readonly DesignLoad[],
  options: VulnerabilityOptions,
  allowed: number,
) {
  const { loadCases } = problem;
  const flexibility = flexibilityOf(problem.stiffness, options);
  const compliances = loads.map(({ force, loadCase }) =>
    flexibility.compliance(withCertain(force, loadCases[loadCase].certain)),
  );
  const designedFor = compliances.map((c, k) => scaled(c, loadCases[loads[k].loadCase]));
  const worstLoads = worstLoadsOf(problem, flexibility, options);
  const worst = worstLoads.map(({ compliance }, l) => scaled(compliance, loadCases[l]));
  const dangerous = worstLoads
    .map(({ force }, loadCase) => ({ force, loadCase }))
    .filter(({ loadCase }) => ratio([worst[loadCase]], designedFor) > allowed + ROUNDING);
  const vulnerability = ratio(worst, designedFor);
  return { figures: { loads, compliances, worstLoads, vulnerability }, dangerous };
}

function* loop<Design extends Result, P extends Progress>(
  solver: DesignSolver<Design, P>,
  uncertainty: Uncertainty,
  options: RobustOptions<P>,
  first: { loads: DesignLoad[]; steps: Steps<Design, P> },
): Steps<RobustResult<Design>, RobustProgress<P>> {
  const began = performance.now();
  const { vulnerability: allowed = DEFAULT_VULNERABILITY, maxRounds = DEFAULT_MAX_ROUNDS } =
    options;
  const rounds: Round<Design>[] = [];
  let { loads, steps } = first;
  let iterations = 0;

  function finish(chosen: Round<Design>, { status, reason }: Pick<Result, "status" | "reason">) {
    const { design, vulnerability, worstLoads } = chosen;
    const compliances = chosen.compliances.slice(0, solver.loadCases.length);
    const figures = { objective: design.objective, vulnerability, compliances, worstLoads };
    const seconds = (performance.now() - began) / 1000;
    return { status, reason, x: design.x, ...figures, design, rounds, iterations, seconds };
  }
  const leastVulnerable = () =>
    rounds.reduce((best, each) => (each.vulnerability <= best.vulnerability ? each : best));

  for (let round = 0; ; round++) {
    let interruption: Interruption | undefined;
    let step = steps.next();
    while (!step.done) {
      const now = step.value;
      const progress = now && { ...now, iteration: iterations + now.iteration, round, loads };
      interruption = (yield progress) ?? interruption;
      step = steps.next(interruption);
    }
    const design = step.value;
    iterations += design.iterations;
    // A design that was cut short may break its limits, however robust it is.
    const cutShort = design.status === interruption?.status;
    if (cutShort && round > 0) return finish(leastVulnerable(), design);

    const problem = underUncertainty(solver, design, uncertainty);
    const { figures, dangerous } = assess(problem, loads, options, allowed);
    rounds.push({ ...figures, design });
    if (dangerous.length === 0 || HOPELESS.includes(design.status)) {
      return finish(rounds[round], design);
    }
    if (interruption) return finish(leastVulnerable(), interruption);
    if (round >= maxRounds) {
      const least = leastVulnerable();
      const reason = `the rounds ran out after ${round}, at a vulnerability of ${Number(least.vulnerability.toPrecision(4))} against the ${allowed} allowed`;
      return finish(least, { status: "iteration-limit", reason });
    }
    const known = round === 0 && options.start?.length ? options.start : undefined;
    loads = [...loads, ...(known ?? dangerous)];
    steps = solver.steps(loads, design);
  }
}

function checkRobustOptions(solver: DesignSolver, options: RobustOptions<never>): void {
  if ("tolerance" in options) {
    throw new InputError('option "tolerance" belongs to the design solver; see "vulnerability"');
  }
  checkOptions(options, ["vulnerability", "maxRounds", "linearSolver", "kernels"]);
  const { vulnerability = 1, maxRounds = 0, start = [] } = options;
  if (!(vulnerability >= 1)) {
    throw new InputError(`option "vulnerability" must be 1 or more, not ${vulnerability}`);
  }
  if (!(Number.isInteger(maxRounds) && maxRounds >= 0)) {
    throw new InputError(`option "maxRounds" must be a whole number, not ${maxRounds}`);
  }
  start.forEach(({ force, loadCase }, k) => {
    checkForce(solver.structure, force, `start[${k}].force`);
    if (!solver.loadCases[loadCase]) throw new InputError(`start[${k}] names no load case`);
  });
}

/** The steps of `solveRobust`, for the caller to drive. */
export function robustSteps<Design extends Result, P extends Progress>(
  solver: DesignSolver<Design, P>,
  uncertainty: Uncertainty,
  options: RobustOptions<P> = {},
): Steps<RobustResult<Design>, RobustProgress<P>> {
  checkRobustOptions(solver, options);
  checkUncertainty(uncertainty);
  checkLoadCases(solver.structure, solver.loadCases);
  const loads = solver.loadCases.map(({ force }, loadCase) => ({
    force: Float64Array.from(force),
    loadCase,
  }));
  const first = { loads, steps: solver.steps(loads) };
  return limitSteps(loop(solver, uncertainty, options, first), options);
}

/** Designs for the nominal loads, then also for the dangerous ones, until none is left. */
export function solveRobust<Design extends Result, P extends Progress>(
  solver: DesignSolver<Design, P>,
  uncertainty: Uncertainty,
  options: RobustOptions<P> = {},
): RobustResult<Design> {
  return runSteps(robustSteps(solver, uncertainty, options));
}
