import { axpy } from "@loewner/linalg/vectors";
import { mirrorLower } from "@loewner/schur";
import { Balance } from "./balance.ts";
import type { Direction } from "./direction.ts";
import { lyapunovWeight } from "./squares.ts";

/**
 * The direction of Nesterov and Todd (1998): E(D) = W D W, where W S W = Y. The corrector is that
 * of Todd, Toh and Tütüncü (1998).
 */
export const nt: Direction = {
  name: "nt",
  selfAdjoint: true,
  linearise(block) {
    const { size: n, pattern, kernels } = block;
    const balance = new Balance(block);
    const { squares, g, λ } = balance;
    const [w, left, correction] = [squares.create(), squares.create(), squares.create()];
    return {
      factors: [w, w],
      update() {
        balance.update();
        kernels.syrk(false, n, n, 1, g, n, 0, w, n);
        mirrorLower(n, w);
      },
      predict(slackStep, dualStep) {
        balance.stepProduct(slackStep, dualStep, correction);
        squares.weigh(correction, λ, lyapunovWeight);
        squares.fromBasis(g, correction, correction);
      },
      apply(d, out, corrected, partial) {
        pattern.multiply(w, d, left);
        pattern.symmetricProduct(left, w, out, partial);
        if (corrected) axpy(1, correction, out);
      },
    };
  },
};
