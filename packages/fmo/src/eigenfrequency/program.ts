/*
 * The problem at one rank, as the nonlinear semidefinite program that the interior point method is
 * given. The barrier log det VᵀM V keeps the columns apart: on the central path they are modes, and
 * each has (λₖ − λ) vₖᵀM vₖ in proportion to μ.
 */
import type {
  Assessment,
  BlockScaling,
  Complementarity,
  NonlinearSdp,
  PrimalDualPoint,
} from "@loewner/ipm-sdp/nonlinear";
import type { Kernels } from "@loewner/linalg";
import { axpy } from "@loewner/linalg/vectors";
import { Blocks } from "./blocks.ts";
import { MODE_WEIGHT } from "./modes.ts";
import { Newton } from "./newton.ts";
import type { Pencil } from "./pencil.ts";
import { ReducedSystem } from "./reduced-system.ts";
import { type Elements, State } from "./state.ts";

/** What the program learns of an iterate from the caller. */
export interface Verdict extends Assessment {
  /** The design's lowest eigenvalue. */
  readonly lowest: number;
}

/** How far below the lowest eigenvalue the Newton system is taken, per shortfall of that. */
const SHIFT_MARGIN = 1.1;

const PARTS = ["matrices", "matrixMultipliers", "slacks", "multipliers", "free"] as const;

export class LowRankProgram implements NonlinearSdp {
  readonly orders: Int32Array;
  readonly start: PrimalDualPoint;
  readonly state: State;
  private readonly pencil: Pencil;
  private readonly judge: (point: PrimalDualPoint, state: State, mu: number) => Verdict;
  private readonly system: ReducedSystem;
  private readonly newton: Newton;
  /** The end of the predictor's step. */
  private readonly trial: PrimalDualPoint;
  private readonly trialState: State;
  private readonly shifts: Float64Array;
  private point: PrimalDualPoint;

  constructor(
    elements: Elements,
    pencil: Pencil,
    start: PrimalDualPoint,
    kernels: Kernels,
    judge: LowRankProgram["judge"],
  ) {
    const { designed, size } = elements.model;
    this.orders = new Int32Array(designed.length).fill(size);
    this.start = this.point = start;
    this.pencil = pencil;
    this.judge = judge;
    this.state = new State(elements, start);
    this.trialState = new State(elements, start);
    this.trial = structuredClone(start);
    this.shifts = new Float64Array(this.state.fields);
    const blocks = new Blocks(this.state, kernels);
    this.system = new ReducedSystem(this.state, blocks, kernels);
    this.newton = new Newton(this.state, blocks, this.system);
  }

  assess(point: PrimalDualPoint, gap: number): Assessment {
    const { state, shifts } = this;
    const mu = gap / (point.slacks.length + this.orders.length * this.orders[0]);
    const { lowest, ...assessment } = this.judge(point, state, mu);
    this.point = point;
    const shortfall = Math.max(0, state.eigenvalue - lowest);
    for (let k = state.loads; k < state.fields; k++) {
      shifts[k] = state.eigenvalue - SHIFT_MARGIN * shortfall - (MODE_WEIGHT * mu) / state.work[k];
    }
    return assessment;
  }

  factor(point: PrimalDualPoint, scaling: BlockScaling): boolean {
    if (!this.system.factor(point, scaling, this.pencil, this.shifts)) return false;
    this.newton.update(point);
    return true;
  }

  solve(complementarity: Complementarity, step: PrimalDualPoint): boolean {
    const { residual, loads, fields, inertial, work } = this.state;
    const { predictor } = complementarity;
    const sides = { ...structuredClone(residual), complementarity };
    const target = MODE_WEIGHT * this.targetOf(complementarity);
    for (let k = loads; k < fields; k++) {
      for (let at = k; at < inertial.length; at += fields) {
        sides.forces[at] += (target / work[k]) * inertial[at];
      }
    }
    if (predictor) this.allowForCurvature(predictor, sides);
    return this.newton.solve(sides, step);
  }

  /** The μ that these right-hand sides aim at. */
  private targetOf({ scalars, predictor }: Complementarity): number {
    const curvature = predictor ? predictor.slacks[0] * predictor.multipliers[0] : 0;
    return scalars[0] + curvature + this.point.slacks[0] * this.point.multipliers[0];
  }

  /**
   * The predictor meets the linear part of each equation, so what is left at its end is curvature,
   * and the error that the shifts cause.
   */
  private allowForCurvature(predictor: PrimalDualPoint, sides: State["residual"]): void {
    const { trial, trialState, point, state } = this;
    for (const part of PARTS) {
      const [to, from, by] = [trial[part], point[part], predictor[part]];
      for (let k = 0; k < to.length; k++) to[k] = from[k] + by[k];
    }
    trialState.moveTo(trial);
    // The predictor may take λ past zero, where its own equation means nothing.
    if (state.elements.model.least === undefined)
      trialState.residual.scalars[trial.slacks.length - 1] = 0;
    for (const part of ["forces", "blocks", "scalars"] as const)
      axpy(1, trialState.residual[part], sides[part]);
  }
}
