import { maxAbs } from "@loewner/linalg/vectors";
import type { Relaxation, RelaxationNode, RelaxedSolution } from "@loewner/misqp";
import { type LinearSystem, propagateBounds } from "@loewner/misqp/toolkit";
import type { ConicProblem, ConicResult, Steps } from "@loewner/problem";
import { canonicalProblem, innerProducts } from "@loewner/problem/toolkit";
import { impliedRows } from "./conic-rows.ts";
import { restricted, widened } from "./restriction.ts";

/** Solves one continuous problem. */
export type NodeSolver = (problem: ConicProblem, tolerance: number) => Steps<ConicResult>;

/** The nodes of a mixed-integer conic problem. */
export class ConicRelaxation implements Relaxation {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly integers: Int32Array;
  /** The solution of the first relaxation, and of the best one with every integer fixed. */
  root?: ConicResult;
  bestLeaf?: ConicResult;

  readonly #problem: ConicProblem;
  readonly #solveNode: NodeSolver;
  readonly #tolerance: number;
  /** 1 + ‖F₀‖∞, which violations are relative to. */
  readonly #constantScale: number;
  readonly #isInteger: Uint8Array;
  readonly #box: LinearSystem;
  /** The bounds that rows of one variable state, which a node need not repeat. */
  readonly #stated: LinearSystem;

  constructor(problem: ConicProblem, solveNode: NodeSolver, tolerance: number) {
    const n = problem.objective.length;
    this.integers = Int32Array.from(new Set(problem.integers));
    this.#problem = canonicalProblem({ ...problem, integers: undefined });
    this.#solveNode = solveNode;
    this.#tolerance = tolerance;
    const { matrix, value } = this.#problem.entries;
    this.#constantScale = 1 + maxAbs(value.filter((_, e) => matrix[e] === 0));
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
    let problem = restricted(this.#problem, this.integers, box, this.#stated);
    let result = yield* this.#solveNode(problem, this.#tolerance);
    let allowed = this.#tolerance;
    if (result.status === "failed" || result.status === "infeasible") {
      // Fixing integers can leave no interior, or with rounded data no exact point at all.
      const wider = widened(problem, (allowed / 2) * this.#constantScale);
      const isRefuted = result.certificate && innerProducts(wider, result.certificate)[0] > 0;
      if (!isRefuted) {
        [problem, allowed] = [wider, allowed / 2];
        result = yield* this.#solveNode(problem, allowed);
      }
    }
    this.root ??= result;
    if (result.status === "infeasible") return { bound: Infinity };
    const { x, dimacs } = result;
    const unbounded = result.status === "unbounded";
    const bound = unbounded ? -Infinity : this.#provedBound(problem, result);
    if (!(Math.max(dimacs[2], dimacs[3]) <= allowed)) return { bound, x };
    const objective = unbounded ? -Infinity : result.objective;
    const isLeaf = this.integers.every((j) => node.lower[j] === node.upper[j]);
    if (isLeaf && objective < (this.bestLeaf?.objective ?? Infinity)) this.bestLeaf = result;
    return { bound, x, objective };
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
