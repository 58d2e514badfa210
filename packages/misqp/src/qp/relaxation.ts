import { clamp } from "../rows.ts";
import type { Relaxation, RelaxationNode, RelaxedSolution } from "../tree/relaxation.ts";
import type { Work } from "../work.ts";
import type { ProgramSolver } from "./convex.ts";
import { relativeViolation } from "./problem.ts";
import { type Program, programValue } from "./program.ts";
import { type LinearSystem, propagateBounds } from "./propagation.ts";

export interface QuadraticRelaxationSettings {
  readonly integers: Int32Array;
  readonly offset: number;
  /** The largest relative violation of a feasible point. */
  readonly tolerance: number;
  /** How many solves in a row may go on from the factors of the one before. */
  readonly warmStarts: number;
}

/** The nodes of a mixed-integer `Program`. One solver serves them all, so each starts warm. */
export class QuadraticRelaxation implements Relaxation {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly integers: Int32Array;

  readonly #program: Program;
  readonly #solver: ProgramSolver;
  readonly #settings: QuadraticRelaxationSettings;
  readonly #implied: LinearSystem;
  readonly #isInteger: Uint8Array;
  #warmSolves = 0;

  /** `solver` works on `program`, whose variables' bounds each node overwrites. */
  constructor(program: Program, solver: ProgramSolver, settings: QuadraticRelaxationSettings) {
    const n = program.gradient.length;
    this.lower = program.lower.slice(0, n);
    this.upper = program.upper.slice(0, n);
    this.integers = settings.integers;
    this.#program = program;
    this.#solver = solver;
    this.#settings = settings;
    this.#implied = { ...program, lower: program.lower.slice(), upper: program.upper.slice() };
    this.#isInteger = new Uint8Array(n);
    for (const j of this.integers) this.#isInteger[j] = 1;
  }

  *solve(node: RelaxationNode): Work<RelaxedSolution> {
    const [program, solver] = [this.#program, this.#solver];
    const { offset, tolerance, warmStarts } = this.#settings;
    if (!this.#setBounds(node)) return { bound: Infinity };
    for (let afresh = this.#warmSolves++ >= warmStarts; ; afresh = true) {
      if (afresh) {
        solver.restart();
        this.#warmSolves = 0;
      }
      const outcome = yield* solver.solve(node.cutoff - offset);
      if (outcome === "infeasible") return { bound: Infinity };
      if (outcome === "cut-off") return { bound: Math.max(solver.value + offset, node.cutoff) };
      const x = solver.x.map((value, j) => clamp(value, program.lower[j], program.upper[j]));
      if (outcome === "optimal" && relativeViolation(program, x) <= tolerance) {
        return { bound: solver.value + offset, x, objective: programValue(program, x) + offset };
      }
      if (afresh) return { bound: -Infinity, x };
    }
  }

  /** Gives the program the node's bounds on the integers, narrowed by the rows that must hold. */
  #setBounds(node: RelaxationNode): boolean {
    const [program, implied] = [this.#program, this.#implied];
    implied.lower.set(node.lower);
    implied.upper.set(node.upper);
    if (!propagateBounds(implied, this.#isInteger, (i) => program.penalty[i] === Infinity)) {
      return false;
    }
    for (const j of this.integers) {
      program.lower[j] = implied.lower[j];
      program.upper[j] = implied.upper[j];
    }
    return true;
  }
}
