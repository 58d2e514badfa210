/**
 * The inverse of D + Σ Bᵀ A⁻¹ B + Σ w g gᵀ, a dense matrix over the elements, by Woodbury's formula.
 * It takes one sparse system, A + B D⁻¹ Bᵀ, which couples the fields at each unknown (Jarre, Kočvara
 * and Zowe, 1998). Its cost grows as the cube of their number, so lesser fields give way to their
 * diagonal bounds.
 */
import { type Assembler, createAssembler, type Structure } from "@loewner/fem";
import {
  type CholeskySystem,
  choleskySolver,
  denseLu,
  type Kernels,
  type SparseMatrix,
} from "@loewner/linalg";
import { axpy, dot } from "@loewner/linalg/vectors";
import type { Program } from "../program.ts";
import type { Field, Row } from "./part.ts";
import { solveEach } from "./point.ts";

/** The operations of a factorisation that are always affordable. */
const CHEAP = 5e8;
const LEAST_FIELDS = 3;
const MOST_FIELDS = 12;
/** The share of each field's bound that joins D, and limits the cancellation in the formula. */
const REGULARISATION = 1e-10;

export class Preconditioners {
  readonly #structure: Structure;
  readonly #kernels: Kernels;
  readonly #affordable: number;
  #coupled:
    | { count: number; assembler: Assembler; matrix: SparseMatrix; system: CholeskySystem }
    | undefined;

  /** `flops` are those of factoring the stiffness matrix. */
  constructor({ model, isConvex }: Program, flops: number, kernels: Kernels) {
    this.#structure = model.structure;
    this.#kernels = kernels;
    // The fields of buckling modes are only rough, so more of them do not pay.
    const count = isConvex ? Math.floor(Math.cbrt(CHEAP / flops)) : LEAST_FIELDS;
    this.#affordable = Math.min(MOST_FIELDS, Math.max(LEAST_FIELDS, count));
  }

  /** Keeps the pattern of the most fields seen so far, since its analysis is dear. */
  #systemFor(count: number) {
    if (this.#coupled && this.#coupled.count >= count) return this.#coupled;
    const assembler = createAssembler(this.#structure, count);
    const matrix = assembler.createMatrix();
    const solver = choleskySolver({ kernels: this.#kernels, pivotTolerance: 1e-15 });
    this.#coupled = { count, assembler, matrix, system: solver.analyse(matrix) };
    return this.#coupled;
  }

  /**
   * `diagonal` is infinite for a fixed element. Fields of less importance than `slight` are bounded.
   * The function returned is valid until the next call.
   */
  build(diagonal: Float64Array, fields: readonly Field[], rows: readonly Row[], slight: number) {
    const ranked = fields.toSorted((a, b) => b.importance - a.importance);
    const wanted = ranked.filter(({ importance }) => importance > slight).length;
    const coupled = this.#systemFor(Math.max(1, Math.min(wanted, this.#affordable)));
    const D = diagonal.slice();
    for (const [f, { bound }] of ranked.entries()) {
      axpy(f < coupled.count ? REGULARISATION : 1, bound, D);
    }
    const inverse = fieldsInverse(this.#structure, coupled, D, ranked.slice(0, coupled.count));
    return withRows(
      inverse,
      rows.filter(({ weight }) => weight > 0),
      this.#kernels,
    );
  }
}

type Inverse = (sides: readonly Float64Array[]) => Float64Array[];

/** Adds a matrix with the pattern of K to field f of `count` in the coupled matrix. */
function addBlock(coupled: SparseMatrix, count: number, f: number, A: SparseMatrix): void {
  for (let j = 0; j < A.columns; j++) {
    let at = coupled.columnStart[j * count + f];
    for (let k = A.columnStart[j]; k < A.columnStart[j + 1]; k++, at += count) {
      coupled.values[at] += A.values[k];
    }
  }
}

function fieldsInverse(
  { unknowns, unknownStart, unknownCount }: Structure,
  coupled: { count: number; assembler: Assembler; matrix: SparseMatrix; system: CholeskySystem },
  D: Float64Array,
  fields: readonly Field[],
): Inverse {
  const { count, assembler, matrix, system } = coupled;
  const m = D.length;
  if (fields.length === 0) return (sides) => sides.map((r) => r.map((entry, e) => entry / D[e]));
  const B = new Float64Array(count * unknowns.length);
  fields.forEach(({ columns }, f) => {
    for (let k = 0; k < columns.length; k++) B[k * count + f] = columns[k];
  });
  matrix.values.fill(0);
  for (let f = 0; f < count; f++) addBlock(matrix, count, f, (fields[f] ?? fields[0]).matrix);
  let local = new Float64Array(0);
  for (let e = 0; e < m; e++) {
    const first = count * unknownStart[e];
    const n = count * unknownStart[e + 1] - first;
    if (local.length < n * n) local = new Float64Array(n * n);
    for (let j = 0; j < n; j++) {
      const share = B[first + j] / D[e];
      for (let i = j; i < n; i++) local[i + j * n] = share * B[first + i];
    }
    assembler.add(matrix.values, e, local);
  }
  system.factor(matrix);

  function spread(r: Float64Array): Float64Array {
    const v = new Float64Array(count * unknownCount);
    for (let e = 0, k = 0; e < m; e++) {
      const share = r[e] / D[e];
      for (; k < unknownStart[e + 1]; k++) {
        const at = count * unknowns[k];
        if (at >= 0) for (let f = 0; f < count; f++) v[at + f] += share * B[k * count + f];
      }
    }
    return v;
  }

  function collect(r: Float64Array, v: Float64Array): Float64Array {
    const x = new Float64Array(m);
    for (let e = 0, k = 0; e < m; e++) {
      let sum = r[e];
      for (; k < unknownStart[e + 1]; k++) {
        const at = count * unknowns[k];
        if (at >= 0) for (let f = 0; f < count; f++) sum -= v[at + f] * B[k * count + f];
      }
      x[e] = sum / D[e];
    }
    return x;
  }

  return (sides) => solveEach(system, sides.map(spread)).map((v, k) => collect(sides[k], v));
}

/** The small matrix is left as unsymmetric as rounding made it: the stiff rows then hold exactly. */
function withRows(inverse: Inverse, rows: readonly Row[], kernels: Kernels) {
  const q = rows.length;
  if (q === 0) return (r: Float64Array) => inverse([r])[0];
  const images = inverse(rows.map(({ gradient }) => gradient));
  const scales = rows.map(
    ({ gradient, weight }, i) => (1 / weight + Math.abs(dot(gradient, images[i]))) ** -0.5,
  );
  const values = new Float64Array(q * q).map((_, at) => {
    const [i, j] = [at % q, Math.floor(at / q)];
    const entry = dot(rows[i].gradient, images[j]) + (i === j ? 1 / rows[i].weight : 0);
    return scales[i] * scales[j] * entry;
  });
  const small =
    values.every(Number.isFinite) && denseLu({ rows: q, columns: q, values }, { kernels });
  return (r: Float64Array) => {
    const [x] = inverse([r]);
    const sides = rows.map(({ gradient }, i) => scales[i] * dot(gradient, x));
    if (!small || small.singular || !sides.every(Number.isFinite)) return x;
    for (const [i, share] of small.solve(sides).entries()) axpy(-share * scales[i], images[i], x);
    return x;
  };
}
