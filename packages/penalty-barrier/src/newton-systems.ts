import {
  type CachedCurvature,
  FactoredCurvature,
  type Hessian,
  HybridCurvature,
  IterativeCurvature,
  type Timings,
} from "@loewner/newton/toolkit";
import { newtonCosts } from "./costs.ts";
import { EQUALITIES, type Program } from "./program.ts";
import type { Settings } from "./settings.ts";

/** A rough direction serves Newton's method nearly as well as an exact one. */
const ROUGH = 3e-2;
/** The later steps of a minimisation face what the first found hardest, and need gain less. */
const ROUGHER = 0.1;
/** But equalities and barriers swamp the residual, which must then fall further. */
const CAREFUL = 1e-4;
/** Conjugate gradients are worth trying when a factorisation costs as much as this many of them. */
const WORTHWHILE = 12;
/** The least budget of a hybrid that was asked for by name. */
const LEAST_BUDGET = 50;
/** From this budget on, a hybrid hardly ever factors. */
const LAVISH_BUDGET = 300;

export interface NewtonSystems {
  readonly curvature: CachedCurvature;
  /** Which of the two ways does the bulk of the work; "mixed" if both do. */
  readonly kind: "factored" | "mixed" | "iterative";
}

/** The way to solve the Newton systems that the settings ask for, or that promises least work. */
export function chooseNewtonSystems(
  hessian: Hessian,
  { jacobian, convex, strictRows }: Program,
  settings: Settings,
  timings: Timings,
  isFirstStep: () => boolean,
): NewtonSystems {
  const { linearSolver, preconditioner, kernels } = settings;
  const solver = typeof linearSolver === "object" ? linearSolver : undefined;
  const factored = () => new FactoredCurvature(hessian, { solver, kernels, timings });
  const explicit = settings.hessian === "explicit";
  const isStiff = jacobian.blocks[EQUALITIES].size > 0 || strictRows.includes(1);
  const tolerance = () => (isStiff ? CAREFUL : isFirstStep() ? ROUGH : ROUGHER);
  const iterative = () =>
    new IterativeCurvature(hessian, { explicit, preconditioner, tolerance, kernels, timings });
  if (solver || linearSolver === "cholesky") return { curvature: factored(), kind: "factored" };
  if (linearSolver === "cg") return { curvature: iterative(), kind: "iterative" };

  const { factor, product, substitution } = newtonCosts(jacobian, kernels);
  const budget = factor / (product + substitution);
  if (budget === Number.POSITIVE_INFINITY) return { curvature: iterative(), kind: "iterative" };
  if (linearSolver === "auto" && !(convex && budget >= WORTHWHILE))
    return { curvature: factored(), kind: "factored" };
  const least = linearSolver === "hybrid" ? LEAST_BUDGET : 0;
  const curvature = new HybridCurvature(iterative(), factored(), Math.max(least, budget));
  return { curvature, kind: budget < LAVISH_BUDGET ? "mixed" : "iterative" };
}
