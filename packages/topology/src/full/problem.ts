/**
 * A design as a nonlinear semidefinite program (Kočvara and Stingl, 2004). The variables are the
 * designed sizes, as multiples of their mean at the start, and last a bound on the objectives.
 */
import type { Kernels, SparseMatrix } from "@loewner/linalg";
import { dot } from "@loewner/linalg/vectors";
import type {
  Constraints,
  MatrixInequality,
  NonlinearProblem,
  NonlinearResult,
} from "@loewner/problem";
import { shifted } from "../analysis/pencil.ts";
import { certify } from "../barrier/certificate.ts";
import { objectiveAt } from "../barrier/merit.ts";
import { Analyser } from "../barrier/point.ts";
import { combine } from "../barrier/statics-part.ts";
import { type Measure, measured, type Program, type Stability } from "../program.ts";
import { FullDerivatives } from "./derivatives.ts";

/** The places of the entries of K, and the factors on them that give it a unit diagonal. */
function entriesOf(K: SparseMatrix) {
  const { rowIndex: row, columnStart } = K;
  const column = new Int32Array(row.length);
  for (let j = 0; j < K.columns; j++) column.fill(j, columnStart[j], columnStart[j + 1]);
  const diagonal = (i: number) => K.values[columnStart[i]];
  const scales = K.values.map((_, k) => (diagonal(row[k]) * diagonal(column[k])) ** -0.5);
  return { K, row, column, scales };
}

export class FullProblem {
  readonly problem: NonlinearProblem;
  /** The objective at the start, of which the last variable is a multiple. */
  readonly objectiveUnit: number;
  readonly sizeUnit: number;
  readonly designed: readonly number[];
  readonly #program: Program;
  readonly #analyser: Analyser;
  readonly #order: number;
  readonly #entries: ReturnType<typeof entriesOf>;
  #last: FullDerivatives | undefined;

  constructor(program: Program, start: Float64Array, kernels: Kernels) {
    const { lower, upper } = program;
    this.#program = program;
    this.#analyser = new Analyser(program, kernels);
    this.designed = [...lower.keys()].filter((e) => lower[e] < upper[e]);
    this.#order = this.designed.length + 1;
    this.sizeUnit = this.designed.reduce((sum, e) => sum + start[e], 0) / this.designed.length;
    const scaled = (sizes: Float64Array, last: number) =>
      Float64Array.of(...this.designed.map((e) => sizes[e] / this.sizeUnit), last);
    const x = scaled(start, 1);
    this.objectiveUnit = objectiveAt(program, this.#at(x).point);
    this.#entries = entriesOf(this.#at(x).point.K);
    this.problem = {
      kind: "nonlinear",
      variables: this.#order,
      lower: scaled(lower, -Infinity),
      upper: scaled(upper, Infinity),
      start: x,
      objective: {
        value: (x) => x[this.#order - 1],
        gradient: (_, out) => out.fill(1, -1),
        linear: true,
      },
      constraints: this.#constraints(),
      matrixInequalities: program.stabilities.map((stability) => this.#inequality(stability)),
    };
  }

  sizesAt(x: Float64Array): Float64Array {
    const sizes = this.#program.lower.slice();
    for (const [j, e] of this.designed.entries()) sizes[e] = x[j] * this.sizeUnit;
    return sizes;
  }

  /** The sizes that were analysed last. */
  get latestSizes(): Float64Array {
    return this.#last?.point.sizes ?? this.#program.lower;
  }

  /** The bound that the multipliers of a result give, as in the barrier method. */
  boundAt({ x, multipliers }: NonlinearResult): number {
    const { objectives, limits, stabilities, model } = this.#program;
    const at = this.#at(x);
    const { sizes, volume } = at.point;
    const y = Array.from(multipliers.constraints, (multiplier) => Math.max(0, -multiplier));
    const share = 1 / y.slice(0, objectives.length).reduce((sum, each) => sum + each);
    const terms = [
      ...model.loads.map((_, l) => at.load(l)),
      { value: volume, gradient: model.structure.volumes },
    ];
    const tangent = ({ compliances, volume }: Measure) =>
      combine(terms, [...compliances, volume], sizes.length);
    const prices = y.slice(objectives.length).map((each) => each * share * this.objectiveUnit);
    const excess = combine(limits.map(tangent), prices, sizes.length);
    excess.value -= prices.reduce((sum, price) => sum + price, 0);
    stabilities.forEach((stability, k) => {
      const Y = multipliers.matrixInequalities[k];
      const { row, column, scales } = this.#entries;
      const weights = scales.map(
        (scale, p) =>
          (row[p] === column[p] ? 1 : 2) *
          scale *
          Y[row[p] + column[p] * at.point.K.rows] *
          share *
          this.objectiveUnit,
      );
      excess.value -= dot(weights, shifted(this.#analyser.pencil(at.point, stability), 1).values);
      for (const [j, e] of this.designed.entries())
        excess.gradient[e] -= dot(weights, at.slope(stability, j));
    });
    const objective = combine(
      objectives.map(tangent),
      y.map((each) => each * share),
      sizes.length,
    );
    return certify(this.#program, sizes, [{ multipliers: y, objective, excess }]).bound;
  }

  /** Throws where the stiffness matrix is singular, which makes the solver shorten its step. */
  #at(x: Float64Array): FullDerivatives {
    const sizes = this.sizesAt(x);
    if (this.#last?.point.sizes.every((size, e) => size === sizes[e])) return this.#last;
    this.#last = undefined;
    const point = this.#analyser.statics(sizes);
    if (!point) throw new Error("the stiffness matrix is singular");
    this.#last = new FullDerivatives(this.#program, this.designed, point);
    return this.#last;
  }

  /** Each objective is at most the last variable, and each limit at most 1. */
  #constraints(): Constraints {
    const { objectives, limits, model } = this.#program;
    const order = this.#order;
    const rows = [
      ...objectives.map((measure) => ({ measure, unit: this.objectiveUnit, bounded: 1 })),
      ...limits.map((measure) => ({ measure, unit: 1, bounded: 0 })),
    ];
    return {
      count: rows.length,
      upper: rows.map(({ bounded }) => 1 - bounded),
      values: (x) => {
        const { compliances, volume } = this.#at(x).point;
        return rows.map(
          ({ measure, unit, bounded }) =>
            measured(measure, compliances, volume) / unit - bounded * x[order - 1],
        );
      },
      jacobian: (x) => {
        const gradients = model.loads.map((_, l) => this.#at(x).load(l).gradient);
        return rows.map(({ measure, unit, bounded }) => {
          const slope = (e: number) =>
            measured(
              measure,
              gradients.map((g) => g[e]),
              model.structure.volumes[e],
            );
          return [...this.designed.map((e) => (slope(e) * this.sizeUnit) / unit), -bounded];
        });
      },
      hessian: (x, weights, out) => {
        const at = this.#at(x);
        model.loads.forEach((_, l) => {
          const weight = rows.reduce(
            (sum, row, k) => sum + (weights[k] * row.measure.compliances[l]) / row.unit,
            0,
          );
          at.addCoupling(-weight * this.sizeUnit ** 2, at.load(l).columns, l, out, order);
        });
      },
    };
  }

  /** K − limit · Q ⪰ 0. */
  #inequality(stability: Stability): MatrixInequality {
    const { limit, load } = stability;
    const { K, row, column, scales } = this.#entries;
    return {
      order: K.rows,
      pattern: { row, column },
      linear: load === undefined,
      values: (x) => {
        const pencil = this.#analyser.pencil(this.#at(x).point, stability);
        return shifted(pencil, 1).values.map((entry, k) => entry * scales[k]);
      },
      jacobian: (x, out) => {
        const at = this.#at(x);
        for (const j of this.designed.keys()) {
          const slope = at.slope(stability, j);
          for (let k = 0; k < slope.length; k++)
            out[k * this.#order + j] = slope[k] * scales[k] * this.sizeUnit;
        }
      },
      ...(load !== undefined && {
        hessian: (x: Float64Array, weights: Float64Array, out: Float64Array) => {
          const at = this.#at(x);
          const C = at.bucklingColumns({
            ...K,
            values: scales.map((scale, k) => scale * weights[k]),
          });
          at.addCoupling(limit * this.sizeUnit ** 2, C, load, out, this.#order);
        },
      }),
    };
  }
}
