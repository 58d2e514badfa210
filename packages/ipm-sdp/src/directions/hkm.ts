import type { Direction } from "./direction.ts";

/**
 * The direction of Helmberg, Rendl, Vanderbei and Wolkowicz (1996), Kojima, Shindoh and Hara (1997)
 * and Monteiro (1997): E(D) = sym(Y D S⁻¹) and C = sym(ΔY ΔS S⁻¹). It is the cheapest.
 */
export const hkm: Direction = {
  name: "hkm",
  selfAdjoint: true,
  linearise({ size, dual, inverse, pattern }) {
    const stepProduct = new Float64Array(size * size);
    const left = new Float64Array(size * size);
    return {
      factors: [dual, inverse],
      update() {},
      predict: (slackStep, dualStep) => pattern.multiply(dualStep, slackStep, stepProduct),
      apply(d, out, corrected, partial) {
        pattern.multiply(dual, d, left, corrected ? stepProduct : undefined);
        pattern.symmetricProduct(left, inverse, out, partial);
      },
    };
  },
};
