/** What an analysis tells the optimiser. */

/**
 * A quantity that is the largest eigenvalue of a small symmetric matrix. Most have order 1. Unlike
 * the eigenvalue, the matrix stays smooth where eigenvalues meet.
 */
export interface Response {
  readonly order: number;
  /** The largest eigenvalue. */
  readonly value: number;
  /** Packed. */
  readonly matrix: Float64Array;
  /** For each packed entry, its derivative by each density. */
  readonly gradients: readonly Float64Array[];
  /** A packed matrix of which any multiple may be added; `matrix` has the best one already. */
  readonly freeShift?: Float64Array;
  /** Linear in the densities. */
  readonly linear?: boolean;
}

/** A response that must be at most `bound`, which is positive. */
export interface Limit {
  readonly response: Response;
  readonly bound: number;
  /** It must also reach the bound. For a response of order 1. */
  readonly exact?: boolean;
}

/** The largest of `objective` is minimised. The orders are the same at every design. */
export interface Responses {
  readonly objective: readonly Response[];
  readonly limits: readonly Limit[];
}

export const scalarResponse = (value: number, gradient: Float64Array): Response => ({
  order: 1,
  value,
  matrix: Float64Array.of(value),
  gradients: [gradient],
});

/** Σ weight · response, for responses of order 1. */
export function weightedSum(responses: readonly Response[], weights: readonly number[]): Response {
  const gradient = new Float64Array(responses[0].gradients[0].length);
  responses.forEach(({ gradients: [own] }, l) => {
    for (let e = 0; e < own.length; e++) gradient[e] += weights[l] * own[e];
  });
  return scalarResponse(
    responses.reduce((sum, { value }, l) => sum + weights[l] * value, 0),
    gradient,
  );
}
