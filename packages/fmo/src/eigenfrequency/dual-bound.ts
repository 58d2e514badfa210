/*
 * Bounds by weak duality. For any fields, however inexact, a design that meets the limits has
 *
 *   Σ ωₗ cₗ ≥ 2 Σ ωₗ fₗᵀuₗ − Σ ωₗ uₗᵀK(E)uₗ − ⟨K(E) − λ M(E), W⟩,
 *
 * and the right side is least for the design that spends its volume where λmax(Sᵢ) − λ mᵢ is greatest.
 */
import type { PrimalDualPoint } from "@loewner/ipm-sdp/nonlinear";
import type { Kernels } from "@loewner/linalg";
import { boundsCompliance, hasWorstCase, type Limit, mostVolume } from "../model.ts";
import { dotAt } from "../strain-operator.ts";
import type { State } from "./state.ts";

const BISECTIONS = 48;
const NEWTON_STEPS = 30;
/** The share by which a bound on λ is raised to clear rounding. */
const MARGIN = 1e-11;

export class DualBound {
  private readonly state: State;
  /** λmax(Sᵢ). */
  private readonly peaks: Float64Array;
  private readonly gains: Float64Array;
  /** The terms that depend on neither the design nor λ. */
  private readonly constant: number;
  /** The weight of the objective in the Lagrangian. */
  private readonly share: number;

  constructor(state: State, { multipliers }: PrimalDualPoint, kernels: Kernels) {
    const { model } = state.elements;
    const { size: s, designed, limits } = model;
    const energy = new Float64Array(s * s);
    const values = new Float64Array(s);
    const sum = (counts: (limit: Limit) => boolean) =>
      limits.reduce(
        (total, limit, j) => total + (counts(limit) ? multipliers[2 * designed.length + j] : 0),
        0,
      );
    this.state = state;
    this.peaks = state.motions.map((_, i) => {
      for (let k = 0; k < s * s; k++) energy[k] = state.energies[i * s * s + k];
      kernels.symmetricEigen(s, energy, s, values, false);
      return values[s - 1];
    });
    this.gains = new Float64Array(designed.length);
    const work = dotAt(state.loads, state.weights, 0, state.work, 0);
    this.constant = 2 * work - state.fixedEnergy - sum(boundsCompliance);
    this.share = hasWorstCase(model) ? sum((limit) => limit.competes) : 1;
  }

  /** No design that meets the limits has a smaller objective. */
  leastObjective(): number {
    const { objective, fixedVolume } = this.state.elements.model;
    const { value } = this.lagrangian(this.state.eigenvalue, objective.volume);
    return value / this.share + objective.volume * fixedVolume;
  }

  /**
   * No design that meets the other limits has a greater eigenvalue. The Lagrangian is concave and
   * rising in λ, and this is where it turns positive (Dinkelbach, 1967).
   */
  greatestEigenvalue(): number {
    let lambda = this.state.eigenvalue;
    for (let step = 0; step < NEWTON_STEPS; step++) {
      const { value, slope } = this.lagrangian(lambda, 0);
      const change = -value / slope;
      if (value > 0 && (step > 0 || -change < MARGIN * lambda)) return lambda;
      lambda = Math.max(0, (lambda + change) * (1 + MARGIN));
    }
    return Infinity;
  }

  /** Its least value over the designs within the bounds and the volume limit, and the slope in λ. */
  private lagrangian(lambda: number, cost: number) {
    const { gains, peaks, state } = this;
    const { shares, lower } = state.elements.model;
    const allowed = mostVolume(state.elements.model);
    let low = 0;
    let high = 0;
    for (let i = 0; i < gains.length; i++) {
      gains[i] = peaks[i] - lambda * state.motions[i] - cost;
      high = Math.max(high, gains[i]);
    }
    for (let k = 0; k < BISECTIONS; k++) {
      const middle = (low + high) / 2;
      let full = 0;
      for (let i = 0; i < gains.length; i++) if (gains[i] > middle) full += shares[i];
      if (lower + (1 - lower) * full <= allowed) high = middle;
      else low = middle;
    }
    let value = this.constant + lambda * state.fixedMotion - high * allowed;
    let slope = state.fixedMotion;
    for (let i = 0; i < gains.length; i++) {
      const amount = gains[i] > high ? shares[i] : lower * shares[i];
      value -= amount * (gains[i] - high);
      slope += amount * state.motions[i];
    }
    return { value, slope };
  }
}
