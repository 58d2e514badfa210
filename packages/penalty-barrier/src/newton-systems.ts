import type { Kernels } from "@loewner/linalg";
import {
  type CachedCurvature,
  FactoredCurvature,
  type Hessian,
  HybridCurvature,
  IterativeCurvature,
  type Timings,
} from "@loewner/newton/toolkit";
import { type BlockMap, congruenceWork } from "@loewner/schur";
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
/** No Hessian is factored whose dense part is larger than this: it would take gigabytes. */
const LARGEST_FACTOR = 16_000;
/** Below this cost, about a millisecond, the choice does not matter. */
const NEGLIGIBLE = 1e6;

/** The most variables that meet in one matrix block or cone: the Hessian is dense on those. */
function largestClique({ problem, entryStart, blocks }: BlockMap): number {
  const { matrix } = problem.entries;
  let largest = 0;
  for (let b = 2; b < blocks.length; b++) {
    let count = 0;
    for (let e = entryStart[b]; e < entryStart[b + 1]; e++) {
      if (e === entryStart[b] || matrix[e] !== matrix[e - 1]) count++;
    }
    largest = Math.max(largest, count);
  }
  return largest;
}

/** How many products with the implicit Hessian cost as much as assembling and factoring it. */
function productsPerFactor(jacobian: BlockMap, clique: number, kernels: Kernels): number {
  // Costs are in multiply-adds of a scalar loop; the kernels do this many in the time of one.
  const speedup = { native: 30, wasm: 8 }[kernels.name] ?? 1;
  const factor = congruenceWork(jacobian, kernels) + clique ** 3 / 6 / speedup + 2 * clique ** 2;
  const product = jacobian.blocks.reduce(
    (sum, { cone, size: n }) =>
      sum + (cone === "semidefinite" ? 2000 + 6 * n * n + (2 * n ** 3) / speedup : 4 * n),
    6 * jacobian.problem.entries.value.length + 10 * jacobian.variables,
  );
  return factor < NEGLIGIBLE ? 0 : factor / (product + clique ** 2 / 3);
}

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

  const clique = largestClique(jacobian);
  if (clique > LARGEST_FACTOR) return { curvature: iterative(), kind: "iterative" };
  const budget = productsPerFactor(jacobian, clique, kernels);
  if (linearSolver === "auto" && !(convex && budget >= WORTHWHILE))
    return { curvature: factored(), kind: "factored" };
  const least = linearSolver === "hybrid" ? LEAST_BUDGET : 0;
  const curvature = new HybridCurvature(iterative(), factored(), Math.max(least, budget));
  return { curvature, kind: budget < LAVISH_BUDGET ? "mixed" : "iterative" };
}
