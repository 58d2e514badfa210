import { InputError, nearestName } from "@loewner/linalg/input";
import { Graph } from "../graph/graph.ts";
import type { AlgebraicMultipliers, AlgebraicProblem } from "../problem/types.ts";
import { Conditions } from "./conditions.ts";
import { Constraint, stateOf } from "./constraint.ts";
import {
  Expression,
  gridOf,
  type Matrix,
  type Operand,
  type Scalar,
  type Vector,
} from "./expression.ts";
import { evaluateFormula, isFormula, type Template } from "./formula.ts";
import {
  describe,
  type Grid,
  matrixShape,
  nodesIn,
  type Rank,
  SCALAR,
  type Shape,
  vectorShape,
} from "./grid.ts";
import { multipliersOf, type Solution, type Value, valueAt } from "./solution.ts";
import { nameIn, type Run, type VariableOptions, Variables } from "./variables.ts";

/** An expression, or a formula for one: a string or a tagged template. */
type ExpressionInput = [expression: Operand | string] | Template;

/** Variables, an objective and constraints, written as mathematics. */
export class Model {
  readonly kind = "model";
  readonly #graph = new Graph();
  readonly #variables = new Variables();
  readonly #conditions = new Conditions();
  readonly #namedVariables = new Map<
    string,
    { readonly expression: Expression; readonly run: Run }
  >();
  readonly #namedConstraints = new Map<string, Constraint>();
  #sense: AlgebraicProblem["sense"] = "minimize";
  #objective: number | undefined;

  scalar(name: string, options: VariableOptions = {}): Scalar {
    return this.#declare(name, SCALAR, false, options);
  }

  vector(name: string, length: number, options: VariableOptions = {}): Vector {
    return this.#declare(name, vectorShape(length), false, options);
  }

  matrix(name: string, rows: number, columns: number, options: VariableOptions = {}): Matrix {
    return this.#declare(name, matrixShape(rows, columns), false, options);
  }

  /** A symmetric matrix. Its lower triangle takes a place in x, column by column. */
  symmetric(name: string, order: number, options: VariableOptions = {}): Matrix {
    return this.#declare(name, matrixShape(order, order), true, options);
  }

  /** The expression that a formula stands for. */
  expression(...formula: ExpressionInput): Expression {
    return new Expression(this.#grid(formula));
  }

  /** Sets the objective, in place of any earlier one. */
  minimize(...objective: ExpressionInput): void {
    this.#setObjective("minimize", this.#grid(objective));
  }

  maximize(...objective: ExpressionInput): void {
    this.#setObjective("maximize", this.#grid(objective));
  }

  /** Adds a constraint. A formula takes its name before a colon: `budget: sum(x) <= 1`. */
  subjectTo(...input: [constraint: Constraint | string, name?: string] | Template): Constraint {
    const { label, value } = this.#read(input);
    if (!(value instanceof Constraint)) {
      throw new InputError(
        `subjectTo needs a relation such as x <= 1 or x.le(1), not ${String(value)}`,
      );
    }
    const name = Array.isArray(input[0]) ? label : (input[1] ?? label);
    if (name !== undefined) this.#checkName(name);
    this.#checkOwn(stateOf(value).condition.body);
    this.#conditions.add(this.#graph, value, name);
    if (name !== undefined) this.#namedConstraints.set(name, value);
    return value;
  }

  /** The model as it stands, in the flat form that solvers and file writers start from. */
  flatten(): AlgebraicProblem {
    const { runs, nodes, lower, upper, start, integers } = this.#variables;
    return {
      kind: "algebraic",
      graph: this.#graph,
      variables: new Int32Array(nodes),
      lower: new Float64Array(lower),
      upper: new Float64Array(upper),
      start: new Float64Array(start),
      integers: new Int32Array(integers),
      nameOf: (j) => nameIn(runs, j),
      sense: this.#sense,
      objective: this.#objective,
      constraints: this.#conditions.rows(),
      cones: [...this.#conditions.cones],
    };
  }

  /** Reads a point of the flat form by variable and by constraint. */
  solution(point: {
    readonly x: ArrayLike<number>;
    readonly multipliers?: AlgebraicMultipliers;
  }): Solution {
    return {
      value: ((...input: ExpressionInput) =>
        valueAt(this.#grid(input), point.x)) as Solution["value"],
      multiplier: (owner) => this.#multiplier(owner, point.multipliers),
    };
  }

  #multiplier(owner: Constraint | Expression | string, multipliers?: AlgebraicMultipliers): Value {
    if (!multipliers) throw new InputError("this result has no multipliers");
    const constraint = typeof owner === "string" ? this.#namedConstraints.get(owner) : owner;
    if (constraint instanceof Constraint)
      return this.#conditions.multiplier(constraint, multipliers);
    const variable =
      typeof owner === "string"
        ? this.#namedVariables.get(owner)
        : [...this.#namedVariables.values()].find(({ expression }) => expression === owner);
    if (variable) return multipliersOf(variable.run, multipliers.bounds);
    if (typeof owner !== "string")
      throw new InputError("only a constraint or a whole variable has a multiplier");
    const nearest = nearestName(owner, [
      ...this.#namedConstraints.keys(),
      ...this.#namedVariables.keys(),
    ]);
    throw new InputError(
      `nothing is named "${owner}"${nearest ? `; did you mean "${nearest}"?` : ""}`,
    );
  }

  #declare<R extends Rank>(
    name: string,
    shape: Shape,
    symmetric: boolean,
    options: VariableOptions,
  ) {
    this.#checkName(name);
    const run = { name, first: this.#variables.nodes.length, shape, symmetric };
    const expression = new Expression<R>(this.#variables.add(this.#graph, run, options));
    this.#namedVariables.set(name, { expression, run });
    return expression;
  }

  #checkName(name: unknown): asserts name is string {
    if (typeof name !== "string" || name === "") {
      throw new InputError(
        `a name must be a string that is not empty, not ${name === "" ? '""' : String(name)}`,
      );
    }
    if (this.#namedVariables.has(name) || this.#namedConstraints.has(name)) {
      throw new InputError(`the name "${name}" is taken`);
    }
  }

  #checkOwn(grid: Grid): Grid {
    if (!grid.graph || grid.graph === this.#graph) return grid;
    throw new InputError("the expression is in the variables of another model");
  }

  #read([first, ...values]: readonly unknown[]): { label?: string; value: unknown } {
    if (!isFormula(first)) return { value: first };
    return evaluateFormula(first, { variables: this.#namedVariables, values });
  }

  #grid(input: readonly unknown[]): Grid {
    const { value } = this.#read(input);
    if (value instanceof Constraint)
      throw new InputError("expected an expression, not a constraint");
    return this.#checkOwn(gridOf(value));
  }

  #setObjective(sense: AlgebraicProblem["sense"], grid: Grid): void {
    if (grid.size !== 1)
      throw new InputError(`the objective must be a scalar, not ${describe(grid)}`);
    [this.#objective] = nodesIn(this.#graph, grid);
    this.#sense = sense;
  }
}
