import { rejectUnknownKeys } from "../../input.ts";
import { defaultKernels } from "../../kernels/select.ts";
import {
  allFinite,
  checkFactored,
  checkSamePattern,
  checkShift,
  countRightHandSides,
  isSparse,
} from "../checks.ts";
import type {
  LinearSolver,
  LinearSystem,
  SymmetricMatrix,
  SymmetricPattern,
} from "../linear-solver.ts";
import { identityPermutation } from "../ordering/graph.ts";
import {
  allocateFactor,
  checkDirectOptions,
  DIRECT_OPTIONS,
  type DirectSolverOptions,
  loadDense,
  planSparse,
  type SparsePlan,
} from "../plan.ts";
import { backwardPanel, forwardPanel } from "../substitution.ts";
import { equilibrate } from "./equilibrate.ts";
import { FrontFactoriser } from "./front.ts";
import { MultifrontalLdlt, type Panel } from "./multifrontal.ts";
import { withRefinement } from "./refinement.ts";

/** In the equilibrated matrix, a column below this is rounding error: an eigenvalue of zero. */
const NEGLIGIBLE = 1e-13;
/** Solutions are refined if the entries of a sparse matrix grow by more than this. */
const HARMLESS_GROWTH = 1e3;

type Eliminate = (
  matrix: SymmetricMatrix,
  shift: number | Float64Array,
  scale: Float64Array,
  factoriser: FrontFactoriser,
) => Panel[];

function denseElimination(n: number): Eliminate {
  const a = allocateFactor(n * n);
  return (matrix, shift, scale, factoriser) => {
    loadDense(matrix, shift, a);
    for (let j = 0; j < n; j++) {
      for (let i = j; i < n; i++) a[j * n + i] = a[j * n + i] * scale[i] * scale[j];
    }
    const rows = identityPermutation(n);
    factoriser.reset();
    return [{ a, rows, width: factoriser.eliminate({ a, rows }, n) }];
  };
}

function sparseElimination(plan: SparsePlan): Eliminate {
  const fronts = new MultifrontalLdlt(plan);
  return ({ values }, shift, scale, factoriser) =>
    fronts.factor({ values, shift, scale }, factoriser);
}

/** b ← (L D Lᵀ)⁻¹ b. `x` is scratch. */
function substitute(
  panels: readonly Panel[],
  { inverseDiagonal, inverseCoupling }: FrontFactoriser,
  b: Float64Array,
  x: Float64Array,
): void {
  let pivot = 0;
  for (const { a, rows, width } of panels) {
    for (let i = 0; i < rows.length; i++) x[i] = b[rows[i]];
    forwardPanel(a, 0, rows.length, width, x);
    for (let i = width; i < rows.length; i++) b[rows[i]] = x[i];
    for (let j = 0; j < width; j++, pivot++) {
      const above = j > 0 ? inverseCoupling[pivot - 1] * x[j - 1] : 0;
      const below = j + 1 < width ? inverseCoupling[pivot] * x[j + 1] : 0;
      b[rows[j]] = above + inverseDiagonal[pivot] * x[j] + below;
    }
  }
  for (let s = panels.length - 1; s >= 0; s--) {
    const { a, rows, width } = panels[s];
    for (let i = 0; i < rows.length; i++) x[i] = b[rows[i]];
    backwardPanel(a, 0, rows.length, width, x);
    for (let j = 0; j < width; j++) b[rows[j]] = x[j];
  }
}

/** Without delayed pivots, whose number depends on the values. */
function sparseBytes({ pattern, nodes }: SparsePlan): number {
  const tallest = nodes.height.reduce((most, m) => Math.max(most, m), 0);
  return 8 * (nodes.entries + 2 * tallest ** 2 + pattern.columnStart[pattern.columns]);
}

function analyse(pattern: SymmetricPattern, options: DirectSolverOptions): LinearSystem {
  const plan = planSparse(pattern, options);
  const order = pattern.rows;
  const scratch = new Float64Array(order);
  let eliminate: Eliminate | undefined;
  let factoriser: FrontFactoriser;
  let panels: readonly Panel[] = [];
  let scale: Float64Array;
  let factored = false;
  const solveOnce = (b: Float64Array) => {
    for (let i = 0; i < order; i++) b[i] *= scale[i];
    substitute(panels, factoriser, b, scratch);
    for (let i = 0; i < order; i++) b[i] *= scale[i];
  };
  let solveColumn = solveOnce;
  return {
    order,
    flops: plan ? plan.nodes.flops : order ** 3 / 3,
    bytes: plan ? sparseBytes(plan) : 8 * order * order,
    factor(matrix, shift = 0) {
      checkSamePattern(pattern, matrix);
      checkShift(shift, order);
      factored = false;
      panels = [];
      if (!allFinite(matrix, shift)) return { status: "not-finite" };
      eliminate ??= plan ? sparseElimination(plan) : denseElimination(order);
      factoriser ??= new FrontFactoriser(order, options.kernels ?? defaultKernels(), NEGLIGIBLE);
      scale = equilibrate(matrix, shift);
      panels = eliminate(matrix, shift, scale, factoriser);
      const refines = factoriser.growth > HARMLESS_GROWTH && isSparse(matrix);
      solveColumn = refines ? withRefinement(matrix, shift, solveOnce) : solveOnce;
      factored = factoriser.eliminated === order;
      if (!factored) return { status: "not-finite" };
      const { inertia } = factoriser;
      return { status: inertia.zero > 0 ? "singular" : "factored", inertia };
    },
    solve(b) {
      checkFactored(factored);
      const count = countRightHandSides(b, order);
      for (let k = 0; k < count; k++) solveColumn(b.subarray(k * order, (k + 1) * order));
      return true;
    },
  };
}

/** The LDLᵀ factorisation of symmetric indefinite matrices, dense or sparse, with their inertia. */
export function ldltSolver(options: DirectSolverOptions = {}): LinearSolver {
  rejectUnknownKeys(options, DIRECT_OPTIONS);
  checkDirectOptions(options);
  return { name: "ldlt", analyse: (pattern) => analyse(pattern, options) };
}
