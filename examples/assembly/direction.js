import { solveIpm } from "@loewner/ipm-sdp";

/** HKM, with the share θ of Y replaced by μ S⁻¹, its value on the central path. */
export const blendedDirection = (θ) => ({
  name: "blended",
  selfAdjoint: true,
  linearise({ size, slack, dual, inverse, pattern }) {
    const [u, stepProduct, left] = [0, 1, 2].map(() => new Float64Array(size * size));
    return {
      factors: [u, inverse],
      update() {
        const μ = slack.reduce((sum, s, k) => sum + s * dual[k], 0) / size;
        for (let k = 0; k < u.length; k++) u[k] = (1 - θ) * dual[k] + θ * μ * inverse[k];
      },
      predict: (slackStep, dualStep) => pattern.multiply(dualStep, slackStep, stepProduct),
      apply(d, out, corrected, partial) {
        pattern.multiply(u, d, left, corrected ? stepProduct : undefined);
        pattern.symmetricProduct(left, inverse, out, partial);
      },
    };
  },
});

export default (problem) => solveIpm(problem, { direction: blendedDirection(0.1) });
