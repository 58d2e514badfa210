/** Solid isotropic material with penalisation (Bendsøe, 1989). */
import { InputError, rejectUnknownKeys } from "@loewner/linalg/input";
import { checkOptions, runSteps, type Steps } from "@loewner/problem";
import { Body, type Equilibrium } from "./analysis/body.ts";
import { demand, positive } from "./check.ts";
import { DOMAIN_KEYS, prepareDomain } from "./design/domain.ts";
import { complianceLimits, volumeLimit } from "./limits.ts";
import { carriesOnlyItself, prepareLoads } from "./loads.ts";
import { jobSteps, SIMP_OPTIONS } from "./run.ts";
import { type Limit, type Response, type Responses, weightedSum } from "./step/response.ts";
import type { SimpLimits, SimpOptions, SimpProblem, SimpProgress, SimpResult } from "./types.ts";

const OBJECTIVES = ["compliance", "worst-compliance", "volume"];
const LIMITS: readonly (keyof SimpLimits)[] = [
  "volume",
  "volumeFraction",
  "compliance",
  "weightedCompliance",
];

/** `solveSimp` as steps for the caller to drive. */
export function simpSteps(
  problem: SimpProblem,
  options: SimpOptions = {},
): Steps<SimpResult, SimpProgress> {
  checkOptions(options, SIMP_OPTIONS);
  rejectUnknownKeys(
    problem,
    [...DOMAIN_KEYS, "loadCases", "minimize", "subjectTo"],
    "key of the problem",
  );
  const { minimize = "compliance", subjectTo = {}, loadCases } = problem;
  demand(OBJECTIVES.includes(minimize), "minimize", `"${OBJECTIVES.join('" or "')}"`, minimize);
  rejectUnknownKeys(subjectTo, LIMITS, "key of subjectTo");
  const domain = prepareDomain(problem);
  if (!(loadCases?.length > 0)) throw new InputError("loadCases must hold at least one load case");
  const loads = prepareLoads(domain, loadCases);
  const weights = loads.map(({ weight }) => weight);
  if (minimize === "compliance" && !weights.some((weight) => weight > 0)) {
    throw new InputError("every load case has the weight 0, so there is nothing to minimise");
  }
  const volume = volumeLimit(domain, subjectTo, minimize);
  const bounds = complianceLimits(subjectTo, loads.length);
  const { weightedCompliance } = subjectTo;
  if (weightedCompliance !== undefined)
    positive(weightedCompliance, "subjectTo.weightedCompliance");
  if (minimize === "volume" && !(bounds.some(Number.isFinite) || weightedCompliance)) {
    throw new InputError("the least volume needs a limit in subjectTo, such as compliance");
  }
  const exact = carriesOnlyItself(domain, loads, minimize);

  const body = new Body(domain, options);
  let states: Equilibrium[] = [];
  let compliances: Response[] = [];
  function respond(): Responses {
    states = body.equilibria(loads);
    compliances = states.map((state) => body.compliance(state));
    const sum = weightedSum(compliances, weights);
    const limits: Limit[] = [
      { response: body.volume(), bound: volume, exact },
      { response: sum, bound: weightedCompliance ?? Infinity },
      ...compliances.map((response, l) => ({ response, bound: bounds[l] })),
    ].filter(({ bound }) => bound < Infinity);
    const objective = {
      compliance: [sum],
      "worst-compliance": compliances,
      volume: [body.volume()],
    };
    return { objective: objective[minimize], limits };
  }
  const figures = () => ({
    displacements: states.map(({ displacement }) => displacement),
    compliances: compliances.map(({ value }) => value),
  });
  return jobSteps({ body, respond, figures, firstVolume: volume }, options);
}

/** Finds a locally best layout of solid and void, by the method of moving asymptotes. */
export const solveSimp = (problem: SimpProblem, options?: SimpOptions): SimpResult =>
  runSteps(simpSteps(problem, options));
