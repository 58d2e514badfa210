/*
 * The elimination of one cell's unknowns from the Newton equations:
 *
 *   ΔZ = Q + Δβ I + δ ΔE,   ΔE = R − 𝒲(ΔZ),   Δβ = offset + resistance · tr ΔE.
 *
 * Q is what the rest of the system contributes to ΔZ; the last equation sums up both trace bounds.
 * The damping δ is zero unless the solver is iterative.
 */
import type { BlockScaling, Complementarity, PrimalDualPoint } from "@loewner/ipm-sdp/nonlinear";
import type { Damping } from "./damping.ts";
import type { Model } from "./model.ts";

/** The second derivative, along the trace, of the barrier on cell i's two bounds. */
export const resistanceOf = ({ slacks, multipliers }: PrimalDualPoint, i: number): number =>
  multipliers[2 * i] / slacks[2 * i] + multipliers[2 * i + 1] / slacks[2 * i + 1];

/** The Δβ of cell i, of trace `now`, for a step that leaves the trace as it is. */
export function boundOffset(
  { slacks, multipliers }: PrimalDualPoint,
  scalars: Float64Array,
  i: number,
  now: number,
  least: number,
): number {
  const upper = 2 * i;
  const lower = upper + 1;
  return (
    (scalars[upper] - multipliers[upper] * (1 - now - slacks[upper])) / slacks[upper] -
    (scalars[lower] - multipliers[lower] * (now - least - slacks[lower])) / slacks[lower]
  );
}

/** Writes the steps of cell i's two bounds, given the change of its trace. */
export function recoverBounds(
  { slacks, multipliers }: PrimalDualPoint,
  scalars: Float64Array,
  i: number,
  now: number,
  change: number,
  least: number,
  step: PrimalDualPoint,
): void {
  step.slacks[2 * i] = 1 - now - slacks[2 * i] - change;
  step.slacks[2 * i + 1] = now - least - slacks[2 * i + 1] + change;
  for (let j = 2 * i; j < 2 * i + 2; j++) {
    step.multipliers[j] = (scalars[j] - multipliers[j] * step.slacks[j]) / slacks[j];
  }
}

export class Elimination {
  private readonly resistance: Float64Array;
  /** The caller writes Q here; `respond` answers with ΔE. */
  readonly q: Float64Array;
  readonly change: Float64Array;
  private readonly model: Model;
  /** Each block of Q and of ΔE. */
  private readonly qBlocks: Float64Array[];
  private readonly changeBlocks: Float64Array[];
  /** 𝒲(I) of each cell. */
  private readonly images: Float64Array;
  private scaling!: Pick<BlockScaling, "apply">;
  private damping: Damping | undefined;
  private point!: PrimalDualPoint;
  private priceChange = 0.5;
  private traceChange = 0.5;

  constructor(model: Model) {
    const { layup, shares } = model;
    const blocksOf = (cell: Float64Array) => layup.starts.map((start) => cell.subarray(start));
    this.model = model;
    this.resistance = new Float64Array(shares.length);
    this.q = new Float64Array(layup.entries);
    this.change = new Float64Array(layup.entries);
    this.qBlocks = blocksOf(this.q);
    this.changeBlocks = blocksOf(this.change);
    this.images = new Float64Array(shares.length * layup.entries);
  }

  update(point: PrimalDualPoint, scaling: BlockScaling, damping?: Damping): void {
    const { q, change, images, resistance } = this;
    this.point = point;
    this.scaling = damping ?? scaling;
    this.damping = damping;
    this.model.layup.shift(q.fill(0), 0, 1);
    for (let i = 0; i < resistance.length; i++) {
      resistance[i] = resistanceOf(point, i);
      this.scale(i, this.qBlocks);
      for (let k = 0; k < q.length; k++) images[i * q.length + k] = change[k];
    }
  }

  /** ΔE ← 𝒲(V), block by block. */
  private scale(i: number, v: Float64Array[]): void {
    for (let b = 0; b < v.length; b++)
      this.scaling.apply(i * v.length + b, v[b], this.changeBlocks[b]);
  }

  /** Finds ΔE of cell i. Without right-hand sides, it is the part that is linear in Q. */
  respond(i: number, sides?: Complementarity): void {
    const { q, change, images } = this;
    const { layup } = this.model;
    const at = i * q.length;
    if (sides && this.damping) {
      const delta = this.damping.strengths[i];
      for (let k = 0; k < q.length; k++) change[k] = q[k] + delta * sides.matrices[at + k];
      this.scale(i, this.changeBlocks);
    } else this.scale(i, this.qBlocks);
    let offset = 0;
    if (sides) {
      const { matrices, scalars } = sides;
      for (let k = 0; k < q.length; k++) change[k] = matrices[at + k] - change[k];
      const now = layup.trace(this.point.matrices, at);
      offset = boundOffset(this.point, scalars, i, now, this.model.lower);
    } else {
      for (let k = 0; k < q.length; k++) change[k] = -change[k];
    }
    const free = layup.trace(change, 0);
    const give = layup.trace(images, at);
    const stiffening = 1 + this.resistance[i] * give;
    const price = (offset + this.resistance[i] * free) / stiffening;
    for (let k = 0; k < q.length; k++) change[k] -= price * images[at + k];
    this.priceChange = price;
    this.traceChange = (free - offset * give) / stiffening;
  }

  /** Finds the step of cell i and of its two bounds, and writes them to `step`. */
  recover(i: number, sides: Complementarity, step: PrimalDualPoint): void {
    this.respond(i, sides);
    const { q, change, traceChange } = this;
    const { matrices } = this.point;
    const { layup } = this.model;
    const at = i * q.length;
    const delta = this.damping ? this.damping.strengths[i] : 0;
    layup.shift(q, 0, this.priceChange);
    for (let k = 0; k < q.length; k++) {
      step.matrices[at + k] = change[k];
      step.matrixMultipliers[at + k] = q[k] + delta * change[k];
    }
    const now = layup.trace(matrices, at);
    recoverBounds(this.point, sides.scalars, i, now, traceChange, this.model.lower, step);
  }
}
