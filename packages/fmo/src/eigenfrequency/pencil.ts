/* The analysis of a design on its own, by the finite element package's matrices. */
import { type Assembler, createAssembler, massMatrix, stiffnessMatrix } from "@loewner/fem";
import {
  choleskySolver,
  type Kernels,
  type LinearSystem,
  type SparseMatrix,
  sparseEigen,
} from "@loewner/linalg";
import { allTensors } from "../analysis.ts";
import { trace } from "../strain-operator.ts";
import type { VibrationModel } from "./model.ts";

/** The lowest eigenvalues, and their modes of unit mass. */
export interface Spectrum {
  readonly values: readonly number[];
  readonly modes: readonly Float64Array[];
}

export class Pencil {
  readonly stiffness: SparseMatrix;
  readonly mass: SparseMatrix;
  private readonly model: VibrationModel;
  private readonly kernels: Kernels;
  private readonly assembler: Assembler;
  private readonly shifted: SparseMatrix;
  private readonly system: LinearSystem;

  constructor(model: VibrationModel, kernels: Kernels) {
    this.model = model;
    this.kernels = kernels;
    this.assembler = createAssembler(model.structure);
    this.stiffness = this.assembler.createMatrix();
    this.mass = this.assembler.createMatrix();
    this.shifted = this.assembler.createMatrix();
    this.system = choleskySolver({ kernels }).analyse(this.stiffness);
  }

  /** Assembles K(E) and M(E). */
  update(matrices: Float64Array): void {
    const { model, mass } = this;
    const { size: s, strainScale, masses } = model;
    const tensors = allTensors(model, matrices, strainScale);
    const densities = Float64Array.from(
      model.blockOf,
      (_, e) => (model.density * trace(s, tensors, e * s * s)) / strainScale,
    );
    stiffnessMatrix(this.assembler, tensors, this.stiffness);
    massMatrix(this.assembler, densities, mass);
    for (let j = 0; j < masses.length; j++) mass.values[mass.columnStart[j]] += masses[j];
  }

  /** Whether K − λ M is positive definite, so that every eigenvalue exceeds λ. */
  exceeds(lambda: number): boolean {
    const { shifted, stiffness, mass } = this;
    for (let k = 0; k < shifted.values.length; k++) {
      shifted.values[k] = stiffness.values[k] - lambda * mass.values[k];
    }
    return this.system.factor(shifted).status === "factored";
  }

  /** K⁻¹ f for each force; NaN if K is singular. */
  displacements(forces: readonly Float64Array[]): Float64Array[] {
    const usable = forces.length > 0 && this.exceeds(0);
    return forces.map((force) => {
      const u = force.slice();
      if (usable) this.system.solve(u);
      return usable ? u : u.fill(Number.NaN);
    });
  }

  /** A `guess` just below the lowest eigenvalue speeds the search. */
  spectrum(count: number, tolerance: number, guess = 0): Spectrum {
    const shift = guess > 0 && this.exceeds(guess) ? guess : 0;
    const { stiffness, mass: b, kernels, system } = this;
    const n = stiffness.rows;
    const solver = { name: "cholesky", analyse: () => system };
    const options = { b, count: Math.min(count, n), tolerance, shift, solver, kernels };
    const { values, vectors } = sparseEigen(stiffness, { ...options, which: "smallest" });
    const modes = Array.from(values, (_, k) => vectors.values.subarray(k * n, (k + 1) * n));
    return { values: Array.from(values), modes };
  }
}
