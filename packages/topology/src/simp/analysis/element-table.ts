/** What SIMP needs of each shape of element, at density 1. */
import { type Assembler, elementStiffness, type Structure } from "@loewner/fem";
import { packedLength } from "../step/packed.ts";

export class ElementTable {
  /** The numbers of all elements. */
  readonly all: Int32Array;
  readonly #structure: Structure;
  /** Shape h has the lower triangle of its stiffness, column by column, from `stiffnessStart[h]`. */
  readonly #stiffnessStart: Float64Array;
  readonly #stiffness: Float64Array;
  /** The integral of each node's shape function, from `h * mostNodes`. */
  readonly #nodeShares: Float64Array;
  readonly #mostNodes: number;
  readonly #order: number;

  constructor(structure: Structure, tensor: Float64Array) {
    const { mesh, strains } = structure;
    const { shapeOf, shapeCount, pointStart, weights } = strains;
    this.all = new Int32Array(mesh.elementCount).map((_, e) => e);
    this.#structure = structure;
    this.#mostNodes = Math.max(...mesh.types.map((type) => type.nodeCount));
    this.#order = mesh.dimension * this.#mostNodes;
    const examples = new Int32Array(shapeCount);
    for (let e = 0; e < shapeOf.length; e++) examples[shapeOf[e]] = e;
    const starts = new Float64Array(shapeCount + 1);
    examples.forEach((e, h) => {
      starts[h + 1] =
        starts[h] + packedLength(mesh.dimension * mesh.types[mesh.typeOf[e]].nodeCount);
    });
    this.#stiffnessStart = starts;
    this.#stiffness = new Float64Array(starts[shapeCount]);
    this.#nodeShares = new Float64Array(shapeCount * this.#mostNodes);

    const compute = elementStiffness(structure);
    const local = new Float64Array(this.#order ** 2);
    const samples = mesh.types.map((type) =>
      type.quadrature.points.map((point) => type.values(point)),
    );
    examples.forEach((e, h) => {
      const n = mesh.dimension * mesh.types[mesh.typeOf[e]].nodeCount;
      compute(e, tensor, 0, local);
      for (let j = 0, at = starts[h]; j < n; j++) {
        for (let i = j; i < n; i++) this.#stiffness[at++] = local[i + j * n];
      }
      samples[mesh.typeOf[e]].forEach((values, g) => {
        for (let a = 0; a < values.length; a++) {
          this.#nodeShares[h * this.#mostNodes + a] += weights[pointStart[h] + g] * values[a];
        }
      });
    });
  }

  /** Adds (factors[e] − less) Kₑ of some elements to a matrix's values. */
  assemble(
    assembler: Assembler,
    elements: Int32Array,
    factors: Float64Array,
    less: number,
    values: Float64Array,
  ): void {
    const { unknownStart, strains } = this.#structure;
    const K = this.#stiffness;
    const local = new Float64Array(this.#order ** 2);
    for (let index = 0; index < elements.length; index++) {
      const e = elements[index];
      const n = unknownStart[e + 1] - unknownStart[e];
      const factor = factors[e] - less;
      for (let j = 0, at = this.#stiffnessStart[strains.shapeOf[e]] | 0; j < n; j++) {
        for (let i = j; i < n; i++) local[i + j * n] = factor * K[at++];
      }
      assembler.add(values, e, local);
    }
  }

  /** For each of `others`, the product vᵀ Kₑ u of each of these elements. */
  energies(u: Float64Array, others: readonly Float64Array[], elements = this.all): Float64Array[] {
    const { unknownStart, unknowns, strains, mesh } = this.#structure;
    const K = this.#stiffness;
    const local = new Float64Array(this.#order);
    const forces = new Float64Array(this.#order);
    const energies = others.map(() => new Float64Array(mesh.elementCount));
    for (let index = 0; index < elements.length; index++) {
      const e = elements[index];
      const first = unknownStart[e];
      const n = unknownStart[e + 1] - first;
      for (let i = 0; i < n; i++) {
        local[i] = unknowns[first + i] < 0 ? 0 : u[unknowns[first + i]];
        forces[i] = 0;
      }
      for (let j = 0, at = this.#stiffnessStart[strains.shapeOf[e]] | 0; j < n; j++) {
        const uj = local[j];
        let sum = K[at++] * uj;
        for (let i = j + 1; i < n; i++, at++) {
          sum += K[at] * local[i];
          forces[i] += K[at] * uj;
        }
        forces[j] += sum;
      }
      for (let k = 0; k < others.length; k++) {
        const v = others[k];
        let sum = 0;
        for (let i = 0; i < n; i++)
          if (unknowns[first + i] >= 0) sum += forces[i] * v[unknowns[first + i]];
        energies[k][e] = sum;
      }
    }
    return energies;
  }

  /** Adds to f the weight of some elements, which is (factors[e] − less) `gravity` for each unit of volume. */
  addWeight(
    elements: Int32Array,
    factors: Float64Array,
    less: number,
    gravity: readonly number[],
    f: Float64Array,
  ): void {
    const { unknownStart, unknowns, strains } = this.#structure;
    for (let index = 0; index < elements.length; index++) {
      const e = elements[index];
      let share = strains.shapeOf[e] * this.#mostNodes;
      for (let k = unknownStart[e]; k < unknownStart[e + 1]; share++) {
        const mass = (factors[e] - less) * this.#nodeShares[share];
        for (let i = 0; i < gravity.length; i++, k++)
          if (unknowns[k] >= 0) f[unknowns[k]] += mass * gravity[i];
      }
    }
  }

  /** The integral of u over each element, with one number for each axis. */
  integrals(u: Float64Array): Float64Array {
    const { unknownStart, unknowns, strains, mesh } = this.#structure;
    const d = mesh.dimension;
    const shares = this.#nodeShares;
    const integrals = new Float64Array(d * mesh.elementCount);
    for (let e = 0; e < mesh.elementCount; e++) {
      const first = strains.shapeOf[e] * this.#mostNodes;
      const end = unknownStart[e + 1];
      for (let i = 0; i < d; i++) {
        let sum = 0;
        for (let k = unknownStart[e] + i, share = first; k < end; k += d, share++) {
          if (unknowns[k] >= 0) sum += shares[share] * u[unknowns[k]];
        }
        integrals[d * e + i] = sum;
      }
    }
    return integrals;
  }
}
