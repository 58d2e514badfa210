import type { Kernels } from "@loewner/linalg";
import {
  addDot,
  addMultiple,
  axpy,
  ONE,
  subtractMultiple,
  type Wide,
  zeros,
} from "./arithmetic.ts";
import { root, solveTransposed, solveUpper, transpose } from "./matrices.ts";
import type { InteriorPoint } from "./path.ts";
import type { Program } from "./program.ts";

/** Shares of the diagonal that are added, in turn, until a matrix has a factor. */
const SHIFTS = [0, 1e-31, 1e-29, 1e-26, 1e-20];

/** Solves H Δx − Bᵀ Δy = r and B Δx = t. It turns r into Δx and t into Δy. */
export type Solve = (r: Wide, t: Wide) => void;

/** The factor of a matrix whose upper triangle is given. */
function shiftedFactor(n: number, a: Wide, kernels: Kernels): Wide | undefined {
  for (const shift of SHIFTS) {
    const shifted = a.slice();
    for (let p = 0; p < n * n; p += n + 1) addMultiple(shifted, p, shift, a, p);
    const u = root(n, shifted, kernels);
    if (u) return u;
  }
  return undefined;
}

/**
 * The factor of the Schur complement H of the HKM direction. The equalities add Bᵀ B to it, so that it
 * is definite even where a variable occurs in them alone.
 */
function schurFactor(program: Program, at: InteriorPoint, kernels: Kernels): Wide | undefined {
  const m = program.problem.objective.length;
  const lower = zeros(m * m);
  for (const [b, block] of program.blocks.entries()) {
    block.addSchur(b < program.equalities ? ONE : at.point.dual[b], at.inverse[b], m, lower);
  }
  return shiftedFactor(m, transpose(m, lower), kernels);
}

/** Factors the Newton system at a point, with the rows B of the equalities. */
export function factorSystem(
  program: Program,
  at: InteriorPoint,
  kernels: Kernels,
): Solve | undefined {
  const { problem, blocks, equalities: p } = program;
  const m = problem.objective.length;
  const u = schurFactor(program, at, kernels);
  if (!u) return undefined;

  const g = zeros(m * p);
  const border = zeros(p * p);
  for (let j = 0; j < p; j++) {
    blocks[j].adjoint(ONE, g, j * m);
    solveTransposed(m, u, g, j * m);
    for (let i = 0; i <= j; i++) addDot(border, i + j * p, 1, m, g, i * m, g, j * m);
  }
  const v = shiftedFactor(p, border, kernels);
  if (!v) return undefined;

  return (r, t) => {
    const given = t.slice();
    solveTransposed(m, u, r);
    for (let j = 0; j < p; j++) addDot(t, j, -1, m, g, j * m, r, 0);
    solveTransposed(p, v, t);
    solveUpper(p, v, t);
    const negated = t.map((part) => -part);
    for (let j = 0; j < p; j++) subtractMultiple(r, 0, m, negated, j, g, j * m);
    solveUpper(m, u, r);
    axpy(-1, given, t);
  };
}
