import { InputError } from "../input.ts";
import type { Kernels } from "../kernels/kernels.ts";
import { checkChoice, checkSymmetricPattern, isSparse, type SparsePattern } from "./checks.ts";
import type { SymmetricMatrix, SymmetricPattern } from "./linear-solver.ts";
import { type Ordering, orderPattern } from "./ordering/choose.ts";
import { findSupernodes, type Supernodes } from "./supernodes.ts";

/** The options that `choleskySolver` and `ldltSolver` share. */
export interface DirectSolverOptions {
  readonly kernels?: Kernels;
  /** How the factor is stored. By default, as the predicted cost says. */
  readonly storage?: "auto" | "dense" | "sparse";
  /** By default minimum degree, or nested dissection where that predicts fewer operations. */
  readonly ordering?: Ordering;
}

export const DIRECT_OPTIONS = ["kernels", "storage", "ordering"];

/** A sparse factor must save this share of the operations to pay for its indexing. */
const LEAST_SAVING = 0.4;
const ALWAYS_DENSE_ORDER = 24;

export function checkDirectOptions({ storage = "auto", ordering = "auto" }: DirectSolverOptions) {
  checkChoice("storage", storage, ["auto", "dense", "sparse"]);
  if (typeof ordering === "object") return;
  checkChoice("ordering", ordering, ["auto", "minimum-degree", "nested-dissection"]);
}

function checkPermutation(ordering: ArrayLike<number>, order: number): void {
  if (ordering.length !== order) {
    throw new InputError(`the ordering has ${ordering.length} entries, but the order is ${order}`);
  }
  const seen = new Uint8Array(order);
  for (let k = 0; k < order; k++) {
    if (seen[ordering[k]] !== 0) {
      throw new InputError(`ordering[${k}] = ${ordering[k]} is repeated or out of range`);
    }
    seen[ordering[k]] = 1;
  }
}

export interface SparsePlan {
  readonly pattern: SparsePattern;
  readonly nodes: Supernodes;
}

/** The plan of a sparse factor, or nothing where a dense one is asked for or cheaper. */
export function planSparse(
  pattern: SymmetricPattern,
  { storage = "auto", ordering = "auto" }: DirectSolverOptions,
): SparsePlan | undefined {
  checkSymmetricPattern(pattern);
  const n = pattern.rows;
  if (typeof ordering === "object") checkPermutation(ordering, n);
  if (!isSparse(pattern) || storage === "dense") return undefined;
  const free = storage === "auto" && typeof ordering === "string";
  const nearlyFull = pattern.columnStart[n] > (0.75 * n * n) / 2;
  if (free && (n <= ALWAYS_DENSE_ORDER || nearlyFull)) return undefined;
  const nodes = findSupernodes(orderPattern(pattern, ordering));
  if (free && nodes.flops > ((1 - LEAST_SAVING) * n ** 3) / 3) return undefined;
  return { pattern, nodes };
}

const MAX_ENTRIES = 2 ** 31 - 1;

/** Memory for a factor, or an error that says how much it would need. */
export function allocateFactor(entries: number): Float64Array {
  try {
    if (entries <= MAX_ENTRIES) return new Float64Array(entries);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  const size = ((8 * entries) / 1e9).toFixed(1);
  throw new InputError(`the factor needs ${size} GB in one piece, which cannot be allocated`);
}

export function shiftAt(shift: number | Float64Array, row: number): number {
  return typeof shift === "number" ? shift : shift[row];
}

/** Writes the lower triangle of A + shift into a square array. */
export function loadDense(matrix: SymmetricMatrix, shift: number | Float64Array, a: Float64Array) {
  const { rows: n, values } = matrix;
  if (isSparse(matrix)) {
    const { columnStart, rowIndex } = matrix;
    a.fill(0);
    for (let j = 0; j < n; j++) {
      for (let p = columnStart[j]; p < columnStart[j + 1]; p++) a[rowIndex[p] + j * n] = values[p];
    }
  } else if (n < 1024) {
    a.set(values.length === a.length ? values : values.subarray(0, a.length));
  } else {
    // The pages of the upper triangle stay untouched, and so cost no memory.
    for (let j = 0; j < n; j++) a.set(values.subarray(j * n + j, (j + 1) * n), j * n + j);
  }
  for (let j = 0; j < n; j++) a[j * n + j] += shiftAt(shift, j);
}
