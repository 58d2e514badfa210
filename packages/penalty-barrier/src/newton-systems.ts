import {
  type CachedCurvature,
  FactoredCurvature,
  HybridCurvature,
  IterativeCurvature,
  type Timings,
} from "@loewner/newton/toolkit";
import { schurCosts } from "@loewner/schur";
import type { LagrangianHessian } from "./hessian.ts";
import { reciprocalPenalty } from "./penalties.ts";
import { EQUALITIES, type Program } from "./program.ts";
import { areNearlyDisjoint, hasManyVariables } from "./quadratic/gram.ts";
import type { Settings } from "./settings.ts";

/** A rough direction serves Newton's method nearly as well as an exact one. */
const ROUGH = 3e-2;
/** The later steps of a minimisation face what the first found hardest, and need gain less. */
const ROUGHER = 0.1;
/** But equalities and barriers swamp the residual, which must then fall further. */
const CAREFUL = 1e-4;
/**
 * Conjugate gradients are worth trying when a factorisation costs as much as this many of them. Below
 * that, their rough directions cost more Newton steps than they save factorisations.
 */
const LEAST_BUDGET = 50;
/** From this budget on, a hybrid hardly ever factors. */
const LAVISH_BUDGET = 300;

/** Matrices that hardly overlap give a well-conditioned Hessian, and as a rule a multiplier of high rank. */
function usesLowRank({ jacobian, affine, convex }: Program, settings: Settings): boolean {
  if (settings.lowRank !== "auto") return settings.lowRank;
  if (!(affine && convex) || settings.matrixPenalty !== reciprocalPenalty) return false;
  return hasManyVariables(jacobian) && !areNearlyDisjoint(jacobian);
}

export interface NewtonSystems {
  readonly curvature: CachedCurvature;
  /** Which of the two ways does the bulk of the work; "mixed" if both do. */
  readonly kind: "factored" | "mixed" | "iterative";
}

/** The way to solve the Newton systems that the settings ask for, or that promises least work. */
export function chooseNewtonSystems(
  hessian: LagrangianHessian,
  program: Program,
  settings: Settings,
  timings: Timings,
  isFirstStep: () => boolean,
): NewtonSystems {
  const { jacobian, convex, strictRows } = program;
  const { linearSolver, preconditioner, kernels } = settings;
  const solver = typeof linearSolver === "object" ? linearSolver : undefined;
  const factored = () => new FactoredCurvature(hessian, { solver, kernels, timings });
  const explicit = settings.hessian === "explicit";
  const isStiff = jacobian.blocks[EQUALITIES].size > 0 || strictRows.includes(1);
  const tolerance = () => (isStiff || structured ? CAREFUL : isFirstStep() ? ROUGH : ROUGHER);
  const structured = usesLowRank(program, settings)
    ? () => hessian.lowRankPreconditioner()
    : undefined;
  const iterative = () =>
    new IterativeCurvature(hessian, {
      explicit,
      preconditioner,
      structured,
      tolerance,
      kernels,
      timings,
    });
  if (solver || linearSolver === "cholesky") return { curvature: factored(), kind: "factored" };
  if (linearSolver === "cg")
    return { curvature: iterative(), kind: structured ? "mixed" : "iterative" };

  const { factor, product, substitution } = schurCosts(hessian.assemblyMap, kernels);
  const budget = factor / (product + substitution);
  if (budget === Number.POSITIVE_INFINITY)
    return { curvature: iterative(), kind: structured ? "mixed" : "iterative" };
  if (linearSolver === "auto" && !(convex && budget >= LEAST_BUDGET))
    return { curvature: factored(), kind: "factored" };
  const curvature = new HybridCurvature(iterative(), factored(), Math.max(LEAST_BUDGET, budget));
  return { curvature, kind: structured || budget < LAVISH_BUDGET ? "mixed" : "iterative" };
}
