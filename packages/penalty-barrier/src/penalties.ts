/**
 * A penalty function φ for the constraint t ≤ 0: increasing, strictly convex and twice
 * differentiable for t below `limit`, with φ(0) = 0 and φ′(0) = 1.
 */
export interface ScalarPenalty {
  readonly name: string;
  /** Where φ grows without bound. Default ∞. */
  readonly limit?: number;
  value(t: number): number;
  /** φ′. */
  slope(t: number): number;
  /** φ″. */
  curvature(t: number): number;
}

/** A penalty function that is applied to each eigenvalue of a symmetric matrix. */
export type MatrixPenalty = ScalarPenalty;

/** Ben-Tal and Zibulevsky (1997): a parabola from t = −½ on, and a logarithm before it. */
export const quadraticLogarithmicPenalty: ScalarPenalty = {
  name: "quadratic-logarithmic",
  value: (t) => (t >= -0.5 ? t + (t * t) / 2 : -Math.log(-2 * t) / 4 - 3 / 8),
  slope: (t) => (t >= -0.5 ? 1 + t : -1 / (4 * t)),
  curvature: (t) => (t >= -0.5 ? 1 : 1 / (4 * t * t)),
};

/** 1 / (1 − t) − 1. Of a matrix it needs only an inverse, and no eigenvalues. */
export const reciprocalPenalty: MatrixPenalty = {
  name: "reciprocal",
  limit: 1,
  value: (t) => t / (1 - t),
  slope: (t) => 1 / (1 - t) ** 2,
  curvature: (t) => 2 / (1 - t) ** 3,
};

/** −log(1 − t): the modified barrier of Polyak (1992). */
export const logarithmicPenalty: MatrixPenalty = {
  name: "logarithmic",
  limit: 1,
  value: (t) => -Math.log1p(-t),
  slope: (t) => 1 / (1 - t),
  curvature: (t) => 1 / (1 - t) ** 2,
};
