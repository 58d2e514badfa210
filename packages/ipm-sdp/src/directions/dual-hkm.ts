import { axpy } from "@loewner/linalg/vectors";
import { Balance } from "./balance.ts";
import type { Direction } from "./direction.ts";

const inverseMean = (row: number, column: number): number =>
  (2 * row * column) / (row * row + column * column);

/**
 * HKM with the roles of S and Y exchanged: ΔS + sym((S ΔY + ΔS ΔY) Y⁻¹) = μ Y⁻¹ − S. Solving this
 * for ΔY is a Lyapunov equation, diagonal in the balanced basis, so each column of the Schur
 * complement costs four matrix products.
 */
export const dualHkm: Direction = {
  name: "dual-hkm",
  selfAdjoint: true,
  linearise(block) {
    const balance = new Balance(block);
    const { squares, g, λ } = balance;
    const correction = squares.create();
    return {
      update: () => balance.update(),
      predict(slackStep, dualStep) {
        balance.stepProduct(slackStep, dualStep, correction);
        squares.weigh(correction, λ, (_, column) => 1 / column);
      },
      apply(d, out, corrected) {
        squares.toBasis(g, d, out);
        if (corrected) axpy(1, correction, out);
        squares.weigh(out, λ, inverseMean);
        squares.fromBasis(g, out, out);
      },
    };
  },
};
