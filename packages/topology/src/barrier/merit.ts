/**
 * The barrier function of a design problem over the sizes alone, for any `InnerSolver`.
 *
 * Each limit weighs as much in it as all the bounds on the sizes together. With equal weights the
 * iterates would lie so close to the curved limits that Newton's steps could only creep along them.
 */
import type { Kernels } from "@loewner/linalg";
import { axpy } from "@loewner/linalg/vectors";
import type { Merit } from "@loewner/newton";
import { factorAbove, greatestModes } from "../analysis/pencil.ts";
import { measured, type Program, type Stability } from "../program.ts";
import { Bounds } from "./bounds.ts";
import { type Certificate, certify } from "./certificate.ts";
import { BarrierCurvature } from "./curvature.ts";
import { modePrices, modesPart } from "./modes-part.ts";
import type { Part } from "./part.ts";
import { Analyser, type Point, type Spectrum } from "./point.ts";
import { Preconditioners } from "./preconditioner.ts";
import type { Price, Tariff } from "./prices.ts";
import { staticPrices, staticsPart } from "./statics-part.ts";

/** The weight of a limit's logarithm and the price of its violation, as shares of the objective. */
export interface Parameters {
  readonly level: number;
  readonly penalty: number;
}

/** A limit on eigenvalues is pursued up to this multiple of the lowest, to keep the band narrow. */
const REACH = 1.3;
/** A step may take the greatest ν to this multiple of itself or of 1. */
const HEADROOM = 1.1;
/** The share of the volume, over the level, that the bounds may cut off a step. */
const SPILL = 0.1;

const topOf = ({ modes }: Spectrum) => modes[0]?.nu ?? 0;

export const objectiveAt = (
  { objectives }: Program,
  { compliances, volume }: Pick<Point, "compliances" | "volume">,
) => Math.max(...objectives.map((objective) => measured(objective, compliances, volume)));

export class BarrierMerit implements Merit {
  point: Point;
  value = 0;
  readonly gradient: Float64Array;
  readonly x: Float64Array;
  readonly noise = 1e-11;
  /** What the last Newton step proves, at the point where it began. */
  certificate: Certificate = { bound: -Infinity, refutes: false };
  readonly #program: Program;
  readonly #kernels: Kernels;
  readonly #analyser: Analyser;
  readonly #preconditioners: Preconditioners;
  readonly #bounds: Bounds;
  #unit = 1;
  #tariff: Tariff = { weight: 1, penalty: 1 };
  #parts: Part[] = [];
  #curvature: BarrierCurvature | undefined;
  #predicted: number[][] = [];
  #trial: { point: Point; step: Float64Array; length: number } | undefined;

  /** Nothing if the stiffness matrix of the start cannot be factored. */
  static at(program: Program, sizes: Float64Array, kernels: Kernels): BarrierMerit | undefined {
    const analyser = new Analyser(program, kernels);
    const point = analyser.statics(sizes);
    return point && new BarrierMerit(program, analyser, point, kernels);
  }

  private constructor(program: Program, analyser: Analyser, point: Point, kernels: Kernels) {
    this.#program = program;
    this.#kernels = kernels;
    this.#analyser = analyser;
    this.#bounds = new Bounds(program);
    this.#preconditioners = new Preconditioners(program, point.system.flops, kernels);
    this.gradient = new Float64Array(point.sizes.length);
    this.x = new Float64Array(point.sizes.length);
    const spectra = program.stabilities.flatMap((stability) => {
      const pencil = analyser.pencil(point, stability);
      const system = analyser.system("ceiling");
      const sigma = factorAbove(pencil, system, 1, 0.5);
      const top =
        sigma > 0 && sigma < Infinity ? greatestModes(pencil, system, 1, kernels)[0].nu : 0;
      return this.#withinReach(point, stability, stability.limit / top) ?? [];
    });
    this.point = { ...point, spectra };
  }

  /** The spectrum for as much of a limit as is within reach of the `lowest` eigenvalue. */
  #withinReach(point: Point, { limit, load }: Stability, lowest: number): Spectrum | undefined {
    const pursued = Math.min(limit, REACH * lowest);
    const ceiling = HEADROOM * Math.max(1, pursued / lowest);
    return this.#analyser.spectrum(point, { limit: pursued, load }, ceiling);
  }

  get curvature(): BarrierCurvature {
    if (!this.#curvature) throw new Error("the merit function has no parameters yet");
    return this.#curvature;
  }

  get #mu(): number {
    return this.#tariff.weight / this.#bounds.designed.length;
  }

  /** The largest relative excess over a limit. */
  get violation(): number {
    const { limits, stabilities } = this.#program;
    const { compliances, volume, spectra } = this.point;
    return Math.max(
      0,
      ...limits.map((limit) => measured(limit, compliances, volume) - 1),
      ...spectra.map(
        (spectrum, k) => 1 - spectrum.limit / (topOf(spectrum) * stabilities[k].limit),
      ),
    );
  }

  #pricesAt(point: Point): Price[] {
    return [
      ...staticPrices(this.#program, point, this.#tariff),
      ...point.spectra.flatMap((spectrum) => modePrices(spectrum, this.#tariff)),
    ];
  }

  /** The greatest multiplier of a limit, as a share of the penalty. Above ½ the limit is violated. */
  get strain(): number {
    const prices = this.#pricesAt(this.point).slice(this.#program.objectives.length);
    return Math.max(0, ...prices.map(({ multiplier }) => multiplier)) / this.#tariff.penalty;
  }

  #valueAt(point: Point): number {
    const barrier = this.#mu * this.#bounds.value(point.sizes);
    return this.#pricesAt(point).reduce((sum, { value }) => sum + value, barrier) / this.#unit;
  }

  /** Raises the limits that are pursued, where the eigenvalues have caught up. True if any rose. */
  raiseLimits(): boolean {
    const { point } = this;
    const spectra = point.spectra.map((spectrum, k) => {
      const stability = this.#program.stabilities[k];
      if (spectrum.limit === stability.limit || topOf(spectrum) > REACH / 1.1) return spectrum;
      const lowest = spectrum.limit / Math.max(topOf(spectrum), 0.5);
      return (
        this.#withinReach(point, stability, Math.min(lowest, spectrum.limit / 0.7)) ?? spectrum
      );
    });
    this.point = { ...point, spectra };
    return spectra.some((spectrum, k) => spectrum !== point.spectra[k]);
  }

  /** Sets the parameters, relative to the present objective. The next step needs `linearise`. */
  tune({ level, penalty }: Parameters): void {
    const shortfalls = this.#parts.flatMap((part) => part.shortfall?.() ?? []);
    this.#bounds.cover(this.point.sizes, shortfalls, this.#mu);
    this.#unit = objectiveAt(this.#program, this.point);
    this.#tariff = { weight: level * this.#unit, penalty: penalty * this.#unit };
  }

  /** Prepares the value and the derivatives at the present point. */
  linearise(): void {
    const [program, tariff, kernels, unit] = [
      this.#program,
      this.#tariff,
      this.#kernels,
      this.#unit,
    ];
    const { point, gradient } = this;
    const prices = staticPrices(program, point, tariff);
    this.#parts = [
      staticsPart(program, point, prices, this.#predicted[0] ?? [], kernels),
      ...point.spectra.map((spectrum, k) => {
        const system = this.#analyser.system(`modes ${k}`);
        const predicted = this.#predicted[k + 1] ?? [];
        return modesPart({ program, point, spectrum, tariff, predicted, system, kernels });
      }),
    ];
    gradient.fill(0);
    for (const part of this.#parts) axpy(1, part.gradient, gradient);
    const hessian = {
      structure: program.model.structure,
      diagonal: this.#bounds.linearise(point.sizes, this.#mu, gradient),
      parts: this.#parts,
      unit,
      slight: 10 * tariff.weight,
      isConvex: program.isConvex,
    };
    this.#curvature = new BarrierCurvature(hessian, this.#preconditioners);
    const { scales } = this.#curvature;
    for (let e = 0; e < gradient.length; e++) gradient[e] *= scales[e] / unit;
    this.value = this.#valueAt(point);
  }

  maxStep(direction: Float64Array, limit: number): number {
    const step = this.curvature.scales.map((scale, e) => scale * direction[e]);
    const allowance = (SPILL * this.point.volume * this.#tariff.weight) / this.#unit;
    return this.#bounds.maxStep(this.point.sizes, step, limit, allowance);
  }

  probe(direction: Float64Array, length: number): number {
    const step = this.curvature.scales.map((scale, e) => scale * direction[e]);
    const sizes = this.#bounds.moved(this.point.sizes, step, length);
    this.#trial = undefined;
    const statics = this.#analyser.statics(sizes, this.point);
    if (!statics) return Infinity;
    const spectra: Spectrum[] = [];
    for (const present of this.point.spectra) {
      const ceiling = HEADROOM * Math.max(1, topOf(present));
      const spectrum = this.#analyser.spectrum(statics, present, ceiling);
      if (!spectrum) return Infinity;
      spectra.push(spectrum);
    }
    const point = { ...statics, spectra };
    this.#trial = { point, step, length };
    const value = this.#valueAt(point);
    return Number.isNaN(value) ? Infinity : value;
  }

  /** Moves the sizes and the multipliers. The derivatives wait for `linearise`. */
  advance(): boolean {
    if (!this.#trial) return false;
    const { point, step } = this.#trial;
    const length = Math.min(1, this.#trial.length);
    const forecasts = this.#parts.map((part) => part.forecast(step));
    this.certificate = certify(this.#program, this.point.sizes, forecasts);
    this.#predicted = forecasts.map(({ multipliers }, k) =>
      multipliers.map((y, i) => y + (1 - length) * ((this.#predicted[k]?.[i] ?? y) - y)),
    );
    this.#bounds.advance(this.point.sizes, step, this.#mu);
    this.point = point;
    return true;
  }
}
