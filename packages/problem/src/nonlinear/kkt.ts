import { defaultKernels, type Kernels } from "@loewner/linalg";
import { checkLength, finiteVector, type Range } from "./checks.ts";
import { type PreparedProblem, prepareNonlinear } from "./prepare.ts";
import type { PreparedMap } from "./prepared-map.ts";
import { entryWeights, expandSymmetric, type PreparedMatrix } from "./prepared-matrix.ts";
import type {
  KktResiduals,
  NonlinearMultipliers,
  NonlinearProblem,
  NonlinearStart,
} from "./types.ts";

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

const largest = (v: Float64Array) => v.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
const inner = (a: Float64Array, b: Float64Array) => a.reduce((sum, v, k) => sum + v * b[k], 0);

/** A copy of some multipliers, validated, with zeros for those left out. */
export function completeMultipliers(
  problem: PreparedProblem,
  given: Partial<NonlinearMultipliers> = {},
): NonlinearMultipliers {
  const vector = (list: ArrayLike<number> | undefined, length: number, place: string) =>
    list ? finiteVector(list, length, `multipliers.${place}`) : new Float64Array(length);
  for (const key of ["matrixInequalities", "cones", "matrixVariables"] as const) {
    if (given[key]) checkLength(given[key], problem[key].length, `multipliers.${key}`);
  }
  return {
    bounds: vector(given.bounds, problem.variables, "bounds"),
    constraints: vector(given.constraints, problem.constraints.map.size, "constraints"),
    matrixInequalities: problem.matrixInequalities.map(({ order }, k) =>
      vector(given.matrixInequalities?.[k], order * order, `matrixInequalities[${k}]`),
    ),
    cones: problem.cones.map(({ map }, k) => vector(given.cones?.[k], map.size, `cones[${k}]`)),
    matrixVariables: problem.matrixVariables.map(({ order }, k) => ({
      lower: vector(given.matrixVariables?.[k].lower, order * order, `matrixVariables[${k}].lower`),
      upper: vector(given.matrixVariables?.[k].upper, order * order, `matrixVariables[${k}].upper`),
    })),
  };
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
  return -eigenvalues[0] - EIGENVALUE_ROUNDING * largest(eigenvalues);
}

function tallyMatrix(tally: Tally, matrix: PreparedMatrix, U: Float64Array, kernels: Kernels) {
  const A = expandSymmetric(matrix, subtractMap(tally, matrix.map, entryWeights(matrix, U)));
  const violation = (M: Float64Array) => eigenvalueViolation(M, matrix.order, kernels);
  record(tally, violation(A), inner(U, A), violation(U));
}

function coneViolation(v: Float64Array, rotated: boolean): number {
  const head = rotated ? (v[0] + v[1]) * Math.SQRT1_2 : v[0];
  const tail = v.slice(1);
  if (rotated) tail[0] = (v[0] - v[1]) * Math.SQRT1_2;
  return Math.sqrt(inner(tail, tail)) - head;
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
  const gradientScale = Math.max(1, largest(gradient));
  for (let j = 0; j < x.length; j++) gradient[j] -= multipliers.bounds[j];
  tallyRange(tally, problem, x, multipliers.bounds);
  const rows = subtractMap(tally, problem.constraints.map, multipliers.constraints);
  tallyRange(tally, problem.constraints, rows, multipliers.constraints);
  problem.cones.forEach(({ map, rotated }, k) => {
    const u = multipliers.cones[k];
    const v = subtractMap(tally, map, u);
    record(tally, coneViolation(v, rotated), inner(u, v), coneViolation(u, rotated));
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
    stationarity: largest(gradient) / gradientScale,
    feasibility: tally.feasibility,
    complementarity: tally.complementarity / Math.max(1, Math.abs(objective)),
    dualFeasibility: tally.dualFeasibility / gradientScale,
  };
}
