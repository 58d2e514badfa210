/**
 * Once a design is mostly void, its equations nearly fall apart: the solid part is factored by itself,
 * and the void, which bears next to nothing, follows by one Gauss-Seidel sweep at each solve. The
 * residual of the whole system decides whether that will do.
 */
import type { Structure } from "@loewner/fem";
import { choleskySolver, type Kernels, type SparseMatrix, sparseMultiply } from "@loewner/linalg";
import { axpy, norm } from "@loewner/linalg/vectors";
import { type MatrixPreconditioner, symmetricGaussSeidel } from "@loewner/pcg";

/** The solid part is tried when it has at most this share of the unknowns. */
const MOST_SHARE = 0.3;
/** It is chosen anew when it has shrunk to this share. */
const SHRUNK = 0.8;
/** Below this many unknowns there is nothing to gain. */
const LEAST_ORDER = 5000;
/** Its factor may cost this much for each entry of the whole matrix. */
const MOST_FLOPS_PER_ENTRY = 8e3;

/** Flags the unknowns of some elements. */
function unknownsOf({ unknowns, unknownStart, unknownCount }: Structure, elements: Int32Array) {
  const flags = new Uint8Array(unknownCount);
  for (const e of elements) {
    for (let k = unknownStart[e]; k < unknownStart[e + 1]; k++)
      if (unknowns[k] >= 0) flags[unknowns[k]] = 1;
  }
  return flags;
}

/** The flagged rows and their neighbours, so that the part need not change with every step. */
function withNeighbours({ columnStart, rowIndex }: SparseMatrix, flags: Uint8Array): Int32Array {
  const wider = flags.slice();
  for (let j = 0; j < flags.length; j++) {
    for (let p = columnStart[j]; p < columnStart[j + 1]; p++) {
      wider[rowIndex[p]] |= flags[j];
      wider[j] |= flags[rowIndex[p]];
    }
  }
  return Int32Array.from(wider.keys()).filter((i) => wider[i]);
}

/** The submatrix on these rows, and where each of its entries lies in K. */
function partOn(K: SparseMatrix, rows: Int32Array, kernels: Kernels) {
  const indexOf = new Int32Array(K.rows).fill(-1);
  for (const [k, i] of rows.entries()) indexOf[i] = k;
  const columnStart = new Int32Array(rows.length + 1);
  const found: number[] = [];
  rows.forEach((j, k) => {
    for (let p = K.columnStart[j]; p < K.columnStart[j + 1]; p++)
      if (indexOf[K.rowIndex[p]] >= 0) found.push(p);
    columnStart[k + 1] = found.length;
  });
  const places = Int32Array.from(found);
  const rowIndex = places.map((p) => indexOf[K.rowIndex[p]]);
  const matrix = {
    ...K,
    rows: rows.length,
    columns: rows.length,
    columnStart,
    rowIndex,
    values: new Float64Array(places.length),
  };
  return { rows, indexOf, places, matrix, system: choleskySolver({ kernels }).analyse(matrix) };
}

export class SolidPart {
  readonly #structure: Structure;
  readonly #K: SparseMatrix;
  readonly #kernels: Kernels;
  #part: ReturnType<typeof partOn> | undefined;
  #sweep: MatrixPreconditioner | undefined;
  /** The number of solid unknowns below which to choose a part. */
  #worthwhile: number;

  constructor(structure: Structure, K: SparseMatrix, kernels: Kernels) {
    this.#structure = structure;
    this.#K = K;
    this.#kernels = kernels;
    this.#worthwhile = K.rows < LEAST_ORDER ? 0 : MOST_SHARE * K.rows;
  }

  /** Takes the matrix's present values, and the elements that are not void. False if that does not pay. */
  update(elements: Int32Array): boolean {
    const K = this.#K;
    const solid = unknownsOf(this.#structure, elements);
    const count = solid.reduce((sum, flag) => sum + flag, 0);
    const indexOf = this.#part?.indexOf;
    const hasGrown = indexOf && solid.some((flag, i) => flag && indexOf[i] < 0);
    if (count > 0 && (hasGrown || count < this.#worthwhile)) {
      const part = partOn(K, withNeighbours(K, solid), this.#kernels);
      this.#part = part.system.flops <= MOST_FLOPS_PER_ENTRY * K.values.length ? part : undefined;
      this.#worthwhile = SHRUNK * count;
    }
    if (!this.#part) return false;
    const { matrix, places, system } = this.#part;
    for (let k = 0; k < places.length; k++) matrix.values[k] = K.values[places[k]];
    if (this.#sweep) this.#sweep.update(K);
    else this.#sweep = symmetricGaussSeidel(K);
    return system.factor(matrix).status === "factored";
  }

  /** K⁻¹ f from a guess, or nothing if the relative residual stays above the tolerance. */
  solve(force: Float64Array, guess: Float64Array, tolerance: number): Float64Array | undefined {
    if (!this.#part) return undefined;
    const { rows, system } = this.#part;
    const u = guess.slice();
    const r = new Float64Array(u.length);
    const updateResidual = () => {
      sparseMultiply(this.#K, u, r);
      for (let i = 0; i < r.length; i++) r[i] = force[i] - r[i];
    };
    updateResidual();
    const step = new Float64Array(rows.length).map((_, k) => r[rows[k]]);
    system.solve(step);
    for (let k = 0; k < rows.length; k++) u[rows[k]] += step[k];
    updateResidual();
    if (!(norm(r) <= tolerance * norm(force))) return undefined;
    const relaxed = new Float64Array(u.length);
    this.#sweep?.apply(r, relaxed);
    axpy(1, relaxed, u);
    return u;
  }
}
