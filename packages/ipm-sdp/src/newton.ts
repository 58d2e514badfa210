import { axpy, maxAbs, norm } from "@loewner/linalg/vectors";
import { gmres, krylovWorkspace } from "@loewner/pcg";
import { createField, type Field } from "./field.ts";
import type { HybridSystem } from "./hybrid-system.ts";
import type { Iterate, Step } from "./iterate.ts";
import type { SchurSystem } from "./schur-system.ts";

/** Rounding soon limits what refinement can gain, so it gets few steps. */
const REFINEMENTS = 4;
const KRYLOV_STEPS = 4;
const MARGIN = 0.01;
/** Conjugate gradients may leave this many times as much. */
const ROUGHNESS = 5;

/** In the scaled problem, a residual of S below this is rounding, and not worth a product. */
const NEGLIGIBLE = 1e-13;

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
  readonly #system: SchurSystem | HybridSystem;
  readonly #tolerance: number;
  readonly #residual: Field;
  #feasible = false;
  readonly #probe: Field;
  readonly #image: Field;
  readonly #rhs: Float64Array;
  readonly #solution: Float64Array;
  readonly #products: Float64Array;
  readonly #workspace = krylovWorkspace();

  constructor(iterate: Iterate, system: SchurSystem | HybridSystem, tolerance: number) {
    const { map } = iterate;
    this.#iterate = iterate;
    this.#system = system;
    this.#tolerance = tolerance;
    const x = new Float64Array(map.variables);
    this.step = { x, slack: createField(map), dual: createField(map) };
    this.#residual = createField(map);
    this.#probe = createField(map);
    this.#image = createField(map);
    this.#rhs = new Float64Array(system.order);
    this.#solution = new Float64Array(system.order);
    this.#products = new Float64Array(map.variables);
  }

  /** Finds the step towards μ = 0, at a new iterate. */
  predict(): void {
    const { map, x, slack } = this.#iterate;
    const r = this.#residual.flat;
    for (let p = 0; p < r.length; p++) r[p] = -slack.flat[p];
    map.add(x, 1, r);
    this.#feasible = maxAbs(r) < NEGLIGIBLE;
    if (this.#feasible) r.fill(0);
    this.#solve(0, false);
  }

  /** Replaces the predictor by the step towards σ μ, with its second-order term. False if not finite. */
  correct(μ: number, σ: number): boolean {
    const { cones } = this.#iterate;
    const { slack, dual } = this.step;
    for (let b = 0; b < cones.length; b++) cones[b].predict(slack.blocks[b], dual.blocks[b]);
    this.#solve(σ * μ, true);

    const allowed = this.#system.isIterative ? 2 * this.#roughMiss() : this.#allowedMiss(μ);
    let miss = this.#miss();
    for (let round = 0; round < REFINEMENTS && miss > allowed; round++) {
      const before = miss;
      miss = this.#refine(allowed / miss, miss);
      if (!(miss < before / 2)) break;
    }
    slack.blocks[0].fill(0);
    return Number.isFinite(miss);
  }

  /** A residual of A*(Y) = c matters if it rivals the present one, the tolerance or the gap. */
  #allowedMiss(μ: number, tolerance = this.#tolerance): number {
    const { map, x, dual, degree } = this.#iterate;
    map.adjoint(dual.flat, this.#products);
    axpy(-1, map.problem.objective, this.#products);
    const harmless = Math.min(tolerance, (μ * degree) / (1 + norm(x)));
    return MARGIN * Math.max(norm(this.#products), harmless);
  }

  /** What conjugate gradients may leave: a share of the residual of A*(Y) = c, or of the gap. */
  #roughMiss(): number {
    return this.#system.isIterative ? ROUGHNESS * this.#allowedMiss(this.#iterate.μ, Infinity) : 0;
  }

  #solve(μ: number, corrected: boolean): void {
    const { map, dual, inverse } = this.#iterate;
    const { step } = this;
    this.#rightHandSide(μ, corrected);
    this.#system.solve(this.#rhs, this.#solution, this.#roughMiss());

    step.x.set(this.#solution.subarray(0, map.variables));
    step.slack.flat.set(this.#residual.flat);
    map.add(step.x, 0, step.slack.flat);
    this.#applyCones(step.slack, step.dual, corrected, false);
    const dy = step.dual.flat;
    for (let p = 0; p < dy.length; p++) dy[p] = μ * inverse.flat[p] - dual.flat[p] - dy[p];
    for (let r = 0; r < map.blocks[0].size; r++) dy[r] = -this.#solution[map.variables + r];
    for (const whole of this.#iterate.wholes) whole.setStep(μ);
  }

  #applyCones(d: Field, out: Field, corrected: boolean, partial: boolean): void {
    const { cones } = this.#iterate;
    for (let b = 0; b < cones.length; b++) {
      cones[b].apply(d.blocks[b], out.blocks[b], corrected, partial);
    }
  }

  /** A*(μ S⁻¹ − E(R) − C) − c, with Y itself for the equalities; then −R of the equalities. */
  #rightHandSide(μ: number, corrected: boolean): void {
    const { map, dual, inverse } = this.#iterate;
    const [rhs, image] = [this.#rhs, this.#image];
    const m = map.variables;
    if (corrected || !this.#feasible) this.#applyCones(this.#residual, image, corrected, true);
    else image.flat.fill(0);
    for (let r = 0; r < map.blocks[0].size; r++) {
      image.flat[r] = -dual.flat[r];
      rhs[m + r] = -this.#residual.flat[r];
    }
    map.adjoint(image.flat, rhs);
    map.adjoint(inverse.flat, this.#products);
    for (let i = 0; i < m; i++) rhs[i] = μ * this.#products[i] - rhs[i] - map.problem.objective[i];
  }

  /** The residual of the Schur system, taken from the step itself, and its norm. */
  #miss(): number {
    const { map, dual } = this.#iterate;
    const rhs = this.#rhs;
    const m = map.variables;
    map.adjoint(this.step.dual.flat, rhs);
    map.adjoint(dual.flat, this.#products);
    for (let i = 0; i < m; i++) rhs[i] += this.#products[i] - map.problem.objective[i];
    for (let r = 0; r < map.blocks[0].size; r++) rhs[m + r] = -this.step.slack.flat[r];
    return norm(rhs);
  }

  /** The Schur matrix times z, leaving the changes of ΔS and −ΔY in the probe and the image. */
  #multiply(z: Float64Array, out: Float64Array, partial: boolean): void {
    const { map } = this.#iterate;
    const m = map.variables;
    map.apply(z, 0, this.#probe.flat);
    this.#applyCones(this.#probe, this.#image, false, partial);
    this.#image.flat.set(z.subarray(m));
    map.adjoint(this.#image.flat, out);
    out.set(this.#probe.blocks[0], m);
  }

  /** One correction by GMRES on the unassembled matrix, kept if it helps. Returns the new miss. */
  #refine(tolerance: number, miss: number): number {
    const { x: correction } = gmres((z, out) => this.#multiply(z, out, true), this.#rhs, {
      preconditioner: { apply: (r, z) => this.#system.solve(r, z) },
      tolerance: Math.max(tolerance / 2, 1e-6),
      maxIterations: KRYLOV_STEPS,
      out: this.#solution,
      workspace: this.#workspace,
    });
    const change = new Float64Array(correction.length);
    this.#multiply(correction, change, false);
    axpy(-1, this.#rhs, change);
    if (!(norm(change) < miss)) return miss;
    axpy(1, correction.subarray(0, this.step.x.length), this.step.x);
    axpy(1, this.#probe.flat, this.step.slack.flat);
    axpy(-1, this.#image.flat, this.step.dual.flat);
    for (const whole of this.#iterate.wholes) whole.amendStep();
    return this.#miss();
  }
}
