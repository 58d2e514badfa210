import { largest, type Row } from "../rows.ts";
import type { Work } from "../work.ts";
import { Curvature } from "./curvature.ts";
import { Evaluator, type Point } from "./evaluator.ts";
import { linearColumnsOf } from "./linearise.ts";
import type { Settings } from "./options.ts";
import type { Space } from "./space.ts";
import { SteadyColumns } from "./steady-columns.ts";

/** A point, with what is known of its optimality in the continuous variables. */
export interface Solution {
  readonly point: Point;
  /** For each function. */
  readonly multipliers: Float64Array;
  /** The gradient of the Lagrangian; NaN for the variables that were held. */
  readonly slopes: Float64Array;
  /** An estimate of the relative gain still to be had. */
  readonly optimality: number;
}

/** Marks the end of an iteration. */
export const ITERATION = "iteration";
export type Search<T> = Work<T, typeof ITERATION>;

/** Beyond these sizes, the objective or a variable is taken to grow without end. */
const ENDLESS = 1e100;
const LARGEST_VARIABLE = 1e15;

export const hasDiverged = ({ z, values }: Point): boolean =>
  values[0] < -ENDLESS || largest(z) > LARGEST_VARIABLE;

/** What the parts of one run share. */
export class Run {
  readonly space: Space;
  readonly settings: Settings;
  readonly hasDerivatives: boolean;
  readonly linearColumns: readonly Row[];
  readonly evaluator: Evaluator;
  readonly curvature: Curvature;
  readonly steadyColumns: SteadyColumns;
  /** The `assignmentKey` of each choice of integers whose continuous problem has been solved. */
  readonly settled = new Set<string>();
  champion?: Solution;
  iterations = 0;
  subproblems = 0;
  nodes = 0;
  restarts = 0;

  constructor(space: Space, settings: Settings, hasDerivatives: boolean) {
    this.space = space;
    this.settings = settings;
    this.hasDerivatives = hasDerivatives;
    this.linearColumns = linearColumnsOf(space);
    this.evaluator = new Evaluator(space, settings);
    this.steadyColumns = new SteadyColumns(space);
    this.curvature = new Curvature(space, settings.differenceStep ** 2);
  }

  /** Whether a feasible point has been seen that makes any further search pointless. */
  get isOver(): boolean {
    const { best } = this.evaluator;
    if (!best || !this.evaluator.isFeasible(best)) return false;
    return this.space.sign === 0 || hasDiverged(best);
  }
}
