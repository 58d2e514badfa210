/*
 * Every variant of the problem in one form, free of the caller's units:
 *
 *   minimise    Σ wₗ cₗ + b volume + t
 *   subject to  Σ aⱼₗ cₗ + bⱼ volume − eⱼ t ≤ hⱼ   for each limit j
 *               lower ≤ tr Eᵢ ≤ 1,  Eᵢ ⪰ 0        for each cell i
 *
 * where cₗ = fₗᵀ K(E)⁻¹ fₗ, volume = Σ vᵢ tr Eᵢ over the cells, and Σ vᵢ = 1. A cell is a designed
 * element or, in a laminate, one ply of it.
 */
import { isShell, type Structure } from "@loewner/fem";
import { InputError } from "@loewner/linalg/input";
import { checkProblem } from "./check.ts";
import { type Layup, laminateLayup, solidLayup } from "./layup.ts";
import { reducePlate, unreduced } from "./plate-symmetry.ts";
import type { FreeMaterialProblem } from "./types.ts";

/** The linear function Σ aₗ cₗ + b volume. */
export interface Measure {
  readonly compliances: Float64Array;
  readonly volume: number;
}

/** A measure that stays below 1 or, if it is one of those that `compete` to be the worst, below t. */
export interface Limit extends Measure {
  readonly competes: boolean;
}

/** What a quantity of the model is multiplied by to give it in the caller's units. */
export interface Units {
  readonly tensor: number;
  readonly volume: number;
  readonly objective: number;
  /** For each of the caller's load cases. */
  readonly displacement: readonly number[];
  readonly compliance: readonly number[];
}

export interface Model {
  /** The caller's structure, less any unknowns that symmetry keeps at rest. */
  readonly structure: Structure;
  /** The caller's number of each unknown, and how many the caller has. */
  readonly kept: Int32Array;
  readonly givenUnknowns: number;
  readonly layup: Layup;
  /** The number of strain components. */
  readonly size: number;
  /** The designed elements; their cells are in this order, ply by ply. */
  readonly designed: Int32Array;
  /** Each element's place among those, or −1 − k for one of fixed tensor k. */
  readonly blockOf: Int32Array;
  /** One cell for each region. */
  readonly fixedTensors: Float64Array;
  readonly fixedVolume: number;
  /** vᵢ. */
  readonly shares: Float64Array;
  readonly lower: number;
  /** The factor on the squares of strains that makes the domain's volume 1. */
  readonly strainScale: number;
  /** The forces of all the caller's load cases. */
  readonly forces: readonly Float64Array[];
  /** Those that enter the objective or a limit. The index l counts these. */
  readonly active: readonly number[];
  readonly objective: Measure;
  readonly limits: readonly Limit[];
  readonly units: Units;
}

/** A volume limit must leave at least this share of the least volume to place. */
const ROOM = 1e-9;

export function measure(by: Measure, compliances: ArrayLike<number>, volume: number): number {
  return by.compliances.reduce((sum, a, l) => sum + a * compliances[l], by.volume * volume);
}

/** Where a ply of element e starts: among the cells or, if it is fixed, in `fixedTensors`. */
export function cellAt({ blockOf, layup }: Model, e: number, ply: number): number {
  const i = blockOf[e];
  return (i < 0 ? -1 - i : i * layup.plies.length + ply) * layup.entries;
}

/** out ← the section tensor of element e, designed or fixed. */
export function sectionOf(model: Model, cells: Float64Array, e: number, out: Float64Array): void {
  const { layup, fixedTensors } = model;
  if (model.blockOf[e] < 0) layup.section(fixedTensors, cellAt(model, e, 0), 0, out);
  else layup.section(cells, cellAt(model, e, 0), layup.entries, out);
}

/** The order of every block of every cell. */
export function blockOrders({ shares, layup: { orders } }: Model): Int32Array {
  return new Int32Array(shares.length * orders.length).map((_, b) => orders[b % orders.length]);
}

export const hasWorstCase = (model: Model): boolean => model.limits.some((j) => j.competes);

/** Whether a limit bounds compliances by a constant, so that no design may meet it. */
export const boundsCompliance = (limit: Limit): boolean => !limit.competes && limit.volume === 0;

/** The greatest volume that the bounds and the limits allow. */
export const mostVolume = (model: Model): number =>
  1 / Math.max(1, ...model.limits.map((limit) => limit.volume));

/** What is added to the objective's measure: the fixed material, where the volume is minimised. */
export const objectiveOffset = (model: Model): number => model.objective.volume * model.fixedVolume;

/** The objective and the largest excess over a limit, for a design's compliances and volume. */
export function judge(model: Model, compliances: ArrayLike<number>, volume: number) {
  let worst = 0;
  let violation = 0;
  for (const limit of model.limits) {
    const value = measure(limit, compliances, volume);
    if (limit.competes) worst = Math.max(worst, value);
    else violation = Math.max(violation, value - 1);
  }
  const objective = measure(model.objective, compliances, volume) + objectiveOffset(model) + worst;
  return { objective, violation };
}

/** The problem of the design that exceeds the compliance limits by the least factor. */
export function leastViolation(model: Model): Model {
  return {
    ...model,
    objective: { compliances: new Float64Array(model.active.length), volume: 0 },
    limits: model.limits
      .filter((limit) => !limit.competes)
      .map((limit) => ({ ...limit, competes: boundsCompliance(limit) })),
  };
}

export const limitsStress = ({ subjectTo }: FreeMaterialProblem): boolean =>
  (subjectTo?.stress ?? subjectTo?.stressShare) !== undefined;

export function buildModel(problem: FreeMaterialProblem): Model {
  checkProblem(problem);
  const { structure: given, bounds, loadCases } = problem;
  const loads = loadCases.map(({ force }) => force);
  const { structure, kept, likeness } = isShell(given)
    ? reducePlate(given, loads)
    : unreduced(given);
  const size = given.strains.size;
  const layup = isShell(given) ? laminateLayup(given.layers, likeness) : solidLayup(size);
  const { totalVolume, ...layout } = layOut(problem, layup);
  const strainScale = totalVolume ** (2 / structure.mesh.dimension - 1);
  const sizes = loadCases.map(({ force }) =>
    Float64Array.from(force).reduce((sum, entry) => sum + Math.abs(entry), 0),
  );
  const forces = loads.map((force, l) =>
    Float64Array.from(kept, (k) => force[k] / (sizes[l] || 1)),
  );
  const displacement = sizes.map((size) => (size * strainScale) / bounds[1]);
  const compliance = sizes.map((size, l) => size * displacement[l]);
  const bad = compliance.findIndex((unit, l) => sizes[l] > 0 && !(unit > 1e-290 && unit < 1e290));
  if (bad >= 0) {
    throw new InputError(`the compliance of loadCases[${bad}] is beyond the range of numbers`);
  }
  const volume = totalVolume * bounds[1];
  const lower = bounds[0] / bounds[1];
  const { unit, ...goals } = goalsOf(problem, compliance, volume);
  const limits = [
    ...goals.limits,
    ...volumeLimit(problem, volume, layout.fixedVolume, goals.active),
  ];
  const units = { tensor: bounds[1], volume, objective: unit, displacement, compliance };
  const body = { structure, kept, givenUnknowns: given.unknownCount, layup, size };
  return { ...body, ...layout, lower, strainScale, forces, ...goals, limits, units };
}

/** Sorts the elements into designed and fixed ones. A later region overrides an earlier one. */
function layOut({ structure: { volumes }, bounds, fixed = [] }: FreeMaterialProblem, layup: Layup) {
  const { plies, orders, starts, entries } = layup;
  const thickness = plies.reduce((sum, ply) => sum + ply.thickness, 0);
  const blockOf = new Int32Array(volumes.length);
  const fixedTensors = new Float64Array(fixed.length * entries);
  const traces = fixed.map(({ elements, tensor, shearTensor = [] }, k) => {
    for (let j = 0; j < elements.length; j++) blockOf[elements[j]] = -1 - k;
    orders.forEach((s, b) => {
      const given = b === 0 ? tensor : shearTensor;
      for (let j = 0, at = k * entries + starts[b]; j < s; j++) {
        for (let i = 0; i < s; i++) {
          fixedTensors[at++] = (given[i + j * s] + given[j + i * s]) / 2 / bounds[1];
        }
      }
    });
    return layup.trace(fixedTensors, k * entries);
  });
  let count = 0;
  let totalVolume = 0;
  let fixedVolume = 0;
  const all = new Int32Array(volumes.length);
  for (let e = 0; e < volumes.length; e++) {
    if (blockOf[e] < 0) {
      fixedVolume += thickness * volumes[e] * traces[-1 - blockOf[e]];
      continue;
    }
    totalVolume += thickness * volumes[e];
    blockOf[e] = count;
    all[count++] = e;
  }
  if (count === 0)
    throw new InputError("every element has fixed material, so none can be designed");
  const designed = all.slice(0, count);
  const shares = new Float64Array(count * plies.length).map((_, cell) => {
    const area = volumes[designed[Math.floor(cell / plies.length)]];
    return (area * plies[cell % plies.length].thickness) / totalVolume;
  });
  fixedVolume /= totalVolume;
  return { designed, blockOf, fixedTensors, fixedVolume, shares, totalVolume };
}

/** The objective, its unit, the limits on compliances, and the load cases that they involve. */
function goalsOf(problem: FreeMaterialProblem, complianceUnits: number[], volumeUnit: number) {
  const { loadCases, minimize = "compliance", subjectTo = {} } = problem;
  const { compliance = Infinity, weightedCompliance = Infinity } = subjectTo;
  const only = (l: number, value: number) => loadCases.map((_, k) => (k === l ? value : 0));
  const weighted = loadCases.map(({ weight = 1 }, l) => weight * complianceUnits[l]);
  const unit = {
    compliance: Math.max(...weighted),
    "worst-compliance": Math.max(...complianceUnits),
    volume: volumeUnit,
  }[minimize];
  if (unit === 0 || Math.max(...complianceUnits) === 0) {
    throw new InputError("no load case has both a force and a weight, so every design is as good");
  }
  const worst = minimize === "worst-compliance" ? complianceUnits : [];
  const rows = [
    ...worst.map((c, l) => ({ a: only(l, c / unit), competes: true })),
    ...complianceUnits.map((c, l) => {
      const limit = typeof compliance === "number" ? compliance : compliance[l];
      return { a: only(l, c / limit), competes: false };
    }),
    { a: weighted.map((c) => c / weightedCompliance), competes: false },
  ].filter(({ a }) => a.some((entry) => entry > 0));
  if (minimize === "volume" && rows.length === 0) {
    throw new InputError('to minimise the volume, "subjectTo" needs a limit on a compliance');
  }
  const weights = weighted.map((c) => (minimize === "compliance" ? c / unit : 0));
  const active = [...loadCases.keys()].filter(
    (l) => weights[l] > 0 || rows.some(({ a }) => a[l] > 0),
  );
  const overActive = (a: number[]) => Float64Array.from(active, (l) => a[l]);
  return {
    unit,
    active,
    objective: { compliances: overActive(weights), volume: minimize === "volume" ? 1 : 0 },
    limits: rows.map(({ a, competes }) => ({ compliances: overActive(a), volume: 0, competes })),
  };
}

/** The limit on the designed volume; none if the upper bound already implies it. */
function volumeLimit(
  { subjectTo = {}, bounds }: FreeMaterialProblem,
  unit: number,
  fixedVolume: number,
  active: readonly number[],
): Limit[] {
  const { volume = Infinity, volumeFraction } = subjectTo;
  const full = 1 + fixedVolume;
  const allowed = volumeFraction === undefined ? volume / unit : volumeFraction * full;
  const least = bounds[0] / bounds[1] + fixedVolume;
  if (allowed <= least * (1 + ROOM)) {
    const [name, scale] =
      volumeFraction === undefined ? ["volume", unit] : ["volumeFraction", 1 / full];
    const cause = fixedVolume > 0 ? "the lower bound and the fixed material" : "the lower bound";
    throw new InputError(
      `subjectTo.${name} is ${volumeFraction ?? volume}, but must be above the ` +
        `${Number((least * scale).toPrecision(6))} taken up by ${cause} alone`,
    );
  }
  if (allowed >= full) return [];
  const compliances = new Float64Array(active.length);
  return [{ compliances, volume: 1 / (allowed - fixedVolume), competes: false }];
}
