import { InputError, rejectUnknownKeys } from "@loewner/linalg/input";
import type { Graph } from "../graph/graph.ts";
import { eachLowerEntry, lowerIndex } from "../problem/triangle.ts";
import { type Data, gridFrom } from "./data.ts";
import { checkSize, describe, Grid, isMirrored, type Shape, tabulate } from "./grid.ts";

/** The bounds, the start and the kind of a variable. */
export interface VariableOptions {
  /** One number for every entry, or data of the variable's shape. Default −∞. */
  readonly lower?: Data;
  /** Default +∞. */
  readonly upper?: Data;
  /** Where a nonlinear solver begins. Default 0. */
  readonly start?: Data;
  readonly integer?: boolean;
  /** An integer from 0 to 1. */
  readonly binary?: boolean;
}

/** Consecutive positions that hold the entries of one shape, or the lower triangle of it. */
export interface Run {
  readonly name: string;
  readonly first: number;
  readonly shape: Shape;
  readonly symmetric: boolean;
}

/** Visits the entries that a run stores; k is each one's place in the full shape. */
export function eachStored({ shape, symmetric }: Run, visit: (k: number) => void): void {
  if (symmetric) eachLowerEntry(shape.rows, (i, j) => visit(i + j * shape.rows));
  else for (let k = 0; k < shape.rows * shape.columns; k++) visit(k);
}

/** The position that holds an entry. */
export const positionIn = ({ first, shape, symmetric }: Run, i: number, j: number): number =>
  first + (symmetric ? lowerIndex(shape.rows, i, j) : i + j * shape.rows);

/** The name of a position, such as `X[2,1]`, among runs in ascending order. */
export function nameIn(runs: readonly Run[], position: number): string {
  let [low, high] = [0, runs.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (runs[middle].first <= position) low = middle;
    else high = middle - 1;
  }
  const { name, first, shape, symmetric } = runs[low];
  const k = position - first;
  if (shape.rank < 2) return shape.rank === 0 ? name : `${name}[${k}]`;
  const n = shape.rows;
  if (!symmetric) return `${name}[${k % n},${Math.floor(k / n)}]`;
  const j = Math.floor(n + 0.5 - Math.sqrt((n + 0.5) ** 2 - 2 * k));
  return `${name}[${j + k - lowerIndex(n, j, j)},${j}]`;
}

function entriesFor(
  { name, shape, symmetric }: Run,
  option: string,
  data: Data,
  forbidden: number[],
) {
  const refuse = (cause: string) =>
    new InputError(`"${option}" of the variable "${name}" ${cause}`);
  let grid: Grid;
  try {
    grid = gridFrom(data, () => undefined);
  } catch (error) {
    throw error instanceof InputError ? refuse(`must be data: ${error.message}`) : error;
  }
  if (grid.rank > 0 && (grid.rows !== shape.rows || grid.columns !== shape.columns)) {
    throw refuse(`is ${describe(grid)}, but the variable is ${describe(shape)}`);
  }
  if (symmetric && !isMirrored(grid)) throw refuse("must be symmetric");
  const { entries } = grid;
  for (const value of forbidden) if (entries.includes(value)) throw refuse(`cannot be ${value}`);
  return (k: number) => entries[grid.rank === 0 ? 0 : k];
}

/** The variables of a model, in the order of x. */
export class Variables {
  readonly runs: Run[] = [];
  readonly nodes: number[] = [];
  readonly lower: number[] = [];
  readonly upper: number[] = [];
  readonly start: number[] = [];
  readonly integers: number[] = [];

  add(graph: Graph, run: Run, options: VariableOptions): Grid {
    const { name, shape } = run;
    checkSize(`the variable "${name}"`, shape.rows, shape.columns);
    rejectUnknownKeys(options, ["lower", "upper", "start", "integer", "binary"]);
    const { integer = false, binary = false } = options;
    if (typeof integer !== "boolean" || typeof binary !== "boolean") {
      throw new InputError(
        `"integer" and "binary" of the variable "${name}" must be true or false`,
      );
    }
    const lower = entriesFor(run, "lower", options.lower ?? -Infinity, [Infinity]);
    const upper = entriesFor(run, "upper", options.upper ?? Infinity, [-Infinity]);
    const start = entriesFor(run, "start", options.start ?? 0, [-Infinity, Infinity]);
    eachStored(run, (k) => {
      if (integer || binary) this.integers.push(this.nodes.length);
      this.nodes.push(graph.variable(this.nodes.length));
      this.lower.push(binary ? Math.max(lower(k), 0) : lower(k));
      this.upper.push(binary ? Math.min(upper(k), 1) : upper(k));
      this.start.push(start(k));
    });
    this.runs.push(run);
    return new Grid(
      shape,
      graph,
      tabulate(shape, (i, j) => this.nodes[positionIn(run, i, j)]),
    );
  }
}
