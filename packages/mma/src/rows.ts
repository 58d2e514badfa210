/** A nonlinear problem as the method sees it: row 0 is the objective, and the others must be ≤ 0. */
import { InputError } from "@loewner/linalg/input";
import type { NonlinearMultipliers, PreparedProblem } from "@loewner/problem";
import { completeMultipliers } from "@loewner/problem/toolkit";

export function refuseUnsupported(problem: PreparedProblem): void {
  const { lower, upper } = problem.constraints;
  const equality = lower.findIndex((bound, i) => bound === upper[i]);
  const present = {
    "integer variables": problem.integers.length > 0,
    [`an equality, constraint ${equality}`]: equality >= 0,
    "strict constraints": problem.constraints.strict.length > 0,
    "matrix inequalities": problem.matrixInequalities.length > 0,
    cones: problem.cones.length > 0,
    "matrix variables": problem.matrixVariables.length > 0,
  };
  const found = Object.entries(present).find(([, isPresent]) => isPresent);
  if (found) throw new InputError(`MMA takes bounds and inequalities alone, but got ${found[0]}`);
}

/** A row is `factor` (v − `bound`), for the value v of `source`; −1 stands for the objective. */
interface Row {
  readonly source: number;
  readonly bound: number;
  factor: number;
}

export class Rows {
  readonly count: number;
  readonly #problem: PreparedProblem;
  readonly #rows: Row[];

  constructor(problem: PreparedProblem) {
    const { lower, upper } = problem.constraints;
    this.#problem = problem;
    this.#rows = [{ source: -1, bound: 0, factor: problem.sign }];
    lower.forEach((bound, source) => {
      if (Number.isFinite(bound)) this.#rows.push({ source, bound, factor: -1 });
      if (Number.isFinite(upper[source]))
        this.#rows.push({ source, bound: upper[source], factor: 1 });
    });
    this.count = this.#rows.length;
  }

  /** Divides row i by `size`, from now on. */
  scale(i: number, size: number): void {
    this.#rows[i].factor /= size;
  }

  values(x: Float64Array): Float64Array {
    const { objective, constraints } = this.#problem;
    const all = new Float64Array(1 + constraints.map.size);
    objective.values(x, all.subarray(0, 1));
    constraints.map.values(x, all.subarray(1));
    return Float64Array.from(this.#rows, (row) => row.factor * (all[row.source + 1] - row.bound));
  }

  /** The rounding error to expect in row i, where it has this value. */
  noise(i: number, value: number): number {
    const { factor, bound } = this.#rows[i];
    return 32 * Number.EPSILON * (Math.abs(value) + Math.abs(factor * bound));
  }

  /** Writes the derivative of row i by variable j to `out[j * count + i]`. */
  gradients(x: Float64Array, out: Float64Array): void {
    out.fill(0);
    const { objective, constraints } = this.#problem;
    const rowsOf: number[][] = Array.from({ length: constraints.map.size + 1 }, () => []);
    for (const [i, { source }] of this.#rows.entries()) rowsOf[source + 1].push(i);
    [objective, constraints.map].forEach((map, offset) => {
      const { row, column } = map.jacobianPattern;
      const entries = new Float64Array(row.length);
      map.jacobian(x, entries);
      for (let k = 0; k < row.length; k++) {
        for (const i of rowsOf[row[k] + offset]) {
          out[column[k] * this.count + i] += this.#rows[i].factor * entries[k];
        }
      }
    });
  }

  /** The caller's objective, from row 0. */
  objective(values: Float64Array): number {
    return values[0] / this.#rows[0].factor;
  }

  /** The largest violation, in the caller's units, over max(1, |bound|). */
  violation(values: Float64Array): number {
    return this.#rows.reduce(
      (most, { factor, bound }, i) =>
        i === 0 ? 0 : Math.max(most, values[i] / Math.abs(factor) / Math.max(1, Math.abs(bound))),
      0,
    );
  }

  /** The caller's multipliers for those of the rows, and what is left of the Lagrangian's gradient. */
  multipliers(x: Float64Array, lambda: Float64Array, gradients: Float64Array) {
    const { lower, upper } = this.#problem;
    const multipliers: NonlinearMultipliers = completeMultipliers(this.#problem);
    const unit = Math.abs(this.#rows[0].factor);
    const weights = lambda.map((value, i) => (i === 0 ? 1 : value / (lambda[0] || 1)) / unit);
    this.#rows.forEach(({ source, factor }, i) => {
      if (i > 0) multipliers.constraints[source] -= weights[i] * factor;
    });
    let [left, size] = [0, 1];
    for (let j = 0; j < x.length; j++) {
      const g = weights.reduce((sum, weight, i) => sum + weight * gradients[j * this.count + i], 0);
      if (x[j] === (g > 0 ? lower[j] : upper[j])) multipliers.bounds[j] = g;
      else left = Math.max(left, Math.abs(g));
      size = Math.max(size, Math.abs(gradients[j * this.count]) / unit);
    }
    return { multipliers, stationarity: left / size };
  }
}
