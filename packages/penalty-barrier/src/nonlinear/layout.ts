import type {
  ConicBlock,
  NonlinearMultipliers,
  PreparedMap,
  PreparedMatrix,
  PreparedProblem,
} from "@loewner/problem";
import { EQUALITIES, INEQUALITIES } from "../program.ts";
import type { Variables } from "./variables.ts";

/** An entry of the slack: in a vector block, `column` equals `row`. */
export interface Place {
  readonly block: number;
  readonly row: number;
  readonly column: number;
}

/** factor · (value number `index` − offset) is added to the slack at this place. */
export interface Link extends Place {
  readonly index: number;
  readonly factor: number;
  readonly offset: number;
}

/** One of the problem's maps, and how its values and its multipliers relate to the slack. */
export interface Source {
  readonly map: PreparedMap;
  readonly links: readonly Link[];
  /** The caller's multipliers of this map. */
  select(multipliers: NonlinearMultipliers): Float64Array;
  /** The entries of those multipliers, linked to the places of their counterparts. */
  dualLinks(): Iterable<Link>;
}

/** The map x ↦ x, whose ranges are the bounds. */
function identityMap(n: number): PreparedMap {
  const all = new Int32Array(n).map((_, j) => j);
  const none = new Int32Array(0);
  return {
    place: "bounds",
    size: n,
    linear: new Uint8Array(n).fill(1),
    jacobianPattern: { row: all, column: all },
    hessianPattern: { row: none, column: none },
    values: (x, out) => out.set(x),
    jacobian: (_, out) => out.fill(1),
    hessian() {},
  };
}

/** The sets of indices that a matrix's pattern connects. Rows with no entry are in none. */
function connectedParts({ order, pattern: { row, column } }: PreparedMatrix): number[][] {
  const parent = new Int32Array(order).map((_, i) => i);
  const root = (from: number): number => {
    let i = from;
    for (; parent[i] !== i; i = parent[i]) parent[i] = parent[parent[i]];
    return i;
  };
  for (let k = 0; k < row.length; k++) parent[root(row[k])] = root(column[k]);
  const parts: number[][] = Array.from({ length: order }, () => []);
  for (const i of Int32Array.from(new Set([...row, ...column])).sort()) parts[root(i)].push(i);
  return parts.filter((part) => part.length > 0);
}

/** A power of two that brings a size above 1 down to about 1. */
export const shrinking = (size: number): number => 2 ** -Math.round(Math.log2(Math.max(1, size)));

/**
 * Lays a problem's constraints out as blocks: one row for each finite bound, independent parts of a
 * matrix as blocks of their own, rotated cones turned plain. Each is scaled by its first gradient.
 */
export class Layout {
  readonly blocks: { cone: ConicBlock["cone"]; size: number }[] = [
    { cone: "zero", size: 0 },
    { cone: "diagonal", size: 0 },
  ];
  readonly strictRows: boolean[] = [];
  readonly strictBlocks: boolean[] = [false, false];
  readonly sources: Source[] = [];
  readonly #variables: Variables;
  readonly #start: Float64Array;

  constructor(
    problem: PreparedProblem,
    variables: Variables,
    start: Float64Array,
    barrier: boolean,
  ) {
    this.#variables = variables;
    this.#start = start;
    const bounds = { ...problem, map: identityMap(problem.variables) };
    this.#addRanges(
      bounds,
      variables.free,
      () => barrier,
      (m) => m.bounds,
    );
    const { constraints } = problem;
    const strict = new Set(constraints.strict);
    this.#addRanges(
      constraints,
      constraints.lower.keys(),
      (i) => strict.has(i),
      (m) => m.constraints,
    );
    for (const [k, cone] of problem.cones.entries()) this.#addCone(cone, (m) => m.cones[k]);
    for (const [k, matrix] of problem.matrixInequalities.entries()) {
      this.#addMatrix(matrix, (m) => m.matrixInequalities[k]);
    }
    for (const [k, { lower, upper }] of problem.matrixVariables.entries()) {
      if (lower) this.#addMatrix(lower, (m) => m.matrixVariables[k].lower);
      if (upper) this.#addMatrix(upper, (m) => m.matrixVariables[k].upper);
    }
  }

  /** The largest entry of each value's gradient at the start. */
  #slopes(map: PreparedMap): Float64Array {
    const { row, column } = map.jacobianPattern;
    const { position, scale } = this.#variables;
    const entries = new Float64Array(row.length);
    const slopes = new Float64Array(map.size);
    map.jacobian(this.#start, entries);
    entries.forEach((entry, e) => {
      if (position[column[e]] < 0) return;
      slopes[row[e]] = Math.max(slopes[row[e]], Math.abs(entry) * scale[column[e]]);
    });
    return slopes;
  }

  #newRow(block: number, strict: boolean): Place {
    const row = this.blocks[block].size++;
    if (block === INEQUALITIES) this.strictRows.push(strict);
    return { block, row, column: row };
  }

  #newBlock(cone: ConicBlock["cone"], size: number, strict: boolean): number {
    this.strictBlocks.push(strict);
    return this.blocks.push({ cone, size }) - 1;
  }

  #addRanges(
    { map, lower, upper }: Pick<PreparedProblem["constraints"], "map" | "lower" | "upper">,
    indices: Iterable<number>,
    isStrict: (index: number) => boolean,
    select: Source["select"],
  ): void {
    const slopes = this.#slopes(map);
    const links: Link[] = [];
    for (const index of indices) {
      const link = (block: number, sign: number, offset: number) => {
        if (!Number.isFinite(offset)) return;
        const factor = sign * shrinking(slopes[index]);
        links.push({ ...this.#newRow(block, isStrict(index)), index, factor, offset });
      };
      const isEquality = lower[index] === upper[index];
      link(isEquality ? EQUALITIES : INEQUALITIES, 1, lower[index]);
      if (!isEquality) link(INEQUALITIES, -1, upper[index]);
    }
    this.sources.push({ map, links, select, dualLinks: () => links });
  }

  #addCone({ map, rotated }: PreparedProblem["cones"][number], select: Source["select"]): void {
    const block = this.#newBlock("second-order", map.size, false);
    const scale = shrinking(this.#slopes(map).reduce((a, b) => Math.max(a, b)));
    const link = (index: number, row: number, weight: number): Link => {
      return { block, row, column: row, index, factor: weight * scale, offset: 0 };
    };
    const half = Math.SQRT1_2;
    const links = Array.from({ length: map.size }, (_, i) =>
      rotated && i < 2 ? [link(i, 0, half), link(i, 1, i === 0 ? half : -half)] : link(i, i, 1),
    ).flat();
    this.sources.push({ map, links, select, dualLinks: () => links });
  }

  #addMatrix(matrix: PreparedMatrix, select: Source["select"]): void {
    const { order, pattern, strict, map } = matrix;
    const parts = connectedParts(matrix);
    const rowSlopes = new Float64Array(order);
    this.#slopes(map).forEach((slope, k) => {
      rowSlopes[pattern.row[k]] = Math.max(rowSlopes[pattern.row[k]], slope);
    });
    const homes: { block: number; row: number; factor: number }[] = new Array(order);
    for (const part of parts) {
      const factor = shrinking(part.reduce((most, i) => Math.max(most, rowSlopes[i]), 0));
      const { block, row } =
        part.length === 1
          ? this.#newRow(INEQUALITIES, strict)
          : { block: this.#newBlock("semidefinite", part.length, strict), row: 0 };
      for (const [k, i] of part.entries()) homes[i] = { block, row: row + k, factor };
    }
    const link = (index: number, i: number, j: number): Link => {
      const { block, row, factor } = homes[i];
      return { block, row, column: homes[j].row, index, factor, offset: 0 };
    };
    function* dualLinks(): Iterable<Link> {
      for (const part of parts) {
        for (const j of part) for (const i of part) yield link(i + j * order, i, j);
      }
    }
    const links = Array.from(pattern.row, (i, k) => link(k, i, pattern.column[k]));
    this.sources.push({ map, links, select, dualLinks });
  }
}
