/*
 * Each element's part in the Newton equations, on tensors packed into vectors of the same norm:
 *
 *   ΔZ = Q + Δβ I − Fᵀx / v,   ΔE = R − 𝒲(ΔZ),   Δβ = offset + resistance · tr ΔE.
 *
 * F takes a change of the tensor to the change of the forces in every field, and x holds the fields'
 * steps. Both are scaled by √(2ω), which makes the reduced system symmetric.
 */
import type { BlockScaling, PrimalDualPoint } from "@loewner/ipm-sdp/nonlinear";
import type { Kernels } from "@loewner/linalg";
import { Packing } from "../packing.ts";
import { dotAt } from "../strain-operator.ts";
import type { State } from "./state.ts";

export class Blocks {
  readonly packing: Packing;
  /** What `respond` found last: ΔE, its trace, and Δβ. */
  readonly change: Float64Array;
  traceChange = 0;
  priceChange = 0;
  private readonly state: State;
  private readonly kernels: Kernels;
  /** For each block: F, a T with T Tᵀ = 𝒲, Tᵀ I, and the resistance of the trace bounds. */
  private readonly sensitivities: Float64Array;
  private readonly roots: Float64Array;
  private readonly images: Float64Array;
  private readonly resistances: Float64Array;
  private readonly entries: number;
  private readonly stride: number;
  private readonly scaled: Float64Array;
  private readonly resisted: Float64Array;
  private readonly rows: Float64Array;
  private readonly local: Float64Array;

  constructor(state: State, kernels: Kernels) {
    const { model, operator } = state.elements;
    const { designed } = model;
    this.packing = new Packing(model.layup);
    const q = this.packing.length;
    this.state = state;
    this.kernels = kernels;
    this.entries = q;
    this.stride = operator.mostUnknowns * state.fields * q;
    this.sensitivities = new Float64Array(designed.length * this.stride);
    this.roots = new Float64Array(designed.length * q * q);
    this.images = new Float64Array(designed.length * q);
    this.resistances = new Float64Array(designed.length);
    this.change = new Float64Array(q);
    this.scaled = new Float64Array(q);
    this.resisted = new Float64Array(q * q);
    this.rows = new Float64Array(this.stride);
    this.local = new Float64Array(this.stride / q);
  }

  /** Linearises block i, and writes what it adds to the reduced matrix, as a Gram matrix. */
  update(i: number, point: PrimalDualPoint, scaling: BlockScaling, gram: Float64Array): void {
    const { entries: q, kernels, rows, resisted, stride } = this;
    const { slacks, multipliers } = point;
    const m = this.order(i);
    this.resistances[i] =
      multipliers[2 * i] / slacks[2 * i] + multipliers[2 * i + 1] / slacks[2 * i + 1];
    this.packing.root(scaling, i, resisted);
    this.roots.set(resisted, i * q * q);
    for (let k = 0; k < q; k++) {
      this.images[i * q + k] = dotAt(q, resisted, k * q, this.packing.identity, 0);
    }
    this.resist(i);
    this.writeSensitivities(i);
    const f = this.sensitivities.subarray(i * stride, (i + 1) * stride);
    kernels.gemm(false, false, m, q, q, 1, f, m, resisted, q, 0, rows, m);
    const scale = 1 / this.state.elements.model.shares[i];
    kernels.gemm(false, true, m, m, q, scale, rows, m, rows, m, 0, gram, m);
  }

  /** Finds ΔE = R − 𝒲(Q + Δβ I), for the caller's Q and for the R in `change`. */
  respond(i: number, demand: Float64Array, offset: number): void {
    const { entries: q, roots, images, scaled, change } = this;
    const at = i * q * q;
    for (let k = 0; k < q; k++) scaled[k] = dotAt(q, roots, at + k * q, demand, 0);
    const free = dotAt(q, change, 0, this.packing.identity, 0) - dotAt(q, scaled, 0, images, i * q);
    const give = dotAt(q, images, i * q, images, i * q);
    const stiffening = 1 + this.resistances[i] * give;
    this.priceChange = (offset + this.resistances[i] * free) / stiffening;
    this.traceChange = (free - offset * give) / stiffening;
    for (let k = 0; k < q; k++) {
      const amount = scaled[k] + this.priceChange * images[i * q + k];
      for (let j = 0; j < q; j++) change[j] -= amount * roots[at + k * q + j];
    }
  }

  /** Takes Fᵀx / v from the Q of block i. */
  gather(i: number, x: Float64Array, demand: Float64Array): void {
    const { local, state } = this;
    const { fields } = state;
    const { structure, designed, shares } = state.elements.model;
    const { unknowns, unknownStart } = structure;
    let m = 0;
    for (let j = unknownStart[designed[i]]; j < unknownStart[designed[i] + 1]; j++) {
      const unknown = unknowns[j];
      for (let k = 0; k < fields; k++) local[m++] = unknown < 0 ? 0 : x[unknown * fields + k];
    }
    for (let k = 0; k < this.entries; k++) {
      demand[k] -= dotAt(m, this.sensitivities, i * this.stride + k * m, local, 0) / shares[i];
    }
  }

  /** Takes F ΔE of block i from the forces. */
  spread(i: number, forces: Float64Array): void {
    const { change, sensitivities, entries: q } = this;
    const { fields, elements } = this.state;
    const { unknowns, unknownStart } = elements.model.structure;
    const e = elements.model.designed[i];
    const m = this.order(i);
    for (let j = unknownStart[e], at = i * this.stride; j < unknownStart[e + 1]; j++) {
      const unknown = unknowns[j];
      for (let k = 0; k < fields; k++, at++) {
        if (unknown < 0) continue;
        let sum = 0;
        for (let p = 0; p < q; p++) sum += sensitivities[at + p * m] * change[p];
        forces[unknown * fields + k] -= sum;
      }
    }
  }

  private order(i: number): number {
    const { structure, designed } = this.state.elements.model;
    const { unknownStart } = structure;
    return (unknownStart[designed[i] + 1] - unknownStart[designed[i]]) * this.state.fields;
  }

  /** Shrinks T along the identity matrix, as far as the trace bounds resist a change. */
  private resist(i: number): void {
    const { entries: q, roots, images, resisted } = this;
    const square = dotAt(q, images, i * q, images, i * q);
    const shrink = (1 - 1 / Math.sqrt(1 + this.resistances[i] * square)) / square;
    for (let j = 0, at = i * q * q; j < q; j++, at++) {
      let along = 0;
      for (let k = 0; k < q; k++) along += roots[at + k * q] * images[i * q + k];
      for (let k = 0; k < q; k++) {
        resisted[j + k * q] = roots[at + k * q] - shrink * along * images[i * q + k];
      }
    }
  }

  /** Column (a, c) of F integrates Bₐ ε꜀ + B꜀ εₐ. On the diagonal, the inertia of a mode opposes it. */
  private writeSensitivities(i: number): void {
    const { sensitivities } = this;
    const { place, weight } = this.packing;
    const { elements, fields, loads, strains, inertias, weights, eigenvalue } = this.state;
    const { model, operator } = elements;
    const e = model.designed[i];
    const b = operator.matrices[model.structure.strains.shapeOf[e]];
    const points = operator.points(e);
    const n = this.order(i) / fields;
    for (let k = 0; k < fields; k++) {
      const root = Math.sqrt(2 * weights[k]);
      const strain = (e * fields + k) * operator.fieldSize;
      const inertia = (e * fields + k) * operator.mostUnknowns;
      for (let p = 0; p < this.entries; p++) {
        const a = (place[p] % model.size) * points;
        const c = Math.floor(place[p] / model.size) * points;
        const lambda = a === c && k >= loads ? eigenvalue : 0;
        for (let j = 0, at = i * this.stride + p * n * fields + k; j < n; j++, at += fields) {
          let sum = 0;
          for (let g = 0; g < points; g++) {
            sum += b[j + n * (a + g)] * strains[strain + c + g];
            sum += b[j + n * (c + g)] * strains[strain + a + g];
          }
          sensitivities[at] = root * ((weight[p] * sum) / 2 - lambda * inertias[inertia + j]);
        }
      }
    }
  }
}
