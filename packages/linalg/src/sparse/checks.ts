import { InputError } from "../input.ts";
import type { SparseMatrix } from "../matrix.ts";
import type { SymmetricMatrix, SymmetricPattern } from "./linear-solver.ts";

export type SparsePattern = Omit<SparseMatrix, "values">;

export function isSparse(pattern: SymmetricPattern): pattern is SparsePattern {
  return "columnStart" in pattern;
}

/** Throws unless the pattern is square and, if sparse, a well-formed lower triangle. */
export function checkSymmetricPattern(pattern: SymmetricPattern): void {
  const { rows, columns } = pattern;
  if (!Number.isInteger(rows) || rows < 0 || rows !== columns) {
    throw new InputError(`a symmetric matrix must be square, not ${rows} × ${columns}`);
  }
  if (!isSparse(pattern)) return;
  const { columnStart, rowIndex } = pattern;
  if (!pattern.symmetric) {
    throw new InputError("the sparse matrix must be a lower triangle marked `symmetric: true`");
  }
  if (columnStart.length !== columns + 1 || columnStart[0] !== 0) {
    throw new InputError(`columnStart must begin with 0 and have ${columns + 1} entries`);
  }
  for (let j = 0; j < columns; j++) {
    if (columnStart[j + 1] < columnStart[j] || columnStart[j + 1] > rowIndex.length) {
      throw new InputError(`columnStart[${j + 1}] = ${columnStart[j + 1]} is out of range`);
    }
    for (let p = columnStart[j], least = j; p < columnStart[j + 1]; least = rowIndex[p++] + 1) {
      if (rowIndex[p] >= least && rowIndex[p] < rows) continue;
      const rule = `its rows must ascend within ${j} to ${rows - 1}`;
      throw new InputError(`column ${j} holds row ${rowIndex[p]}, but ${rule}`);
    }
  }
}

function storedEntries(pattern: SymmetricPattern): number {
  return isSparse(pattern) ? pattern.columnStart[pattern.columns] : pattern.rows ** 2;
}

function agree(a: Int32Array, b: Int32Array, length: number): boolean {
  if (a === b) return true;
  for (let k = 0; k < length; k++) if (a[k] !== b[k]) return false;
  return true;
}

/** Throws unless the matrix has the given pattern, and a value for each entry. */
export function checkSamePattern(pattern: SymmetricPattern, matrix: SymmetricMatrix): void {
  const count = storedEntries(pattern);
  const same =
    matrix.rows === pattern.rows &&
    matrix.columns === pattern.columns &&
    (isSparse(pattern) && isSparse(matrix)
      ? agree(pattern.columnStart, matrix.columnStart, pattern.columns + 1) &&
        agree(pattern.rowIndex, matrix.rowIndex, count)
      : isSparse(pattern) === isSparse(matrix));
  if (!same) throw new InputError("the matrix does not have the pattern that was analysed");
  if (matrix.values.length < count) {
    throw new InputError(`the matrix has ${matrix.values.length} values for ${count} entries`);
  }
}

export function checkShift(shift: number | Float64Array, order: number): void {
  if (typeof shift === "number" || shift.length === order) return;
  throw new InputError(`the shift has ${shift.length} entries, but the order is ${order}`);
}

/** How many right-hand sides lie end to end in `b`. */
export function countRightHandSides(b: Float64Array, order: number): number {
  const count = b.length === 0 ? 0 : b.length / order;
  if (Number.isInteger(count)) return count;
  throw new InputError(`the right-hand side has ${b.length} entries, not a multiple of ${order}`);
}

export function checkFactored(factored: boolean): void {
  if (!factored) throw new InputError("`solve` needs a successful `factor` before it");
}

export function checkChoice(name: string, value: unknown, choices: readonly string[]): void {
  if (typeof value === "string" && choices.includes(value)) return;
  throw new InputError(`${name} must be one of ${choices.join(", ")}, not ${String(value)}`);
}

/** Whether the lower triangle and the shift are free of NaN and infinities. */
export function allFinite(matrix: SymmetricMatrix, shift: number | Float64Array): boolean {
  const { values, rows } = matrix;
  let sum = 0;
  if (isSparse(matrix)) {
    for (let p = storedEntries(matrix) - 1; p >= 0; p--) sum += 0 * values[p];
  } else {
    for (let j = 0; j < rows; j++) for (let i = j; i < rows; i++) sum += 0 * values[i + j * rows];
  }
  const finiteShift =
    typeof shift === "number" ? Number.isFinite(shift) : shift.every(Number.isFinite);
  return sum === 0 && finiteShift;
}
