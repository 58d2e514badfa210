import { InputError } from "@loewner/linalg/input";
import { Op } from "../graph/operations.ts";
import {
  between,
  type Constraint,
  compare,
  dominates,
  type MatrixInequalityOptions,
} from "./constraint.ts";
import { type Data, gridFrom } from "./data.ts";
import { add, divide, mapEntries, multiplyEntries, subtract, zipEntries } from "./entrywise.ts";
import { describe, type Grid, type Rank } from "./grid.ts";
import { type Index, pick } from "./layout.ts";
import { multiply, transpose } from "./products.ts";

/** An expression whose value is a number. */
export type Scalar = Expression<0>;
/** An expression whose value is a column. */
export type Vector = Expression<1>;
/** An expression whose value is a matrix. */
export type Matrix = Expression<2>;

/** An expression, a constant, or an array (or array of rows) of numbers and scalar expressions. */
export type Operand =
  | Expression
  | Data
  | readonly (Expression | number)[]
  | readonly (readonly (Expression | number)[])[];

/** The rank of a result that has the rank R unless the other operand widens it. */
type With<R extends Rank, Other> = Other extends number | Scalar ? R : R extends 0 ? Rank : R;

let unwrap: (value: unknown) => Grid | undefined;

export const gridOf = (operand: unknown): Grid => unwrap(operand) ?? gridFrom(operand, unwrap);

/** A scalar, vector or matrix function of a model's variables. It never changes. */
export class Expression<R extends Rank = Rank> {
  readonly #grid: Grid;

  constructor(grid: Grid) {
    this.#grid = grid;
  }

  static {
    unwrap = (value) => (value instanceof Expression ? value.#grid : undefined);
  }

  /** 0 for a scalar, 1 for a vector and 2 for a matrix. */
  get rank(): R {
    return this.#grid.rank as R;
  }

  get rows(): number {
    return this.#grid.rows;
  }

  get columns(): number {
    return this.#grid.columns;
  }

  /** The transpose. */
  get T(): Expression<R> {
    return new Expression(transpose(this.#grid));
  }

  /** An entry, counted from 0. A pair `[first, end]` in place of a number takes a range. */
  at(i: number, j?: number): Scalar;
  at(i: Index, j?: Index): Expression;
  at(i: Index, j?: Index): Expression {
    return new Expression(pick(this.#grid, i, j));
  }

  /** The entries, column by column. */
  *[Symbol.iterator](): Generator<Scalar> {
    const { rows, columns } = this;
    for (let j = 0; j < columns; j++) for (let i = 0; i < rows; i++) yield this.at(i, j);
  }

  add<O extends Operand>(other: O): Expression<With<R, O>> {
    return new Expression(add(this.#grid, gridOf(other)));
  }

  sub<O extends Operand>(other: O): Expression<With<R, O>> {
    return new Expression(subtract(this.#grid, gridOf(other)));
  }

  neg(): Expression<R> {
    return new Expression(mapEntries(this.#grid, (graph, node) => graph.linear([node], [-1])));
  }

  /** The matrix product, or a scaling. */
  mul<O extends Operand>(other: O): Expression<O extends number | Scalar ? R : Rank> {
    return new Expression(multiply(this.#grid, gridOf(other)));
  }

  /** The product entry by entry. */
  hadamard<O extends Operand>(other: O): Expression<With<R, O>> {
    return new Expression(multiplyEntries(this.#grid, gridOf(other)));
  }

  /** Entry by entry. */
  div<O extends Operand>(other: O): Expression<With<R, O>> {
    return new Expression(divide(this.#grid, gridOf(other)));
  }

  /** Entry by entry. */
  pow<O extends Operand>(exponent: O): Expression<With<R, O>> {
    return new Expression(
      zipEntries(this.#grid, gridOf(exponent), "raise", (g, a, b) =>
        g.apply(Op.generalPower, a, b),
      ),
    );
  }

  /** Entry by entry, as are `le`, `ge` and `between`. */
  eq(other: Operand): Constraint {
    return compare(this.#grid, "==", gridOf(other));
  }

  le(other: Operand): Constraint {
    return compare(this.#grid, "<=", gridOf(other));
  }

  ge(other: Operand): Constraint {
    return compare(this.#grid, ">=", gridOf(other));
  }

  between(lower: Operand, upper: Operand): Constraint {
    return between(gridOf(lower), this.#grid, gridOf(upper));
  }

  /** This matrix less the other is positive semidefinite. */
  succeq(other: Operand, options: MatrixInequalityOptions = {}): Constraint {
    return dominates(this.#grid, gridOf(other), options);
  }

  /** This matrix less the other is negative semidefinite. */
  preceq(other: Operand, options: MatrixInequalityOptions = {}): Constraint {
    return dominates(gridOf(other), this.#grid, options);
  }

  toString(): string {
    return `[expression: ${describe(this.#grid)}]`;
  }

  /** JavaScript's own operators would quietly give NaN or false. */
  valueOf(): never {
    throw new InputError(
      "JavaScript's operators do not work on expressions: use add, mul, le and the like, or a formula",
    );
  }
}
