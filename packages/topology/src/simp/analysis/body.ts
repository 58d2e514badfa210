/** The elastic body at one design, and its compliances with their derivatives. */
import { type Assembler, createAssembler, isotropicTensor } from "@loewner/fem";
import { defaultKernels, type Kernels, type SparseMatrix } from "@loewner/linalg";
import { inPlace } from "@loewner/linalg/input";
import { dot } from "@loewner/linalg/vectors";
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
    this.equations = chooseEquations(structure, this.K, linearSolver, kernels);
  }

  setDesign(densities: Float64Array, penalty: number): void {
    const [low, high] = this.domain.bounds;
    const floor = Math.max(0, LEAST_STIFFNESS * high ** penalty - low ** penalty);
    const kept = 1 - floor / high ** penalty;
    const powers = densities.map((rho) => (penalty === 3 ? rho * rho : rho ** (penalty - 1)));
    this.densities = densities;
    this.stiffnesses = powers.map((power, e) => floor + kept * power * densities[e]);
    this.stiffnessSlopes = powers.map((power) => kept * penalty * power);
    this.table.assemble(this.assembler, this.stiffnesses, this.K.values);
    this.equations.update();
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
    return loads.map(({ gravity }, l) => ({
      gravity,
      force: forces[l],
      displacement: this.#guesses[l],
    }));
  }

  /** Adds to `gradient` the derivative of uᵀf by each density, where f holds the weight under `gravity`. */
  addWeightSlopes({ gravity }: Load, u: Float64Array, gradient: Float64Array): void {
    if (gravity) this.table.addWork(this.#massSlope(), gravity, u, gradient);
  }

  /** fₐᵀ K⁻¹ f_b for each b, in a form whose error is of second order in that of the displacements. */
  mutualCompliances(a: Equilibrium, others: readonly Equilibrium[]): Response[] {
    const energies = this.table.energies(
      a.displacement,
      others.map((b) => b.displacement),
    );
    return others.map((b, k) => {
      const works = dot(a.force, b.displacement) + dot(b.force, a.displacement);
      const gradient = energies[k].map((energy, e) => -this.stiffnessSlopes[e] * energy);
      this.addWeightSlopes(a, b.displacement, gradient);
      this.addWeightSlopes(b, a.displacement, gradient);
      return scalarResponse(works - dot(this.stiffnesses, energies[k]), gradient);
    });
  }

  compliance(state: Equilibrium): Response {
    return this.mutualCompliances(state, [state])[0];
  }

  volume(): Response {
    const { volumes } = this.domain.structure;
    return { ...scalarResponse(dot(volumes, this.densities), volumes), linear: true };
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
    const slope = this.#massSlope();
    this.table.addWeight(
      this.densities.map((rho) => slope * (rho - bounds[0])),
      gravity,
      f,
    );
    structure.unknownOf.forEach((unknown, k) => {
      if (unknown >= 0) f[unknown] += masses[unknown] * gravity[k % gravity.length];
    });
    return f;
  }
}
