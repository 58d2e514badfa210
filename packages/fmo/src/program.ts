/* Free material optimisation as the nonlinear semidefinite program that the method is given. */
import type {
  Assessment,
  BlockScaling,
  Complementarity,
  NonlinearSdp,
  PrimalDualPoint,
} from "@loewner/ipm-sdp/nonlinear";
import { Analysis, type Response, separateAnalysis } from "./analysis.ts";
import { type Certificate, certificateOf } from "./certificate.ts";
import { type Inverse, type InverseOptions, inverseOf } from "./inverse.ts";
import { displacementsOf, Iterate, setDisplacements, zeroPoint } from "./iterate.ts";
import { leastExcess, lowerBound } from "./lower-bound.ts";
import { blockOrders, boundsCompliance, judge, type Model } from "./model.ts";
import { ReducedMatrix } from "./reduced-matrix.ts";
import { StepSolver } from "./step-solver.ts";
import { Stopwatch } from "./stopwatch.ts";
import type { Formulation } from "./types.ts";

export interface Settings extends InverseOptions {
  readonly formulation: Formulation;
  readonly tolerance: number;
}

/**
 * Near the central path the proven gap is a little below the complementarity. As it lags behind,
 * the centring grows from this share with the square of their ratio.
 */
const CENTRING_WITHOUT_LAG = 0.1;
const LAGGING = 1.5;

export class Program implements NonlinearSdp {
  readonly convex = true;
  readonly orders: Int32Array;
  readonly start: PrimalDualPoint;
  readonly iterate: Iterate;
  readonly analysis: Analysis;
  readonly inverse: Inverse;
  readonly stopwatch = new Stopwatch();
  /** The best bound of all iterates. */
  lowerBound = 0;
  /** Of the iterate that was assessed last, if it needed one. */
  certificate: Certificate | undefined;
  private readonly model: Model;
  private readonly settings: Settings;
  private readonly steps: StepSolver;
  /** The present iterate's bound, and the gap that it proves over the complementarity. */
  private ownBound = 0;
  private lag = 0;

  constructor(model: Model, settings: Settings) {
    const { structure, active } = model;
    this.model = model;
    this.settings = settings;
    this.orders = blockOrders(model);
    this.start = zeroPoint(model, settings.formulation);
    this.iterate = new Iterate(model, this.start);
    const reduced = new ReducedMatrix(this.iterate, settings.kernels);
    this.inverse = inverseOf(reduced.matrix, structure, active.length, settings);
    this.steps = new StepSolver(
      this.iterate,
      reduced,
      this.inverse,
      settings.kernels,
      this.stopwatch,
    );
    if (active.length === 1) {
      // The reduced matrix then has the pattern of K, and is free between steps.
      this.analysis = new Analysis(model, reduced.assembler, reduced.matrix, this.inverse);
    } else {
      this.analysis = separateAnalysis(model, settings);
    }
  }

  get krylovIterations(): number {
    return this.steps.krylovIterations + this.analysis.krylovIterations;
  }

  /** An iterate is reported as within the tolerance only on the strength of its certificate. */
  assess(point: PrimalDualPoint): Assessment {
    const { iterate, model } = this;
    const { tolerance, formulation, kernels } = this.settings;
    this.moveTo(point);
    const responses = formulation === "nested" ? this.settle(point) : undefined;
    const complementarity = iterate.complementarity() / iterate.objectiveSize();
    let { objective, violation } = judge(model, iterate.compliances, iterate.volume);
    // Out of equilibrium the objective is too low, so its distance from the bound is too.
    const distance = (bound: number) => (objective > 0 ? Math.abs(1 - bound / objective) : 1);
    let gap = Math.min(1, Math.max(distance(this.lowerBound), complementarity / 2));
    if (Math.max(gap, violation) <= tolerance) {
      this.certificate = certificateOf(iterate, responses ?? this.analyse(point), this.lowerBound);
      ({ objective, violation, gap } = this.certificate);
    }
    this.lag = Math.max(gap, Math.min(1, distance(this.ownBound))) / complementarity;
    const leastCentring = Math.min(1, CENTRING_WITHOUT_LAG * this.lag ** 2);
    const assessment = { objective, infeasibility: violation, optimality: gap, leastCentring };
    const doubtful = violation > tolerance && model.limits.some(boundsCompliance);
    if (!(doubtful && leastExcess(iterate, kernels) > 1 + tolerance)) return assessment;
    const reason = "no design meets the limits on compliance";
    return { ...assessment, refutation: { status: "infeasible", reason } };
  }

  factor(_: PrimalDualPoint, scaling: BlockScaling): boolean {
    return this.steps.factor(scaling, this.lag > LAGGING);
  }

  solve(sides: Complementarity, step: PrimalDualPoint): boolean {
    return this.steps.solve(sides, step);
  }

  certify(point: PrimalDualPoint): Certificate {
    this.moveTo(point);
    return certificateOf(this.iterate, this.analyse(point), this.lowerBound);
  }

  private moveTo(point: PrimalDualPoint): void {
    this.certificate = undefined;
    this.stopwatch.time("elements", () => {
      this.iterate.moveTo(point);
      this.ownBound = lowerBound(this.iterate, this.settings.kernels);
      if (this.ownBound > this.lowerBound) this.lowerBound = this.ownBound;
    });
  }

  /** Replaces the displacements by those of an analysis. */
  private settle(point: PrimalDualPoint): Response[] {
    const responses = this.analyse(point);
    setDisplacements(
      point,
      this.model.active.map((l) => responses[l]),
    );
    this.moveTo(point);
    return responses;
  }

  /** The response of a point's tensors to each of the caller's load cases. */
  private analyse(point: PrimalDualPoint): Response[] {
    const { active, forces } = this.model;
    const u = displacementsOf(point);
    return this.stopwatch.time("analysis", () => {
      this.analysis.update(point.matrices);
      return forces.map((f, index) => {
        const l = active.indexOf(index);
        const guess = l < 0 ? undefined : f.map((_, k) => u[k * active.length + l]);
        return this.analysis.respond(f, guess, this.settings.tolerance);
      });
    });
  }
}
