/* The second-order terms of the equations along a step, by a central difference. */
import type { PrimalDualPoint } from "@loewner/ipm-sdp/nonlinear";
import { type Residuals, StressState, zeroStressPoint } from "./state.ts";

/** The share of the step at which the residuals are sampled. */
const REACH = 0.05;

const PARTS = [
  "matrices",
  "matrixMultipliers",
  "slacks",
  "multipliers",
  "free",
  "freeMultipliers",
] as const;

export class Curvature {
  private readonly state: StressState;
  private readonly point: PrimalDualPoint;
  private readonly trial: StressState;
  private readonly ahead: Float64Array;

  constructor(state: StressState) {
    const { model } = state.iterate;
    this.state = state;
    this.point = zeroStressPoint(model);
    this.trial = new StressState(model, state.limit, this.point);
    this.ahead = new Float64Array(state.residuals.all.length);
  }

  /** The present residuals with the step's second-order terms added. The next call overwrites them. */
  corrected(step: PrimalDualPoint): Residuals {
    const { ahead } = this;
    const now = this.state.residuals.all;
    ahead.set(this.sample(step, REACH).all);
    const residuals = this.sample(step, -REACH);
    const { all } = residuals;
    for (let k = 0; k < all.length; k++)
      all[k] = now[k] + ((ahead[k] + all[k]) / 2 - now[k]) / REACH ** 2;
    return residuals;
  }

  private sample(step: PrimalDualPoint, length: number): Residuals {
    for (const part of PARTS) {
      const [from, along, to] = [this.state.iterate.point[part], step[part], this.point[part]];
      for (let k = 0; k < to.length; k++) to[k] = from[k] + length * along[k];
    }
    this.trial.moveTo(this.point);
    return this.trial.residuals;
  }
}
