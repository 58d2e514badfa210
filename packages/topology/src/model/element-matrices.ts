import { type Assembler, massMatrix, type Structure, stiffnessMatrix } from "@loewner/fem";
import type { SparseMatrix } from "@loewner/linalg";
import { axpy } from "@loewner/linalg/vectors";
import { type Columns, zeroColumns } from "./columns.ts";

/** The matrices Aₑ of the elements at unit size. Elements of one shape share theirs. */
export class ElementMatrices {
  readonly #assembler: Assembler;
  readonly #byShape: Float64Array[] = [];

  /** `assemble` fills a matrix through the assembler that it is given. */
  constructor(assembler: Assembler, assemble: (recorder: Assembler) => unknown) {
    const { unknownStart, strains } = assembler.structure;
    this.#assembler = assembler;
    assemble({
      ...assembler,
      add: (_, e, local) => {
        this.#byShape[strains.shapeOf[e]] ??= mirrored(
          local,
          unknownStart[e + 1] - unknownStart[e],
        );
      },
    });
  }

  /** Aₑ in full, over the element's unknowns, fixed ones included. */
  of(e: number): Float64Array {
    return this.#byShape[this.#assembler.structure.strains.shapeOf[e]];
  }

  /** Σ sizes[e] Aₑ. */
  sum(sizes: ArrayLike<number>): SparseMatrix {
    const matrix = this.#assembler.createMatrix();
    let local = new Float64Array(0);
    for (let e = 0; e < sizes.length; e++) {
      const A = this.of(e);
      if (local.length < A.length) local = new Float64Array(A.length);
      const size = sizes[e];
      for (let k = 0; k < A.length; k++) local[k] = size * A[k];
      this.#assembler.add(matrix.values, e, local);
    }
    return matrix;
  }

  /** The columns Aₑ v. */
  times(v: Float64Array): Columns {
    const { structure } = this.#assembler;
    const { unknownStart, unknowns } = structure;
    const columns = zeroColumns(structure);
    for (let e = 0; e < structure.mesh.elementCount; e++) {
      const A = this.of(e);
      const first = unknownStart[e];
      const n = unknownStart[e + 1] - first;
      for (let j = 0; j < n; j++) {
        if (unknowns[first + j] < 0) continue;
        const share = v[unknowns[first + j]];
        for (let i = 0; i < n; i++) columns[first + i] += A[i + j * n] * share;
      }
    }
    return columns;
  }
}

function mirrored(lower: Float64Array, n: number): Float64Array {
  const full = lower.slice(0, n * n);
  for (let j = 0; j < n; j++) for (let i = 0; i < j; i++) full[i + j * n] = full[j + i * n];
  return full;
}

/** The diagonal, scaled to keep the total mass (Hinton, Rock and Zienkiewicz, 1976). */
function lump(lower: Float64Array, n: number): Float64Array {
  const total = mirrored(lower, n).reduce((sum, entry) => sum + entry, 0);
  const lumped = new Float64Array(n * n);
  for (let i = 0; i < n; i++) lumped[i * (n + 1)] = lower[i * (n + 1)];
  const trace = lumped.reduce((sum, entry) => sum + entry, 0);
  return lumped.map((entry) => entry && (entry * total) / trace);
}

export const elementStiffnesses = (assembler: Assembler, tensor: Float64Array) =>
  new ElementMatrices(assembler, (recorder) => stiffnessMatrix(recorder, tensor));

export function elementMasses(assembler: Assembler, density: number, lumped: boolean) {
  const { unknownStart } = assembler.structure;
  return new ElementMatrices(assembler, (recorder) => {
    const add: Assembler["add"] = (values, e, local) =>
      recorder.add(values, e, lump(local, unknownStart[e + 1] - unknownStart[e]));
    massMatrix(lumped ? { ...recorder, add } : recorder, [density]);
  });
}

/** The weight of each element at unit size, on its nodes. */
export function elementWeights(
  structure: Structure,
  masses: ElementMatrices,
  gravity: readonly number[],
): Columns {
  const { unknownStart, mesh } = structure;
  const weights = zeroColumns(structure);
  for (let e = 0; e < mesh.elementCount; e++) {
    const column = weights.subarray(unknownStart[e], unknownStart[e + 1]);
    const n = column.length;
    for (let j = 0; j < n; j++) {
      axpy(gravity[j % mesh.dimension], masses.of(e).subarray(j * n, (j + 1) * n), column);
    }
  }
  return weights;
}
