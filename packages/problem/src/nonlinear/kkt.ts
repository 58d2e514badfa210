import { defaultKernels, type Kernels } from "@loewner/linalg";
import { dot, maxAbs } from "@loewner/linalg/vectors";
import type { Status } from "../result.ts";
import { finiteVector, type Range } from "./checks.ts";
import { type PreparedProblem, prepareNonlinear } from "./prepare.ts";
import type { PreparedMap } from "./prepared-map.ts";
import { entryWeights, expandSymmetric, type PreparedMatrix } from "./prepared-matrix.ts";
import { completeMultipliers } from "./start.ts";
import type { KktResiduals, NonlinearProblem, NonlinearStart } from "./types.ts";

/** The share of the largest eigenvalue below which rounding hides the sign of the others. */
const EIGENVALUE_ROUNDING = 8 * Number.EPSILON;

/** Unscaled errors, gathered over the constraints. */
interface Tally {
  readonly x: Float64Array;
  /** The gradient of the Lagrangian. */
  readonly gradient: Float64Array;
  feasibility: number;
  complementarity: number;
  dualFeasibility: number;
}

/** Takes Jᵀ weights off the gradient, and returns the map's values. */
function subtractMap(tally: Tally, map: PreparedMap, weights: Float64Array): Float64Array {
  const { row, column } = map.jacobianPattern;
  const values = new Float64Array(map.size);
  const entries = new Float64Array(row.length);
  map.values(tally.x, values);
  map.jacobian(tally.x, entries);
  for (let k = 0; k < row.length; k++) tally.gradient[column[k]] -= weights[row[k]] * entries[k];
  return values;
}

function record(tally: Tally, violation: number, product: number, dualViolation: number): void {
  tally.feasibility = Math.max(tally.feasibility, violation);
  tally.complementarity = Math.max(tally.complementarity, Math.abs(product));
  tally.dualFeasibility = Math.max(tally.dualFeasibility, dualViolation);
}

function tallyRange(tally: Tally, range: Range, values: Float64Array, multipliers: Float64Array) {
  values.forEach((value, k) => {
    const [lower, upper, y] = [range.lower[k], range.upper[k], multipliers[k]];
    const nearest = Math.min(Math.max(value, lower), upper);
    const violation = Math.abs(value - nearest) / Math.max(1, Math.abs(nearest));
    const bound = y > 0 ? lower : upper;
    if (Number.isFinite(bound)) record(tally, violation, y * (value - bound), 0);
    else record(tally, violation, 0, Math.abs(y));
  });
}

function eigenvalueViolation(matrix: Float64Array, order: number, kernels: Kernels): number {
  const eigenvalues = new Float64Array(order);
  kernels.symmetricEigen(order, matrix.slice(), order, eigenvalues, false);
  return -eigenvalues[0] - EIGENVALUE_ROUNDING * maxAbs(eigenvalues);
}

function tallyMatrix(tally: Tally, matrix: PreparedMatrix, U: Float64Array, kernels: Kernels) {
  const A = expandSymmetric(matrix, subtractMap(tally, matrix.map, entryWeights(matrix, U)));
  const violation = (M: Float64Array) => eigenvalueViolation(M, matrix.order, kernels);
  record(tally, violation(A), dot(U, A), violation(U));
}

function coneViolation(v: Float64Array, rotated: boolean): number {
  const head = rotated ? (v[0] + v[1]) * Math.SQRT1_2 : v[0];
  const tail = v.slice(1);
  if (rotated) tail[0] = (v[0] - v[1]) * Math.SQRT1_2;
  return Math.sqrt(dot(tail, tail)) - head;
}

/** The errors of anyone's point and multipliers, computed from the problem's own functions. */
export function kktResiduals(
  source: NonlinearProblem | PreparedProblem,
  point: NonlinearStart,
  kernels?: Kernels,
): KktResiduals {
  const problem = source.kind === "prepared" ? source : prepareNonlinear(source);
  const x = finiteVector(point.x, problem.variables, "x");
  const multipliers = completeMultipliers(problem, point.multipliers);
  const gradient = new Float64Array(x.length);
  const tally: Tally = { x, gradient, feasibility: 0, complementarity: 0, dualFeasibility: 0 };

  const [objective] = subtractMap(tally, problem.objective, Float64Array.of(-problem.sign));
  const gradientScale = Math.max(1, maxAbs(gradient));
  for (let j = 0; j < x.length; j++) gradient[j] -= multipliers.bounds[j];
  tallyRange(tally, problem, x, multipliers.bounds);
  const rows = subtractMap(tally, problem.constraints.map, multipliers.constraints);
  tallyRange(tally, problem.constraints, rows, multipliers.constraints);
  problem.cones.forEach(({ map, rotated }, k) => {
    const u = multipliers.cones[k];
    const v = subtractMap(tally, map, u);
    record(tally, coneViolation(v, rotated), dot(u, v), coneViolation(u, rotated));
  });
  const addMatrix = (matrix: PreparedMatrix | undefined, U: Float64Array) => {
    if (matrix) tallyMatrix(tally, matrix, U, kernels ?? defaultKernels());
  };
  problem.matrixInequalities.forEach((matrix, k) => {
    addMatrix(matrix, multipliers.matrixInequalities[k]);
  });
  problem.matrixVariables.forEach(({ lower, upper }, k) => {
    addMatrix(lower, multipliers.matrixVariables[k].lower);
    addMatrix(upper, multipliers.matrixVariables[k].upper);
  });
  return {
    stationarity: maxAbs(gradient) / gradientScale,
    feasibility: tally.feasibility,
    complementarity: tally.complementarity / Math.max(1, Math.abs(objective)),
    dualFeasibility: tally.dualFeasibility / gradientScale,
  };
}

/** The residual that decides a status; infinite if any is NaN. */
export function largestResidual(residuals: KktResiduals): number {
  const largest = maxAbs(Object.values(residuals));
  return Number.isNaN(largest) ? Number.POSITIVE_INFINITY : largest;
}

/** What a point whose residuals are within the tolerance may be called. */
export function solvedStatus({ feasibilityOnly, convex }: PreparedProblem): Status {
  if (feasibilityOnly) return "feasible";
  return convex ? "optimal" : "locally-optimal";
}
