// The quasi-minimal residual method for symmetric systems (Freund and Nachtigal, 1994): the
// recurrences of conjugate gradients, with their iterates smoothed.
import { axpby, axpy, dot, norm } from "@loewner/linalg/vectors";
import { type Cycle, Iteration } from "../iteration.ts";
import type { KrylovOperator, KrylovOptions, KrylovResult } from "../types.ts";

const cycle: Cycle = (state) => {
  const { x, r } = state;
  const [rough, z, p, q, step, stepProduct] = [0, 1, 2, 3, 4, 5].map((slot) => state.vector(slot));
  rough.set(r);
  for (let tau = norm(r), theta = 0, previous = Number.POSITIVE_INFINITY; ; ) {
    state.precondition(rough, z);
    const rho = dot(rough, z);
    axpby(1, z, rho / previous, p);
    previous = rho;
    state.multiply(p, q);
    const alpha = rho / dot(p, q);
    if (alpha === 0 || !Number.isFinite(alpha)) return "breakdown";
    axpy(-alpha, q, rough);

    const oldTheta = theta;
    theta = norm(rough) / tau;
    const cosine = 1 / Math.hypot(1, theta);
    tau *= theta * cosine;
    const memory = (cosine * oldTheta) ** 2;
    axpby(cosine * cosine * alpha, p, memory, step);
    axpby(cosine * cosine * alpha, q, memory, stepProduct);
    axpy(1, step, x);
    axpy(-1, stepProduct, r);
    const outcome = state.advance(Math.min(norm(r), tau * Math.sqrt(state.iterations + 2)));
    if (outcome) return outcome;
  }
};

/** Solves A x = b for a symmetric A and a symmetric M, either of which may be indefinite. */
export function qmr(
  a: KrylovOperator,
  b: ArrayLike<number>,
  options: KrylovOptions = {},
): KrylovResult {
  return new Iteration(a, b, options).run(cycle);
}
