/** Newton systems solved by conjugate gradients, after Kočvara and Stingl (2007). */

import {
  type Kernels,
  type SparseMatrix,
  type SymmetricMatrix,
  sparseMultiply,
} from "@loewner/linalg";
import { axpy, dot } from "@loewner/linalg/vectors";
import {
  conjugateGradient,
  type KrylovResult,
  krylovWorkspace,
  type Preconditioner,
} from "@loewner/pcg";
import type { FactoredCurvature } from "./factored-curvature.ts";
import { type CachedCurvature, type Hessian, type Timings, timed } from "./hessian.ts";

/** A preconditioner for the whole run, or a way to make one from each Hessian. */
export type PreconditionerChoice = Preconditioner | ((matrix: SymmetricMatrix) => Preconditioner);

export interface IterativeOptions {
  /** Assemble the Hessian, for the products and the preconditioner. Else that sees the diagonal. */
  readonly explicit: boolean;
  readonly preconditioner: PreconditionerChoice | undefined;
  /** In place of `preconditioner`: one for the current Hessian, made from what else is known of it. */
  readonly structured?: () => Preconditioner;
  /** The relative residual at which the next direction is good enough. */
  tolerance(): number;
  readonly kernels: Kernels;
  readonly timings: Timings;
}

/** With an earlier factor as the preconditioner, accuracy is cheap. */
const REFINED = 1e-3;

function diagonalMatrix(n: number): SparseMatrix {
  const columnStart = Int32Array.from({ length: n + 1 }, (_, j) => j);
  const shape = { rows: n, columns: n, symmetric: true };
  return { ...shape, columnStart, rowIndex: columnStart.slice(0, n), values: new Float64Array(n) };
}

/** Newton systems solved roughly, by preconditioned conjugate gradients. */
export class IterativeCurvature implements CachedCurvature {
  /** Conjugate gradient iterations so far. */
  iterations = 0;
  readonly #hessian: Hessian;
  readonly #options: IterativeOptions;
  readonly #workspace = krylovWorkspace();
  readonly #diagonal: SparseMatrix;
  #matrix: SymmetricMatrix | undefined;
  #preconditioner: Preconditioner | undefined;

  constructor(hessian: Hessian, options: IterativeOptions) {
    this.#hessian = hessian;
    this.#options = options;
    this.#diagonal = diagonalMatrix(hessian.size);
  }

  /** Whether its preconditioner is better than the factor of an earlier Hessian. */
  get isStructured(): boolean {
    return this.#options.structured !== undefined;
  }

  invalidate(): void {
    this.#matrix = undefined;
    this.#preconditioner = undefined;
  }

  multiply(v: Float64Array, out: Float64Array): void {
    const matrix = this.#options.explicit && this.#currentMatrix();
    if (!matrix) this.#hessian.multiply(v, out);
    else if ("rowIndex" in matrix) sparseMultiply(matrix, v, out);
    else this.#options.kernels.symv(matrix.rows, matrix.values, matrix.rows, v, out);
  }

  preconditioner(): Preconditioner | undefined {
    const { preconditioner: choice, structured, timings } = this.#options;
    if (structured) this.#preconditioner ??= timed(timings, "hessian", structured);
    if (!choice || this.#preconditioner) return this.#preconditioner;
    if (typeof choice === "function") this.#preconditioner = choice(this.#currentMatrix());
    else if (choice.update?.(this.#currentMatrix()) !== false) this.#preconditioner = choice;
    return this.#preconditioner;
  }

  solve(shift: number, b: Float64Array, out: Float64Array): boolean {
    const maxIterations = Math.min(1000, 20 + 5 * b.length);
    const { status } = this.run(shift, b, out, { maxIterations });
    const gain = dot(b, out);
    if (status === "negative-curvature" && !(this.#hessian.convex && gain > 0)) return false;
    return status === "converged" || gain > 0;
  }

  /** With `factor`, that is the preconditioner. */
  run(
    shift: number,
    b: Float64Array,
    out: Float64Array,
    { maxIterations, factor }: { maxIterations: number; factor?: Preconditioner },
  ): KrylovResult {
    const preconditioner = factor ?? this.preconditioner();
    const product = (v: Float64Array, image: Float64Array) => {
      this.multiply(v, image);
      if (shift > 0) axpy(shift, v, image);
    };
    const tolerance = factor
      ? Math.min(REFINED, this.#options.tolerance())
      : this.#options.tolerance();
    const workspace = this.#workspace;
    const options = { preconditioner, tolerance, maxIterations, out, workspace, verify: false };
    const result = timed(this.#options.timings, "conjugateGradients", () =>
      conjugateGradient(product, b, options),
    );
    this.iterations += result.iterations;
    return result;
  }

  #currentMatrix(): SymmetricMatrix {
    this.#matrix ??= timed(this.#options.timings, "hessian", () => {
      if (this.#options.explicit) return this.#hessian.assemble(false).matrix;
      this.#hessian.diagonal(this.#diagonal.values);
      return this.#diagonal;
    });
    return this.#matrix;
  }
}

/**
 * Conjugate gradients while they cost less than a factorisation. When they stall, the Hessian is
 * factored, and that factor preconditions the systems that follow.
 */
export class HybridCurvature implements CachedCurvature {
  readonly #iterative: IterativeCurvature;
  readonly #factored: FactoredCurvature;
  readonly #budget: number;
  /** How many Hessians to factor before conjugate gradients are tried again. */
  #pause = 0;
  #nextPause = 0;

  /** `budget` is the number of iterations that cost as much as one factorisation. */
  constructor(iterative: IterativeCurvature, factored: FactoredCurvature, budget: number) {
    this.#iterative = iterative;
    this.#factored = factored;
    this.#budget = Math.ceil(budget);
  }

  invalidate(): void {
    this.#iterative.invalidate();
    this.#factored.invalidate();
  }

  multiply(v: Float64Array, out: Float64Array): void {
    this.#iterative.multiply(v, out);
  }

  preconditioner(): Preconditioner | undefined {
    return this.#factored.preconditioner() ?? this.#iterative.preconditioner();
  }

  solve(shift: number, b: Float64Array, out: Float64Array): boolean {
    if (this.#factored.isCurrent || this.#pause-- > 0) return this.#factored.solve(shift, b, out);
    const factor = this.#iterative.isStructured ? undefined : this.#factored.preconditioner();
    const limits = { maxIterations: this.#budget, factor };
    const { status, iterations } = this.#iterative.run(shift, b, out, limits);
    if (status === "converged") {
      this.#nextPause = 0;
      this.#pause = iterations > this.#budget / 2 ? 1 : 0;
      return true;
    }
    this.#pause = this.#nextPause;
    this.#nextPause = 2 * this.#nextPause + 1;
    return this.#factored.solve(shift, b, out);
  }
}
