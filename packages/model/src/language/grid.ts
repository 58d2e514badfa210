import { InputError } from "@loewner/linalg/input";
import { Graph } from "../graph/graph.ts";

/** 0 for a scalar, 1 for a vector and 2 for a matrix. */
export type Rank = 0 | 1 | 2;

/** A vector is a column, or a row once it has been transposed. */
export interface Shape {
  readonly rank: Rank;
  readonly rows: number;
  readonly columns: number;
}

export const SCALAR: Shape = { rank: 0, rows: 1, columns: 1 };
export const vectorShape = (rows: number): Shape => ({ rank: 1, rows, columns: 1 });
export const matrixShape = (rows: number, columns: number): Shape => ({ rank: 2, rows, columns });

export function describe({ rank, rows, columns }: Shape): string {
  if (rank === 0) return "a scalar";
  if (rank === 2) return `a ${rows} × ${columns} matrix`;
  return columns === 1 ? `a vector of length ${rows}` : `a row vector of length ${columns}`;
}

const MOST_ENTRIES = 2 ** 25;

export function checkSize(owner: string, rows: number, columns: number): void {
  const bad = [rows, columns].findIndex((size) => !(Number.isInteger(size) && size >= 0));
  if (bad >= 0) {
    throw new InputError(
      `the size of ${owner} must be a whole number, not ${String([rows, columns][bad])}`,
    );
  }
  if (rows * columns > MOST_ENTRIES) {
    throw new InputError(
      `${owner} would have ${rows * columns} entries; the limit is ${MOST_ENTRIES}`,
    );
  }
}

export interface Nonzeros {
  readonly row: readonly number[];
  readonly column: readonly number[];
  readonly value: readonly number[];
}

/** The entries of an expression, column by column: nodes of a graph, or without one plain numbers. */
export class Grid implements Shape {
  readonly rank: Rank;
  readonly rows: number;
  readonly columns: number;
  readonly graph: Graph | undefined;
  /** Of a sparse constant, which is filled out only if its entries are read. */
  nonzeros: Nonzeros | undefined = undefined;
  /** Of a matrix product, which is multiplied out only if its entries are read. */
  factors: readonly [Grid, Grid] | undefined = undefined;
  #entries: readonly number[] | (() => readonly number[]);

  constructor(
    shape: Shape,
    graph: Graph | undefined,
    entries: readonly number[] | (() => readonly number[]),
  ) {
    this.rank = shape.rank;
    this.rows = shape.rows;
    this.columns = shape.columns;
    this.graph = graph;
    this.#entries = entries;
  }

  get size(): number {
    return this.rows * this.columns;
  }

  get entries(): readonly number[] {
    if (typeof this.#entries === "function") this.#entries = this.#entries();
    return this.#entries;
  }
}

export function sparseGrid(shape: Shape, nonzeros: Nonzeros): Grid {
  const { row, column, value } = nonzeros;
  const grid = new Grid(shape, undefined, () => {
    checkSize("a sparse matrix written out in full", shape.rows, shape.columns);
    const entries = new Array<number>(shape.rows * shape.columns).fill(0);
    for (let k = 0; k < value.length; k++) entries[row[k] + column[k] * shape.rows] += value[k];
    return entries;
  });
  grid.nonzeros = nonzeros;
  return grid;
}

export function finite(value: number): number {
  if (Number.isFinite(value)) return value;
  throw new InputError(`a number in an expression must be finite, and this one is ${value}`);
}

/** Visits the nonzeros of a constant. */
export function eachNonzero(
  grid: Grid,
  visit: (i: number, j: number, value: number) => void,
): void {
  if (grid.nonzeros) {
    const { row, column, value } = grid.nonzeros;
    for (let k = 0; k < value.length; k++) visit(row[k], column[k], finite(value[k]));
    return;
  }
  const { rows, columns, entries } = grid;
  for (let j = 0, k = 0; j < columns; j++) {
    for (let i = 0; i < rows; i++, k++) if (entries[k] !== 0) visit(i, j, finite(entries[k]));
  }
}

/** The graph that some operands share; none if all are constants. */
export function commonGraph(grids: readonly Grid[]): Graph | undefined {
  let common: Graph | undefined;
  for (const { graph } of grids) {
    if (graph && common && graph !== common) {
      throw new InputError("an expression cannot mix the variables of two models");
    }
    common ??= graph;
  }
  return common;
}

/** The entries as nodes of the graph. */
export function nodesIn(graph: Graph, grid: Grid): readonly number[] {
  return grid.graph ? grid.entries : grid.entries.map((value) => graph.number(finite(value)));
}

/** Makes nodes from some operands. Constants alone are worked out at once. */
export function derive(
  shape: Shape,
  operands: readonly Grid[],
  build: (graph: Graph) => number[],
): Grid {
  const shared = commonGraph(operands);
  const graph = shared ?? new Graph();
  const nodes = build(graph);
  for (const node of nodes) finite(graph.constant[node]);
  return new Grid(shape, shared, shared ? nodes : nodes.map((node) => graph.constant[node]));
}

/** An array of what `entry` gives for each row and column, column by column. */
export function tabulate(
  { rows, columns }: Shape,
  entry: (i: number, j: number) => number,
): number[] {
  if (rows * columns > MOST_ENTRIES) checkSize("the result", rows, columns);
  const entries = new Array<number>(rows * columns);
  for (let j = 0, k = 0; j < columns; j++)
    for (let i = 0; i < rows; i++) entries[k++] = entry(i, j);
  return entries;
}

/** Whether a grid is square, and each entry is the very same as its mirror image. */
export function isMirrored({ rows, columns, entries }: Grid): boolean {
  if (rows !== columns) return false;
  for (let j = 0; j < rows; j++) {
    for (let i = j + 1; i < rows; i++)
      if (entries[i + j * rows] !== entries[j + i * rows]) return false;
  }
  return true;
}
