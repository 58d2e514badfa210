/* Judges each iterate by an analysis of its design, and keeps the best design and the best bound. */
import type { PrimalDualPoint } from "@loewner/ipm-sdp/nonlinear";
import type { Kernels } from "@loewner/linalg";
import { DualBound } from "./dual-bound.ts";
import { joinFields, splitFields } from "./fields.ts";
import { type Figures, figuresOf, gapOf, merits } from "./figures.ts";
import type { VibrationModel } from "./model.ts";
import { MODE_WEIGHT, orthogonalise, RANK_STEP, rayleighQuotient, type Standing } from "./modes.ts";
import type { Pencil } from "./pencil.ts";
import type { State } from "./state.ts";

/** Lanczos's tolerance for steering, and for figures that decide or are reported. */
const ROUGH = 1e-3;
export const EXACT = 1e-11;
/** The search for eigenvalues sets out from this share of the columns' least Rayleigh quotient. */
const BELOW = 0.8;

/** What is known of an iterate. */
export interface Review extends Standing {
  readonly figures: Figures;
  readonly displacements: readonly Float64Array[];
  readonly objective: number;
  readonly violation: number;
  readonly optimality: number;
  /** The last change of log λ. */
  readonly drift: number;
}

export class Referee {
  /** A lower bound on the objective, or an upper one on the eigenvalue that is maximised. */
  bound: number;
  /** The best design that meets the limits, or else the one that comes nearest. */
  best!: Review;
  private last?: Review;
  private readonly model: VibrationModel;
  private readonly pencil: Pencil;
  private readonly tolerance: number;
  private readonly kernels: Kernels;

  constructor(model: VibrationModel, pencil: Pencil, tolerance: number, kernels: Kernels) {
    this.model = model;
    this.pencil = pencil;
    this.tolerance = tolerance;
    this.kernels = kernels;
    this.bound = model.least === undefined ? Infinity : 0;
  }

  /** Also moves the pencil and the state to the point, whose columns it makes orthogonal. */
  review(point: PrimalDualPoint, state: State, mu: number): Review {
    const { model, pencil, tolerance, last } = this;
    pencil.update(point.matrices);
    const fields = splitFields(point.free, pencil.mass.rows);
    const displacements = fields.slice(0, state.loads);
    const columns = orthogonalise(fields.slice(state.loads), pencil.mass);
    point.free.set(joinFields([...displacements, ...columns]));
    state.moveTo(point);
    this.tighten(new DualBound(state, point, this.kernels));

    const quotients = columns.map((column) => rayleighQuotient(pencil, column));
    const guess = BELOW * Math.min(...quotients);
    const count = columns.length + RANK_STEP;
    let found = this.measure(point, count, ROUGH, guess);
    if (Math.max(found.optimality, found.violation) <= tolerance) {
      found = this.measure(point, count, EXACT, guess);
    }
    const degree = model.size + 2 + model.limits.length + MODE_WEIGHT * columns.length;
    const gap = (degree * mu) / (model.least === undefined ? 1 : found.objective);
    const { spectrum } = found.figures;
    const lambda = state.eigenvalue;
    // A point is reviewed again when its rank changes.
    const drift = last ? Math.abs(Math.log(lambda / last.lambda)) || last.drift : 0;
    const standing = { columns, quotients, spectrum, lambda, mu, gap };
    const review = { ...found, ...standing, displacements, drift };
    this.last = review;
    if (this.improves(review)) this.best = review;
    return review;
  }

  private measure({ matrices }: PrimalDualPoint, count: number, accuracy: number, guess: number) {
    const { model, pencil } = this;
    const figures = figuresOf(model, pencil, matrices, pencil.spectrum(count, accuracy, guess));
    const { objective, violation } = merits(model, figures);
    return { figures, objective, violation, optimality: gapOf(model, objective, this.bound) };
  }

  private tighten(dual: DualBound): void {
    const maximised = this.model.least === undefined;
    const bound = maximised ? dual.greatestEigenvalue() : dual.leastObjective();
    if (maximised ? bound < this.bound : bound > this.bound) this.bound = bound;
  }

  private improves({ objective, violation, optimality }: Review): boolean {
    const { best, tolerance } = this;
    if (!best || Math.max(violation, optimality) <= tolerance) return true;
    if (Math.max(violation, best.violation) > tolerance) return violation < best.violation;
    return this.model.least === undefined ? objective > best.objective : objective < best.objective;
  }
}
