import { type Assembler, createAssembler, isotropicTensor, type Structure } from "@loewner/fem";
import type { SparseMatrix } from "@loewner/linalg";
import { inPlace } from "@loewner/linalg/input";
import type { SizedStructure, TopologyLoadCase } from "../types.ts";
import { addCombination, type Columns, gather, scaledColumns } from "./columns.ts";
import {
  type ElementMatrices,
  elementMasses,
  elementStiffnesses,
  elementWeights,
} from "./element-matrices.ts";
import { GeometricStiffness } from "./geometric.ts";

/** The load f(t) = force + Σ tₑ weightsₑ. */
export interface Load {
  readonly force: Float64Array;
  readonly weights?: Columns;
}

/** The stiffness K(t), the mass M(t) and the loads f(t), all affine in the sizes t. */
export class Model {
  readonly structure: Structure;
  readonly assembler: Assembler;
  /** The elasticity tensor at unit size. */
  readonly tensor: Float64Array;
  readonly stiffnesses: ElementMatrices;
  readonly pointMasses: Float64Array;
  readonly loads: readonly Load[];
  readonly #given: SizedStructure;
  #masses: ElementMatrices | undefined;
  #geometric: GeometricStiffness | undefined;

  constructor(given: SizedStructure) {
    const { structure, material: { young = 1, poisson = 0.3 } = {} } = given;
    this.#given = given;
    this.structure = structure;
    this.assembler = createAssembler(structure);
    const { dimension } = structure.mesh.types[0];
    this.tensor = inPlace("material", () =>
      isotropicTensor(dimension, young, dimension === 1 ? 0 : poisson),
    );
    this.stiffnesses = elementStiffnesses(this.assembler, this.tensor);
    this.pointMasses = Float64Array.from(given.masses ?? new Float64Array(structure.unknownCount));
    this.loads = given.loadCases.map((loadCase) => this.#loadOf(loadCase));
  }

  get masses(): ElementMatrices {
    const { material, massMatrix } = this.#given;
    this.#masses ??= elementMasses(this.assembler, material?.density ?? 1, massMatrix === "lumped");
    return this.#masses;
  }

  get geometric(): GeometricStiffness {
    this.#geometric ??= new GeometricStiffness(this.structure, this.tensor);
    return this.#geometric;
  }

  #loadOf({ force: given, gravity }: TopologyLoadCase): Load {
    const { unknownOf, unknownCount, mesh } = this.structure;
    const force = given ? Float64Array.from(given) : new Float64Array(unknownCount);
    if (!gravity) return { force };
    unknownOf.forEach((i, k) => {
      if (i >= 0) force[i] += this.pointMasses[i] * gravity[k % mesh.dimension];
    });
    return { force, weights: elementWeights(this.structure, this.masses, gravity) };
  }

  forceAt({ force, weights }: Load, sizes: Float64Array): Float64Array {
    const f = force.slice();
    if (weights) addCombination(this.structure, 1, weights, sizes, f);
    return f;
  }

  massAt(sizes: Float64Array): SparseMatrix {
    const M = this.masses.sum(sizes);
    for (let i = 0; i < M.rows; i++) M.values[M.columnStart[i]] += this.pointMasses[i];
    return M;
  }

  geometricAt(sizes: Float64Array, u: Float64Array): SparseMatrix {
    const parts = scaledColumns(this.structure, gather(this.structure, u), sizes);
    return this.geometric.sum(this.assembler, this.geometric.stresses(parts));
  }

  /** The tensor of each element, as the functions of "@loewner/fem" take it. */
  tensorsAt(sizes: Float64Array): Float64Array {
    const s = this.tensor.length;
    const tensors = new Float64Array(s * sizes.length);
    for (let e = 0; e < sizes.length; e++) {
      for (let k = 0; k < s; k++) tensors[e * s + k] = sizes[e] * this.tensor[k];
    }
    return tensors;
  }

  nodeOf(unknown: number): number {
    return Math.floor(this.structure.unknownOf.indexOf(unknown) / this.structure.mesh.dimension);
  }
}
