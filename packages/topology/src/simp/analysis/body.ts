/** The elastic body at one design, and its compliances with their derivatives. */
import { type Assembler, createAssembler, isotropicTensor } from "@loewner/fem";
import { defaultKernels, type Kernels, type SparseMatrix, sparseMultiply } from "@loewner/linalg";
import { inPlace } from "@loewner/linalg/input";
import { dot, scaleInto } from "@loewner/linalg/vectors";
import type { Domain } from "../design/domain.ts";
import { type Response, scalarResponse } from "../step/response.ts";
import type { SimpOptions } from "../types.ts";
import { ElementTable } from "./element-table.ts";
import { chooseEquations, type Equations } from "./equations.ts";

export interface Load {
  readonly force?: Float64Array;
  readonly gravity?: readonly number[];
}

/** A load at the present design: its nodal forces, weight included, and what they cause. */
export interface Equilibrium extends Load {
  readonly force: Float64Array;
  readonly displacement: Float64Array;
}

/** No element is softer than this share of the stiffest, so that the matrix can be factored. */
const LEAST_STIFFNESS = 1e-9;
/** Residuals for an iterative solver. A compliance is accurate to about the square. */
const ROUGH = 1e-4;
const FINE = 1e-9;
/** As shares of a compliance: the most that the void may hold of it, and gain over its whole range. */
const IDLE_ENERGY = 1e-6;
const IDLE_SLOPE = 3e-3;

export class Body {
  readonly domain: Domain;
  readonly kernels: Kernels;
  readonly assembler: Assembler;
  /** The elasticity tensor at density 1. */
  readonly tensor: Float64Array;
  readonly table: ElementTable;
  readonly K: SparseMatrix;
  readonly equations: Equations;
  densities: Float64Array = new Float64Array();
  /** ρ^penalty of each element, and its derivative. */
  stiffnesses: Float64Array = new Float64Array();
  stiffnessSlopes: Float64Array = new Float64Array();
  /** Whether the figures are to be reported, and so must be exact. */
  isFinal = false;
  #guesses: Float64Array[] = [];
  /** K with every element at the stiffness 1. */
  readonly #uniform: SparseMatrix;
  /** The elements above the lower bound, and the stiffness of the others. */
  #solid: Int32Array = new Int32Array();
  #void = { stiffness: 0, slope: 0 };
  /** The elements whose energy counts in the compliances of the latest loads. */
  #strained: Int32Array = new Int32Array();
  readonly #integrals = new WeakMap<Float64Array, Float64Array>();

  constructor(domain: Domain, { linearSolver = "auto", kernels = defaultKernels() }: SimpOptions) {
    const { structure } = domain;
    this.domain = domain;
    this.kernels = kernels;
    this.assembler = createAssembler(structure);
    this.tensor = inPlace("material", () =>
      isotropicTensor(structure.mesh.dimension, domain.young, domain.poisson),
    );
    this.table = new ElementTable(structure, this.tensor);
    this.K = this.assembler.createMatrix();
    this.#uniform = this.assembler.createMatrix();
    const ones = new Float64Array(structure.mesh.elementCount).fill(1);
    this.table.assemble(this.assembler, this.table.all, ones, 0, this.#uniform.values);
    this.equations = chooseEquations(structure, this.K, linearSolver, kernels);
  }

  setDesign(densities: Float64Array, penalty: number): void {
    const [low, high] = this.domain.bounds;
    const floor = Math.max(0, LEAST_STIFFNESS * high ** penalty - low ** penalty);
    const kept = 1 - floor / high ** penalty;
    const count = densities.length;
    const solid = new Int32Array(count);
    let solids = 0;
    this.densities = densities;
    this.stiffnesses = new Float64Array(count);
    this.stiffnessSlopes = new Float64Array(count);
    for (let e = 0; e < count; e++) {
      const rho = densities[e];
      const power = kept * (penalty === 3 ? rho * rho : rho ** (penalty - 1));
      this.stiffnesses[e] = floor + power * rho;
      this.stiffnessSlopes[e] = penalty * power;
      if (rho > low) solid[solids++] = e;
    }
    this.#solid = solid.subarray(0, solids);
    this.#void = {
      stiffness: floor + kept * low ** penalty,
      slope: kept * penalty * low ** (penalty - 1),
    };
    const { values } = this.K;
    scaleInto(this.#void.stiffness, this.#uniform.values, values);
    this.table.assemble(
      this.assembler,
      this.#solid,
      this.stiffnesses,
      this.#void.stiffness,
      values,
    );
    this.equations.update(this.#solid);
  }

  /** The elasticity tensor times each element's factor. */
  tensors(factors: Float64Array): Float64Array {
    const s = this.tensor.length;
    const tensors = new Float64Array(s * factors.length);
    for (let e = 0; e < factors.length; e++) {
      for (let k = 0; k < s; k++) tensors[s * e + k] = factors[e] * this.tensor[k];
    }
    return tensors;
  }

  /** K⁻¹ f for each force. */
  displace(forces: readonly Float64Array[], guesses?: readonly Float64Array[]): Float64Array[] {
    return this.equations.solve(forces, this.isFinal ? FINE : ROUGH, guesses);
  }

  /** Give the same loads at each design: an iterative solver starts from their last displacements. */
  equilibria(loads: readonly Load[]): Equilibrium[] {
    const forces = loads.map((load) => this.#nodalForces(load));
    this.#guesses = this.displace(forces, this.#guesses);
    const isIdle =
      !this.isFinal && forces.every((force, l) => this.#isVoidIdle(force, this.#guesses[l]));
    this.#strained = isIdle ? this.#solid : this.table.all;
    return loads.map(({ gravity }, l) => ({
      gravity,
      force: forces[l],
      displacement: this.#guesses[l],
    }));
  }

  /** Adds to `gradient` the derivative of uᵀf by each density, where f holds the weight under `gravity`. */
  addWeightSlopes({ gravity }: Load, u: Float64Array, gradient: Float64Array): void {
    if (!gravity) return;
    const integrals = this.#integrals.get(u) ?? this.table.integrals(u);
    this.#integrals.set(u, integrals);
    const d = gravity.length;
    gravity.forEach((g, i) => {
      const weight = g * this.#massSlope();
      for (let e = 0; weight !== 0 && e < gradient.length; e++)
        gradient[e] += weight * integrals[d * e + i];
    });
  }

  /** fₐᵀ K⁻¹ f_b for each b, in a form whose error is of second order in that of the displacements. */
  mutualCompliances(a: Equilibrium, others: readonly Equilibrium[]): Response[] {
    const energies = this.table.energies(
      a.displacement,
      others.map((b) => b.displacement),
      this.#strained,
    );
    return others.map((b, k) => {
      const works = dot(a.force, b.displacement) + dot(b.force, a.displacement);
      const value = works - dot(this.stiffnesses, energies[k]);
      const gradient = energies[k];
      for (let e = 0; e < gradient.length; e++) gradient[e] *= -this.stiffnessSlopes[e];
      this.addWeightSlopes(a, b.displacement, gradient);
      this.addWeightSlopes(b, a.displacement, gradient);
      return scalarResponse(value, gradient);
    });
  }

  compliance(state: Equilibrium): Response {
    return this.mutualCompliances(state, [state])[0];
  }

  volume(): Response {
    const { volumes } = this.domain.structure;
    return { ...scalarResponse(dot(volumes, this.densities), volumes), linear: true };
  }

  /** Whether the void adds too little to a compliance, and to its gradient, to be worth summing. */
  #isVoidIdle(force: Float64Array, u: Float64Array): boolean {
    if (2 * this.#solid.length > this.densities.length) return false;
    const product = new Float64Array(u.length);
    sparseMultiply(this.#uniform, u, product);
    const share = dot(u, product) / dot(force, u);
    const { stiffness, slope } = this.#void;
    return share * stiffness <= IDLE_ENERGY && share * slope * this.domain.bounds[1] <= IDLE_SLOPE;
  }

  /** Weight is linear in the density, and zero at the lower bound (Holmberg, Thore and Klarbring, 2015). */
  #massSlope(): number {
    const [low, high] = this.domain.bounds;
    return (this.domain.density * high) / (high - low);
  }

  #nodalForces({ force, gravity }: Load): Float64Array {
    const { structure, masses, bounds } = this.domain;
    const f = force?.slice() ?? new Float64Array(structure.unknownCount);
    if (!gravity) return f;
    const weight = gravity.map((g) => g * this.#massSlope());
    this.table.addWeight(this.#solid, this.densities, bounds[0], weight, f);
    structure.unknownOf.forEach((unknown, k) => {
      if (unknown >= 0) f[unknown] += masses[unknown] * gravity[k % gravity.length];
    });
    return f;
  }
}
