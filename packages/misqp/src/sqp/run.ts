import type { Row } from "../rows.ts";
import { Curvature } from "./curvature.ts";
import { Evaluator, type Point } from "./evaluator.ts";
import { linearColumnsOf } from "./linearise.ts";
import type { Settings } from "./options.ts";
import type { Space } from "./space.ts";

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

/** What the parts of one run share. */
export class Run {
  readonly space: Space;
  readonly settings: Settings;
  readonly hasDerivatives: boolean;
  readonly linearColumns: readonly Row[];
  readonly evaluator: Evaluator;
  readonly curvature: Curvature;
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
    this.curvature = new Curvature(space, settings.differenceStep ** 2);
  }

  /** What changes of the objective near `point` are measured against. */
  objectiveSize(point: Point): number {
    return Math.max(this.evaluator.objectiveUnit, Math.abs(point.values[0]));
  }
}
