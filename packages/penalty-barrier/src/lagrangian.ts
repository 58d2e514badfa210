import { axpy, maxAbs, norm } from "@loewner/linalg/vectors";
import type { Merit } from "@loewner/newton";
import { type CachedCurvature, type Timings, timed } from "@loewner/newton/toolkit";
import { LagrangianHessian } from "./hessian.ts";
import { chooseNewtonSystems, type NewtonSystems } from "./newton-systems.ts";
import { INEQUALITIES, type Program } from "./program.ts";
import { roundingError } from "./rounding.ts";
import type { Settings } from "./settings.ts";
import { createTerms } from "./terms/index.ts";
import type { Fields, Parameters, Term } from "./terms/term.ts";

const DIFFERENCE_STEP = 1e-8;
const POLE_SHARE = 1e-4;
/** A bent step that the domain cuts shorter than this is dropped. */
const NEARLY_WHOLE = 0.9;

/** F(x) = f(x) + Σ ψ(S(x)), for fixed multipliers and parameters, at a current point. */
export class AugmentedLagrangian implements Merit {
  readonly x: Float64Array;
  readonly gradient: Float64Array;
  readonly curvature: CachedCurvature;
  readonly fields: Fields;
  readonly systems: NewtonSystems["kind"];
  value = 0;
  noise = 0;
  /** f(x). */
  objective = 0;
  /** A multiple of the identity that is added to the Hessian in each Newton system. */
  damping = 0;
  readonly program: Program;
  readonly #terms: readonly Term[];
  readonly #views: readonly Fields[];
  readonly #hessian: LagrangianHessian;
  readonly #timings: Timings;
  readonly #trial: { x: Float64Array; objective: number; value: number };
  readonly #work: Float64Array;
  readonly #bent: Float64Array;
  /** The direction and the length last probed, and the shift of the last Newton system. */
  readonly #direction: Float64Array;
  #length = 0;
  #shift = 0;
  /** The derivatives were last taken at some other point than x. */
  #displaced = false;
  #step = 0;
  /** The Hessian must be that of F itself, as differences of gradients give no other. */
  readonly #isPrimal: boolean;

  constructor(program: Program, x: Float64Array, settings: Settings, timings: Timings) {
    const { fields, views, terms } = createTerms(program, settings);
    const vector = () => new Float64Array(x.length);
    this.x = x.slice();
    this.gradient = vector();
    this.fields = fields;
    this.program = program;
    this.#terms = terms;
    this.#views = views;
    this.#timings = timings;
    this.#trial = { x: vector(), objective: 0, value: 0 };
    this.#direction = vector();
    this.#work = vector();
    this.#bent = vector();
    const hessian = new LagrangianHessian(program, terms, fields, settings.kernels);
    if (settings.hessian === "differences") hessian.multiply = (v, out) => this.#difference(v, out);
    this.#hessian = hessian;
    const isFirst = () => this.#step === 0;
    const { curvature, kind } = chooseNewtonSystems(hessian, program, settings, timings, isFirst);
    this.systems = kind;
    this.#isPrimal = settings.hessian === "differences";
    this.curvature = {
      multiply: (v, out) => curvature.multiply(v, out),
      solve: (shift, b, out) => {
        this.#shift = shift;
        return curvature.solve(shift + this.damping, b, out);
      },
      preconditioner: () => curvature.preconditioner(),
      invalidate: () => curvature.invalidate(),
    };
  }

  /** Evaluates F afresh at x, after a change of x, U or the parameters. False if it is undefined. */
  tune(parameters: Parameters): boolean {
    this.program.evaluate(this.x, this.fields.slack);
    const tuned = timed(this.#timings, "penalties", () =>
      this.#terms.every((term) => term.tune(parameters)),
    );
    return tuned && this.#restore();
  }

  updateMultipliers(damping: number): void {
    timed(this.#timings, "multipliers", () => {
      for (const term of this.#terms) term.updateMultiplier(damping);
    });
  }

  /** Goes back to an earlier point, with weight on each inequality that has been violated since. */
  retreat(x: Float64Array): void {
    const { slack, multiplier } = this.#views[INEQUALITIES];
    for (let i = 0; i < slack.length; i++) {
      if (slack[i] < 0) multiplier[i] = Math.max(1, multiplier[i]);
    }
    this.x.set(x);
    this.adoptMultipliers();
  }

  /** Starts from the multipliers that were written to `fields.multiplier`. */
  adoptMultipliers(): void {
    this.fields.predicted.set(this.fields.multiplier);
    for (const term of this.#terms) term.adoptMultiplier?.();
  }

  /** Call before each step of a minimisation, counted from 0. */
  beginStep(step: number): void {
    this.#step = step;
    if (!this.#isPrimal) return;
    if (this.#displaced) this.#restore();
    this.#forgetPrediction();
    this.#settle();
  }

  /** How far the point and its multipliers are from being complementary, in the units of F. */
  gap(): number {
    return this.#terms.reduce((sum, term) => sum + term.gap(), 0);
  }

  /** The largest entry of the Lagrangian's gradient with the predicted multipliers. */
  dualResidual(): number {
    const { implied, predicted, image } = this.fields;
    for (let k = 0; k < image.length; k++) image[k] = implied[k] - predicted[k];
    this.program.jacobian.adjoint(image, this.#work);
    axpy(1, this.gradient, this.#work);
    return maxAbs(this.#work);
  }

  maxStep(direction: Float64Array, limit: number): number {
    if (this.#displaced) this.#restore();
    return this.#clearLength(direction, limit);
  }

  probe(direction: Float64Array, length: number): number {
    if (this.#displaced) this.#restore();
    this.#direction.set(direction);
    this.#length = length;
    const value = this.#evaluate(length, direction);
    const mayBend = !this.program.affine && this.systems === "factored";
    return mayBend && !(value <= this.value + this.noise) ? this.#bend(length, direction) : value;
  }

  advance(): boolean {
    timed(this.#timings, "multipliers", () => {
      this.program.jacobian.apply(this.#direction, 0, this.fields.change);
      for (const term of this.#terms) term.predict(this.#length);
    });
    const defined = this.#differentiate(this.gradient);
    // The prediction is for the unit step, and says little about a point far beyond it.
    if (defined && this.#length > 1) this.#forgetPrediction();
    if (defined && this.#settle()) return true;
    this.#restore();
    return false;
  }

  dispose(): void {
    this.#hessian.dispose();
  }

  /**
   * The second-order correction of Fletcher (1982), for a trial point that the curvature of the
   * constraints has spoilt: a step, by the factor at hand, against S's departure from its tangent.
   */
  #bend(length: number, direction: Float64Array): number {
    const { jacobian } = this.program;
    const { slack, trial, change, image } = this.fields;
    const step = this.#bent;
    jacobian.apply(direction, 0, change);
    for (let k = 0; k < change.length; k++) change[k] = slack[k] + length * change[k] - trial[k];
    for (const term of this.#terms) term.multiply();
    jacobian.adjoint(image, this.#work);
    const straight = this.#trial.value;
    if (!Number.isFinite(norm(this.#work))) return straight;
    if (!this.curvature.solve(this.#shift, this.#work, step)) return straight;
    const isSmall = norm(step) <= length * norm(direction);
    axpy(length, direction, step);
    const share = isSmall ? this.maxStep(step, 1) : 0;
    if (share < NEARLY_WHOLE) return straight;
    const bent = this.#evaluate(share, step);
    return bent < straight ? bent : this.#evaluate(length, direction);
  }

  #clearLength(direction: Float64Array, limit: number): number {
    return timed(this.#timings, "stepLengths", () => {
      this.program.jacobian.apply(direction, 0, this.fields.change);
      return this.#terms.reduce((length, term) => term.maxStep(length), limit);
    });
  }

  #forgetPrediction(): void {
    this.fields.predicted.set(this.fields.implied);
    for (const term of this.#terms) term.forgetPrediction?.();
  }

  #restore(): boolean {
    this.#displaced = false;
    const defined = Number.isFinite(this.#evaluate(0, this.x));
    return defined && this.#differentiate(this.gradient) && this.#settle();
  }

  #evaluate(length: number, direction: Float64Array): number {
    const trial = this.#trial;
    trial.x.set(this.x);
    axpy(length, direction, trial.x);
    return timed(this.#timings, "values", () => {
      trial.objective = this.program.evaluate(trial.x, this.fields.trial);
      let value = trial.objective;
      for (let b = 0; b < this.#terms.length && Number.isFinite(value); b++) {
        value += this.#terms[b].value();
      }
      trial.value = Number.isFinite(value) ? value : Number.POSITIVE_INFINITY;
      return trial.value;
    });
  }

  /** ∇F at the trial point. */
  #differentiate(gradient: Float64Array): boolean {
    return timed(this.#timings, "gradients", () => {
      if (!this.program.differentiate(this.#trial.x, gradient)) return false;
      for (const term of this.#terms) term.differentiate();
      this.program.jacobian.adjoint(this.fields.implied, this.#work);
      axpy(-1, this.#work, gradient);
      return Number.isFinite(norm(gradient));
    });
  }

  /** Makes the trial point the current one. */
  #settle(): boolean {
    const trial = this.#trial;
    const { fields } = this;
    if (!this.program.curve(trial.x, fields.predicted)) return false;
    this.x.set(trial.x);
    fields.slack.set(fields.trial);
    this.value = trial.value;
    this.objective = trial.objective;
    this.noise = roundingError(this);
    for (const term of this.#terms) term.settle();
    this.curvature.invalidate();
    return true;
  }

  /** out ← H v, by a forward difference of gradients. */
  #difference(v: Float64Array, out: Float64Array): void {
    const size = norm(v);
    this.#displaced = true;
    // The step stays a small share of the way to the nearest pole.
    const reach = (DIFFERENCE_STEP * (1 + norm(this.x))) / (size * POLE_SHARE);
    let h = size > 0 ? POLE_SHARE * this.#clearLength(v, reach) : 0;
    for (let tries = 0; tries < 8 && h !== 0; tries++, h /= -4) {
      if (!(Number.isFinite(this.#evaluate(h, v)) && this.#differentiate(out))) continue;
      for (let j = 0; j < out.length; j++) out[j] = (out[j] - this.gradient[j]) / h;
      return;
    }
    out.fill(0);
  }
}
