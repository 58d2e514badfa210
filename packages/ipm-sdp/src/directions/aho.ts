import { axpy } from "@loewner/linalg/vectors";
import type { Direction } from "./direction.ts";
import { lyapunovWeight, Squares } from "./squares.ts";

/**
 * The direction of Alizadeh, Haeberly and Overton (1998), from sym(S Y) = μ I: E(D) solves
 * S E + E S = Y D + D Y, which is diagonal in the eigenvectors of S. It is the most accurate near a
 * solution and the dearest: five matrix products for each column of an unsymmetric Schur complement.
 */
export const aho: Direction = {
  name: "aho",
  selfAdjoint: false,
  linearise({ size: n, slack, dual, kernels }) {
    const squares = new Squares(n, kernels);
    const [q, stepProduct] = [squares.create(), squares.create()];
    const σ = new Float64Array(n);
    return {
      update() {
        q.set(slack);
        kernels.symmetricEigen(n, q, n, σ, true);
        for (let i = 0; i < n; i++) σ[i] = Math.max(σ[i], Number.EPSILON * σ[n - 1]);
      },
      predict: (slackStep, dualStep) => squares.multiply(dualStep, slackStep, stepProduct),
      apply(d, out, corrected) {
        squares.multiply(dual, d, out);
        if (corrected) axpy(1, stepProduct, out);
        squares.toBasis(q, out, out);
        squares.weigh(out, σ, lyapunovWeight);
        squares.fromBasis(q, out, out);
      },
    };
  },
};
