/**
 * The augmented Lagrangian ½ (⟨C, V Vᵀ⟩ + yᵀr + σ ‖r‖² / 2) on the manifold, where r holds the
 * residuals of the further constraints. Its gradient is S V, for the slack
 * S = C + Σ (y + σ r)ₖ Aₖ + Σ x_g I_g.
 */
import { dot, norm } from "@loewner/linalg/vectors";
import type { Manifold } from "./manifold.ts";
import type { Space, Tall } from "./space.ts";
import { SpikeProducts } from "./spike-products.ts";
import { productOperations } from "./structure.ts";

/** Over-relaxation of the sweeps. The iterations hardly change between 1.1 and 1.5. */
const RELAXATION = 1.3;
/** No group's diagonal counts as less than this share of its row of C. */
const LEAST_DIAGONAL = 0.1;
/** σ grows by `GROWTH` whenever an update leaves more than this share of the residual. */
const SLOW = 0.3;
const GROWTH = 3;

const mean = (values: Float64Array) => values.reduce((sum, v) => sum + v, 0) / values.length;

export class Lagrangian {
  readonly space: Space;
  readonly manifold: Manifold;
  readonly gradient: Tall;
  /** x_g, y + σ r and μ at the last point evaluated. */
  readonly sphereMultipliers: Float64Array;
  readonly multipliers: Float64Array;
  balanceMultiplier = new Float64Array();
  value = 0;
  /** How far below zero the gradient S V may put the eigenvalues of S. */
  unrest = 0;
  /** The floating-point operations of the products so far. */
  operations = 0;
  /** A typical diagonal entry of the Hessian without the penalty. */
  readonly curvature: number;
  /** y. */
  readonly estimates: Float64Array;
  #sigma: number;
  #lastResidual = Number.POSITIVE_INFINITY;
  readonly #residual: Float64Array;
  readonly #work: Float64Array;
  readonly #weights: Float64Array;
  /** For each group, the size of its rows of C, and its share of the penalty's Hessian at σ = 1. */
  readonly #rowSizes: Float64Array;
  readonly #stiffness: Float64Array;
  readonly #scratch: Tall;
  readonly #spikes: SpikeProducts;

  constructor(space: Space, manifold: Manifold) {
    const { groupStart, groupOf, cost, constraints, spikes } = space.model;
    const [groups, count] = [groupStart.length - 1, constraints.target.length];
    const rows = (g: number) => groupStart[g + 1] - groupStart[g];
    this.space = space;
    this.manifold = manifold;
    this.gradient = space.tall();
    this.#scratch = space.tall();
    this.#spikes = new SpikeProducts(space);
    this.sphereMultipliers = space.vector(groups);
    this.#weights = space.vector(groups);
    this.multipliers = space.vector(count);
    this.#residual = space.vector(count);
    this.#work = space.vector(count);
    this.estimates = new Float64Array(count);

    const sizes = new Float64Array(groups);
    for (let g = 0; g < groups; g++) {
      const end = cost.start[groupStart[g + 1]];
      for (let p = cost.start[groupStart[g]]; p < end; p++) sizes[g] += cost.value[p] ** 2;
      sizes[g] = Math.sqrt(sizes[g] / rows(g));
    }
    this.curvature = mean(sizes) || 1;
    this.#rowSizes = sizes.map((size) => size || this.curvature);
    this.#stiffness = new Float64Array(groups);
    for (let e = 0; e < constraints.value.length; e++) {
      const [g, h] = [groupOf[constraints.row[e]], groupOf[constraints.column[e]]];
      this.#stiffness[g] += (2 * constraints.value[e] ** 2) / (rows(g) * rows(h));
    }
    // A spike is as stiff as a unit entry, but in one direction, which the preconditioner ignores.
    const stiffness = [
      ...this.#stiffness.filter(Boolean),
      ...spikes.flatMap((spike) => ("constraint" in spike ? [2] : [])),
    ];
    this.#sigma = (10 * this.curvature) / (mean(Float64Array.from(stiffness)) || 1);
  }

  /** Evaluates at the manifold's point near these rows, of any number of columns. False if there is none. */
  moveTo(rows: Float64Array): boolean {
    const { space, manifold } = this;
    space.rank = rows.length / space.model.order;
    space.view(manifold.point).set(rows);
    const isFound = manifold.retract();
    if (isFound) this.evaluate();
    return isFound;
  }

  /** Computes the value, the gradient and the multipliers at the manifold's point. */
  evaluate(): void {
    const { space, manifold, gradient, multipliers, estimates, sphereMultipliers: x } = this;
    const { run, model, rank } = space;
    const [v, r, sigma, weights] = [manifold.point, this.#residual, this.#sigma, this.#weights];
    run.multiply(v, gradient);
    run.measure(v, v, r.byteOffset);
    this.#spikes.moveTo(v, gradient, r);
    for (let k = 0; k < r.length; k++) {
      r[k] -= model.constraints.target[k];
      multipliers[k] = estimates[k] + sigma * r[k];
    }
    this.value = (run.inner(v, gradient) + dot(estimates, r) + (sigma * dot(r, r)) / 2) / 2;
    run.spread(multipliers.byteOffset, v, gradient);
    this.#spikes.spread(multipliers, gradient);
    if (model.normal) {
      space.copy(gradient, this.#scratch);
      run.project(v, this.#scratch);
      manifold.removeImbalance(this.#scratch, gradient);
      this.balanceMultiplier = manifold.multiplier.slice(0, rank);
    }
    run.groupProducts(v, gradient, x.byteOffset);
    run.groupProducts(gradient, gradient, weights.byteOffset);
    for (let g = 0; g < x.length; g++) {
      x[g] = -x[g];
      const diagonal = Math.max(Math.sqrt(weights[g]), LEAST_DIAGONAL * this.#rowSizes[g]);
      weights[g] = RELAXATION / (diagonal + (sigma * this.#stiffness[g]) / rank);
    }
    run.project(v, gradient);
    this.unrest = Math.sqrt((run.inner(gradient, gradient) * rank) / x.length);
  }

  /** Out ← the Riemannian Hessian times a tangent U. */
  multiply(u: Tall, out: Tall): void {
    const { run, model, rank } = this.space;
    const [v, z] = [this.manifold.point, this.#work];
    run.multiply(u, out);
    run.spread(this.multipliers.byteOffset, u, out);
    run.measure(u, v, z.byteOffset);
    this.#spikes.multiply(u, this.multipliers, out, z);
    for (let k = 0; k < z.length; k++) z[k] *= 2 * this.#sigma;
    run.spread(z.byteOffset, v, out);
    this.#spikes.spread(z, out);
    run.addGroups(this.sphereMultipliers.byteOffset, u, out);
    this.manifold.project(out);
    const { order, cost, constraints, spikes } = model;
    const entries = constraints.value.length + order * spikes.length;
    this.operations += rank * productOperations(order, cost.value.length, entries);
  }

  /** Out ← an approximate inverse of the Hessian, by symmetric over-relaxation, times a tangent U. */
  precondition(u: Tall, out: Tall): void {
    const { manifold, space } = this;
    space.run.sweep(manifold.point, this.#weights.byteOffset, u, out, this.#scratch);
    if (manifold.removeImbalance(out, out)) space.run.project(manifold.point, out);
  }

  /** y ← y + σ r (Hestenes, 1969; Powell, 1969). */
  updateMultipliers(): void {
    const residual = norm(this.#residual);
    if (residual === 0) return;
    this.estimates.set(this.multipliers);
    if (residual > SLOW * this.#lastResidual) this.#sigma *= GROWTH;
    this.#lastResidual = residual;
    this.evaluate();
  }
}
