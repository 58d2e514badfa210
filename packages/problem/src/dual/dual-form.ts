// The Lagrangian dual of a conic problem, as a conic problem. The rows of the original become the
// dual's Y: those that stand in for a variable replace it, and each of the others gives an equality
// s − (Σ Fᵢ xᵢ) = −f whose multiplier is a variable of the dual. So a problem in standard form,
// min ⟨C, X⟩ with ⟨Aᵣ, X⟩ = bᵣ and X ⪰ 0, leaves one variable for each r and not one for each Xᵢⱼ.
import { InputError } from "@loewner/linalg/input";
import { columnStrides, slackAt, zeroBlocks } from "../conic/blocks.ts";
import type { ConicBlock, ConicPoint, ConicProblem, ConicStart } from "../conic/types.ts";
import { analyseRows, forEachRow, type Rows } from "./rows.ts";

type Blocks = readonly ArrayLike<number>[];

export class DualForm {
  /** Its optimum is the negative of the original's. */
  readonly problem: ConicProblem;
  readonly #original: ConicProblem;
  readonly #rows: Rows;
  /** The dual's variable for each row, or −1. */
  readonly #multiplierOf: Int32Array;
  /** The dual's block for each block of the original; −1 for equalities. */
  readonly #blockOf: Int32Array;
  /** For each variable of the original, the place in the dual's Y of what stands in for it. */
  readonly #home: { block: Int32Array; row: Int32Array; column: Int32Array };

  constructor(original: ConicProblem) {
    if (original.integers?.length) throw new InputError("a problem with integers has no dual form");
    this.#original = original;
    const rows = analyseRows(original);
    this.#rows = rows;
    let variables = 0;
    this.#multiplierOf = rows.variableOf.map((k) => (k < 0 ? variables++ : -1));
    const blocks: ConicBlock[] = [];
    this.#blockOf = Int32Array.from(original.blocks, (b) =>
      b.cone === "zero" ? -1 : blocks.push(b) - 1,
    );
    const { block, row, column } = original.entries;
    const places = (own: Int32Array) => {
      let free = 0;
      return rows.entryOf.map((e) => (e < 0 ? free++ : own[e]));
    };
    this.#home = {
      block: rows.entryOf.map((e) => (e < 0 ? blocks.length : this.#blockOf[block[e]])),
      row: places(row),
      column: places(column),
    };
    if (rows.freeVariables > 0) blocks.push({ cone: "zero", size: rows.freeVariables });
    this.problem = this.#assemble(blocks, variables);
  }

  /** xₖ = s / scale + shift, for the s that stands in for it. */
  #scale(k: number): number {
    const e = this.#rows.entryOf[k];
    return e < 0 ? 1 : this.#original.entries.value[e];
  }

  #shift(k: number): number {
    const { entryOf, constant, rowOfEntry } = this.#rows;
    return entryOf[k] < 0 ? 0 : constant[rowOfEntry[entryOf[k]]] / this.#scale(k);
  }

  #assemble(blocks: ConicBlock[], variables: number): ConicProblem {
    const { objective: c, entries: given, offset = 0 } = this.#original;
    const room = given.value.length + variables + c.length;
    const [matrix, block, row, column] = [0, 0, 0, 0].map(() => new Int32Array(room));
    const value = new Float64Array(room);
    let count = 0;
    const add = (k: number, b: number, i: number, j: number, v: number) => {
      [matrix[count], block[count], value[count]] = [k, b, v];
      row[count] = Math.min(i, j);
      column[count++] = Math.max(i, j);
    };
    // An entry off the diagonal counts twice in an inner product.
    const weight = (i: number, j: number) => (i === j ? 1 : 2);
    const home = this.#home;
    const addTerm = (into: number, k: number, coefficient: number) => {
      const [i, j] = [home.row[k], home.column[k]];
      add(into, home.block[k], i, j, coefficient / this.#scale(k) / weight(i, j));
    };
    let constant = offset;
    for (let k = 0; k < c.length; k++) {
      if (c[k] !== 0) addTerm(0, k, -c[k]);
      constant += c[k] * this.#shift(k);
    }
    const objective = new Float64Array(variables);
    forEachRow(this.#original.blocks, (r, b, i, j) => {
      const u = this.#multiplierOf[r];
      if (u < 0) return;
      objective[u] -= weight(i, j) * this.#rows.constant[r];
      if (this.#blockOf[b] >= 0) add(u + 1, this.#blockOf[b], i, j, 1);
    });
    for (let e = 0; e < given.value.length; e++) {
      const u = this.#multiplierOf[this.#rows.rowOfEntry[e]];
      if (u < 0 || given.matrix[e] === 0 || given.value[e] === 0) continue;
      const coefficient = weight(given.row[e], given.column[e]) * given.value[e];
      addTerm(u + 1, given.matrix[e] - 1, -coefficient);
      objective[u] += coefficient * this.#shift(given.matrix[e] - 1);
    }
    const entries = {
      matrix: matrix.slice(0, count),
      block: block.slice(0, count),
      row: row.slice(0, count),
      column: column.slice(0, count),
      value: value.slice(0, count),
    };
    return { kind: "conic", objective, offset: 0 - constant, blocks, entries };
  }

  /** The original's x from the dual's Y. The weight is 1 for a point and 0 for a ray. */
  variables(dual: Blocks, weight = 1): Float64Array {
    const strides = columnStrides(this.problem.blocks);
    const { block, row, column } = this.#home;
    return this.#original.objective.map((_, k) => {
      const s = dual[block[k]][row[k] + column[k] * strides[block[k]]];
      return s / this.#scale(k) + weight * this.#shift(k);
    });
  }

  /** The original's Y from the dual's x and S. */
  multipliers(x: Float64Array, slack: readonly Float64Array[]): Float64Array[] {
    const dual = this.#originalBlocks(slack);
    forEachRow(this.#original.blocks, (r, b, i) => {
      if (this.#blockOf[b] < 0) dual[b][i] = x[this.#multiplierOf[r]];
    });
    return dual;
  }

  #originalBlocks(blocks: readonly Float64Array[]): Float64Array[] {
    return this.#original.blocks.map(({ size }, b) =>
      this.#blockOf[b] < 0 ? new Float64Array(size) : blocks[this.#blockOf[b]],
    );
  }

  /** A point of the dual as one of the original. */
  toOriginal({ x, slack, dual }: ConicPoint): ConicPoint {
    return {
      x: this.variables(dual),
      slack: this.#originalBlocks(dual),
      dual: this.multipliers(x, slack),
    };
  }

  /** A start for the original as one for the dual. */
  fromOriginal(start: ConicStart): ConicStart {
    const original = this.#original;
    const { entryOf, freeVariables } = this.#rows;
    const keep = (blocks: Blocks, free: ArrayLike<number>) => [
      ...blocks.filter((_, b) => this.#blockOf[b] >= 0),
      ...(freeVariables > 0 ? [free] : []),
    ];
    const free = Float64Array.from(start.x).filter((_, k) => entryOf[k] < 0);
    const dual = keep(start.slack ?? slackAt(original, start.x), free);
    const multipliers = start.dual ?? zeroBlocks(original.blocks);
    const strides = columnStrides(original.blocks);
    const x = new Float64Array(this.problem.objective.length);
    forEachRow(original.blocks, (r, b, i, j) => {
      if (this.#multiplierOf[r] >= 0) x[this.#multiplierOf[r]] = multipliers[b][i + j * strides[b]];
    });
    return { x, dual, slack: start.dual && keep(start.dual, new Float64Array(freeVariables)) };
  }
}

/** The dual of a continuous problem, as a minimisation: its optimum is the original's, negated. */
export const dualProblem = (problem: ConicProblem): ConicProblem => new DualForm(problem).problem;
