/* Free material with stress limits, as the nonlinear semidefinite program that the method is given. */
import type {
  Assessment,
  BlockScaling,
  Complementarity,
  NonlinearSdp,
  PrimalDualPoint,
} from "@loewner/ipm-sdp/nonlinear";
import { type Kernels, ldltSolver } from "@loewner/linalg";
import { type Analysis, type Response, separateAnalysis } from "../analysis.ts";
import type { Iterate } from "../iterate.ts";
import { blockOrders, judge, type Model } from "../model.ts";
import { initialise } from "../start.ts";
import { Stopwatch } from "../stopwatch.ts";
import { Curvature } from "./curvature.ts";
import { greatest } from "./gauge.ts";
import { leastPeak } from "./least-peak.ts";
import { StressNewton } from "./newton.ts";
import { gainInCells, gainInDisplacements, gainInLimits } from "./optimality.ts";
import { StressState, zeroStressPoint } from "./state.ts";

/** The centring is this share of the squared ratio of the error to the complementarity. */
const CENTRING_WITHOUT_LAG = 0.1;
/** The price of excess grows when the limits' multipliers add up to this share of it. */
const STRAINED = 0.8;
const PRICE_GROWTH = 4;
/** At this many times the objective, the price leaves only the peak stress to be minimised. */
const HIGHEST_PRICE = 1000;
/** The peak counts as settled when it could fall by no more than this, nor by a tenth of its excess. */
const SETTLED = 1e-2;
/** The convexifier is halved after a longer step than the first, and doubled after a shorter than the second. */
const LONG_STEP = 0.9;
const SHORT_STEP = 0.5;
const WEAKEST = 2 ** -10;

export const STUCK = {
  status: "locally-infeasible",
  reason: "the peak stress no longer falls",
} as const;

export interface StressSettings {
  readonly limit: number;
  /** That of the problem without the limit. */
  readonly lowerBound: number;
  readonly tolerance: number;
  readonly kernels: Kernels;
}

export class StressProgram implements NonlinearSdp {
  readonly curved = true;
  readonly orders: Int32Array;
  readonly start: PrimalDualPoint;
  readonly iterate: Iterate;
  readonly lowerBound: number;
  readonly stopwatch = new Stopwatch();
  /** No design has a smaller peak stress: the best bound of all iterates. */
  leastPeak = 0;
  /** Whether the last iterate exceeds the limit although the price leaves little else to minimise. */
  cornered = false;
  private readonly settings: StressSettings;
  private readonly state: StressState;
  private readonly analysis: Analysis;
  private readonly newton: StressNewton;
  private readonly curvature: Curvature;
  /** M, and θ of the convexifier. */
  private price = 0;
  private strength = 1;

  constructor(model: Model, settings: StressSettings) {
    const { kernels } = settings;
    this.settings = settings;
    this.lowerBound = settings.lowerBound;
    this.orders = blockOrders(model);
    this.start = zeroStressPoint(model);
    this.state = new StressState(model, settings.limit, this.start);
    this.iterate = this.state.iterate;
    this.newton = new StressNewton(this.state, ldltSolver({ kernels }), kernels, this.stopwatch);
    this.curvature = new Curvature(this.state);
    this.analysis = separateAnalysis(model, { linearSolver: "cholesky", kernels });
  }

  /** Makes `start` a first iterate, with an excess that leaves every stress well within its limit. */
  initialise(earlier?: Float64Array): void {
    const { state, start } = this;
    const { slacks, multipliers } = start;
    initialise(this.iterate, this.analysis, earlier);
    state.moveTo(start);
    const mu = this.iterate.objectiveSize();
    const ceiling = 2 * Math.max(1, greatest(state.values));
    slacks[state.excessAt] = ceiling - 1;
    state.values.forEach((value, k) => {
      slacks[state.excessAt + 1 + k] = ceiling - value;
    });
    for (let k = state.excessAt; k < slacks.length; k++) multipliers[k] = mu / slacks[k];
    this.price = mu;
  }

  /** A fresh analysis of some tensors. */
  analyse(cells: Float64Array): { responses: Response[]; stresses: Float64Array } {
    return this.stopwatch.time("analysis", () => {
      this.analysis.update(cells);
      const responses = this.iterate.model.forces.map((f) =>
        this.analysis.respond(f, undefined, 1),
      );
      return { responses, stresses: this.state.gauge.stresses(cells, responses) };
    });
  }

  /** The objective and the infeasibility are those of a fresh analysis. */
  assess(point: PrimalDualPoint, gap: number): Assessment {
    const { state, iterate, stopwatch } = this;
    const { model } = iterate;
    const { limit, tolerance, kernels } = this.settings;
    stopwatch.time("elements", () => state.moveTo(point));
    // A checkpoint holds no price, but at a solution the multipliers add up to it.
    this.price ||= state.pressure + point.multipliers[state.excessAt];
    const { responses, stresses } = this.analyse(point.matrices);
    const compliances = model.active.map((l) => responses[l].compliance);
    const { objective, violation } = judge(model, compliances, iterate.volume);
    const excess = greatest(stresses) / limit - 1;

    const ceiling = 1 + point.slacks[state.excessAt];
    const size = iterate.objectiveSize() + Math.min(state.pressure, this.price) * ceiling;
    const imbalance = Math.abs(
      judge(model, iterate.compliances, iterate.volume).objective - objective,
    );
    const gain =
      gainInCells(state, kernels) + gainInLimits(state) + gainInDisplacements(state, this.analysis);
    const optimality = (gain + imbalance) / size;
    const degree = model.layup.diagonal.length;
    const mu = gap / (point.slacks.length + degree * model.shares.length);
    // Each cell has its blocks and two bounds; the stress limits together and their excess count once.
    const lag = (optimality * size) / (mu * (degree + 4));
    const leastCentring = CENTRING_WITHOUT_LAG * lag ** 2;
    const assessment = {
      objective,
      infeasibility: Math.max(violation, excess),
      optimality,
      leastCentring,
    };

    if (excess > tolerance) this.leastPeak = Math.max(this.leastPeak, leastPeak(state));
    const dear = this.price * ceiling >= HIGHEST_PRICE * objective;
    if (!dear && state.pressure > STRAINED * this.price) this.price *= PRICE_GROWTH;
    const pressed = Math.min(excess, (ceiling - 1) / 2);
    const settled = optimality <= Math.min(SETTLED, pressed / 10);
    this.cornered = dear && pressed > tolerance;
    return this.cornered && settled ? { ...assessment, refutation: STUCK } : assessment;
  }

  /** Takes as little of the convexifier as keeps the steps long and the model convex. */
  factor(_: PrimalDualPoint, scaling: BlockScaling, lastLength: number): boolean {
    this.stopwatch.time("elements", () => this.newton.update(scaling));
    if (lastLength > LONG_STEP) this.strength = Math.max(WEAKEST, this.strength / 2);
    if (lastLength < SHORT_STEP) this.strength = Math.min(1, 2 * this.strength);
    for (;;) {
      const descents = this.newton.factor(scaling, this.strength);
      if (descents === 0) return true;
      // At full strength, a wrong inertia can only be rounding.
      if (this.strength === 1) return descents > 0;
      this.strength = Math.min(1, 2 * this.strength);
    }
  }

  solve(sides: Complementarity, step: PrimalDualPoint): boolean {
    const { predictor } = sides;
    const residuals = predictor
      ? this.stopwatch.time("elements", () => this.curvature.corrected(predictor))
      : this.state.residuals;
    this.newton.solve(sides, residuals, this.price, step);
    return true;
  }
}
