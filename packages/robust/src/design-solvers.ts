/** Free material, trusses, sheets and SIMP, each as a `DesignSolver`. */
import {
  createAssembler,
  isotropicTensor,
  isShell,
  type Structure,
  sectionTensors,
  stiffnessMatrix,
} from "@loewner/fem";
import {
  type FreeMaterialOptions,
  type FreeMaterialProblem,
  type FreeMaterialProgress,
  type FreeMaterialResult,
  freeMaterialSteps,
} from "@loewner/fmo";
import { sparseMultiply } from "@loewner/linalg";
import { InputError } from "@loewner/linalg/input";
import type { Progress, Result, Steps } from "@loewner/problem";
import {
  type SimpOptions,
  type SimpProblem,
  type SimpProgress,
  type SimpResult,
  simpSteps,
  type TopologyOptions,
  type TopologyProblem,
  type TopologyProgress,
  type TopologyResult,
  topologySteps,
} from "@loewner/topology";
import type { DesignLoad, DesignSolver } from "./types.ts";

type Problem = Pick<TopologyProblem, "structure" | "loadCases" | "minimize" | "subjectTo">;
type Analysed = Result & { readonly displacements: readonly Float64Array[] };

/** The compliance limit of each load case. Only least volume makes them the measure of a design. */
function limitsOf({ loadCases, minimize, subjectTo = {} }: Problem): number[] | undefined {
  const { compliance, weightedCompliance } = subjectTo;
  if (weightedCompliance !== undefined) {
    throw new InputError(
      'uncertain loads need a limit on each "compliance", not on "weightedCompliance"',
    );
  }
  if (compliance === undefined && minimize === "volume") {
    throw new InputError("least volume under uncertain loads needs subjectTo.compliance");
  }
  if (typeof compliance === "number") return loadCases.map(() => compliance);
  return compliance && Array.from(compliance);
}

function designSolver<Given extends Problem, Design extends Analysed, P extends Progress>(
  problem: Given,
  steps: (problem: Given, start?: Design) => Steps<Design, P>,
  tensorsOf: (design: Design) => ArrayLike<number>,
): DesignSolver<Design, P> {
  const { structure, minimize } = problem;
  const limits = limitsOf(problem);
  const loadCases = problem.loadCases.map(({ force }, l) => ({
    force: force ?? new Float64Array(structure.unknownCount),
    scale: minimize === "volume" ? limits?.[l] : undefined,
  }));
  const assembler = createAssembler(structure);
  const stiffness = (design: Design) => stiffnessMatrix(assembler, tensorsOf(design));
  const under = (loads: readonly DesignLoad[]): Given => ({
    ...problem,
    loadCases: loads.map(({ force, loadCase }) => ({ ...problem.loadCases[loadCase], force })),
    minimize: minimize === "volume" ? minimize : "worst-compliance",
    subjectTo: {
      ...problem.subjectTo,
      compliance: limits && loads.map(({ loadCase }) => limits[loadCase]),
    },
  });
  return {
    structure,
    loadCases,
    steps: (loads, start) => steps(loads.length > loadCases.length ? under(loads) : problem, start),
    stiffness,
    // The weight is what K u holds beyond the given force.
    certainForce(design, l) {
      if (!problem.loadCases[l].gravity) return undefined;
      const balanced = new Float64Array(structure.unknownCount);
      sparseMultiply(stiffness(design), design.displacements[l], balanced);
      return balanced.map((value, k) => value - loadCases[l].force[k]);
    },
  };
}

function isotropicTensors(
  { structure, material }: Pick<TopologyProblem, "structure" | "material">,
  shares: Float64Array,
): Float64Array {
  const { dimension } = structure.mesh.types[0];
  const poisson = dimension === 1 ? 0 : (material?.poisson ?? 0.3);
  const unit = isotropicTensor(dimension, material?.young ?? 1, poisson);
  const tensors = new Float64Array(unit.length * shares.length);
  return tensors.map((_, k) => shares[Math.floor(k / unit.length)] * unit[k % unit.length]);
}

const freeTensors = (structure: Structure, { tensors, shearTensors }: FreeMaterialResult) =>
  isShell(structure) && shearTensors ? sectionTensors(structure, tensors, shearTensors) : tensors;

/** Free material, in a solid or a laminate, for `solveRobust`. The options hold for each round. */
export const freeMaterialSolver = (
  problem: FreeMaterialProblem,
  options: Omit<FreeMaterialOptions, "start"> = {},
): DesignSolver<FreeMaterialResult, FreeMaterialProgress> =>
  designSolver(
    problem,
    (posed, start?: FreeMaterialResult) => freeMaterialSteps(posed, { ...options, start }),
    (design) => freeTensors(problem.structure, design),
  );

/** A truss or a sheet, for `solveRobust`. The options hold for each round. */
export const topologySolver = (
  problem: TopologyProblem,
  options: Omit<TopologyOptions, "start"> = {},
): DesignSolver<TopologyResult, TopologyProgress> =>
  designSolver(
    problem,
    (posed, start?: TopologyResult) => topologySteps(posed, { ...options, start }),
    ({ sizes }) => isotropicTensors(problem, sizes),
  );

/** SIMP, for `solveRobust`. The options hold for each round. */
export const simpSolver = (
  problem: SimpProblem,
  options: Omit<SimpOptions, "start"> = {},
): DesignSolver<SimpResult, SimpProgress> =>
  designSolver(
    problem,
    (posed, start?: SimpResult) => simpSteps(posed, { ...options, start }),
    ({ stiffnesses }) => isotropicTensors(problem, stiffnesses),
  );
