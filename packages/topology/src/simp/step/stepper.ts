/**
 * One step of the method of moving asymptotes. A response of higher order is modelled by a matrix
 * that is convex in the semidefinite order, as in Stingl, Kočvara and Leugering (2009): the absolute
 * value of each matrix of slopes takes the place of Svanberg's |∂f/∂x|.
 */
import { dot } from "@loewner/linalg/vectors";
import { Asymptotes, maximiseDual, SeparableModel, type Slack } from "@loewner/mma/toolkit";
import type { DensityMap } from "../design/density-map.ts";
import { type Block, layOut, matrixCone, type SmallSolver } from "./matrix-cone.ts";
import { absoluteBound, pack } from "./packed.ts";
import type { Response, Responses } from "./response.ts";

/** A response as a constraint: (matrix − level I) / scale ⪯ 0. */
interface Term {
  readonly response: Response;
  readonly level: number;
  readonly scale: number;
  readonly isLimit: boolean;
  readonly exact?: boolean;
  /** Linear in the variables. */
  readonly isStraight?: boolean;
}

export interface StepSettings {
  /** The longest change of a density, as a share of its range. */
  readonly moveLimit: number;
  /** The first distance of the asymptotes, in the same unit. */
  readonly firstDistance: number;
  /** How far inside a curved limit to aim, as a share of it, so that the iterates meet it. */
  readonly margin: number;
  readonly smallSolver: SmallSolver;
}

/** The price of violating a limit by its own size, where the objective is 1. */
const VIOLATION_PRICE = 100;
/** Curvature for the slacks that have none by nature. It does not move the solution. */
const PROXIMITY = 0.1;
/** Convexity for variables with no slope, as a share of the mean slope. */
const LEAST_BEND = 1e-4;
const DUAL_TOLERANCE = 1e-7;
const JACOBI_SWEEPS = 4;
const MOST_SHIFTS = 8;
/** A step is taken back if the objective and the priced violations rise by more than this share. */
const MOST_HARM = 0.002;
const LEAST_PRICE = 0.2;
/** The share of their distance that the asymptotes then keep. */
const RETREAT = 0.5;
/** Optimality is what changes of the densities by this share of their range can gain. */
const NEIGHBOURHOOD = 0.1;

export class Stepper {
  readonly #map: DensityMap;
  readonly #settings: StepSettings;
  readonly #blocks: Block[];
  readonly #identities: Float64Array[];
  readonly #asymptotes: Asymptotes;
  readonly #model: SeparableModel;
  readonly #lambda: Float64Array;
  readonly #straightGradients = new Map<number, Float64Array[]>();
  /** 1 while an exact limit holds the design from above, −1 from below. */
  #side = 1;
  /** The point of the model, with its terms and their multipliers. */
  #centre: { x: Float64Array; terms: Term[]; prices: number[] } | undefined;

  constructor(map: DensityMap, x: Float64Array, responses: Responses, settings: StepSettings) {
    this.#map = map;
    this.#settings = settings;
    this.#blocks = layOut(this.#terms(responses).map(({ response }) => response.order));
    const rows = this.#blocks[this.#blocks.length - 1].end;
    this.#identities = this.#blocks.map(({ order, start }) => {
      const identity = new Float64Array(rows);
      identity.set(
        pack(order, (i, k) => (i === k ? 1 : 0)),
        start,
      );
      return identity;
    });
    const { moveLimit, firstDistance } = settings;
    this.#asymptotes = new Asymptotes(map, x, { first: firstDistance / map.steepness, moveLimit });
    this.#model = new SeparableModel(x.length, rows);
    this.#lambda = sum(this.#identities).map((value) => value / rows);
  }

  /** The next variables, and how far x is from optimal. The map must be at x. */
  step(x: Float64Array, responses: Responses) {
    const [model, lambda] = [this.#model, this.#lambda];
    const terms = this.#terms(responses);
    this.#asymptotes.moveTo(x);
    for (const [b, term] of terms.entries()) this.#approximate(term, b);
    model.slacks = this.#slacks(terms);
    this.#solveModel(terms.findIndex(({ exact }) => exact));

    const prices = this.#identities.map((identity) => dot(identity, lambda));
    this.#centre = { x, terms, prices };
    const priceOf = (isLimit: boolean) =>
      prices.reduce((total, price, b) => total + (terms[b].isLimit === isLimit ? price : 0), 0);
    const isElastic = priceOf(true) >= VIOLATION_PRICE;
    const { gain, slackness } = this.#residuals(x, terms);
    const optimality = isElastic ? gain / priceOf(true) : (gain + slackness) / priceOf(false);
    return { next: this.#asymptotes.pointAt(model.step), optimality, isElastic };
  }

  /** If the last step did harm, as these responses at its end show: a shorter one in its place. */
  retreat({ objective, limits }: Responses): Float64Array | undefined {
    if (!this.#centre) return undefined;
    const { x, terms, prices } = this.#centre;
    const { level, scale } = terms[0];
    let harm = (Math.max(...objective.map(({ value }) => value)) - level) / scale;
    limits.forEach(({ response }, k) => {
      const term = terms[objective.length + k];
      const excess = ({ value }: Response) => Math.max(0, (value - term.level) / term.scale);
      const price = Math.max(LEAST_PRICE, 2 * prices[objective.length + k]);
      harm += price * (excess(response) - excess(term.response));
    });
    if (harm <= MOST_HARM) return undefined;
    const { distance, range } = this.#asymptotes;
    this.#model.step.forEach((d, j) => {
      if (d !== 0) distance[j] = RETREAT * Math.min(distance[j], range[j]);
    });
    this.#asymptotes.moveTo(x);
    this.#solveModel(terms.findIndex(({ exact }) => exact));
    return this.#asymptotes.pointAt(this.#model.step);
  }

  /**
   * A convex model can bound a function from one side only. So the model of an exact limit, block
   * `b`, takes the side that binds, and is shifted until its linear part is met.
   */
  #solveModel(b: number): void {
    const [model, lambda] = [this.#model, this.#lambda];
    const { rows, slopes, constants, step } = model;
    const cone = matrixCone(this.#blocks, this.#settings.smallSolver);
    const solve = () => maximiseDual(model, this.#asymptotes, cone, lambda, DUAL_TOLERANCE);
    solve();
    if (b < 0) return;
    const row = this.#blocks[b].start;
    let constant = constants[row];
    for (let pass = 0; pass < MOST_SHIFTS; pass++) {
      const linear = step.reduce((total, d, j) => total + d * slopes[j * rows + row], constant);
      if (Math.abs(linear) <= 2 * DUAL_TOLERANCE) break;
      const isIdle = model.predicted[row] < -2 * DUAL_TOLERANCE;
      const curved = model.predicted[row] - constants[row] - (linear - constant);
      if (isIdle && linear < 0) {
        [this.#side, constant] = [-this.#side, -constant];
        for (let at = row; at < slopes.length; at += rows) slopes[at] = -slopes[at];
      }
      constants[row] = constant - curved;
      solve();
    }
    constants[row] = constant;
  }

  #terms({ objective, limits }: Responses): Term[] {
    const level = Math.max(...objective.map(({ value }) => value));
    const terms: Term[] = objective.map((response) => ({
      response,
      level,
      scale: level || 1,
      isLimit: false,
    }));
    for (const { response, bound, exact } of limits) {
      const isStraight = response.linear && this.#map.steepness === 1;
      const level = isStraight ? bound : bound * (1 - this.#settings.margin);
      const scale = Math.max(bound, response.value) * (exact ? this.#side : 1);
      terms.push({ response, level, scale, isLimit: true, exact, isStraight });
    }
    return terms;
  }

  #approximate({ response, level, scale, isStraight }: Term, b: number): void {
    const { order, start, end } = this.#blocks[b];
    const identity = this.#identities[b];
    const { rows, constants, slopes, bends, step } = this.#model;
    const gradients = this.#straightGradients.get(b) ?? this.#map.pullBack(response.gradients);
    if (isStraight) this.#straightGradients.set(b, gradients);
    let size = 0;
    for (let i = start; i < end; i++) {
      constants[i] = (response.matrix[i - start] - level * identity[i]) / scale;
    }
    for (let j = 0; j < step.length; j++) {
      for (let i = start; i < end; i++) {
        const slope = gradients[i - start][j] / scale;
        slopes[j * rows + i] = slope;
        size += identity[i] * Math.abs(slope);
      }
    }
    const rho = (LEAST_BEND * (size || 1)) / (order * step.length);
    if (order === 1) {
      this.#model.bendRow(start, rho, this.#asymptotes);
      return;
    }
    const bound = absoluteBound(order);
    for (let j = 0, at = 0; j < step.length; j++, at += rows) {
      // Most variables rest at the lower bound, where a loose S does no harm.
      bound(slopes, bends, at + start, this.#asymptotes.least[j] === 0 ? 0 : JACOBI_SWEEPS);
      for (let i = start; i < end; i++)
        bends[at + i] = 1.002 * bends[at + i] + 2 * rho * identity[i];
    }
  }

  /** The bound on the objective, the violation of each limit, and the free shifts. */
  #slacks(terms: readonly Term[]): Slack[] {
    const lowered = this.#identities.map((identity) => identity.map((value) => -value));
    const free = { curvature: PROXIMITY, lower: -Infinity };
    const slacks = [{ ...free, cost: 1, column: sum(lowered.filter((_, b) => !terms[b].isLimit)) }];
    terms.forEach(({ isLimit, response: { freeShift } }, b) => {
      const price = { cost: VIOLATION_PRICE, curvature: VIOLATION_PRICE, lower: 0 };
      if (isLimit) slacks.push({ ...price, column: lowered[b] });
      if (!freeShift) return;
      const column = new Float64Array(this.#model.rows);
      column.set(freeShift, this.#blocks[b].start);
      slacks.push({ ...free, cost: 0, column });
    });
    return slacks;
  }

  /** What the Lagrangian can gain nearby to first order, and the multipliers times the slack. */
  #residuals(x: Float64Array, terms: readonly Term[]) {
    const { rows, slopes, constants } = this.#model;
    const { lower, upper, steepness } = this.#map;
    const lambda = this.#lambda;
    let [gain, slackness] = [0, 0];
    for (let j = 0; j < x.length; j++) {
      let g = 0;
      for (let i = 0; i < rows; i++) g += lambda[i] * slopes[j * rows + i];
      const room = g > 0 ? x[j] - lower[j] : upper[j] - x[j];
      gain += Math.abs(g) * Math.min(room, NEIGHBOURHOOD / steepness);
    }
    this.#blocks.forEach(({ start, end }, b) => {
      const own = lambda.subarray(start, end);
      const { freeShift } = terms[b].response;
      slackness += Math.abs(dot(own, constants.subarray(start, end)));
      if (freeShift) gain += NEIGHBOURHOOD * Math.abs(dot(own, freeShift));
    });
    return { gain, slackness };
  }
}

const sum = (vectors: readonly Float64Array[]) =>
  vectors.reduce((total, vector) => total.map((value, i) => value + vector[i]));
