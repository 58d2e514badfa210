/**
 * SIMP under an acceleration of any direction. Each iteration analyses the design once, models the
 * matrices of `worst-case.ts` convexly, and solves that model through a semidefinite program of a few
 * variables. So a large mesh costs no more steps than a small one, and a double eigenvalue none more
 * than a simple one.
 */
import { denseEigenvalues } from "@loewner/linalg";
import { InputError } from "@loewner/linalg/input";
import { axpy } from "@loewner/linalg/vectors";
import { checkOptions, runSteps, type Steps } from "@loewner/problem";
import type { SimpProgress } from "@loewner/topology";
import {
  checkName,
  checkNumbers,
  jobSteps,
  SIMP_OPTIONS,
  weightedSum,
} from "@loewner/topology/simp-toolkit";
import { byCholeskyFactors } from "./cholesky.ts";
import { type CaseAnalysis, SelfWeightModel } from "./model.ts";
import type { SelfWeightOptions, SelfWeightProblem, SelfWeightResult } from "./types.ts";
import { quadraticForm, valuesOf, worstCase, worstWeights } from "./worst-case.ts";

const FORMULATIONS = ["matrix-inequality", "cholesky", "axes"];

/** The mean compliance under the accelerations both ways along each axis. */
function meanOverAxes({ mutuals }: CaseAnalysis, axes: number) {
  const diagonal = mutuals.map((row, i) => row[i]);
  return weightedSum(
    diagonal,
    diagonal.map((_, i) => (i < axes ? 1 / axes : 1)),
  );
}

function figuresOf({ axes, body }: SelfWeightModel, cases: readonly CaseAnalysis[]) {
  const { mesh, unknownCount } = body.domain.structure;
  const matrices = cases.map(({ mutuals }) => valuesOf(mutuals));
  const weights = matrices.map((H) => worstWeights(H, axes.length));
  const own = matrices[0].slice(0, axes.length).map((row) => row.slice(0, axes.length));
  return {
    compliances: matrices.map((H, l) => quadraticForm(H, weights[l])),
    displacements: cases.map(({ states }, l) => {
      const u = new Float64Array(unknownCount);
      for (const [i, { displacement }] of states.entries()) axpy(weights[l][i], displacement, u);
      return u;
    }),
    accelerations: weights.map((w) =>
      Array.from({ length: mesh.dimension }, (_, k) =>
        axes.reduce((sum, axis, i) => sum + w[i] * axis[k], 0),
      ),
    ),
    principalCompliances: axes.length > 0 ? [...denseEigenvalues(own)] : [],
    complianceUnder(acceleration: readonly number[], loadCase = 0): number {
      if (!matrices[loadCase]) throw new InputError(`there is no load case ${loadCase}`);
      checkNumbers("the acceleration", acceleration, mesh.dimension);
      const a = Array.from(acceleration);
      const outside = a.findIndex((value, k) => value !== 0 && axes.every((axis) => axis[k] === 0));
      if (outside >= 0)
        throw new InputError(`the problem has no acceleration along ${"xyz"[outside]}`);
      const w = axes.map((axis) =>
        axis.reduce((sum, size, k) => (size > 0 ? a[k] / size : sum), 0),
      );
      return quadraticForm(matrices[loadCase], [...w, 1]);
    },
  };
}

/** The conventional design is judged by the worst case, for which it is not optimal. */
function* asBaseline(
  steps: Steps<SelfWeightResult, SimpProgress>,
): Steps<SelfWeightResult, SimpProgress> {
  const result = yield* steps;
  const objective = Math.max(...result.compliances);
  if (result.status !== "locally-optimal") return { ...result, objective };
  return {
    ...result,
    objective,
    status: "feasible",
    reason: "it is optimal for the accelerations along the axes alone",
  };
}

/** `solveSelfWeight` as steps for the caller to drive. */
export function selfWeightSteps(
  problem: SelfWeightProblem,
  options: SelfWeightOptions = {},
): Steps<SelfWeightResult, SimpProgress> {
  checkOptions(options, [...SIMP_OPTIONS, "formulation"]);
  const { formulation = "matrix-inequality" } = options;
  checkName('option "formulation"', formulation, FORMULATIONS);
  if (formulation === "axes" && problem.subjectTo?.compliance !== undefined) {
    throw new InputError(
      'the formulation "axes" cannot hold a compliance limit in every direction',
    );
  }
  const model = new SelfWeightModel(problem, options);
  const axes = model.axes.length;
  let cases: CaseAnalysis[] = [];
  const job = {
    body: model.body,
    firstVolume: model.volumeLimit,
    smallSolver: formulation === "cholesky" ? byCholeskyFactors : undefined,
    respond() {
      cases = model.analyse();
      return model.responses(
        cases.map((each) =>
          formulation === "axes" ? meanOverAxes(each, axes) : worstCase(each.mutuals, axes),
        ),
      );
    },
    figures: () => figuresOf(model, cases),
  };
  const steps = jobSteps(job, options);
  return formulation === "axes" ? asBaseline(steps) : steps;
}

/** Finds a locally best SIMP design for the worst of an ellipsoid of accelerations. */
export const solveSelfWeight = (
  problem: SelfWeightProblem,
  options?: SelfWeightOptions,
): SelfWeightResult => runSteps(selfWeightSteps(problem, options));
