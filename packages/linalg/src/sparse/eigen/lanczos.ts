// One extreme eigenvalue of a symmetric operator, by the method of Lanczos (1950) with full
// reorthogonalisation.
import { InputError, rejectUnknownKeys } from "../../input.ts";
import type { LinearOperator } from "../../matrix.ts";
import { axpy, dot, fillRandom, norm, scaleInto } from "../vectors.ts";

/** When an estimate is good enough. */
export interface LanczosOptions {
  /** Stop once `error` is at most tolerance × max(|value|, scale). Default 1e-3. */
  readonly tolerance?: number;
  /** The size below which an absolute error will do. Default 0. */
  readonly scale?: number;
}

/** An estimate of one extreme eigenvalue. */
export interface LanczosResult {
  /** A Ritz value, so never beyond the true extreme. NaN if a product was not finite. */
  readonly value: number;
  /** The norm of its residual: some eigenvalue lies within this distance. */
  readonly error: number;
  readonly steps: number;
  readonly converged: boolean;
}

/** Reusable for any number of operators of one order. */
export interface Lanczos {
  smallest(operator: LinearOperator, options?: LanczosOptions): LanczosResult;
  largest(operator: LinearOperator, options?: LanczosOptions): LanczosResult;
}

/** A lone eigenvalue beside a large cluster takes a few steps to show in the residual. */
const MIN_STEPS = 5;

/** The tridiagonal matrix of the recurrence. */
class Tridiagonal {
  readonly alpha: Float64Array;
  readonly beta: Float64Array;
  private readonly pivots: Float64Array;

  constructor(capacity: number) {
    this.alpha = new Float64Array(capacity);
    this.beta = new Float64Array(capacity);
    this.pivots = new Float64Array(capacity);
  }

  /** The least eigenvalue of the leading k rows, and the last entry of its unit eigenvector. */
  least(k: number): { value: number; last: number } {
    const { alpha, beta, pivots } = this;
    let radius = 0;
    for (let i = 0; i < k; i++) radius = Math.max(radius, Math.abs(alpha[i]) + 2 * beta[i]);
    let [low, high] = [-2 * radius, alpha[0]];
    for (let halving = 0; halving < 56; halving++) {
      const middle = (low + high) / 2;
      if (this.isDefinite(k, middle)) low = middle;
      else high = middle;
    }
    // One step of inverse iteration on e₁, whose factors are stable from the bottom up.
    this.isDefinite(k, low);
    let entry = 1;
    let square = 1;
    for (let i = 1; i < k; i++) {
      entry *= beta[i - 1] / pivots[i];
      square += entry * entry;
    }
    return { value: high, last: entry / Math.sqrt(square) };
  }

  private isDefinite(k: number, shift: number): boolean {
    const { alpha, beta, pivots } = this;
    for (let i = k - 1; i >= 0; i--) {
      pivots[i] = alpha[i] - shift - (i + 1 < k ? beta[i] * (beta[i] / pivots[i + 1]) : 0);
      if (!(pivots[i] > 0)) return false;
    }
    return true;
  }
}

/** A workspace for estimates of the extreme eigenvalues of symmetric operators of one order. */
export function lanczos(order: number, maxSteps = 60): Lanczos {
  if (![order, maxSteps].every((count) => Number.isInteger(count) && count >= 1)) {
    throw new InputError(`order and maxSteps must be positive integers, not ${order}, ${maxSteps}`);
  }
  const limit = Math.min(order, maxSteps);
  const t = new Tridiagonal(limit);
  const basis = [new Float64Array(order)];
  fillRandom(basis[0], 1);
  scaleInto(1 / norm(basis[0]), basis[0], basis[0]);

  function extreme(sign: number, operator: LinearOperator, options: LanczosOptions = {}) {
    rejectUnknownKeys(options, ["tolerance", "scale"]);
    const { tolerance = 1e-3, scale = 0 } = options;
    if (operator.rows !== order || operator.columns !== order) {
      const shape = `${operator.rows} × ${operator.columns}`;
      throw new InputError(`the operator is ${shape}, but the workspace has order ${order}`);
    }
    for (let steps = 1, size = 0; ; steps++) {
      const k = steps - 1;
      basis[steps] ??= new Float64Array(order);
      const w = basis[steps];
      operator.apply(basis[k], w);
      const alpha = dot(basis[k], w);
      axpy(-alpha, basis[k], w);
      if (k > 0) axpy(-t.beta[k - 1], basis[k - 1], w);
      for (let j = 0; j <= k; j++) axpy(-dot(basis[j], w), basis[j], w);
      const beta = norm(w);
      if (!Number.isFinite(beta))
        return { value: Number.NaN, error: beta, steps, converged: false };
      t.alpha[k] = sign * alpha;
      t.beta[k] = beta;
      size = Math.max(size, Math.abs(alpha), beta);

      const invariant = beta <= 1e-14 * size || steps === order;
      if (invariant || steps >= Math.min(MIN_STEPS, limit)) {
        const { value, last } = t.least(steps);
        const error = last <= 1 ? beta * last : beta;
        const converged = invariant || error <= tolerance * Math.max(Math.abs(value), scale);
        if (converged || steps === limit) return { value: sign * value, error, steps, converged };
      }
      scaleInto(1 / beta, w, w);
    }
  }
  return {
    smallest: (operator, options) => extreme(1, operator, options),
    largest: (operator, options) => extreme(-1, operator, options),
  };
}
