import type { ConicPoint, ConicProblem } from "@loewner/problem";

/** A linear semidefinite program whose optimum, times `sign`, is the model's. */
export interface Form extends Pick<ConicProblem, "objective" | "blocks" | "entries"> {
  readonly offset: number;
  readonly sign: 1 | -1;
  /** Entry (a, c) of block i's tensor in a solution, whose objective was multiplied by `scale`. */
  tensorEntry(solution: ConicPoint, i: number, a: number, c: number, scale: number): number;
}
