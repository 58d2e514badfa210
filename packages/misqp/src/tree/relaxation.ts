/** A box of the search. The arrays have one entry for each variable, and are reused. */
export interface RelaxationNode<Start = unknown> {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** The node is of no use if its bound reaches this, so its solve may stop there. */
  readonly cutoff: number;
  /** What the parent's solve left for its children. */
  readonly start?: Start;
}

/** What a `Relaxation` answers for one node. */
export interface RelaxedSolution<Start = unknown> {
  /**
   * A proved lower bound on the objective at the box's integer points: +∞ where it holds none, and
   * −∞ where nothing is known. Nodes are discarded on this number alone.
   */
  readonly bound: number;
  /** The minimiser, or an estimate of it to branch on. */
  readonly x?: Float64Array;
  /** The objective at `x`. Give it only if `x` satisfies every constraint but integrality. */
  readonly objective?: number;
  readonly start?: Start;
}

/** A minimisation problem with integer variables, known by its continuous relaxations. */
export interface Relaxation<Start = unknown> {
  readonly lower: ArrayLike<number>;
  readonly upper: ArrayLike<number>;
  /** The positions in x that must be whole numbers. */
  readonly integers: ArrayLike<number>;
  /** A long solve should be a generator: time limits act wherever it yields. */
  solve(
    node: RelaxationNode<Start>,
  ): RelaxedSolution<Start> | Generator<unknown, RelaxedSolution<Start>, undefined>;
}
