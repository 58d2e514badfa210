/**
 * The derivatives of the objective and of the limits on compliance and volume. With the columns
 * Bₑ = Kₑ u − weightₑ, a compliance has the Hessian 2 Bᵀ K⁻¹ B.
 */
import type { Kernels } from "@loewner/linalg";
import { axpby, axpy, dot } from "@loewner/linalg/vectors";
import {
  addProjections,
  type Columns,
  combination,
  projections,
  zeroColumns,
} from "../model/columns.ts";
import { type Measure, measured, type Program } from "../program.ts";
import { type Affine, dualRatio, type Field, type Part, type Row } from "./part.ts";
import { type Point, solveEach } from "./point.ts";
import { limitPrice, maximumPrices, type Price, type Tariff } from "./prices.ts";

/** A combination of load cases with less than this share of the energy is rounding error. */
const DEPENDENT = 1e-14;

/** The prices of the objectives, and then those of the limits. */
export function staticPrices(
  { objectives, limits }: Program,
  point: Point,
  tariff: Tariff,
): Price[] {
  const at = (measure: Measure) => measured(measure, point.compliances, point.volume);
  return [
    ...maximumPrices(objectives.map(at), tariff),
    ...limits.map((limit) => limitPrice(1 - at(limit), tariff)),
  ];
}

/** B for a load case, and the tangent 2 f(t)ᵀu − uᵀK(t)u, which lies below its compliance. */
export function loadDerivatives({ model }: Program, point: Point, l: number, u: Float64Array) {
  const { force, weights } = model.loads[l];
  const columns = model.stiffnesses.times(u);
  const gradient = new Float64Array(point.sizes.length);
  addProjections(model.structure, -1, columns, u, gradient);
  if (weights) {
    addProjections(model.structure, 2, weights, u, gradient);
    axpy(-1, weights, columns);
  }
  return { columns, gradient, value: 2 * dot(force, u) + dot(gradient, point.sizes) };
}

/** Rotates the weighted load cases, so that similar ones come down to a few fields that matter. */
function loadFields(
  { model }: Program,
  point: Point,
  columnsOf: readonly Columns[],
  weights: readonly number[],
  kernels: Kernels,
): Field[] {
  const { structure, loads, stiffnesses } = model;
  const { forces, displacements, sizes, K, system } = point;
  const count = loads.length;
  const roots = weights.map((weight) => Math.sqrt(2 * weight));
  const rotation = new Float64Array(count * count).map((_, at) => {
    const [k, l] = [at % count, Math.floor(at / count)];
    return roots[k] * roots[l] * dot(forces[k], displacements[l]);
  });
  const energies = new Float64Array(count);
  if (count > 0) kernels.symmetricEigen(count, rotation, count, energies, true);
  const least = loads.some((load) => load.weights) ? -Infinity : DEPENDENT * energies[count - 1];
  return Array.from(energies).flatMap((importance, j) => {
    if (!(importance > least)) return [];
    const columns = zeroColumns(structure);
    const u = new Float64Array(structure.unknownCount);
    roots.forEach((root, l) => {
      axpy(root * rotation[l + j * count], columnsOf[l], columns);
      axpy(root * rotation[l + j * count], displacements[l], u);
    });
    const bound = energyBound(projections(structure, stiffnesses.times(u), u), sizes);
    return { columns, matrix: K, system, bound, importance };
  });
}

/** Each element's energy at unit size, over its size: the curvature of a determinate structure. */
export function energyBound(energies: Float64Array, sizes: Float64Array): Float64Array {
  for (let e = 0; e < sizes.length; e++) energies[e] = sizes[e] && Math.abs(energies[e]) / sizes[e];
  return energies;
}

export function combine(terms: readonly Affine[], shares: readonly number[], size: number): Affine {
  const sum = { value: 0, gradient: new Float64Array(size) };
  terms.forEach(({ value, gradient }, k) => {
    if (shares[k] === 0) return;
    sum.value += shares[k] * value;
    axpy(shares[k], gradient, sum.gradient);
  });
  return sum;
}

const total = (values: readonly number[]) => values.reduce((sum, value) => sum + value, 0);

export function staticsPart(
  program: Program,
  point: Point,
  prices: readonly Price[],
  predicted: readonly number[],
  kernels: Kernels,
): Part {
  const { model, objectives, limits } = program;
  const m = point.sizes.length;
  const count = objectives.length;
  const derivativesAt = (displacements: readonly Float64Array[]) =>
    displacements.map((u, l) => loadDerivatives(program, point, l, u));
  const loads = derivativesAt(point.displacements);
  const volume = { value: point.volume, gradient: model.structure.volumes };
  const measures = [...objectives, ...limits];
  const tangentsOf = (compliances: Affine[]) =>
    measures.map((measure) =>
      combine([...compliances, volume], [...measure.compliances, measure.volume], m),
    );
  const tangents = tangentsOf(loads);
  const ratios = prices.map((price, k) => dualRatio(price, predicted[k]));
  const weights = prices.map(({ curvature }, k) => curvature * ratios[k]);

  // The smoothed maximum follows the weighted mean of its terms, and curves only across it.
  const meanShares = weights.map((w, k) => (k < count ? w / total(weights.slice(0, count)) : 0));
  const mean = combine(tangents, meanShares, m);
  const rows: Row[] = tangents.map((tangent, k) => ({
    gradient: k < count ? combine([tangent, mean], [1, -1], m).gradient : tangent.gradient,
    weight: weights[k],
  }));
  const loadWeights = loads.map((_, l) =>
    total(measures.map(({ compliances }, k) => compliances[l] * prices[k].multiplier * ratios[k])),
  );
  const columns = loads.map((load) => load.columns);
  const multipliers = prices.map(({ multiplier }) => multiplier);

  return {
    gradient: combine(tangents, multipliers, m).gradient,
    fields: loadFields(program, point, columns, loadWeights, kernels),
    rows: count > 1 ? rows : rows.slice(1),
    forecast(step) {
      const y = rows.map(({ gradient, weight }, k) =>
        Math.max(0, multipliers[k] + weight * dot(gradient, step)),
      );
      const shares = y.slice(0, count).map((share) => share / total(y.slice(0, count)));
      // Tangents at the predicted displacements leave a bound that errs only to second order.
      const pushes = columns.map((B) => combination(model.structure, B, step));
      const displacements = solveEach(point.system, pushes);
      displacements.forEach((u, l) => {
        axpby(1, point.displacements[l], -1, u);
      });
      const tangents = tangentsOf(derivativesAt(displacements));
      const excess = combine(tangents.slice(count), y.slice(count), m);
      excess.value -= total(y.slice(count));
      return { multipliers: y, objective: combine(tangents.slice(0, count), shares, m), excess };
    },
  };
}
