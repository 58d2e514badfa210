/** Catalogue sizing: "@loewner/fem" analyses a truss, and "@loewner/misqp" searches the list. */
import { elementStresses } from "@loewner/fem";
import { choleskySolver } from "@loewner/linalg";
import { InputError } from "@loewner/linalg/input";
import { dot, maxAbs } from "@loewner/linalg/vectors";
import { type MisqpProblem, misqpSteps } from "@loewner/misqp";
import { checkOptions, limitSteps, runSteps, type Steps } from "@loewner/problem";
import { looseUnknowns } from "../analysis/statics.ts";
import { checkNumbers, describeNode } from "../check.ts";
import { Model } from "../model/model.ts";
import { checkCatalogue, variablesOf } from "./check.ts";
import type {
  CatalogueOptions,
  CatalogueProblem,
  CatalogueProgress,
  CatalogueResult,
} from "./types.ts";

/** The analysis of any choice of sections. A mechanism is refused, since its displacements have no value. */
function analyser(problem: CatalogueProblem) {
  const { structure } = problem;
  const model = new Model(problem);
  const ones = new Float64Array(structure.mesh.elementCount).fill(1);
  const [loose] = looseUnknowns(model, ones);
  if (loose !== undefined) {
    const node = describeNode(structure.mesh, model.nodeOf(loose));
    throw new InputError(`the truss is a mechanism: ${node} can move without straining a bar`);
  }
  const system = choleskySolver().analyse(model.stiffnesses.sum(ones));
  return (sizes: Float64Array) => {
    const forces = model.loads.map((load) => model.forceAt(load, sizes));
    const displacements = forces.map((force) => force.slice());
    const { status } = system.factor(model.stiffnesses.sum(sizes));
    for (const u of displacements) status === "factored" ? system.solve(u) : u.fill(Number.NaN);
    return {
      volume: dot(sizes, structure.volumes),
      displacements,
      stresses: displacements.map((u) => elementStresses(structure, model.tensor, u)),
      compliances: displacements.map((u, l) => dot(forces[l], u)),
    };
  };
}

/** `solveCatalogue` as steps for the caller to drive. */
export function catalogueSteps(
  problem: CatalogueProblem,
  options: CatalogueOptions = {},
): Steps<CatalogueResult, CatalogueProgress> {
  checkOptions(options, ["restarts", "seed", "maxEvaluations"]);
  checkCatalogue(problem);
  const { start, monitor, timeLimit, signal, ...searching } = options;
  const { stress, displacement } = problem.subjectTo;
  const analyse = analyser(problem);
  const variableOf = variablesOf(problem);
  const sizesAt = (x: ArrayLike<number>) =>
    Float64Array.from(variableOf, (variable) => x[variable]);
  const values = [...new Set(problem.sections)].sort((a, b) => a - b);

  /** Each stress and displacement as a share of its limit. */
  const sharesOf = ({ stresses, displacements }: ReturnType<typeof analyse>) => [
    ...(stress ? stresses.flatMap((each) => Array.from(each, (value) => value / stress)) : []),
    ...(displacement
      ? displacements.flatMap((each) => Array.from(each, (value) => value / displacement))
      : []),
  ];
  const first = Array<number>(maxAbs(variableOf) + 1).fill(values[values.length - 1]);
  if (start) {
    checkNumbers("the start", start.sizes, variableOf.length);
    for (const [bar, variable] of variableOf.entries()) first[variable] = start.sizes[bar];
  }
  const search: MisqpProblem = {
    variables: first.map(() => ({ values })),
    constraints: sharesOf(analyse(sizesAt(first.map(() => values[0])))).map(() => ({
      lower: -1,
      upper: 1,
    })),
    evaluate(x) {
      const analysis = analyse(sizesAt(x));
      return { objective: analysis.volume, constraints: sharesOf(analysis) };
    },
  };
  const steps = misqpSteps(search, { ...searching, start: first });

  function* loop(): Steps<CatalogueResult, CatalogueProgress> {
    let step = steps.next();
    while (!step.done) {
      const now = step.value;
      const sizes = () => sizesAt(now?.x ?? first);
      step = steps.next(
        yield now && {
          iteration: now.iteration,
          objective: now.objective,
          infeasibility: now.infeasibility,
          optimality: now.optimality,
          sizes,
        },
      );
    }
    const { status, reason, x, iterations, evaluations, seconds } = step.value;
    const sizes = sizesAt(x);
    const analysis = analyse(sizes);
    return {
      ...{ status, reason, iterations, evaluations, seconds },
      ...analysis,
      x: sizes,
      sizes,
      objective: analysis.volume,
      mass: (problem.material?.density ?? 1) * analysis.volume,
      stress: maxAbs(analysis.stresses.map(maxAbs)),
      displacement: maxAbs(analysis.displacements.map(maxAbs)),
      violation: Math.max(0, maxAbs(sharesOf(analysis)) - 1),
    };
  }
  return limitSteps(loop(), { monitor, timeLimit, signal });
}

/** Finds a light truss of listed cross-sections, under limits on stress and displacement. */
export const solveCatalogue = (
  problem: CatalogueProblem,
  options?: CatalogueOptions,
): CatalogueResult => runSteps(catalogueSteps(problem, options));
