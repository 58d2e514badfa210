// MINRES (Paige and Saunders, 1975): Lanczos vectors v, with z = M⁻¹ v, and a QR factorisation of
// their tridiagonal matrix by plane rotations.
import { axpby, axpy, dot, norm, scaleInto } from "@loewner/linalg/vectors";
import { type Cycle, Iteration } from "../iteration.ts";
import type { KrylovOperator, KrylovOptions, KrylovResult } from "../types.ts";

const cycle: Cycle = (state) => {
  const { x, r } = state;
  let [v, oldV, d, oldD] = [0, 1, 2, 3].map((slot) => state.vector(slot));
  const [z, product] = [4, 5].map((slot) => state.vector(slot));
  /** Scales a vector, and z with it, to vᵀ z = 1. NaN if M is not positive definite. */
  const normalise = (vector: Float64Array) => {
    state.precondition(vector, z);
    const length = Math.sqrt(dot(vector, z));
    for (const part of [vector, z]) scaleInto(length > 0 ? 1 / length : 0, part, part);
    return length;
  };
  v.set(r);
  let phi = normalise(v);
  if (!(phi > 0)) return "breakdown";

  let [beta, cosine, sine, oldCosine, oldSine, size] = [0, 1, 0, 1, 0, 0];
  for (;;) {
    state.multiply(z, product);
    axpby(1, product, -beta, oldV);
    const alpha = dot(z, oldV);
    axpy(-alpha, v, oldV);
    [v, oldV] = [oldV, v];

    const delta = cosine * oldCosine * beta + sine * alpha;
    const diagonal = cosine * alpha - sine * oldCosine * beta;
    axpby(1, z, -oldSine * beta, oldD);
    axpy(-delta, d, oldD);
    [d, oldD] = [oldD, d];

    beta = normalise(v);
    const gamma = Math.hypot(diagonal, beta);
    size = Math.max(size, Math.abs(alpha), beta);
    if (!(gamma > 1e-15 * size)) return "breakdown";
    [oldCosine, oldSine, cosine, sine] = [cosine, sine, diagonal / gamma, beta / gamma];
    scaleInto(1 / gamma, d, d);
    axpy(cosine * phi, d, x);
    phi *= -sine;
    axpby(cosine * phi, v, sine * sine, r);
    const outcome = state.advance(norm(r));
    if (outcome) return outcome;
  }
};

/** Solves A x = b for a symmetric A, which may be indefinite, and a positive definite M. */
export function minres(
  a: KrylovOperator,
  b: ArrayLike<number>,
  options: KrylovOptions = {},
): KrylovResult {
  return new Iteration(a, b, options).run(cycle);
}
