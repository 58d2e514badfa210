// The Riemannian trust-region method (Absil, Baker and Gallivan, 2007), with truncated conjugate
// gradients (Steihaug, 1983) in the norm of the preconditioner.
import type { Lagrangian } from "./lagrangian.ts";
import type { Tall } from "./space.ts";

/** The share of the residual that conjugate gradients leave, for a step and for its correction. */
const FORCING = 0.1;
const CORRECTION_FORCING = 0.03;
const MOST_PRODUCTS = 1000;
/** A step of fewer products than this costs no more to repeat than to correct. */
const WORTH_CORRECTING = 8;
const PRODUCTS_BETWEEN_PAUSES = 50;

interface Step {
  readonly products: number;
  /** The decrease that the quadratic model predicts. */
  readonly decrease: number;
  readonly length: number;
  readonly onBoundary: boolean;
}

type Pausing<T> = Generator<undefined, T, unknown>;

export class TrustRegion {
  readonly #f: Lagrangian;
  readonly #vectors: readonly Tall[];
  readonly #previous: Tall;
  #radius = 0;

  constructor(f: Lagrangian) {
    this.#f = f;
    this.#vectors = Array.from({ length: 4 }, () => f.space.tall());
    this.#previous = f.space.tall();
    this.reopen();
  }

  /** Forgets a radius that has shrunk, for a function or a point that has changed. */
  reopen(): void {
    const { curvature, space } = this.#f;
    const groups = space.model.groupStart.length - 1;
    this.#radius = Math.max(this.#radius, Math.sqrt(curvature * groups) / 8);
  }

  /** Takes one step, or shrinks the radius. Returns the number of products that the step took. */
  *step(): Pausing<number> {
    const f = this.#f;
    const { space, manifold, value } = f;
    space.copy(manifold.point, this.#previous);
    const step = yield* this.#solve(this.#radius, FORCING, MOST_PRODUCTS);
    const rounding = 1e3 * Number.EPSILON * (Math.abs(value) + f.curvature);
    const agreement = () => (value - f.value + rounding) / (step.decrease + rounding);
    let ratio = this.#move() ? agreement() : Number.NaN;
    if (ratio < 0.75 && step.products > WORTH_CORRECTING) {
      // The valleys are long and curved. A few products bring a straight step back to the floor.
      yield* this.#solve(step.length / 2, CORRECTION_FORCING, step.products / 2);
      ratio = this.#move() ? agreement() : Number.NaN;
    }
    if (!(ratio >= 0.25)) this.#radius = (step.length || this.#radius) / 3;
    else if (ratio > 0.75 && step.onBoundary) this.#radius *= 2;
    if (!(ratio > 0.1)) {
      space.copy(this.#previous, manifold.point);
      manifold.retract();
      f.evaluate();
    }
    return step.products;
  }

  #move(): boolean {
    const { space, manifold } = this.#f;
    space.run.update(1, this.#vectors[0], 1, manifold.point);
    if (!manifold.retract()) return false;
    this.#f.evaluate();
    return true;
  }

  /** Leaves the step in the first of the vectors. */
  *#solve(radius: number, forcing: number, mostProducts: number): Pausing<Step> {
    const f = this.#f;
    const { space } = f;
    const { inner, update } = space.run;
    const [s, residual, direction, work] = this.#vectors;
    space.view(s).fill(0);
    space.copy(f.gradient, residual);
    f.precondition(residual, direction);
    let rz = inner(residual, direction);
    const enough = forcing ** 2 * rz;
    // The products of s and of the direction d, which is stored with the opposite sign.
    let [ss, sd, dd] = [0, 0, rz];
    let [products, decrease, onBoundary] = [0, 0, false];
    while (rz > enough && products < mostProducts) {
      f.multiply(direction, work);
      const curvature = inner(direction, work);
      let alpha = rz / curvature;
      onBoundary = !(curvature > 0 && ss + alpha * (2 * sd + alpha * dd) < radius ** 2);
      if (onBoundary) alpha = (Math.sqrt(sd ** 2 + dd * (radius ** 2 - ss)) - sd) / dd;
      decrease += alpha * (rz - (alpha * curvature) / 2);
      ss += alpha * (2 * sd + alpha * dd);
      update(-alpha, direction, 1, s);
      if (++products % PRODUCTS_BETWEEN_PAUSES === 0) yield;
      if (onBoundary) break;
      update(-alpha, work, 1, residual);
      f.precondition(residual, work);
      const beta = inner(residual, work) / rz;
      rz *= beta;
      update(1, work, beta, direction);
      sd = beta * (sd + alpha * dd);
      dd = rz + beta ** 2 * dd;
    }
    return { products, decrease, length: Math.sqrt(ss), onBoundary };
  }
}
