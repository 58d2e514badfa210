import { type IpmOptions, ipmSteps } from "@loewner/ipm-sdp";
import type { Relaxation, RelaxationNode, RelaxedSolution } from "@loewner/misqp";
import { type LinearSystem, propagateBounds } from "@loewner/misqp/toolkit";
import { type ConicProblem, type ConicResult, DEFAULT_TOLERANCE } from "@loewner/problem";
import { canonicalProblem, innerProducts } from "@loewner/problem/toolkit";
import { impliedRows } from "./conic-rows.ts";

type Options = Pick<IpmOptions, "tolerance" | "kernels" | "direction">;

const ITERATIONS_PER_NODE = 80;

/** The nodes of a mixed-integer conic problem, solved by the interior point method. */
export class ConicRelaxation implements Relaxation {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly integers: Int32Array;
  /** The solution of the first relaxation, and of the best one with every integer fixed. */
  root?: ConicResult;
  bestLeaf?: ConicResult;

  readonly #problem: ConicProblem;
  readonly #options: Options;
  readonly #tolerance: number;
  readonly #isInteger: Uint8Array;
  readonly #box: LinearSystem;
  /** The bounds that rows of one variable state, which a node need not repeat. */
  readonly #stated: LinearSystem;

  constructor(problem: ConicProblem, options: Options) {
    const n = problem.objective.length;
    this.integers = Int32Array.from(new Set(problem.integers));
    this.#problem = canonicalProblem({ ...problem, integers: undefined });
    this.#options = options;
    this.#tolerance = options.tolerance ?? DEFAULT_TOLERANCE;
    this.#isInteger = new Uint8Array(n);
    for (const j of this.integers) this.#isInteger[j] = 1;
    this.#box = impliedRows(this.#problem);
    this.#stated = impliedRows(this.#problem);
    const { rows } = this.#stated;
    propagateBounds(this.#stated, new Uint8Array(n), (i) => rows[i].index.length === 1);
    propagateBounds(this.#box, this.#isInteger, () => true);
    this.lower = this.#box.lower.slice(0, n);
    this.upper = this.#box.upper.slice(0, n);
  }

  *solve(node: RelaxationNode): Generator<unknown, RelaxedSolution, undefined> {
    const box = this.#box;
    box.lower.set(node.lower);
    box.upper.set(node.upper);
    if (!propagateBounds(box, this.#isInteger, () => true)) return { bound: Infinity };
    const problem = this.#restricted();
    const result = yield* ipmSteps(problem, {
      ...this.#options,
      maxIterations: ITERATIONS_PER_NODE,
    });
    this.root ??= result;
    if (result.status === "infeasible") return { bound: Infinity };
    const { x, dimacs } = result;
    const feasible = Math.max(dimacs[2], dimacs[3]) <= this.#tolerance;
    const unbounded = result.status === "unbounded";
    const objective = unbounded ? -Infinity : feasible ? result.objective : undefined;
    const isLeaf = this.integers.every((j) => node.lower[j] === node.upper[j]);
    if (
      isLeaf &&
      feasible &&
      (unbounded || result.objective < (this.bestLeaf?.objective ?? Infinity))
    ) {
      this.bestLeaf = result;
    }
    return { bound: unbounded ? -Infinity : this.#provedBound(problem, result), x, objective };
  }

  /** The problem with two more blocks: the integers that the box fixes, and its other bounds. */
  #restricted(): ConicProblem {
    const { lower, upper } = this.#box;
    const { blocks, entries } = this.#problem;
    const added: [matrix: number, block: number, row: number, value: number][] = [];
    const extra = (["zero", "diagonal"] as const).map((cone) => ({ cone, size: 0 }));
    const add = (kind: number, j: number, sign: number, bound: number): void => {
      const row = extra[kind].size++;
      added.push([j + 1, kind, row, sign], [0, kind, row, sign * bound]);
    };
    for (const j of this.integers) {
      const slack = 1e-6 * (1 + Math.abs(lower[j] > -Infinity ? lower[j] : upper[j]));
      if (lower[j] === upper[j]) add(0, j, 1, lower[j]);
      else {
        if (lower[j] - this.#stated.lower[j] > Math.min(slack, 1e-3)) add(1, j, 1, lower[j]);
        if (this.#stated.upper[j] - upper[j] > Math.min(slack, 1e-3)) add(1, j, -1, upper[j]);
      }
    }
    const extended = (old: Int32Array, field: number, shift = 0): Int32Array => {
      const all = new Int32Array(old.length + added.length);
      all.set(old);
      for (const [k, entry] of added.entries()) all[old.length + k] = entry[field] + shift;
      return all;
    };
    const value = new Float64Array(entries.value.length + added.length);
    value.set(entries.value);
    value.set(
      added.map((entry) => entry[3]),
      entries.value.length,
    );
    return {
      ...this.#problem,
      blocks: [...blocks, ...extra.filter((block) => block.size > 0)],
      entries: {
        matrix: extended(entries.matrix, 0),
        block: extended(entries.block, 1, blocks.length - (extra[0].size > 0 ? 0 : 1)),
        row: extended(entries.row, 2),
        column: extended(entries.column, 2),
        value,
      },
    };
  }

  /**
   * Weak duality for any Y in the dual cones, however the solve ended (Jansson, Chaykin and Keil,
   * 2007): cᵀx ≥ ⟨F₀, Y⟩ + rᵀx with rᵢ = cᵢ − ⟨Fᵢ, Y⟩, and the box bounds rᵀx. Where the box is
   * open, r must vanish to the tolerance, and is charged at the size of x.
   */
  #provedBound(problem: ConicProblem, { x, dual, dimacs }: ConicResult): number {
    if (!(dimacs[1] <= this.#tolerance)) return -Infinity;
    const { lower, upper } = this.#box;
    const products = innerProducts(problem, dual);
    const vanishes = dimacs[0] <= this.#tolerance;
    let bound = products[0] + (problem.offset ?? 0);
    for (const [j, cost] of problem.objective.entries()) {
      const r = cost - products[j + 1];
      if (r === 0) continue;
      const overBox = r * (r > 0 ? lower[j] : upper[j]);
      bound += vanishes ? Math.max(overBox, -Math.abs(r * x[j])) : overBox;
    }
    return bound;
  }
}
