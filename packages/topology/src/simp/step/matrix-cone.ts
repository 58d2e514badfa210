/** Multipliers of small matrix inequalities, and the semidefinite program of their Newton step. */
import { denseCholesky } from "@loewner/linalg";
import { dot } from "@loewner/linalg/vectors";
import { type MultiplierCone, orthant } from "@loewner/mma/toolkit";
import { solvePenaltyBarrier } from "@loewner/penalty-barrier";
import type { SmoothFunction } from "@loewner/problem";
import { pack, packedLength, positivePart, unpack } from "./packed.ts";

/** Minimise `objective` over β, with each block of `constants` + `rows` β negative semidefinite. */
export interface SmallProgram {
  readonly blocks: readonly Block[];
  readonly objective: SmoothFunction;
  readonly constants: Float64Array;
  readonly rows: readonly Float64Array[];
}

/** A packed matrix at the entries `start … end − 1` of a vector. */
export interface Block {
  readonly order: number;
  readonly start: number;
  readonly end: number;
}

/** Solves a small program, and gives the packed multipliers of its blocks. */
export type SmallSolver = (program: SmallProgram) => Float64Array;

export function layOut(orders: readonly number[]): Block[] {
  let end = 0;
  return orders.map((order) => {
    end += packedLength(order);
    return { order, start: end - packedLength(order), end };
  });
}

/** Keeps the matrix inequalities as they are, for the penalty-barrier method. */
export const byPenaltyBarrier: SmallSolver = ({ blocks, objective, constants, rows }) => {
  const matrixInequalities = blocks.map(({ order, start, end }) => {
    const own = rows.slice(start, end);
    const negated = (entry: (row: Float64Array, i: number) => number) =>
      unpack(
        order,
        own.map((row, i) => -entry(row, i)),
      ).flat();
    const jacobian = rows.flatMap((_, j) => negated((row) => row[j]));
    return {
      order,
      linear: true,
      values: (beta: Float64Array) => negated((row, i) => constants[start + i] + dot(row, beta)),
      jacobian: () => jacobian,
    };
  });
  const { multipliers } = solvePenaltyBarrier(
    { kind: "nonlinear", variables: rows.length, convex: true, objective, matrixInequalities },
    { tolerance: 1e-8, linearSolver: "cholesky", maxIterations: 50 },
  );
  const lambda = new Float64Array(rows.length);
  blocks.forEach(({ order, start }, b) => {
    lambda.set(
      pack(order, (i, k) => multipliers.matrixInequalities[b][i + k * order]),
      start,
    );
  });
  return lambda;
};

/** ‖β‖² / 2 − bᵀβ. */
function distanceTo(b: Float64Array): SmoothFunction {
  const diagonal = Int32Array.from(b.keys());
  return {
    value: (beta) => beta.reduce((sum, value, j) => sum + value * (value / 2 - b[j]), 0),
    gradient: (beta, out) => out.set(beta.map((value, j) => value - b[j])),
    hessian: (_, out) => void out.fill(1),
    hessianPattern: { row: diagonal, column: diagonal },
    quadratic: true,
  };
}

/**
 * Positive semidefinite multipliers. With M = C Cᵀ, their Newton point holds the multipliers of the
 * small program: minimise ‖β‖² / 2 − (Cᵀλ)ᵀβ subject to gradient + C β ⪯ 0.
 */
export function matrixCone(blocks: readonly Block[], solve: SmallSolver): MultiplierCone {
  if (blocks.every(({ order }) => order === 1)) return orthant;
  const project = (point: Float64Array) => {
    const nearest = new Float64Array(point.length);
    for (const { order, start, end } of blocks) {
      nearest.set(positivePart(order, point.subarray(start, end)), start);
    }
    return nearest;
  };
  const newtonPoint: MultiplierCone["newtonPoint"] = (lambda, constants, values) => {
    const m = lambda.length;
    const C = denseCholesky({ rows: m, columns: m, values })?.lower.values;
    if (!C) return lambda;
    const rows = Array.from(lambda, (_, i) => lambda.map((_, j) => (j <= i ? C[i + j * m] : 0)));
    const b = lambda.map((_, j) => rows.reduce((sum, row, i) => sum + row[j] * lambda[i], 0));
    const point = solve({ blocks, objective: distanceTo(b), constants, rows });
    return point.every(Number.isFinite) ? project(point) : lambda;
  };
  return { project, newtonPoint };
}
