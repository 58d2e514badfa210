/*
 * Bounds from the dual problem (Ben-Tal, Kočvara, Nemirovski and Zowe, 1999). For any displacements
 * and any weights ω ≥ 0, every design has
 *
 *   Σ ωₗ cₗ ≥ (Σ ωₗ fₗᵀuₗ)² / Σ ωₗ uₗᵀK(E)uₗ,
 *
 * and no design of a given volume stores more energy than the one that spends it on the largest
 * eigenvalues of the Sᵢ. So the bounds hold at every iterate, however inexact.
 */
import type { Kernels } from "@loewner/linalg";
import type { Iterate } from "./iterate.ts";
import type { Layup } from "./layup.ts";
import { boundsCompliance, hasWorstCase, type Model, mostVolume, sectionOf } from "./model.ts";
import { clear, dotAt } from "./strain-operator.ts";

const BISECTIONS = 64;

/** The largest eigenvalue of each Sᵢ, the energy in fixed material, and Σ ω fᵀu. */
interface Demand {
  readonly peaks: Float64Array;
  readonly fixedEnergy: number;
  readonly work: number;
}

/** A function that gives the largest eigenvalue of any block of a cell. */
export function peakFinder({ orders, starts }: Layup, kernels: Kernels) {
  const block = new Float64Array(orders[0] ** 2);
  const values = new Float64Array(orders[0]);
  return (cells: Float64Array, at: number): number => {
    let peak = -Infinity;
    for (let b = 0; b < orders.length; b++) {
      const s = orders[b];
      for (let k = 0; k < s * s; k++) block[k] = cells[at + starts[b] + k];
      kernels.symmetricEigen(s, block, s, values, false);
      peak = Math.max(peak, values[s - 1]);
    }
    return peak;
  };
}

function demandOf(iterate: Iterate, weights: Float64Array, kernels: Kernels): Demand {
  const { model, operator, loads, strains } = iterate;
  const { blockOf, shares, layup } = model;
  const peakOf = peakFinder(layup, kernels);
  const peaks = new Float64Array(shares.length);
  const product = new Float64Array(layup.width ** 2);
  const section = new Float64Array(product.length);
  const energy = new Float64Array(layup.entries);
  let fixedEnergy = 0;
  for (let e = 0, at = 0, cell = 0; e < blockOf.length; e++) {
    clear(product);
    for (let l = 0; l < loads; l++, at += operator.fieldSize) {
      operator.addOuter(operator.points(e), weights[l], strains, at, strains, at, product, 0);
    }
    if (blockOf[e] < 0) {
      sectionOf(model, iterate.point.matrices, e, section);
      fixedEnergy += dotAt(section.length, product, 0, section, 0);
      continue;
    }
    for (let p = 0; p < layup.plies.length; p++, cell++) {
      clear(energy);
      layup.distribute(layup.plies[p].moments, 1 / shares[cell], product, energy, 0);
      peaks[cell] = peakOf(energy, 0);
    }
  }
  return { peaks, fixedEnergy, work: dotAt(loads, weights, 0, iterate.work, 0) };
}

/** The volume and the energy of the design that is full wherever the peak is above a price. */
function purchase({ shares, lower }: Model, { peaks, fixedEnergy }: Demand, price: number) {
  let volume = 0;
  let energy = fixedEnergy;
  for (let i = 0; i < peaks.length; i++) {
    const amount = peaks[i] > price ? shares[i] : lower * shares[i];
    volume += amount;
    energy += amount * peaks[i];
  }
  return { price, volume, energy };
}

type Purchase = ReturnType<typeof purchase>;

/**
 * The purchase at the least price at which it is `modest`. At any price, a design of volume V stores
 * at most energy + price (V − volume).
 */
function cheapest(model: Model, demand: Demand, modest: (bought: Purchase) => boolean): Purchase {
  let low = 0;
  let high = demand.peaks.reduce((most, peak) => Math.max(most, peak), 0);
  for (let k = 0; k < BISECTIONS; k++) {
    const middle = (low + high) / 2;
    if (modest(purchase(model, demand, middle))) high = middle;
    else low = middle;
  }
  return purchase(model, demand, high);
}

/** A lower bound on Σ ω c over the designs that the volume limit allows. */
function leastCompliance(model: Model, demand: Demand): number {
  const allowed = mostVolume(model);
  const { price, volume, energy } = cheapest(model, demand, (bought) => bought.volume <= allowed);
  return demand.work ** 2 / (energy + price * (allowed - volume));
}

/** Σ λⱼ over the limits that `counts` selects. */
function multiplierSum(iterate: Iterate, counts: typeof boundsCompliance): number {
  return iterate.model.limits.reduce(
    (sum, limit, j) =>
      counts(limit) ? sum + iterate.point.multipliers[iterate.firstLimit + j] : sum,
    0,
  );
}

/** No design that meets the limits has a smaller objective. */
export function lowerBound(iterate: Iterate, kernels: Kernels): number {
  const { model } = iterate;
  const demand = demandOf(iterate, iterate.weights, kernels);
  const allowance = multiplierSum(iterate, boundsCompliance);
  if (model.objective.volume > 0) {
    const needed = demand.work ** 2 / allowance;
    const { price, volume, energy } = cheapest(model, demand, (bought) => bought.energy <= needed);
    const least = price > 0 ? volume + (needed - energy) / price : 0;
    return Math.max(least, model.lower) + model.fixedVolume;
  }
  const share = hasWorstCase(model) ? multiplierSum(iterate, (limit) => limit.competes) : 1;
  return Math.max(0, (leastCompliance(model, demand) - allowance) / share);
}

/** Every design has a compliance of at least this many times its limit. */
export function leastExcess(iterate: Iterate, kernels: Kernels): number {
  const { model, loads, point, firstLimit } = iterate;
  const weights = new Float64Array(loads);
  model.limits.forEach((limit, j) => {
    if (!boundsCompliance(limit)) return;
    for (let l = 0; l < loads; l++) {
      weights[l] += point.multipliers[firstLimit + j] * limit.compliances[l];
    }
  });
  const demand = demandOf(iterate, weights, kernels);
  return leastCompliance(model, demand) / multiplierSum(iterate, boundsCompliance);
}
