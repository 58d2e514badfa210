// Spectral transformations of A x = λ B x (Ericsson and Ruhe, 1980).
import { InputError } from "../../input.ts";
import type { LinearOperator, SparseMatrix } from "../../matrix.ts";
import { accumulate } from "../build.ts";
import type { LinearSolver, LinearSystem } from "../linear-solver.ts";
import { sparseOperator } from "../products.ts";
import type { Transformed } from "./thick-restart.ts";

export interface Pencil {
  readonly a: LinearOperator;
  readonly b: LinearOperator;
  /** An estimate of ‖A‖ / ‖B‖. */
  readonly scale: number;
}

/** Gives A − σ B for any σ, in one pattern and one array. */
function shifter(a: SparseMatrix, b: SparseMatrix): (sigma: number) => SparseMatrix {
  const n = a.columns;
  const columnStart = new Int32Array(n + 1);
  const rowIndex = new Int32Array(a.columnStart[n] + b.columnStart[n]);
  const placeA = new Int32Array(a.columnStart[n]);
  const placeB = new Int32Array(b.columnStart[n]);
  for (let j = 0, end = 0; j < n; j++) {
    for (let p = a.columnStart[j], q = b.columnStart[j]; ; end++, columnStart[j + 1]++) {
      const rowA = p < a.columnStart[j + 1] ? a.rowIndex[p] : n;
      const rowB = q < b.columnStart[j + 1] ? b.rowIndex[q] : n;
      if (rowA === n && rowB === n) break;
      rowIndex[end] = Math.min(rowA, rowB);
      if (rowA <= rowB) placeA[p++] = end;
      if (rowB <= rowA) placeB[q++] = end;
    }
  }
  accumulate(columnStart);
  const values = new Float64Array(columnStart[n]);
  const shifted = { ...a, columnStart, rowIndex: rowIndex.subarray(0, values.length), values };
  return (sigma) => {
    values.fill(0);
    for (let p = 0; p < placeA.length; p++) values[placeA[p]] = a.values[p];
    for (let q = 0; q < placeB.length; q++) values[placeB[q]] -= sigma * b.values[q];
    return shifted;
  };
}

function solveAfter(product: LinearOperator, system: LinearSystem): LinearOperator {
  const apply = (x: Float64Array, y: Float64Array) => {
    product.apply(x, y);
    system.solve(y);
  };
  return { rows: product.rows, columns: product.columns, apply };
}

function factorsAsDefinite(system: LinearSystem, matrix: SparseMatrix): boolean {
  const { status, inertia, replacedPivots } = system.factor(matrix);
  return status === "factored" && !inertia?.negative && !replacedPivots?.length;
}

export function factorDefinite(b: SparseMatrix, solver: LinearSolver): LinearSystem {
  const system = solver.analyse(b);
  if (factorsAsDefinite(system, b)) return system;
  throw new InputError("`b` must be positive definite for these eigenvalues");
}

/** B⁻¹ A, for the largest eigenvalues if `sign` is 1 and the smallest if it is -1. */
export function direct(pencil: Pencil, b: LinearSystem | undefined, sign: number): Transformed {
  const operator = b ? solveAfter(pencil.a, b) : pencil.a;
  return { operator, metric: pencil.b, merit: (theta) => sign * theta, scale: pencil.scale };
}

/** (A − σ B)⁻¹ B, with σ lowered from `shift` until it lies below the spectrum. */
export function invertBelow(
  pencil: Pencil,
  [a, b]: readonly SparseMatrix[],
  solver: LinearSolver,
  shift: number,
): Transformed {
  const shifted = shifter(a, b);
  const system = solver.analyse(shifted(0));
  for (let margin = 1e-10; margin < 1e12; margin *= margin < 1e-3 ? 100 : 4) {
    const matrix = shifted(shift - margin * pencil.scale);
    if (!factorsAsDefinite(system, matrix)) continue;
    const operator = solveAfter(pencil.b, system);
    const scale = 1 / pencil.scale;
    return { operator, metric: sparseOperator(matrix), merit: (theta) => theta, scale };
  }
  throw new InputError(
    "the eigenvalues have no lower bound: A − σ B is positive definite for no σ",
  );
}

/** (A − σ B)⁻¹ B, with σ at `shift`, or just beside it if that is an eigenvalue. */
export function invertNear(
  pencil: Pencil,
  [a, b]: readonly SparseMatrix[],
  solver: LinearSolver,
  shift: number,
): Transformed {
  const shifted = shifter(a, b);
  const system = solver.analyse(shifted(0));
  for (const margin of [0, 1e-10, 1e-8, 1e-6]) {
    if (system.factor(shifted(shift - margin * pencil.scale)).status !== "factored") continue;
    const operator = solveAfter(pencil.b, system);
    return { operator, metric: pencil.b, merit: Math.abs, scale: 1 / pencil.scale };
  }
  throw new InputError(`the solver cannot factor A − σ B near the shift ${shift}`);
}
