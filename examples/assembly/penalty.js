import { solvePenaltyBarrier } from "@loewner/penalty-barrier";

/** φ(t) = 2 / √(1 − t) − 2, between the logarithmic penalty and the reciprocal one. */
export const inverseRootPenalty = {
  name: "inverse-root",
  limit: 1,
  value: (t) => 2 / Math.sqrt(1 - t) - 2,
  slope: (t) => (1 - t) ** -1.5,
  curvature: (t) => 1.5 * (1 - t) ** -2.5,
};

export default (problem) => solvePenaltyBarrier(problem, { matrixPenalty: inverseRootPenalty });
