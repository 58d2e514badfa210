/** Solid isotropic material with penalisation (Bendsøe, 1989). */
import { InputError } from "@loewner/linalg/input";
import { checkOptions, runSteps, type Steps } from "@loewner/problem";
import { Body, type Equilibrium } from "./analysis/body.ts";
import { prepareDomain } from "./design/domain.ts";
import { complianceLimits, volumeLimit } from "./limits.ts";
import { carriesOnlyItself, prepareLoads } from "./loads.ts";
import { type ModeFigures, modeLimits } from "./modes/limits.ts";
import { type Job, jobSteps, SIMP_OPTIONS } from "./run.ts";
import { type Response, weightedSum } from "./step/response.ts";
import type { SimpOptions, SimpProblem, SimpProgress, SimpResult } from "./types.ts";

type Figures = Pick<SimpResult, "displacements" | "compliances"> & ModeFigures;

export function simpJob(problem: SimpProblem, options: SimpOptions): Job<Figures> {
  const domain = prepareDomain(problem);
  const { minimize = "compliance", subjectTo = {}, loadCases } = problem;
  const { weightedCompliance = Infinity, eigenvalue, bucklingFactor } = subjectTo;
  if (loadCases.length === 0) throw new InputError("loadCases must hold at least one load case");
  const loads = prepareLoads(domain, loadCases);
  const weights = loadCases.map(({ weight = 1 }) => weight);
  if (minimize === "compliance" && !weights.some((weight) => weight > 0)) {
    throw new InputError("every load case has the weight 0, so there is nothing to minimise");
  }
  const volume = volumeLimit(domain, subjectTo, minimize);
  const bounds = complianceLimits(subjectTo, loads.length);
  if (
    minimize === "volume" &&
    ![...bounds, weightedCompliance, eigenvalue, bucklingFactor].some(Number.isFinite)
  ) {
    throw new InputError("the least volume needs a limit in subjectTo, such as compliance");
  }
  const exact = carriesOnlyItself(domain, loads, minimize);

  // Modes need a factorisation in any case.
  const { linearSolver = "auto" } = options;
  const isFactored = linearSolver === "auto" && (eigenvalue || bucklingFactor);
  const body = new Body(domain, isFactored ? { ...options, linearSolver: "cholesky" } : options);
  const modes = modeLimits(body, subjectTo, loads.length);
  let states: Equilibrium[] = [];
  let compliances: Response[] = [];
  return {
    body,
    firstVolume: volume,
    respond() {
      states = body.equilibria(loads);
      compliances = states.map((state) => body.compliance(state));
      const sum = weightedSum(compliances, weights);
      const limits = [
        { response: body.volume(), bound: volume, exact },
        { response: sum, bound: weightedCompliance },
        ...compliances.map((response, l) => ({ response, bound: bounds[l] })),
        ...modes.respond(states),
      ].filter(({ bound }) => bound < Infinity);
      const objectives = {
        compliance: [sum],
        "worst-compliance": compliances,
        volume: [body.volume()],
      };
      return { objective: objectives[minimize], limits };
    },
    figures: () => ({
      displacements: states.map(({ displacement }) => displacement),
      compliances: compliances.map(({ value }) => value),
      ...modes.figures(),
    }),
  };
}

/** `solveSimp` as steps for the caller to drive. */
export function simpSteps(
  problem: SimpProblem,
  options: SimpOptions = {},
): Steps<SimpResult, SimpProgress> {
  checkOptions(options, SIMP_OPTIONS);
  return jobSteps(simpJob(problem, options), options);
}

/** Finds a locally best layout of solid and void, by the method of moving asymptotes. */
export const solveSimp = (problem: SimpProblem, options?: SimpOptions): SimpResult =>
  runSteps(simpSteps(problem, options));
