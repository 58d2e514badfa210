import {
  checkSamePattern,
  checkSymmetricPattern,
  defaultKernels,
  type Kernels,
  type LinearSolver,
  type LinearSystem,
  type SymmetricMatrix,
  type SymmetricPattern,
  sparseMultiply,
} from "@loewner/linalg";
import { InputError, rejectUnknownKeys } from "@loewner/linalg/input";
import { checkPositive } from "./iteration.ts";
import { isFiniteArray, lowerTriangle } from "./lower-triangle.ts";
import { conjugateGradient } from "./methods/conjugate-gradient.ts";
import type { Product } from "./operator.ts";
import { diagonalPreconditioner } from "./preconditioners/diagonal.ts";
import type { KrylovMethod, KrylovResult, Preconditioner } from "./types.ts";
import { krylovWorkspace } from "./workspace.ts";

/** The options of `krylovSolver`. */
export interface KrylovSolverOptions {
  /** Default `conjugateGradient`. */
  readonly method?: KrylovMethod;
  /** Called once if what it gives has `update`, else at each `factor`. Default: the diagonal. */
  readonly preconditioner?: (matrix: SymmetricMatrix) => Preconditioner;
  readonly tolerance?: number;
  readonly maxIterations?: number;
  /** For products with a dense matrix. */
  readonly kernels?: Kernels;
}

/** The systems of one pattern, solved by a Krylov method. */
export interface KrylovSystem extends LinearSystem {
  /** The iterations of all solves so far. */
  readonly iterations: number;
  /** How the latest right-hand side ended. */
  readonly last: KrylovResult | undefined;
}

/** A copy of the matrix, so that it can be shifted and the caller's may change. */
interface Copy {
  readonly matrix: SymmetricMatrix;
  readonly multiply: Product;
  load(matrix: SymmetricMatrix): void;
  diagonalAt(j: number): number;
}

function createCopy(pattern: SymmetricPattern, kernels: Kernels | undefined): Copy {
  if ("columnStart" in pattern) {
    const matrix = lowerTriangle(pattern);
    const multiply: Product = (x, y) => sparseMultiply(matrix, x, y);
    return { matrix, multiply, load: matrix.load, diagonalAt: (j) => matrix.columnStart[j] };
  }
  const n = pattern.rows;
  const values = new Float64Array(n * n);
  const dense = kernels ?? defaultKernels();
  return {
    matrix: { rows: n, columns: n, values },
    multiply: (x, y) => dense.symv(n, values, n, x, y),
    load(matrix) {
      checkSamePattern(pattern, matrix);
      for (let j = 0; j < n; j++)
        values.set(matrix.values.subarray(j * n + j, (j + 1) * n), j * n + j);
    },
    diagonalAt: (j) => j * n + j,
  };
}

function analyse(pattern: SymmetricPattern, options: KrylovSolverOptions): KrylovSystem {
  checkSymmetricPattern(pattern);
  const { method = conjugateGradient, tolerance, maxIterations } = options;
  const order = pattern.rows;
  const entries = "columnStart" in pattern ? pattern.columnStart[order] : order * order;
  const workspace = krylovWorkspace();
  let copy: Copy | undefined;
  let preconditioner: Preconditioner | undefined;
  let ready = false;

  const system = {
    order,
    flops: entries,
    bytes: 12 * entries + 64 * order,
    iterations: 0,
    last: undefined as KrylovResult | undefined,
    factor(matrix: SymmetricMatrix, shift: number | Float64Array = 0) {
      if (typeof shift !== "number" && shift.length !== order) {
        throw new InputError(`the shift has ${shift.length} entries, but the order is ${order}`);
      }
      ready = false;
      copy ??= createCopy(pattern, options.kernels);
      copy.load(matrix);
      const { values } = copy.matrix;
      let positive = true;
      for (let j = 0; j < order; j++) {
        values[copy.diagonalAt(j)] += typeof shift === "number" ? shift : shift[j];
        positive &&= values[copy.diagonalAt(j)] > 0;
      }
      if (!isFiniteArray(values)) return { status: "not-finite" } as const;
      if (method === conjugateGradient && !positive) ready = false;
      else if (preconditioner?.update) ready = preconditioner.update(copy.matrix);
      else {
        preconditioner = (options.preconditioner ?? diagonalPreconditioner)(copy.matrix);
        ready = true;
      }
      return { status: ready ? "factored" : "not-positive-definite" } as const;
    },
    solve(b: Float64Array) {
      if (!ready || !copy) throw new InputError("`solve` needs a successful `factor` before it");
      if (b.length > 0 && b.length % order !== 0) {
        throw new InputError(
          `the right-hand side has ${b.length} entries, not a multiple of ${order}`,
        );
      }
      if (!isFiniteArray(b)) return false;
      let converged = true;
      for (let at = 0; at < b.length; at += order) {
        const column = b.subarray(at, at + order);
        const settings = { tolerance, maxIterations, preconditioner, workspace };
        system.last = method(copy.multiply, column, settings);
        column.set(system.last.x);
        system.iterations += system.last.iterations;
        converged &&= system.last.status === "converged";
      }
      return converged;
    },
  };
  return system;
}

/** A Krylov method as a `LinearSolver`. `factor` only prepares the preconditioner. */
export function krylovSolver(options: KrylovSolverOptions = {}): LinearSolver<KrylovSystem> {
  rejectUnknownKeys(options, ["method", "preconditioner", "tolerance", "maxIterations", "kernels"]);
  checkPositive("tolerance", options.tolerance, true);
  checkPositive("maxIterations", options.maxIterations, true);
  return { name: "krylov", analyse: (pattern) => analyse(pattern, options) };
}
