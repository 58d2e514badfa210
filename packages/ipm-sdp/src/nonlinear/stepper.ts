/* The predictor-corrector step of Mehrotra (1992). */
import { clonePoint, copyPoint, gapAfter, type StepLengths } from "./point.ts";
import { stepLengths } from "./step-length.ts";
import type { DirectionScaling, NonlinearSdp, PrimalDualPoint } from "./types.ts";

/** A step goes at most this share of the way to the boundary of the cones. */
const FRACTION_TO_BOUNDARY = 0.95;
/** A corrector aims at no less than this share of the present gap. */
const LEAST_CENTRING = 0.01;

/** A step, and how much of it to take. */
export interface Move extends StepLengths {
  readonly step: PrimalDualPoint;
}

export const lengthOf = (move?: Move): number => (move ? Math.min(move.primal, move.dual) : 0);

export class Stepper {
  private readonly problem: NonlinearSdp;
  private readonly orders: Int32Array;
  private readonly scaling: DirectionScaling;
  private readonly point: PrimalDualPoint;
  private readonly predictor: PrimalDualPoint;
  private readonly corrector: PrimalDualPoint;
  private readonly matrices: Float64Array;
  private readonly scalars: Float64Array;
  /** The number of complementary pairs, with a block counted by its order. */
  private readonly degree: number;

  constructor(
    problem: NonlinearSdp,
    orders: Int32Array,
    scaling: DirectionScaling,
    point: PrimalDualPoint,
  ) {
    this.problem = problem;
    this.orders = orders;
    this.scaling = scaling;
    this.point = point;
    this.predictor = clonePoint(point);
    this.corrector = clonePoint(point);
    this.matrices = new Float64Array(point.matrices.length);
    this.scalars = new Float64Array(point.slacks.length);
    this.degree = orders.reduce((sum, order) => sum + order, point.slacks.length);
  }

  /** The step that aims at no gap at all. */
  predict(): Move | undefined {
    const { point, matrices, scalars, predictor: step } = this;
    for (let k = 0; k < matrices.length; k++) matrices[k] = -point.matrices[k];
    for (let j = 0; j < scalars.length; j++) scalars[j] = -point.slacks[j] * point.multipliers[j];
    if (!this.problem.solve({ matrices, scalars }, step)) return undefined;
    return { step, ...stepLengths(this.orders, point, step, 1) };
  }

  /** The point of the central path to aim at: the further the predictor gets, the lower. */
  barrier(gap: number, leastCentring: number, predictor?: Move): number {
    const ratio = predictor ? gapAfter(this.point, predictor.step, predictor) / gap : 0;
    const centring = Math.min(1, Math.max(LEAST_CENTRING, leastCentring, ratio ** 2));
    return (centring * gap) / this.degree;
  }

  /** The step towards X Z = μ I that allows for the second-order terms of a predictor, if any. */
  correct(mu: number, predictor?: PrimalDualPoint): Move | undefined {
    const { point, matrices, scalars, corrector: step } = this;
    this.scaling.target(mu, predictor, matrices);
    for (let j = 0; j < scalars.length; j++) {
      const curvature = predictor ? predictor.slacks[j] * predictor.multipliers[j] : 0;
      scalars[j] = mu - point.slacks[j] * point.multipliers[j] - curvature;
    }
    if (!this.problem.solve({ matrices, scalars, predictor }, step)) return undefined;
    return { step, ...stepLengths(this.orders, point, step, FRACTION_TO_BOUNDARY) };
  }

  /** Corrects a move for its own second-order terms, unless that shortens it. */
  refine(mu: number, move: Move): Move {
    copyPoint(move.step, this.predictor);
    const refined = this.correct(mu, this.predictor);
    return refined && lengthOf(refined) >= lengthOf(move)
      ? refined
      : { ...move, step: this.predictor };
  }
}
