/**
 * A matrix with a chordal pattern is positive semidefinite exactly when it is a sum of such matrices
 * on its cliques (Agler, Helton, McCullough and Rodman, 1988). Each entry of the data goes to one
 * clique, and each entry of a separator gets a new variable that moves value from the clique to its
 * parent (Kim, Kojima, Mevissen and Yamashita, 2011). Its dual equation makes their Y agree there.
 */
import type { Kernels } from "@loewner/linalg";
import type {
  ConicBlock,
  ConicIterate,
  ConicPoint,
  ConicProblem,
  DualBlock,
} from "@loewner/problem";
import {
  canonicalProblem,
  EntryList,
  expandBlock,
  placeOf,
  slackAt,
} from "@loewner/problem/toolkit";
import type { Cut } from "./cut.ts";
import { splitSlack, submatrix } from "./split.ts";

export class Decomposition {
  /** Each cut block is replaced by its cliques, and the new variables follow the given ones. */
  readonly problem: ConicProblem;
  readonly #given: ConicProblem;
  readonly #cuts: readonly (Cut | undefined)[];
  /** The first new block, and the first new variable, of each given block. */
  readonly #firstBlock: number[] = [];
  readonly #firstVariable: number[] = [];

  /** `given` is canonical, and `cuts` has an element for each of its blocks. */
  constructor(given: ConicProblem, cuts: readonly (Cut | undefined)[]) {
    this.#given = given;
    this.#cuts = cuts;
    const { matrix, block, row, column, value } = given.entries;
    const list = new EntryList(2 * value.length);
    const blocks: ConicBlock[] = [];
    let variables = given.objective.length;
    for (let b = 0, e = 0; b < cuts.length; b++) {
      const [cut, first] = [cuts[b], blocks.length];
      this.#firstBlock.push(first);
      this.#firstVariable.push(variables);
      const add = (k: number, clique: number, i: number, j: number, entry: number): void => {
        const rows = cut?.rows[clique];
        list.add(
          k,
          first + clique,
          rows ? placeOf(rows, i) : i,
          rows ? placeOf(rows, j) : j,
          entry,
        );
      };
      for (const from = e; block[e] === b; e++) {
        add(matrix[e], cut?.homes[e - from] ?? 0, row[e], column[e], value[e]);
      }
      if (!cut) blocks.push(given.blocks[b]);
      for (let k = 0; cut && k < cut.rows.length; k++) {
        blocks.push({ cone: "semidefinite", size: cut.rows[k].length });
        const separator = cut.separators[k];
        for (let q = 0; q < separator.length; q++) {
          for (let p = q; p < separator.length; p++) {
            add(++variables, k, separator[p], separator[q], -1);
            add(variables, cut.parent[k], separator[p], separator[q], 1);
          }
        }
      }
    }
    const objective = new Float64Array(variables);
    objective.set(given.objective);
    this.problem = canonicalProblem({ ...given, objective, blocks, entries: list.toEntries() });
  }

  /** An iterate as one of the given problem: S is implied, and Y is known on the cliques. */
  restore({ x, dual }: ConicIterate, kernels: Kernels): ConicIterate {
    const blocks = this.#cuts.map((cut, b): DualBlock => {
      const first = this.#firstBlock[b];
      if (!cut) return dual[first];
      const pieces = cut.rows.map((rows, k) => ({
        rows,
        values: expandBlock(dual[first + k], kernels),
      }));
      return { order: this.#given.blocks[b].size, pieces: pieces.reverse() };
    });
    return { x: x.subarray(0, this.#given.objective.length), dual: blocks };
  }

  /** A start for the given problem as one for the decomposed. */
  reduce(start: ConicPoint, kernels: Kernels): ConicPoint {
    const x = new Float64Array(this.problem.objective.length);
    x.set(start.x);
    const slack = slackAt(this.problem, x);
    const dual = this.#cuts.flatMap((cut, b) => {
      const [first, { size }] = [this.#firstBlock[b], this.#given.blocks[b]];
      if (!cut) {
        slack[first] = start.slack[b];
        return [start.dual[b]];
      }
      const cliques = slack.slice(first, first + cut.rows.length);
      splitSlack(cut, cliques, x.subarray(this.#firstVariable[b]), kernels);
      return cut.rows.map((rows) => submatrix(start.dual[b], size, rows, rows));
    });
    return { x, slack, dual };
  }
}
