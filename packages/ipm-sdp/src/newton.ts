import { dot, norm, scaleInto } from "@loewner/linalg/vectors";
import { createField, type Field } from "./field.ts";
import type { Iterate } from "./iterate.ts";
import { type Outcome, Refinement } from "./refinement.ts";
import type { NewtonSystem } from "./schur-system.ts";
import type { Step } from "./step.ts";

/** The share of a harmless residual that a step may leave. */
const MARGIN = 0.01;
/** Conjugate gradients may leave this many times as much. */
const ROUGHNESS = 5;

/**
 * The Newton equations at an iterate, with A x = Σ Fᵢ xᵢ and R = A x − F₀ − S:
 *
 *     ΔS = A Δx + R,    A*(Y + ΔY) = c,    ΔY + E(ΔS) + C = μ S⁻¹ − Y.
 *
 * Eliminating ΔS and ΔY leaves the Schur system. Its unknowns are Δx and, for the equalities of
 * block 0, −ΔY.
 */
export class Newton {
  /** The predictor, and then the corrector. */
  readonly step: Step;
  readonly #iterate: Iterate;
  readonly #system: NewtonSystem;
  readonly #image: Field;
  readonly #rhs: Float64Array;
  readonly #solution: Float64Array;
  /** A*(S⁻¹). */
  readonly #products: Float64Array;
  readonly #refinement: Refinement;

  constructor(iterate: Iterate, system: NewtonSystem) {
    const { map } = iterate;
    this.#iterate = iterate;
    this.#system = system;
    const x = new Float64Array(map.variables);
    this.step = { x, slack: createField(map), dual: createField(map) };
    this.#image = createField(map);
    this.#rhs = new Float64Array(system.order);
    this.#solution = new Float64Array(system.order);
    this.#products = new Float64Array(map.variables);
    this.#refinement = new Refinement(iterate, system, this.step, this.#image);
  }

  /** Finds the step towards μ = 0, at a new iterate. */
  predict(): void {
    const { map, inverse } = this.#iterate;
    map.adjoint(inverse.flat, this.#products);
    this.#solve(0, false);
  }

  /**
   * Replaces the step by one towards `target`, with `weight` times its second-order term, and refines
   * that until its residual is well below `harmless`.
   */
  correct(target: number, weight: number, harmless: number, patience: number): Outcome {
    const { cones } = this.#iterate;
    const { slack, dual } = this.step;
    if (weight !== 1) scaleInto(weight, slack.flat, slack.flat);
    for (let b = 0; b < cones.length; b++) cones[b].predict(slack.blocks[b], dual.blocks[b]);
    this.#solve(target, true);

    const outcome = this.#refinement.run(this.#harmlessness(harmless), patience);
    slack.blocks[0].fill(0);
    return outcome;
  }

  /** A residual r of A*(Y) = c that is well within the tolerance matters only by its share xᵀr of the gap. */
  #harmlessness(tolerance: number): (r: Float64Array) => boolean {
    const { x, μ, degree } = this.#iterate;
    if (this.#system.isIterative) {
      const allowed = 2 * this.#roughMiss();
      return (r) => norm(r) <= allowed;
    }
    const allowed = this.#allowedMiss(μ, tolerance);
    return (r) => {
      const size = norm(r);
      const gap = MARGIN * μ * degree;
      return size <= allowed || (size <= MARGIN * tolerance && Math.abs(dot(x, r)) <= gap);
    };
  }

  /** A residual of A*(Y) = c may matter if it rivals the present one, the tolerance or the gap. */
  #allowedMiss(μ: number, tolerance: number): number {
    const { x, dualResidual, degree } = this.#iterate;
    const harmless = Math.min(tolerance, (μ * degree) / (1 + norm(x)));
    return MARGIN * Math.max(norm(dualResidual), harmless);
  }

  /** What conjugate gradients may leave: a share of the residual of A*(Y) = c, or of the gap. */
  #roughMiss(): number {
    return this.#system.isIterative ? ROUGHNESS * this.#allowedMiss(this.#iterate.μ, Infinity) : 0;
  }

  #solve(μ: number, corrected: boolean): void {
    const { map, dual, inverse, residual } = this.#iterate;
    const { step } = this;
    this.#rightHandSide(μ, corrected);
    this.#system.solve(this.#rhs, this.#solution, this.#roughMiss());

    step.x.set(this.#solution.subarray(0, map.variables));
    step.slack.flat.set(residual.flat);
    map.add(step.x, 0, step.slack.flat);
    this.#iterate.apply(step.slack, step.dual, corrected, false);
    const dy = step.dual.flat;
    for (let p = 0; p < dy.length; p++) dy[p] = μ * inverse.flat[p] - dual.flat[p] - dy[p];
    for (let r = 0; r < map.blocks[0].size; r++) dy[r] = -this.#solution[map.variables + r];
    for (const whole of this.#iterate.wholes) whole.setStep(μ);
  }

  /** A*(μ S⁻¹ − E(R) − C) − c, with Y itself for the equalities; then −R of the equalities. */
  #rightHandSide(μ: number, corrected: boolean): void {
    const { map, dual, residual, feasible } = this.#iterate;
    const [rhs, image] = [this.#rhs, this.#image];
    const m = map.variables;
    if (corrected || !feasible) this.#iterate.apply(residual, image, corrected, true);
    else image.flat.fill(0);
    for (let r = 0; r < map.blocks[0].size; r++) {
      image.flat[r] = -dual.flat[r];
      rhs[m + r] = -residual.flat[r];
    }
    map.adjoint(image.flat, rhs);
    for (let i = 0; i < m; i++) rhs[i] = μ * this.#products[i] - rhs[i] - map.problem.objective[i];
  }
}
