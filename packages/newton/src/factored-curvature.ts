import {
  choleskySolver,
  type Kernels,
  type LinearSolver,
  type LinearSystem,
  ldltSolver,
} from "@loewner/linalg";
import { dot } from "@loewner/linalg/vectors";
import type { Preconditioner } from "@loewner/pcg";
import {
  type AssembledHessian,
  type CachedCurvature,
  type Hessian,
  type Timings,
  timed,
} from "./hessian.ts";
import { readDiagonal } from "./symmetric-sum.ts";

export interface FactorOptions {
  /** Default: Cholesky, or LDLᵀ for a bordered matrix. */
  readonly solver?: LinearSolver;
  readonly kernels?: Kernels;
  readonly timings: Timings;
}

/** The shares of its diagonal that are added in turn to a convex Hessian that fails to factor. */
const REGULARISATIONS = [0, 1e-15, 1e-14, 1e-13, 1e-12, 1e-10, 1e-8, 1e-6];

/** Whether a solver takes indefinite matrices and counts their negative eigenvalues. */
function reportsInertia(solver: LinearSolver): boolean {
  const saddle = { rows: 2, columns: 2, values: Float64Array.of(1, 0, 0, -1) };
  return solver.analyse({ rows: 2, columns: 2 }).factor(saddle).inertia?.negative === 1;
}

/** Newton systems solved by a `LinearSolver`, with positive definiteness read from the inertia. */
export class FactoredCurvature implements CachedCurvature {
  readonly #hessian: Hessian;
  readonly #options: FactorOptions;
  readonly #allowBorder: boolean;
  #system: LinearSystem | undefined;
  #assembled: AssembledHessian | undefined;
  /** The shift of the current Hessian's factor; NaN if it has none. */
  #factoredShift = Number.NaN;
  #usable = false;
  #regularisation = 0;
  #work = new Float64Array(0);

  constructor(hessian: Hessian, options: FactorOptions) {
    this.#hessian = hessian;
    this.#options = options;
    this.#allowBorder = !options.solver || reportsInertia(options.solver);
  }

  invalidate(): void {
    this.#assembled = undefined;
    this.#factoredShift = Number.NaN;
  }

  /** Whether the current Hessian has been assembled, so that factoring it is the cheaper way. */
  get isCurrent(): boolean {
    return this.#assembled !== undefined;
  }

  multiply(v: Float64Array, out: Float64Array): void {
    this.#hessian.multiply(v, out);
  }

  solve(shift: number, b: Float64Array, out: Float64Array): boolean {
    if (shift !== this.#factoredShift) this.#factor(shift);
    if (!(this.#usable && this.#substitute(b, out))) return false;
    const energy = dot(b, out);
    return energy >= 0 && Number.isFinite(energy);
  }

  /** The last factor that succeeded, which may be of an earlier Hessian. */
  preconditioner(): Preconditioner | undefined {
    return this.#usable ? { apply: (r, z) => this.#substitute(r, z) } : undefined;
  }

  #substitute(b: Float64Array, out: Float64Array): boolean {
    const work = this.#work;
    work.fill(0, b.length).set(b);
    const solved = this.#system?.solve(work) === true;
    out.set(work.subarray(0, b.length));
    return solved;
  }

  #factor(shift: number): void {
    const { solver, kernels, timings } = this.#options;
    const { size, convex } = this.#hessian;
    this.#assembled ??= timed(timings, "hessian", () => this.#hessian.assemble(this.#allowBorder));
    const { matrix, negative } = this.#assembled;
    if (!this.#system) {
      const automatic = matrix.rows > size ? ldltSolver : choleskySolver;
      this.#system = (solver ?? automatic({ kernels })).analyse(matrix);
      this.#work = new Float64Array(matrix.rows);
    }
    const system = this.#system;
    const shifts = this.#work;
    const attempt = (share: number): boolean => {
      readDiagonal(matrix, shifts);
      for (let i = 0; i < size; i++) shifts[i] = shift + share * Math.abs(shifts[i]);
      const { status, inertia } = system.factor(matrix, shifts.fill(0, size));
      return status === "factored" && (!inertia || inertia.negative === negative);
    };
    const levels = convex ? REGULARISATIONS.length : 1;
    let level = Math.max(0, Math.floor(this.#regularisation - 0.5));
    timed(timings, "factorisation", () => {
      while (level < levels && !attempt(REGULARISATIONS[level])) level++;
    });
    this.#usable = level < levels;
    this.#regularisation = this.#usable ? level : 0;
    this.#factoredShift = shift;
  }
}
