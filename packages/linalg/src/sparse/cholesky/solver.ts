import { InputError, rejectUnknownKeys } from "../../input.ts";
import { defaultKernels } from "../../kernels/select.ts";
import {
  allFinite,
  checkFactored,
  checkSamePattern,
  checkShift,
  countRightHandSides,
} from "../checks.ts";
import type { CholeskySystem, LinearSolver, SymmetricPattern } from "../linear-solver.ts";
import {
  checkDirectOptions,
  DIRECT_OPTIONS,
  type DirectSolverOptions,
  planSparse,
  type SparsePlan,
} from "../plan.ts";
import { denseFactor } from "./dense.ts";
import type { CholeskyFactor } from "./factor.ts";
import { MultifrontalCholesky, placeUpdates } from "./multifrontal.ts";
import { PanelFactoriser } from "./panel.ts";

/** The options of `choleskySolver`. */
export interface CholeskyOptions extends DirectSolverOptions {
  /**
   * If given, a pivot of at most this share of its diagonal entry, or a negative one, is no failure:
   * it is replaced by a huge one, and its unknown is 0 in every solution.
   */
  readonly pivotTolerance?: number;
}

function sparseBytes({ pattern, nodes }: SparsePlan): number {
  const indices = nodes.height.reduce((sum, m) => sum + m, pattern.columnStart[pattern.columns]);
  return 8 * (nodes.entries + placeUpdates(nodes).size + indices + 2 * pattern.rows);
}

function analyse(pattern: SymmetricPattern, options: CholeskyOptions): CholeskySystem {
  const plan = planSparse(pattern, options);
  const order = pattern.rows;
  let stored: CholeskyFactor | undefined;
  let factored = false;

  const allocate = () => {
    const { kernels = defaultKernels(), pivotTolerance } = options;
    const panels = new PanelFactoriser(order, kernels, pivotTolerance);
    if (plan) return new MultifrontalCholesky(plan, panels);
    return denseFactor(order, panels, pivotTolerance !== undefined);
  };
  const solveLower = (b: Float64Array) => {
    checkFactored(factored);
    stored?.solveLower(b, countRightHandSides(b, order));
  };
  const solveUpper = (b: Float64Array) => {
    checkFactored(factored);
    stored?.solveUpper(b, countRightHandSides(b, order));
  };
  return {
    order,
    flops: plan ? plan.nodes.flops : order ** 3 / 3,
    bytes: plan ? sparseBytes(plan) : 8 * order * (order + 1),
    factor(matrix, shift = 0) {
      checkSamePattern(pattern, matrix);
      checkShift(shift, order);
      stored ??= allocate();
      const replacedPivots = stored.factor(matrix, shift);
      factored = replacedPivots !== undefined;
      if (replacedPivots === undefined) {
        return { status: allFinite(matrix, shift) ? "not-positive-definite" : "not-finite" };
      }
      if (replacedPivots.length > 0) return { status: "factored", replacedPivots };
      const inertia = { positive: order, negative: 0, zero: 0 };
      return { status: "factored", replacedPivots, inertia };
    },
    solve(b) {
      solveLower(b);
      solveUpper(b);
      return true;
    },
    solveLower,
    solveUpper,
    triangle() {
      checkFactored(factored);
      return (stored as CholeskyFactor).triangle();
    },
  };
}

/** The Cholesky factorisation of positive definite matrices, dense or sparse. */
export function choleskySolver(options: CholeskyOptions = {}): LinearSolver<CholeskySystem> {
  rejectUnknownKeys(options, [...DIRECT_OPTIONS, "pivotTolerance"]);
  checkDirectOptions(options);
  const { pivotTolerance = 0 } = options;
  if (!(pivotTolerance >= 0 && pivotTolerance < 1)) {
    throw new InputError(`pivotTolerance must be at least 0 and below 1, not ${pivotTolerance}`);
  }
  return { name: "cholesky", analyse: (pattern) => analyse(pattern, options) };
}
