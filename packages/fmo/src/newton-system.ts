/*
 * The Newton step, reduced to one system in the displacements and the limits' multipliers
 * (Weldeyesus and Stolpe, 2015). Each function here is one pass over the elements.
 */
import type { BlockScaling, Complementarity, PrimalDualPoint } from "@loewner/ipm-sdp/nonlinear";
import { Border } from "./border.ts";
import type { Damping } from "./damping.ts";
import { Elimination } from "./elimination.ts";
import { addMeans, displacementsOf, type Iterate } from "./iterate.ts";
import { sectionOf } from "./model.ts";
import { clear, dotAt } from "./strain-operator.ts";

export class NewtonSystem {
  readonly border: Border;
  private readonly elimination: Elimination;
  private readonly iterate: Iterate;
  /** The border without the elements' part. */
  private readonly bareBorder: Border;
  private readonly limitsVolume: boolean;
  private readonly strains: Float64Array;
  private readonly stress: Float64Array;
  /** Of one element: a section or its change, and a product of strains. */
  private readonly section: Float64Array;
  private readonly product: Float64Array;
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
    this.section = new Float64Array(model.layup.width ** 2);
    this.product = new Float64Array(model.layup.width ** 2);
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

  /** Writes the reduced right-hand side, and leaves the Q of each cell in `step`. */
  rightHandSide(sides: Complementarity, step: PrimalDualPoint, out: Float64Array): void {
    const { iterate, elimination, forces: residual, bending } = this;
    const { model, loads, forces, internal, energies, price } = iterate;
    const { matrixMultipliers: z, multipliers } = iterate.point;
    const { layup, designed, shares } = model;
    const { q } = elimination;
    const stored = step.matrixMultipliers;
    for (let i = 0; i < shares.length; i++) {
      const at = i * q.length;
      const level = price + multipliers[2 * i] - multipliers[2 * i + 1];
      for (let k = at; k < at + q.length; k++) stored[k] = -energies[k] - z[k];
      layup.shift(stored, at, level);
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
    for (let i = 0, cell = 0; i < designed.length; i++) {
      clear(this.section);
      for (let p = 0; p < layup.plies.length; p++, cell++) {
        for (let k = 0; k < q.length; k++) q[k] = stored[cell * q.length + k];
        elimination.respond(cell, sides);
        volumeChange += this.collect(cell, p);
      }
      this.spread(designed[i], -1, out);
    }
    this.border.rightHandSide(sides, volumeChange, work, bending, out);
  }

  /** Completes the step from a solution y of the reduced system. */
  recover(y: Float64Array, sides: Complementarity, step: PrimalDualPoint): void {
    const { elimination } = this;
    const { q } = elimination;
    const priceChange = this.border.priceChange(y);
    const { designed, layup } = this.iterate.model;
    for (let i = 0, cell = 0; i < designed.length; i++) {
      this.pair(designed[i], y);
      for (let p = 0; p < layup.plies.length; p++, cell++) {
        for (let k = 0; k < q.length; k++) q[k] = step.matrixMultipliers[cell * q.length + k];
        this.gather(cell, p, priceChange);
        elimination.recover(cell, sides, step);
      }
    }
    this.border.recover(y, sides, step);
  }

  /** out ← the reduced operator times y, element by element, for a 𝒲 that is not self-adjoint. */
  multiply(y: Float64Array, out: Float64Array): void {
    const { operator, loads, model, point } = this.iterate;
    const { blockOf, limits } = model;
    this.bareBorder.multiply(y, out);
    const volumeChange = this.addResponse(y, this.border.priceChange(y), out);
    limits.forEach((limit, j) => {
      out[this.forces.length + j] -= limit.volume * volumeChange;
    });
    for (let e = 0; e < blockOf.length; e++) {
      sectionOf(model, point.matrices, e, this.section);
      for (let l = 0; l < loads; l++) {
        operator.strain(e, y, loads, l, this.strains, 0);
        operator.times(operator.points(e), this.strains, 0, this.section, 0, this.stress);
        operator.addForces(e, 1, this.stress, out, loads, l);
      }
    }
  }

  /** Adds the forces of the ΔE that x and Δα bring about, and returns Σ v ⟨T, ΔE⟩. */
  private addResponse(x: Float64Array | undefined, priceChange: number, out: Float64Array): number {
    const { elimination } = this;
    const { q } = elimination;
    const { designed, layup } = this.iterate.model;
    let volumeChange = 0;
    for (let i = 0, cell = 0; i < designed.length; i++) {
      this.pair(designed[i], x);
      clear(this.section);
      for (let p = 0; p < layup.plies.length; p++, cell++) {
        clear(q);
        this.gather(cell, p, priceChange);
        elimination.respond(cell);
        volumeChange += this.collect(cell, p);
      }
      this.spread(designed[i], 1, out);
    }
    return volumeChange;
  }

  /** Sets the product to Fᵀx of element e. */
  private pair(e: number, x: Float64Array | undefined): void {
    const { operator, loads, strains } = this.iterate;
    const { product, strains: change } = this;
    clear(product);
    if (!x) return;
    for (let l = 0; l < loads; l++) {
      const at = (e * loads + l) * operator.fieldSize;
      operator.strain(e, x, loads, l, change, 0);
      operator.addOuter(
        operator.points(e),
        this.border.roots[l],
        strains,
        at,
        change,
        0,
        product,
        0,
      );
    }
  }

  /** Adds Δα T − Fᵀx / v to the Q of a cell. */
  private gather(cell: number, ply: number, priceChange: number): void {
    const { model, energies, price } = this.iterate;
    const { layup, shares } = model;
    const { q } = this.elimination;
    if (priceChange !== 0) {
      const relative = priceChange / price;
      for (let k = 0; k < q.length; k++) q[k] -= relative * energies[cell * q.length + k];
      layup.shift(q, 0, priceChange);
    }
    layup.distribute(layup.plies[ply].moments, -1 / shares[cell], this.product, q, 0);
  }

  /** Adds the ΔE of a cell to the section, and returns v ⟨T, ΔE⟩. */
  private collect(cell: number, ply: number): number {
    const { model, energies, price } = this.iterate;
    const { layup, shares } = model;
    const { change } = this.elimination;
    layup.collect(layup.plies[ply].moments, change, 0, this.section);
    if (!this.limitsVolume) return 0;
    const energy = dotAt(change.length, change, 0, energies, cell * change.length);
    return shares[cell] * (layup.trace(change, 0) - energy / price);
  }

  /** Adds ±F times the section of element e to `out`. */
  private spread(e: number, sign: number, out: Float64Array): void {
    const { operator, loads, strains } = this.iterate;
    for (let l = 0; l < loads; l++) {
      const at = (e * loads + l) * operator.fieldSize;
      operator.times(operator.points(e), strains, at, this.section, 0, this.stress);
      operator.addForces(e, sign * this.border.roots[l], this.stress, out, loads, l);
    }
  }

  /** Takes the predictor's second-order terms into the residuals of equilibrium, Z and the limits. */
  private allowForCurvature(step: PrimalDualPoint, stored: Float64Array): void {
    const { model, operator, loads, strains, weights, firstLimit, point } = this.iterate;
    const { strains: change, stress, section, product, bending } = this;
    const { designed, layup, limits } = model;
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
        clear(product);
        operator.strain(e, du, loads, l, change, 0);
        operator.addOuter(points, -weights[l], change, 0, change, 0, product, 0);
        sectionOf(model, step.matrices, e, section);
        operator.times(points, change, 0, section, 0, stress);
        operator.addForces(e, -1, stress, this.forces, loads, l);
        if (limited) {
          const at = (e * loads + l) * operator.fieldSize;
          operator.addOuter(points, -2 * reweighting, strains, at, change, 0, product, 0);
          sectionOf(model, point.matrices, e, section);
          operator.times(points, change, 0, section, 0, stress);
          bending[l] += dotAt(points * layup.width, stress, 0, change, 0);
        }
        addMeans(model, i, product, stored);
      }
    }
  }
}
