/**
 * The derivatives of a spectral function of the modes in the band (Lewis and Sendov, 2001).
 *
 * In the basis of these modes a step changes the slack I − diag(ν) by the matrix
 * dSᵢⱼ = vⱼᵀ(ν̄ dK − dQ)vᵢ, where ν̄ is the mean of νᵢ and νⱼ. All other modes add the curvature
 * 2 yᵢ Jᵢᵀ(σ K − Q)⁻¹Jᵢ, with Jᵢ dt = (νᵢ dK − dQ)vᵢ and the multiplier yᵢ.
 */
import type { CholeskySystem, Kernels } from "@loewner/linalg";
import { axpby, axpy, dot, scaleInto } from "@loewner/linalg/vectors";
import { shifted } from "../analysis/pencil.ts";
import { addProjections, type Columns, projections } from "../model/columns.ts";
import type { Program } from "../program.ts";
import { bucklingTerms } from "./buckling-terms.ts";
import { type Affine, dualRatio, type Field, type Part } from "./part.ts";
import type { Point, Spectrum } from "./point.ts";
import { BAND, modePrice, type Price, type Tariff } from "./prices.ts";
import { combine, energyBound } from "./statics-part.ts";

/** How Q depends on the sizes. */
export interface PencilTerms {
  /** The columns Qₑ v, at fixed displacements. */
  times(v: Float64Array): Columns;
  /** Subtracts from `out` what the change of the displacements adds to the gradient of vᵀQw. */
  addAdjoint?(v: Float64Array, w: Float64Array, out: Float64Array): void;
  /** The exact Hessian, where the fields lack the change of the displacements. */
  product?(fields: readonly Field[], vectors: readonly Float64Array[]): Part["addProduct"];
}

export interface ModesContext {
  readonly program: Program;
  readonly point: Point;
  readonly spectrum: Spectrum;
  readonly tariff: Tariff;
  /** The multipliers that the last step predicted, the greatest first. */
  readonly predicted: readonly number[];
  /** For the factor of σ K − Q. */
  readonly system: CholeskySystem;
  readonly kernels: Kernels;
}

/** The least distance of σ from the greatest ν. */
const CLEARANCE = 0.003;
/** The most pairs of different modes that get a row of their own. */
const MOST_PAIRS = 300;

export const modePrices = ({ modes }: Spectrum, tariff: Tariff): Price[] =>
  modes.map(({ nu }) => modePrice(1 - nu, tariff));

function vibrationTerms({ model }: Program, { limit }: Spectrum): PencilTerms {
  return {
    times(v) {
      const columns = model.masses.times(v);
      scaleInto(limit, columns, columns);
      return columns;
    },
  };
}

const times = (alpha: number, x: Float64Array) => {
  const y = new Float64Array(x.length);
  scaleInto(alpha, x, y);
  return y;
};

export function modesPart(context: ModesContext): Part {
  const { program, point, spectrum, tariff, predicted, system, kernels } = context;
  const { structure, stiffnesses, pointMasses } = program.model;
  const isVibration = spectrum.load === undefined;
  const m = point.sizes.length;
  const terms =
    spectrum.load === undefined
      ? vibrationTerms(program, spectrum)
      : bucklingTerms(program, point, spectrum.load, spectrum.limit);
  const modes = modePrices(spectrum, tariff).map((price, i) => {
    const { nu, vector } = spectrum.modes[i];
    const ratio = dualRatio(price, predicted[i], tariff.weight / BAND);
    const [Kv, Qv] = [stiffnesses.times(vector), terms.times(vector)];
    return { ...price, nu, vector, ratio, y: ratio * price.multiplier, Kv, Qv };
  });
  const top = modes[0]?.nu ?? 0;
  const sigma = top + Math.max(CLEARANCE, 2 * Math.abs(1 - top));
  const matrix = shifted(spectrum, sigma);
  if (modes.length > 0) system.factor(matrix);

  function slackGradient(v: Float64Array, Kw: Columns, Qw: Columns, w: Float64Array, nu: number) {
    const gradient = new Float64Array(m);
    addProjections(structure, nu, Kw, v, gradient);
    addProjections(structure, -1, Qw, v, gradient);
    terms.addAdjoint?.(v, w, gradient);
    return gradient;
  }

  /** dSᵢⱼ has the curvature `total`, of which the fields already hold a part. */
  function pairOf(i: number, j: number) {
    const [a, b] = [modes[i], modes[j]];
    const apart = Math.abs(a.nu - b.nu) > 1e-6 * Math.abs(1 - a.nu) + 1e-14;
    const divided = apart ? (a.multiplier - b.multiplier) / (a.nu - b.nu) : a.curvature;
    const total = divided * Math.sqrt(a.ratio * b.ratio);
    const held = a.y / (sigma - b.nu) + b.y / (sigma - a.nu);
    return { i, j, total, weight: (i === j ? 1 : 2) * Math.max(0, total - held) };
  }
  const crossed = modes.flatMap((_, i) => modes.slice(0, i).map((_, j) => pairOf(i, j)));
  const strongest = crossed.filter(({ weight }) => weight > 0).sort((p, q) => q.weight - p.weight);
  const rows = [...modes.map((_, i) => pairOf(i, i)), ...strongest.slice(0, MOST_PAIRS)].map(
    (pair) => {
      const [a, b] = [modes[pair.i], modes[pair.j]];
      return {
        ...pair,
        gradient: slackGradient(a.vector, b.Kv, b.Qv, b.vector, (a.nu + b.nu) / 2),
      };
    },
  );

  const fields = modes.map(({ y, nu, vector, Kv, Qv }): Field => {
    const columns = Kv.slice();
    axpby(-Math.sqrt(2 * y), Qv, Math.sqrt(2 * y) * nu, columns);
    const bound = energyBound(times(2 * y * nu, projections(structure, Kv, vector)), point.sizes);
    return { columns, matrix, system, bound, importance: 2 * y };
  });
  const gradient = new Float64Array(m);
  for (const [i, { multiplier }] of modes.entries()) axpy(-multiplier, rows[i].gradient, gradient);

  /** −⟨Y, S⟩ with the slack S linearised. Y is the sum of c cᵀ over its factors. */
  function linearisedExcess(factors: readonly Float64Array[]): Affine {
    const entries = rows.map(({ i, j }) => factors.reduce((sum, c) => sum - c[i] * c[j], 0));
    const slacks = rows.map(({ i, j, gradient }) => ({
      gradient,
      value: i === j ? 1 - modes[i].nu : 0,
    }));
    return combine(
      slacks,
      rows.map(({ i, j }, k) => (i === j ? 1 : 2) * entries[k]),
      m,
    );
  }

  /** −Σ wᵀ(K(t) − Q(t))w over w = V c. For vibration it is affine, however rough the modes V are. */
  function exactExcess(factors: readonly Float64Array[]): Affine {
    const excess = { value: 0, gradient: new Float64Array(m) };
    for (const c of factors) {
      const w = new Float64Array(structure.unknownCount);
      for (const [i, { vector }] of modes.entries()) axpy(c[i], vector, w);
      axpy(-1, slackGradient(w, stiffnesses.times(w), terms.times(w), w, 1), excess.gradient);
      excess.value +=
        spectrum.limit * pointMasses.reduce((sum, mass, i) => sum + mass * w[i] ** 2, 0);
    }
    excess.value += dot(excess.gradient, point.sizes);
    return excess;
  }

  function forecast(step: Float64Array) {
    const k = modes.length;
    const Y = new Float64Array(k * k);
    for (const { i, j, total, gradient } of rows) {
      Y[i + j * k] = (i === j ? modes[i].multiplier : 0) - total * dot(gradient, step);
    }
    const values = new Float64Array(k);
    if (k > 0) kernels.symmetricEigen(k, Y, k, values, true);
    const multipliers = Array.from(values, (y) => Math.max(y, 0));
    const factors = multipliers.map((y, j) => times(Math.sqrt(y), Y.subarray(j * k, (j + 1) * k)));
    const excess = isVibration ? exactExcess(factors) : linearisedExcess(factors);
    return { multipliers: multipliers.reverse(), excess };
  }

  /** The gradient of `exactExcess` falls short of the barrier's by Σ y s vᵀKₑv. */
  function shortfall(): Float64Array {
    const sum = new Float64Array(m);
    for (const { multiplier, nu, Kv, vector } of isVibration ? modes : []) {
      addProjections(structure, multiplier * Math.max(0, 1 - nu), Kv, vector, sum);
    }
    return sum;
  }

  const vectors = modes.map(({ y, vector }) => times(Math.sqrt(2 * y), vector));
  return {
    gradient,
    fields,
    rows,
    addProduct: terms.product?.(fields, vectors),
    forecast,
    shortfall,
  };
}
