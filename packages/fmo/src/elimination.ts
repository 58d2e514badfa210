/*
 * The elimination of one element's unknowns from the Newton equations:
 *
 *   ΔZ = Q + Δβ I + δ ΔE,   ΔE = R − 𝒲(ΔZ),   Δβ = offset + resistance · tr ΔE.
 *
 * Q is what the rest of the system contributes to ΔZ; the last equation sums up both trace bounds.
 * The damping δ is zero unless the solver is iterative.
 */
import type { BlockScaling, Complementarity, PrimalDualPoint } from "@loewner/ipm-sdp/nonlinear";
import type { Damping } from "./damping.ts";
import type { Model } from "./model.ts";
import { trace } from "./strain-operator.ts";

/** The second derivative, along the trace, of the barrier on block i's two bounds. */
export const resistanceOf = ({ slacks, multipliers }: PrimalDualPoint, i: number): number =>
  multipliers[2 * i] / slacks[2 * i] + multipliers[2 * i + 1] / slacks[2 * i + 1];

export class Elimination {
  private readonly resistance: Float64Array;
  /** The caller writes Q here; `respond` answers with ΔE. */
  readonly q: Float64Array;
  readonly change: Float64Array;
  private readonly model: Model;
  /** 𝒲(I) of each block. */
  private readonly images: Float64Array;
  private scaling!: Pick<BlockScaling, "apply">;
  private damping: Damping | undefined;
  private point!: PrimalDualPoint;
  private priceChange = 0.5;
  private traceChange = 0.5;

  constructor(model: Model) {
    const { size, designed } = model;
    this.model = model;
    this.resistance = new Float64Array(designed.length);
    this.q = new Float64Array(size * size);
    this.change = new Float64Array(size * size);
    this.images = new Float64Array(designed.length * size * size);
  }

  update(point: PrimalDualPoint, scaling: BlockScaling, damping?: Damping): void {
    const { q, change, images, resistance } = this;
    const s = this.model.size;
    this.point = point;
    this.scaling = damping ?? scaling;
    this.damping = damping;
    for (let k = 0; k < q.length; k++) q[k] = k % (s + 1) === 0 ? 1 : 0;
    for (let i = 0; i < resistance.length; i++) {
      resistance[i] = resistanceOf(point, i);
      this.scaling.apply(i, q, change);
      for (let k = 0; k < q.length; k++) images[i * q.length + k] = change[k];
    }
  }

  /** Finds ΔE of block i. Without right-hand sides, it is the part that is linear in Q. */
  respond(i: number, sides?: Complementarity): void {
    const { q, change, images } = this;
    const s = this.model.size;
    const at = i * q.length;
    if (sides && this.damping) {
      const delta = this.damping.strengths[i];
      for (let k = 0; k < q.length; k++) change[k] = q[k] + delta * sides.matrices[at + k];
      this.scaling.apply(i, change, change);
    } else this.scaling.apply(i, q, change);
    let offset = 0;
    if (sides) {
      const { matrices, scalars } = sides;
      const { slacks, multipliers } = this.point;
      for (let k = 0; k < q.length; k++) change[k] = matrices[at + k] - change[k];
      const now = trace(s, this.point.matrices, at);
      const upper = 2 * i;
      const lower = upper + 1;
      offset =
        (scalars[upper] - multipliers[upper] * (1 - now - slacks[upper])) / slacks[upper] -
        (scalars[lower] - multipliers[lower] * (now - this.model.lower - slacks[lower])) /
          slacks[lower];
    } else {
      for (let k = 0; k < q.length; k++) change[k] = -change[k];
    }
    const free = trace(s, change, 0);
    const give = trace(s, images, at);
    const stiffening = 1 + this.resistance[i] * give;
    const price = (offset + this.resistance[i] * free) / stiffening;
    for (let k = 0; k < q.length; k++) change[k] -= price * images[at + k];
    this.priceChange = price;
    this.traceChange = (free - offset * give) / stiffening;
  }

  /** Finds the step of block i and of its two bounds, and writes them to `step`. */
  recover(i: number, sides: Complementarity, step: PrimalDualPoint): void {
    this.respond(i, sides);
    const { q, change, traceChange } = this;
    const { slacks, multipliers, matrices } = this.point;
    const s = this.model.size;
    const at = i * q.length;
    const delta = this.damping ? this.damping.strengths[i] : 0;
    for (let k = 0; k < q.length; k += s + 1) q[k] += this.priceChange;
    for (let k = 0; k < q.length; k++) {
      step.matrices[at + k] = change[k];
      step.matrixMultipliers[at + k] = q[k] + delta * change[k];
    }
    const now = trace(s, matrices, at);
    step.slacks[2 * i] = 1 - now - slacks[2 * i] - traceChange;
    step.slacks[2 * i + 1] = now - this.model.lower - slacks[2 * i + 1] + traceChange;
    for (let j = 2 * i; j < 2 * i + 2; j++) {
      step.multipliers[j] = (sides.scalars[j] - multipliers[j] * step.slacks[j]) / slacks[j];
    }
  }
}
