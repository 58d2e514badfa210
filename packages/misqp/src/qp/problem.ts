import { InputError } from "@loewner/linalg/input";
import {
  checkList,
  checkObject,
  checkSize,
  finiteNumbers,
  isEmpty,
  type LinearConstraint,
  positions,
  readBound,
  readLinearConstraint,
  refuse,
  wholeRange,
} from "../checks.ts";
import { excess, type Row, rowMagnitude, rowTimes, sparseRow } from "../rows.ts";
import { isSemidefinite } from "./convex.ts";
import type { Program } from "./program.ts";

/** Minimise ½xᵀHx + cᵀx + offset under bounds and linear constraints. */
export interface QuadraticProblem {
  /** H, symmetric and positive semidefinite: its rows, or an ml-matrix. Left out, zero. */
  readonly hessian?: readonly ArrayLike<number>[] | { to2DArray(): number[][] };
  /** c. */
  readonly objective: ArrayLike<number>;
  readonly offset?: number;
  readonly constraints?: readonly LinearConstraint[];
  /** One number for all variables, or one for each. Default −∞. */
  readonly lower?: number | ArrayLike<number>;
  /** Default +∞. */
  readonly upper?: number | ArrayLike<number>;
  /** The positions in x that must be whole numbers. */
  readonly integers?: ArrayLike<number>;
}

export interface CheckedQuadratic {
  readonly program: Program;
  readonly offset: number;
  readonly integers: Int32Array;
}

const FIELDS = ["hessian", "objective", "offset", "constraints", "lower", "upper", "integers"];

function readHessian(given: QuadraticProblem["hessian"], n: number): Row[] {
  if (given === undefined) return new Array(n).fill(sparseRow([]));
  const rows = typeof given === "object" && "to2DArray" in given ? given.to2DArray() : given;
  checkList("hessian", rows, n);
  const H = Array.from(rows, (row, i) => finiteNumbers(`hessian[${i}]`, row, n));
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) {
      if (Math.abs(H[i][j] - H[j][i]) > 1e-10 * Math.sqrt(Math.abs(H[i][i] * H[j][j]))) {
        throw new InputError(
          `hessian must be symmetric, but [${i}][${j}] is ${H[i][j]} and [${j}][${i}] is ${H[j][i]}`,
        );
      }
      H[j][i] = H[i][j];
    }
  }
  const hessian = H.map(sparseRow);
  if (!isSemidefinite(hessian)) {
    throw new InputError("hessian has a negative eigenvalue: the problem is not convex");
  }
  return hessian;
}

function readBounds(name: string, given: QuadraticProblem["lower"], n: number, absent: number) {
  if (typeof given !== "object") return new Array<number>(n).fill(readBound(name, given, absent));
  checkList(name, given, n);
  return Array.from(given, (value, j) => readBound(`${name}[${j}]`, value, absent));
}

export function checkQuadratic(problem: QuadraticProblem): CheckedQuadratic {
  checkObject("the problem", problem, FIELDS);
  const { offset = 0, constraints = [] } = problem;
  const gradient = finiteNumbers("objective", problem.objective);
  const n = gradient.length;
  checkSize(n);
  if (!Number.isFinite(offset)) refuse("offset", "a finite number", offset);
  checkList("constraints", constraints);
  const rows = Array.from(constraints, (row, i) =>
    readLinearConstraint(`constraints[${i}]`, row, n),
  );
  const lower = readBounds("lower", problem.lower, n, -Infinity);
  const upper = readBounds("upper", problem.upper, n, Infinity);
  const integers = Int32Array.from(new Set(positions("integers", problem.integers ?? [], n)));
  for (const j of integers) [lower[j], upper[j]] = wholeRange(lower[j], upper[j]);
  const program = {
    hessian: readHessian(problem.hessian, n),
    gradient,
    rows: rows.map(({ row }) => row),
    lower: Float64Array.from([...lower, ...rows.map((row) => row.lower)]),
    upper: Float64Array.from([...upper, ...rows.map((row) => row.upper)]),
    penalty: new Float64Array(rows.length).fill(Infinity),
  };
  return { program, offset, integers };
}

/** Names the first variable or constraint whose bounds hold no value. */
export function emptyRange({ gradient, lower, upper }: Program): string | undefined {
  const k = lower.findIndex((bound, k) => isEmpty(bound, upper[k]));
  if (k < 0) return undefined;
  const what = k < gradient.length ? `variable ${k}` : `constraint ${k - gradient.length}`;
  return `the bounds of ${what} hold no value that it may take`;
}

/** The largest violation of a bound or a row that must hold, relative to the size of its terms. */
export function relativeViolation(program: Program, x: Float64Array): number {
  const { rows, lower, upper, penalty } = program;
  let most = 0;
  for (let j = 0; j < x.length; j++) {
    most = Math.max(most, excess(x[j], lower[j], upper[j]) / Math.max(1, Math.abs(x[j])));
  }
  for (let i = 0, k = x.length; i < rows.length; i++, k++) {
    if (penalty[i] < Infinity) continue;
    const violation = excess(rowTimes(rows[i], x), lower[k], upper[k]);
    most = Math.max(most, violation / Math.max(1, rowMagnitude(rows[i], x)));
  }
  return most;
}
