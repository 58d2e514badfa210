import { InputError, rejectUnknownKeys } from "../../input.ts";
import type { Kernels } from "../../kernels/kernels.ts";
import { defaultKernels } from "../../kernels/select.ts";
import type { DenseMatrix, LinearOperator, SparseMatrix } from "../../matrix.ts";
import { checkChoice, checkSymmetricPattern, countRightHandSides } from "../checks.ts";
import { choleskySolver } from "../cholesky/solver.ts";
import { ldltSolver } from "../ldlt/solver.ts";
import type { LinearSolver } from "../linear-solver.ts";
import { identityPermutation } from "../ordering/graph.ts";
import { sparseOperator } from "../products.ts";
import { axpy, dot, fillRandom, norm, scaleInto } from "../vectors.ts";
import { EigenSearch, type Transformed } from "./thick-restart.ts";
import { direct, factorDefinite, invertBelow, invertNear, type Pencil } from "./transform.ts";

/** Which eigenpairs `sparseEigen` is to find, and how. */
export interface SparseEigenOptions {
  /** How many eigenvalues, each as often as it occurs. Default 1. */
  readonly count?: number;
  /** Positive definite; semidefinite will do for the "smallest" of a matrix. Default: I. */
  readonly b?: SparseMatrix;
  /** Default "smallest", or "nearest" if there is a `shift`. */
  readonly which?: "smallest" | "largest" | "nearest";
  /** The point for "nearest"; for "smallest", a guess at a lower bound. Default 0. */
  readonly shift?: number;
  /** Of the transformed problem; `residuals` may be 100 times this. Default 1e-10. */
  readonly tolerance?: number;
  /** The most Lanczos steps. Default 5,000, and 100 more for each eigenvalue. */
  readonly maxIterations?: number;
  /** Guesses at eigenvectors, end to end. */
  readonly start?: Float64Array | DenseMatrix;
  /** For B or A − σ B. Default: Cholesky, and LDLᵀ for "nearest". */
  readonly solver?: LinearSolver;
  readonly kernels?: Kernels;
}

/** The eigenpairs that `sparseEigen` found. */
export interface SparseEigen {
  readonly status: "converged" | "inaccurate" | "iteration-limit";
  /** The most wanted first. Fewer than `count` if a singular B leaves fewer that are finite. */
  readonly values: Float64Array;
  /** One in each column, with Xᵀ B X = I. */
  readonly vectors: DenseMatrix;
  /** ‖A x − λ B x‖ / ((‖A‖ + |λ| ‖B‖) ‖x‖), recomputed. */
  readonly residuals: Float64Array;
  readonly iterations: number;
}

const OPTIONS = "count b which shift tolerance maxIterations start solver kernels";

function identityMatrix(n: number): SparseMatrix {
  const columnStart = identityPermutation(n + 1);
  const values = new Float64Array(n).fill(1);
  return { rows: n, columns: n, symmetric: true, columnStart, rowIndex: columnStart, values };
}

/** A lower bound, from a few steps of the power method; 1 for a zero operator. */
function estimateNorm(operator: LinearOperator, name: string): number {
  const x = new Float64Array(operator.rows);
  const y = new Float64Array(operator.rows);
  fillRandom(y, 1);
  for (let step = 0; step < 4 && norm(y) > 0; step++) {
    scaleInto(1 / norm(y), y, x);
    operator.apply(x, y);
    if (!Number.isFinite(norm(y))) throw new InputError(`${name} holds values that are not finite`);
  }
  return norm(y) || 1;
}

function checkArguments(a: SparseMatrix | LinearOperator, options: SparseEigenOptions): void {
  rejectUnknownKeys(options, OPTIONS.split(" "));
  const { b, count = 1, which = "smallest", shift = 0, tolerance = 1 } = options;
  checkChoice("which", which, ["smallest", "largest", "nearest"]);
  checkSymmetricPattern(a);
  if (b) checkSymmetricPattern(b);
  if (b && b.rows !== a.rows) throw new InputError(`A has order ${a.rows}, but B has ${b.rows}`);
  if (!(Number.isInteger(count) && count >= 1 && count <= a.rows)) {
    throw new InputError(`count must be an integer from 1 to ${a.rows}, not ${count}`);
  }
  if (!Number.isFinite(shift)) throw new InputError(`shift must be finite, not ${shift}`);
  const { maxIterations = 1 } = options;
  if (!(maxIterations >= 1)) {
    throw new InputError(`maxIterations must be at least 1, not ${maxIterations}`);
  }
  if (!(tolerance > 0)) throw new InputError(`tolerance must be positive, not ${tolerance}`);
}

function transform(
  a: SparseMatrix | LinearOperator,
  b: SparseMatrix,
  pencil: Pencil,
  options: SparseEigenOptions,
): Transformed {
  const { kernels, solver, shift = 0 } = options;
  const { which = options.shift === undefined ? "smallest" : "nearest" } = options;
  const cholesky = choleskySolver({ kernels });
  if (which === "nearest") {
    if ("apply" in a) throw new InputError('"nearest" needs A as a matrix, not as an operator');
    if (options.b) factorDefinite(b, cholesky);
    return invertNear(pencil, [a, b], solver ?? ldltSolver({ kernels }), shift);
  }
  if (which === "smallest" && !("apply" in a)) {
    return invertBelow(pencil, [a, b], solver ?? cholesky, shift);
  }
  const factored = options.b && factorDefinite(b, solver ?? cholesky);
  return direct(pencil, factored, which === "largest" ? 1 : -1);
}

/** The Rayleigh quotient of x, which is normalised in place; nothing if it is infinite. */
function measure(x: Float64Array, { a, b, scale }: Pencil, normB: number) {
  const ax = new Float64Array(x.length);
  const bx = new Float64Array(x.length);
  a.apply(x, ax);
  b.apply(x, bx);
  const mass = dot(x, bx);
  if (!(mass > 1e-16 * normB * dot(x, x))) return [];
  const value = dot(x, ax) / mass;
  axpy(-value, bx, ax);
  const residual = norm(ax) / ((scale + Math.abs(value)) * normB * norm(x));
  scaleInto(1 / Math.sqrt(mass), x, x);
  return [{ value, residual, x }];
}

/** Some eigenpairs of A x = λ B x, for symmetric A and B, by restarted Lanczos. */
export function sparseEigen(
  a: SparseMatrix | LinearOperator,
  options: SparseEigenOptions = {},
): SparseEigen {
  checkArguments(a, options);
  const n = a.rows;
  const { count = 1, b = identityMatrix(n), tolerance = 1e-10 } = options;
  const { maxIterations = 5000 + 100 * count, kernels = defaultKernels() } = options;
  const start = options.start && "rows" in options.start ? options.start.values : options.start;
  if (start) countRightHandSides(start, n);
  const operators = { a: "apply" in a ? a : sparseOperator(a), b: sparseOperator(b) };
  const normB = estimateNorm(operators.b, "B");
  const pencil = { ...operators, scale: estimateNorm(operators.a, "A") / normB };

  const settings = { count, tolerance, maxIterations, start, kernels };
  const search = new EigenSearch(transform(a, b, pencil, options), settings);
  const finished = search.run();

  const pairs = search.locked
    .slice(0, count)
    .flatMap(({ vector }) => measure(vector, pencil, normB));
  const vectors = { rows: n, columns: pairs.length, values: new Float64Array(n * pairs.length) };
  for (const [j, { x }] of pairs.entries()) vectors.values.set(x, j * n);
  const residuals = Float64Array.from(pairs, (pair) => pair.residual);
  const accurate = finished && residuals.every((residual) => residual <= 100 * tolerance);
  const { iterations } = search;
  const failure = !finished && iterations >= maxIterations ? "iteration-limit" : "inaccurate";
  const values = Float64Array.from(pairs, (pair) => pair.value);
  return { status: accurate ? "converged" : failure, values, vectors, residuals, iterations };
}
