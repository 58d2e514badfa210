/*
 * The Newton step. A few scalars touch every element: the limits' multipliers, and t or λ. The
 * response to each is found first, and the step is the mix of responses that meets their equations.
 */
import type { Complementarity, PrimalDualPoint } from "@loewner/ipm-sdp/nonlinear";
import { denseLu } from "@loewner/linalg";
import { measure } from "../model.ts";
import { dotAt } from "../strain-operator.ts";
import type { Blocks } from "./blocks.ts";
import type { ReducedSystem } from "./reduced-system.ts";
import { hasLevel, type State } from "./state.ts";

/** The right-hand sides of a step. */
export type Sides = State["residual"] & { readonly complementarity: Complementarity };

/** The scaled step x of the fields, and what it adds to the equation of each scalar. */
interface Response {
  readonly x: Float64Array;
  readonly effects: Float64Array;
}

/** A unit change of one scalar: in each block's price, and in each load's weight. */
interface Cause {
  readonly price: (i: number) => number;
  readonly weights?: Float64Array;
}

export class Newton {
  private readonly state: State;
  private readonly blocks: Blocks;
  private readonly system: ReducedSystem;
  private readonly demand: Float64Array;
  private readonly first: number;
  private point!: PrimalDualPoint;
  private columns: (Cause & Response)[] = [];

  constructor(state: State, blocks: Blocks, system: ReducedSystem) {
    this.state = state;
    this.blocks = blocks;
    this.system = system;
    this.demand = new Float64Array(blocks.packing.length);
    this.first = 2 * state.elements.model.designed.length;
  }

  /** Finds the response to each scalar, once the system is factored. */
  update(point: PrimalDualPoint): void {
    const { fields, loads, weights, elastic, inertial, motions } = this.state;
    const { model } = this.state.elements;
    this.point = point;
    // A change of ωₗ acts on Sᵢ as a stretch of uₗ would, and is taken as one.
    this.columns = model.limits.map(({ volume, compliances }) => {
      const cause = { price: () => volume, weights: compliances };
      const stretch = weights.map((weight, k) => (k < loads ? compliances[k] / (2 * weight) : 0));
      const forces = new Float64Array(elastic.length);
      for (let at = 0; at < forces.length; at++) forces[at] = stretch[at % fields] * elastic[at];
      return { ...cause, ...this.respond(forces, cause) };
    });
    if (model.least !== undefined) return;
    const cause = { price: (i: number) => motions[i] };
    this.columns.push({ ...cause, ...this.respond(inertial.slice(), cause) });
  }

  /** Writes the whole step. False if there is none. */
  solve(sides: Sides, step: PrimalDualPoint): boolean {
    const { x, effects } = this.respond(sides.forces.slice(), { price: () => 0 }, sides);
    const amounts = this.solveScalars(effects, sides, step);
    const prices = new Float64Array(this.first / 2);
    const reweighting = new Float64Array(this.state.loads);
    this.columns.forEach(({ x: own, price, weights }, j) => {
      const amount = amounts[j];
      for (let at = 0; at < x.length; at++) x[at] += amount * own[at];
      for (let i = 0; i < prices.length; i++) prices[i] += amount * price(i);
      weights?.forEach((weight, l) => {
        reweighting[l] += amount * weight;
      });
    });
    for (let i = 0; i < prices.length; i++) {
      this.respondInBlock(i, prices[i], sides, x);
      this.recoverBlock(i, sides, step);
    }
    this.unscale(x, reweighting, step.free);
    return step.free.every(Number.isFinite);
  }

  /** Solves for the fields under some forces, which it overwrites, and a cause. */
  private respond(x: Float64Array, cause: Cause, sides?: Sides): Response {
    const { blocks, state } = this;
    const { fields, weights, motions } = state;
    const { shares } = state.elements.model;
    const roots = weights.map((weight) => Math.sqrt(2 * weight));
    for (let at = 0; at < x.length; at++) x[at] *= roots[at % fields];
    for (let i = 0; i < shares.length; i++) {
      this.respondInBlock(i, cause.price(i), sides);
      blocks.spread(i, x);
    }
    this.system.solve(x);
    let volume = 0;
    let motion = 0;
    for (let i = 0; i < shares.length; i++) {
      this.respondInBlock(i, cause.price(i), sides, x);
      volume += shares[i] * blocks.traceChange;
      motion += shares[i] * motions[i] * blocks.traceChange;
    }
    const change = new Float64Array(x.length);
    this.unscale(x, cause.weights, change);
    return { x, effects: this.effectsOf(change, volume, motion) };
  }

  private respondInBlock(i: number, price: number, sides?: Sides, x?: Float64Array): void {
    const { blocks, demand } = this;
    const { change, packing } = blocks;
    const at = i * this.state.elements.model.size ** 2;
    let offset = 0;
    if (sides) {
      packing.pack(sides.blocks, at, demand);
      packing.pack(sides.complementarity.matrices, at, change);
      offset = this.pairedStep(sides, 2 * i, 0) - this.pairedStep(sides, 2 * i + 1, 0);
    } else for (let k = 0; k < demand.length; k++) demand[k] = change[k] = 0;
    for (let k = 0; k < demand.length; k++) demand[k] += price * packing.identity[k];
    if (x) blocks.gather(i, x, demand);
    blocks.respond(i, demand, offset);
  }

  /** The step of a trace bound's multiplier, when the trace adds `room` to its slack. */
  private pairedStep({ scalars, complementarity }: Sides, j: number, room: number): number {
    const { slacks, multipliers } = this.point;
    return (complementarity.scalars[j] - multipliers[j] * (scalars[j] + room)) / slacks[j];
  }

  private recoverBlock(i: number, sides: Sides, step: PrimalDualPoint): void {
    const { blocks, demand } = this;
    const { packing, priceChange } = blocks;
    const at = i * this.state.elements.model.size ** 2;
    for (let k = 0; k < demand.length; k++) demand[k] += priceChange * packing.identity[k];
    packing.unpack(blocks.change, 0, step.matrices, at);
    packing.unpack(demand, 0, step.matrixMultipliers, at);
    for (let j = 2 * i; j < 2 * i + 2; j++) {
      const room = j === 2 * i ? -blocks.traceChange : blocks.traceChange;
      step.slacks[j] = sides.scalars[j] + room;
      step.multipliers[j] = this.pairedStep(sides, j, room);
    }
  }

  /** The fields' step from its scaled form, less the stretch that stood for a change of weights. */
  private unscale(x: Float64Array, reweighting: Float64Array | undefined, out: Float64Array): void {
    const { fields, weights } = this.state;
    const { free } = this.point;
    weights.forEach((weight, k) => {
      const scale = 1 / Math.sqrt(2 * weight);
      const stretch = (reweighting?.[k] ?? 0) / (2 * weight);
      for (let at = k; at < x.length; at += fields) out[at] = scale * x[at] - stretch * free[at];
    });
  }

  /** The change of each limit's measure and, if λ is maximised, of −⟨M, W⟩. */
  private effectsOf(change: Float64Array, volume: number, motion: number): Float64Array {
    const { fields, inertial, elements } = this.state;
    const { limits, active, forces, least } = elements.model;
    const work = active.map((index, l) =>
      forces[index].reduce((sum, force, j) => sum + force * change[j * fields + l], 0),
    );
    const effects = new Float64Array(this.point.slacks.length - this.first);
    effects.set(limits.map((limit) => measure(limit, work, volume)));
    if (least === undefined) {
      effects[limits.length] = -motion - 2 * dotAt(change.length, inertial, 0, change, 0);
    }
    return effects;
  }

  /** Solves for each limit's multiplier and for t or λ, and completes their pairs in the step. */
  private solveScalars(effects: Float64Array, sides: Sides, step: PrimalDualPoint): Float64Array {
    const { first, point } = this;
    const { model } = this.state.elements;
    const count = effects.length;
    if (count === 0) return effects;
    const isLevel = (j: number) => hasLevel(model) && j === count - 1;
    const pair = (of: PrimalDualPoint, j: number) =>
      isLevel(j) ? [of.slacks, of.multipliers] : [of.multipliers, of.slacks];
    const rows = Array.from(effects, (_, j) =>
      Array.from(effects, (_, k) => this.columns[k]?.effects[j] ?? 0),
    );
    const right = effects.map((effect, j) => {
      const [own, partner] = pair(point, j).map((values) => values[first + j]);
      rows[j][j] -= partner / own;
      // The objective is −log λ.
      if (isLevel(j) && model.least === undefined) rows[j][j] -= 1 / own ** 2;
      if (model.limits[j]?.competes) {
        rows[j][count - 1] = -1;
        rows[count - 1][j] = 1;
      }
      return sides.scalars[first + j] - effect - sides.complementarity.scalars[first + j] / own;
    });
    const factors = denseLu(rows);
    const amounts = factors.singular ? right.fill(Number.NaN) : factors.solve(right);
    amounts.forEach((amount, j) => {
      const [own, partner] = pair(point, j).map((values) => values[first + j]);
      const [ownStep, partnerStep] = pair(step, j);
      ownStep[first + j] = amount;
      partnerStep[first + j] = (sides.complementarity.scalars[first + j] - partner * amount) / own;
    });
    return amounts;
  }
}
