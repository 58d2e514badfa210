import { InputError } from "@loewner/linalg/input";
import { Evaluator } from "../graph/evaluator.ts";
import { record } from "../graph/tape.ts";
import type { Constraint } from "./constraint.ts";
import type { Expression, Operand } from "./expression.ts";
import type { Template } from "./formula.ts";
import type { Grid, Rank, Shape } from "./grid.ts";
import { positionIn, type Run } from "./variables.ts";

/** A number, an array, or an array of rows. */
export type Value<R extends Rank = Rank> = [number, number[], number[][]][R];

/** A point of a model, read by variable and by constraint. */
export interface Solution {
  /** The value of a variable, of any other expression, or of a name or formula. */
  value<R extends Rank>(expression: Expression<R>): Value<R>;
  value(expression: Operand | string): Value;
  value(...formula: Template): Value;
  /**
   * The multiplier of a constraint, or of a variable's bounds, given as itself or by name. It is the
   * rate at which the optimum changes with the right-hand side; for a cone, a member of that cone.
   */
  multiplier(owner: Constraint | Expression | string): Value;
}

export function shaped(
  { rank, rows, columns }: Shape,
  entry: (i: number, j: number) => number,
): Value {
  if (rank === 0) return entry(0, 0);
  const table = Array.from({ length: rows }, (_, i) =>
    Array.from({ length: columns }, (_, j) => entry(i, j)),
  );
  return rank === 1 ? table.flat() : table;
}

export function valueAt(grid: Grid, x: ArrayLike<number>): Value {
  const { graph, entries, rows } = grid;
  if (!graph) return shaped(grid, (i, j) => entries[i + j * rows]);
  const evaluator = new Evaluator(record(graph, entries));
  const { variables, outputs } = evaluator.tape;
  if (variables.some((j) => j >= x.length))
    throw new InputError("a variable was added after this solve, and has no value");
  evaluator.moveTo(x);
  return shaped(grid, (i, j) => evaluator.value[outputs[i + j * rows]]);
}

/** The multipliers of a run. An entry that stands for its mirror image too shares its own with it. */
export function multipliersOf(run: Run, all: ArrayLike<number>): Value {
  return shaped(run.shape, (i, j) => {
    const multiplier = all[positionIn(run, i, j)];
    if (multiplier === undefined) throw new InputError(`"${run.name}" was added after this solve`);
    return run.symmetric && i !== j ? multiplier / 2 : multiplier;
  });
}
