/*
 * The Newton step, reduced to one system in the displacements and the limits' multipliers
 * (Weldeyesus and Stolpe, 2015). Each function here is one pass over the elements.
 */
import type { BlockScaling, Complementarity, PrimalDualPoint } from "@loewner/ipm-sdp/nonlinear";
import { Border } from "./border.ts";
import type { Damping } from "./damping.ts";
import { Elimination } from "./elimination.ts";
import { displacementsOf, type Iterate } from "./iterate.ts";
import { dotAt, trace } from "./strain-operator.ts";

export class NewtonSystem {
  readonly border: Border;
  private readonly elimination: Elimination;
  private readonly iterate: Iterate;
  /** The border without the elements' part. */
  private readonly bareBorder: Border;
  private readonly limitsVolume: boolean;
  private readonly strains: Float64Array;
  private readonly stress: Float64Array;
  private readonly forces: Float64Array;
  private readonly bending: Float64Array;

  constructor(iterate: Iterate) {
    const { model, operator, loads, forces } = iterate;
    this.iterate = iterate;
    this.border = new Border(iterate);
    this.bareBorder = new Border(iterate);
    this.elimination = new Elimination(model);
    this.limitsVolume = model.limits.some((limit) => limit.volume > 0);
    this.strains = new Float64Array(operator.fieldSize * loads);
    this.stress = new Float64Array(operator.fieldSize);
    this.forces = new Float64Array(forces.length);
    this.bending = new Float64Array(loads);
  }

  /** The number of unknowns. */
  get order(): number {
    return this.forces.length + this.border.count;
  }

  update(scaling: BlockScaling, damping?: Damping): void {
    this.elimination.update(this.iterate.point, scaling, damping);
    this.border.update();
    if (!scaling.symmetric) this.bareBorder.update();
    if (!this.limitsVolume) return;
    this.forces.fill(0);
    this.border.addPriceColumn(this.forces, this.addResponse(undefined, 1, this.forces));
  }

  /** Writes the reduced right-hand side, and leaves the Q of each block in `step`. */
  rightHandSide(sides: Complementarity, step: PrimalDualPoint, out: Float64Array): void {
    const { iterate, elimination, forces: residual, bending } = this;
    const { model, loads, forces, internal, energies, price } = iterate;
    const { matrixMultipliers: z, multipliers } = iterate.point;
    const { size: s, designed } = model;
    const { q } = elimination;
    const stored = step.matrixMultipliers;
    for (let i = 0; i < designed.length; i++) {
      const at = i * q.length;
      const level = price + multipliers[2 * i] - multipliers[2 * i + 1];
      for (let k = at; k < at + q.length; k++) stored[k] = -energies[k] - z[k];
      for (let k = at; k < at + q.length; k += s + 1) stored[k] += level;
    }
    for (let k = 0; k < forces.length; k++) residual[k] = forces[k] - internal[k];
    bending.fill(0);
    if (sides.predictor) this.allowForCurvature(sides.predictor, stored);

    const u = displacementsOf(iterate.point);
    const work = new Float64Array(loads);
    for (let l = 0; l < loads; l++) {
      const root = this.border.roots[l];
      for (let k = l; k < u.length; k += loads) {
        work[l] += u[k] * residual[k];
        out[k] = root * residual[k];
      }
    }
    let volumeChange = 0;
    for (let i = 0; i < designed.length; i++) {
      for (let k = 0; k < q.length; k++) q[k] = stored[i * q.length + k];
      elimination.respond(i, sides);
      volumeChange += this.spread(i, -1, out);
    }
    this.border.rightHandSide(sides, volumeChange, work, bending, out);
  }

  /** Completes the step from a solution y of the reduced system. */
  recover(y: Float64Array, sides: Complementarity, step: PrimalDualPoint): void {
    const { elimination } = this;
    const { q } = elimination;
    const priceChange = this.border.priceChange(y);
    for (let i = 0; i < this.iterate.model.designed.length; i++) {
      for (let k = 0; k < q.length; k++) q[k] = step.matrixMultipliers[i * q.length + k];
      this.gather(i, y, priceChange);
      elimination.recover(i, sides, step);
    }
    this.border.recover(y, sides, step);
  }

  /** out ← the reduced operator times y, element by element, for a 𝒲 that is not self-adjoint. */
  multiply(y: Float64Array, out: Float64Array): void {
    const { operator, loads, model, point } = this.iterate;
    const { blockOf, fixedTensors, size, limits } = model;
    this.bareBorder.multiply(y, out);
    const volumeChange = this.addResponse(y, this.border.priceChange(y), out);
    limits.forEach((limit, j) => {
      out[this.forces.length + j] -= limit.volume * volumeChange;
    });
    for (let e = 0; e < blockOf.length; e++) {
      const i = blockOf[e];
      const tensors = i < 0 ? fixedTensors : point.matrices;
      const offset = (i < 0 ? -1 - i : i) * size * size;
      for (let l = 0; l < loads; l++) {
        operator.strain(e, y, loads, l, this.strains, 0);
        operator.times(operator.points(e), this.strains, 0, tensors, offset, this.stress);
        operator.addForces(e, 1, this.stress, out, loads, l);
      }
    }
  }

  /** Adds the forces of the ΔE that x and Δα bring about, and returns Σ v ⟨T, ΔE⟩. */
  private addResponse(x: Float64Array | undefined, priceChange: number, out: Float64Array): number {
    const { elimination } = this;
    const { q } = elimination;
    let volumeChange = 0;
    for (let i = 0; i < this.iterate.model.designed.length; i++) {
      for (let k = 0; k < q.length; k++) q[k] = 0;
      this.gather(i, x, priceChange);
      elimination.respond(i);
      volumeChange += this.spread(i, 1, out);
    }
    return volumeChange;
  }

  /** Adds Δα T − Fᵀx / v to the Q of block i. */
  private gather(i: number, x: Float64Array | undefined, priceChange: number): void {
    const { model, operator, loads, strains, energies, price } = this.iterate;
    const { q } = this.elimination;
    if (priceChange !== 0) {
      const relative = priceChange / price;
      for (let k = 0; k < q.length; k++) q[k] -= relative * energies[i * q.length + k];
      for (let k = 0; k < q.length; k += model.size + 1) q[k] += priceChange;
    }
    if (!x) return;
    const e = model.designed[i];
    for (let l = 0; l < loads; l++) {
      const scale = -this.border.roots[l] / model.shares[i];
      const at = (e * loads + l) * operator.fieldSize;
      operator.strain(e, x, loads, l, this.strains, 0);
      operator.addOuter(operator.points(e), scale, strains, at, this.strains, 0, q, 0);
    }
  }

  /** Adds ±F ΔE of block i to `out`, and returns v ⟨T, ΔE⟩. */
  private spread(i: number, sign: number, out: Float64Array): number {
    const { model, operator, loads, strains, energies, price } = this.iterate;
    const { change } = this.elimination;
    const e = model.designed[i];
    for (let l = 0; l < loads; l++) {
      const at = (e * loads + l) * operator.fieldSize;
      operator.times(operator.points(e), strains, at, change, 0, this.stress);
      operator.addForces(e, sign * this.border.roots[l], this.stress, out, loads, l);
    }
    if (!this.limitsVolume) return 0;
    const energy = dotAt(change.length, change, 0, energies, i * change.length);
    return model.shares[i] * (trace(model.size, change, 0) - energy / price);
  }

  /** Takes the predictor's second-order terms into the residuals of equilibrium, Z and the limits. */
  private allowForCurvature(step: PrimalDualPoint, stored: Float64Array): void {
    const { model, operator, loads, strains, weights, firstLimit, point } = this.iterate;
    const { strains: change, stress, bending } = this;
    const { designed, shares, size, limits } = model;
    const du = displacementsOf(step);
    for (let l = 0; l < loads; l++) {
      const limited = limits.some((limit) => limit.compliances[l] > 0);
      const reweighting = limits.reduce(
        (sum, limit, j) => sum + limit.compliances[l] * step.multipliers[firstLimit + j],
        0,
      );
      for (let i = 0; i < designed.length; i++) {
        const e = designed[i];
        const points = operator.points(e);
        const offset = i * size * size;
        const scale = -1 / shares[i];
        operator.strain(e, du, loads, l, change, 0);
        operator.addOuter(points, scale * weights[l], change, 0, change, 0, stored, offset);
        operator.times(points, change, 0, step.matrices, offset, stress);
        operator.addForces(e, -1, stress, this.forces, loads, l);
        if (!limited) continue;
        const at = (e * loads + l) * operator.fieldSize;
        operator.addOuter(points, 2 * scale * reweighting, strains, at, change, 0, stored, offset);
        operator.times(points, change, 0, point.matrices, offset, stress);
        bending[l] += dotAt(points * size, stress, 0, change, 0);
      }
    }
  }
}
