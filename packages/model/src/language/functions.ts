// Everything exported here can also be called by name in a formula.
import { InputError } from "@loewner/linalg/input";
import { Op } from "../graph/operations.ts";
import { type Constraint, inCone } from "./constraint.ts";
import type { Data } from "./data.ts";
import { addAll, mapEntries, zipEntries } from "./entrywise.ts";
import { Expression, gridOf, type Matrix, type Operand, type Scalar } from "./expression.ts";
import {
  checkSize,
  derive,
  Grid,
  matrixShape,
  nodesIn,
  type Rank,
  SCALAR,
  tabulate,
  vectorShape,
} from "./grid.ts";
import { assemble, diagonal } from "./layout.ts";
import { combine, innerProduct, traceOf } from "./products.ts";

type Entrywise = <R extends Rank = Rank>(a: Expression<R> | Operand) => Expression<R>;

function entrywise(op: number): Entrywise {
  return (a) => new Expression(mapEntries(gridOf(a), (graph, node) => graph.apply(op, node)));
}

/** The absolute value of each entry. */
export const abs = entrywise(Op.abs);
/** The square root of each entry. */
export const sqrt = entrywise(Op.sqrt);
/** The exponential of each entry. */
export const exp = entrywise(Op.exp);
/** The natural logarithm of each entry. */
export const log = entrywise(Op.log);
/** The sine of each entry. */
export const sin = entrywise(Op.sin);
/** The cosine of each entry. */
export const cos = entrywise(Op.cos);
/** The tangent of each entry. */
export const tan = entrywise(Op.tan);
/** The inverse sine of each entry. */
export const asin = entrywise(Op.asin);
/** The inverse cosine of each entry. */
export const acos = entrywise(Op.acos);
/** The inverse tangent of each entry. */
export const atan = entrywise(Op.atan);
/** The hyperbolic sine of each entry. */
export const sinh = entrywise(Op.sinh);
/** The hyperbolic cosine of each entry. */
export const cosh = entrywise(Op.cosh);
/** The hyperbolic tangent of each entry. */
export const tanh = entrywise(Op.tanh);
/** The inverse hyperbolic sine of each entry. */
export const asinh = entrywise(Op.asinh);
/** The inverse hyperbolic cosine of each entry. */
export const acosh = entrywise(Op.acosh);
/** The inverse hyperbolic tangent of each entry. */
export const atanh = entrywise(Op.atanh);

/** The angle of the point (x, y), entry by entry. */
export function atan2(y: Operand, x: Operand): Expression {
  return new Expression(
    zipEntries(gridOf(y), gridOf(x), "take the angle of", (g, a, b) => g.apply(Op.atan2, a, b)),
  );
}

/** Folds the entries in pairs, which keeps the derivatives of a long product cheap. */
function fold(op: number, name: string, a: Grid): Scalar {
  if (a.size === 0) throw new InputError(`${name} needs at least one entry`);
  return new Expression(
    derive(SCALAR, [a], (graph) => {
      const queue = nodesIn(graph, a).slice();
      for (let k = 0; k + 1 < queue.length; k += 2)
        queue.push(graph.apply(op, queue[k], queue[k + 1]));
      return queue.slice(-1);
    }),
  );
}

function extreme(op: number, name: string, operands: readonly Operand[]): Expression {
  const grids = operands.map(gridOf);
  if (grids.length === 1) return fold(op, name, grids[0]);
  const pair = (a: Grid, b: Grid) => zipEntries(a, b, "compare", (g, p, q) => g.apply(op, p, q));
  return new Expression(grids.reduce(pair));
}

/** The largest entry of one operand; of several, the largest in each place. */
export const max = (a: Operand, ...others: Operand[]) => extreme(Op.max, "max", [a, ...others]);

/** The smallest entry of one operand; of several, the smallest in each place. */
export const min = (a: Operand, ...others: Operand[]) => extreme(Op.min, "min", [a, ...others]);

/** The product of the entries. */
export const prod = (a: Operand): Scalar => fold(Op.product, "prod", gridOf(a));

/** The sum of the entries; for an array of expressions, the sum of those. */
export function sum(terms: readonly (Scalar | number)[] | Expression | Data): Scalar;
export function sum(terms: Operand): Expression;
export function sum(terms: Operand): Expression {
  if (Array.isArray(terms) && terms.some((term) => term instanceof Expression)) {
    return new Expression(addAll(terms.map(gridOf)));
  }
  const a = gridOf(terms);
  return new Expression(derive(SCALAR, [a], (graph) => [graph.linear(nodesIn(graph, a))]));
}

/** The sum of the squares of the entries. */
export const sumSquares = (a: Operand): Scalar => sum(constant(a).pow(2));

/** A norm of the entries. The default is the Euclidean one, which for a matrix is Frobenius's. */
export function norm(a: Operand, p: number = 2): Scalar {
  if (p === 1) return sum(abs(a));
  if (p === Infinity) return fold(Op.max, "norm", gridOf(abs(a)));
  if (p !== 2)
    throw new InputError(`the order of a norm must be 1, 2 or Infinity, not ${String(p)}`);
  return entrywise(Op.norm)(sumSquares(a));
}

/** The inner product of two vectors or two matrices. */
export const dot = (a: Operand, b: Operand): Scalar =>
  new Expression(innerProduct(gridOf(a), gridOf(b)));

/** The sum of a square matrix's diagonal. */
export const trace = (a: Operand): Scalar => new Expression(traceOf(gridOf(a)));

/** The diagonal of a matrix, or the diagonal matrix of a vector. */
export const diag = (a: Operand): Expression => new Expression(diagonal(gridOf(a)));

/** Σ xₖ Fₖ for constant matrices, which may be sparse. */
export function linearCombination(x: Operand, matrices: readonly Operand[]): Expression {
  if (!Array.isArray(matrices))
    throw new InputError("linearCombination needs an array of matrices");
  return new Expression(combine(gridOf(x), matrices.map(gridOf)));
}

/** Joins rows of blocks. A plain 0 stands for a zero block of the size that fits. */
export function block(rows: readonly (readonly Operand[])[]): Expression {
  if (!Array.isArray(rows) || !rows.every(Array.isArray))
    throw new InputError("block needs an array of rows of blocks");
  return new Expression(assemble(rows.map((row) => row.map(gridOf))));
}

/** Data as an expression, so that it can stand on the left of a method. */
export const constant = (data: Operand): Expression =>
  data instanceof Expression ? data : new Expression(gridOf(data));

/** A vector of ones, or with `columns` a matrix. */
export function ones(rows: number, columns?: number): Expression {
  checkSize("ones", rows, columns ?? 1);
  const shape = columns === undefined ? vectorShape(rows) : matrixShape(rows, columns);
  return new Expression(
    new Grid(
      shape,
      undefined,
      tabulate(shape, () => 1),
    ),
  );
}

/** The identity matrix. */
export const eye = (order: number): Matrix => new Expression(diagonal(gridOf(ones(order))));

/** ‖x‖ ≤ t, with a multiplier for each entry of (t, x). */
export const secondOrderCone = (t: Operand, x: Operand): Constraint =>
  inCone("second-order", [gridOf(t)], gridOf(x));

/** ‖x‖² ≤ 2 u v with u, v ≥ 0. */
export const rotatedCone = (u: Operand, v: Operand, x: Operand): Constraint =>
  inCone("rotated-second-order", [gridOf(u), gridOf(v)], gridOf(x));
