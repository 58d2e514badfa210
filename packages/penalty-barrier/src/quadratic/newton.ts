import { axpy, dot, norm } from "@loewner/linalg/vectors";
import { type Timings, timed } from "@loewner/newton/toolkit";
import { conjugateGradient, diagonalPreconditioner, krylovWorkspace } from "@loewner/pcg";
import type { QuadraticLagrangian } from "./lagrangian.ts";

/** Conjugate gradients stop at these shares of the gradient and of ‖Y − U‖, whichever is less. */
const GRADIENT_SHARE = 0.2;
const MOVE_SHARE = 0.07;
const FINEST = 0.01;
const MOST_PRODUCTS = 200;

/** Π′ is singular, so the Hessian is shifted by a multiple of the gradient's size, at least this. */
const LEAST_CAUTION = 3e-3;
const SUFFICIENT_DECREASE = 1e-4;
const BACKTRACK = 0.4;
const MOST_TRIALS = 20;
const NOISE = 1e-13;

/** Semismooth Newton steps by conjugate gradients, in variables for which each Fᵢ has norm 1. */
export class NewtonSteps {
  /** Products and projections so far. */
  products = 0;
  projections = 0;
  readonly #lagrangian: QuadraticLagrangian;
  readonly #norms: Float64Array;
  readonly #costSize: number;
  readonly #timings: Timings;
  readonly #workspace = krylovWorkspace();
  readonly #work: Float64Array;
  #caution = 1;

  constructor(
    lagrangian: QuadraticLagrangian,
    norms: Float64Array,
    costSize: number,
    timings: Timings,
  ) {
    this.#lagrangian = lagrangian;
    this.#norms = norms;
    this.#costSize = costSize;
    this.#timings = timings;
    this.#work = new Float64Array(norms.length);
  }

  gradientNorm(): number {
    return norm(this.#divided(this.#lagrangian.descent, this.#work));
  }

  /** Moves x, and leaves the Lagrangian evaluated there. `isExact` is false just after `recentre`. */
  take(x: Float64Array, isExact: boolean): void {
    const lagrangian = this.#lagrangian;
    const direction = timed(this.#timings, "conjugateGradients", () => this.#direction());
    const { value, σ, descent } = lagrangian;
    const slope = isExact ? dot(descent, direction) / σ : 0;
    const from = x.slice();
    let trials = 0;
    for (let length = 1; trials < MOST_TRIALS; trials++, length *= BACKTRACK) {
      x.set(from);
      axpy(length / σ, direction, x);
      timed(this.#timings, "projections", () => lagrangian.evaluate(x));
      this.projections++;
      const allowed = NOISE * Math.abs(value) - SUFFICIENT_DECREASE * length * slope;
      if (lagrangian.value - value <= allowed) break;
    }
    this.#caution = trials > 0 ? 4 * this.#caution : Math.max(LEAST_CAUTION, this.#caution / 2);
  }

  /** σ times the Newton step. */
  #direction(): Float64Array {
    const [lagrangian, norms, work] = [this.#lagrangian, this.#norms, this.#work];
    const b = this.#divided(lagrangian.descent, new Float64Array(norms.length));
    const size = norm(b);
    const shift = this.#caution * Math.min(1, size / this.#costSize);
    lagrangian.diagonal(work);
    for (let i = 0; i < work.length; i++) work[i] = work[i] / (norms[i] * norms[i]) + shift;
    const product = (v: Float64Array, out: Float64Array): void => {
      lagrangian.multiply(this.#divided(v, work), out);
      axpy(shift, v, this.#divided(out, out));
    };
    const wanted = size > 0 ? (MOVE_SHARE * lagrangian.move) / size : 1;
    const { x, iterations } = conjugateGradient(product, b, {
      preconditioner: diagonalPreconditioner(work),
      tolerance: Math.max(FINEST, Math.min(GRADIENT_SHARE, wanted)),
      maxIterations: MOST_PRODUCTS,
      workspace: this.#workspace,
      verify: false,
    });
    this.products += iterations;
    return this.#divided(x, x);
  }

  #divided(v: Float64Array, out: Float64Array): Float64Array {
    const norms = this.#norms;
    for (let i = 0; i < v.length; i++) out[i] = v[i] / norms[i];
    return out;
  }
}
