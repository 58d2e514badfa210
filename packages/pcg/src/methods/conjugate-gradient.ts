// Preconditioned conjugate gradients (Hestenes and Stiefel, 1952), with the trust region of
// Steihaug (1983).
import { InputError } from "@loewner/linalg/input";
import { axpby, axpy, dot, norm } from "@loewner/linalg/vectors";
import { type Cycle, checkPositive, Iteration } from "../iteration.ts";
import type { KrylovOperator, KrylovOptions, KrylovResult } from "../types.ts";

/** The options of `conjugateGradient`. */
export interface ConjugateGradientOptions extends KrylovOptions {
  /**
   * Keeps √(xᵀ M x) within this radius. A step across the boundary, or a direction of negative
   * curvature, ends on the boundary. Not with `start`.
   */
  readonly radius?: number;
}

/** The M-norms of the iterate and the direction, which follow from recurrences. */
class TrustRegion {
  private readonly radius: number;
  private xx = 0;
  private xp = 0;
  private pp = 0;

  constructor(radius: number) {
    this.radius = radius;
  }

  /** After p ← z + β p, where rz = rᵀ z. */
  turn(rz: number, beta: number): void {
    this.xp *= beta;
    this.pp = rz + beta * beta * this.pp;
  }

  /** After x ← x + α p. */
  move(alpha: number): void {
    this.xx += alpha * (2 * this.xp + alpha * this.pp);
    this.xp += alpha * this.pp;
  }

  stepToBoundary(): number {
    const room = Math.max(0, this.radius ** 2 - this.xx);
    return room / (this.xp + Math.sqrt(this.xp ** 2 + this.pp * room));
  }
}

/** Solves A x = b for a symmetric A and a positive definite M, or finds that A is not definite. */
export function conjugateGradient(
  a: KrylovOperator,
  b: ArrayLike<number>,
  options: ConjugateGradientOptions = {},
): KrylovResult {
  const { radius = Number.POSITIVE_INFINITY, preconditioner } = options;
  checkPositive("radius", radius);
  const region = Number.isFinite(radius) ? new TrustRegion(radius) : undefined;
  if (region && options.start) throw new InputError("`radius` cannot be used with `start`");
  const state = new Iteration(a, b, options, ["radius"]);
  const { x, r } = state;
  const [p, z, q] = [0, 1, 2].map((slot) => state.vector(slot));

  const cycle: Cycle = () => {
    // A second cycle would lose track of the norms.
    if (region && state.iterations > 0) return "stagnated";
    for (let previous = Number.POSITIVE_INFINITY; ; ) {
      state.precondition(r, z);
      const rz = dot(r, z);
      if (!(rz > 0 && Number.isFinite(rz))) return "breakdown";
      axpby(1, z, rz / previous, p);
      region?.turn(rz, rz / previous);
      previous = rz;

      state.multiply(p, q);
      const curvature = dot(p, q);
      if (!Number.isFinite(curvature)) return "breakdown";
      const alpha = rz / curvature;
      if (curvature > 0) preconditioner?.observe?.(p, q);
      if (curvature <= 0 || (region && alpha >= region.stepToBoundary())) {
        if (region) axpy(region.stepToBoundary(), p, x);
        state.iterations++;
        return curvature <= 0 ? "negative-curvature" : "boundary";
      }
      axpy(alpha, p, x);
      axpy(-alpha, q, r);
      region?.move(alpha);
      const outcome = state.advance(norm(r));
      if (outcome) return outcome;
    }
  };
  const result = state.run(cycle);
  preconditioner?.finish?.();
  return result.status === "negative-curvature" ? { ...result, direction: p.slice() } : result;
}
