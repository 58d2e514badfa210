/** Restates a `NonlinearProblem` for the solvers of the misqp package. */
import type { LinearConstraint, MisqpProblem, QuadraticProblem } from "@loewner/misqp";
import { expandSymmetric, type PreparedProblem } from "@loewner/problem";

type PreparedMap = PreparedProblem["objective"];

function valuesAt(map: PreparedMap, x: Float64Array): Float64Array {
  const values = new Float64Array(map.size);
  map.values(x, values);
  return values;
}

function entriesAt(map: PreparedMap, x: Float64Array): Float64Array {
  const entries = new Float64Array(map.jacobianPattern.row.length);
  map.jacobian(x, entries);
  return entries;
}

/** The gradients of the values in `rows`. */
function gradientsAt(map: PreparedMap, x: Float64Array, rows: readonly number[]): Float64Array[] {
  const gradients = new Map(rows.map((i) => [i, new Float64Array(x.length)]));
  const { row, column } = map.jacobianPattern;
  for (const [k, entry] of entriesAt(map, x).entries()) {
    const gradient = gradients.get(row[k]);
    if (gradient) gradient[column[k]] += entry;
  }
  return [...gradients.values()];
}

/** The allowed point nearest to the origin, where affine functions are read off. */
function nearOrigin({ lower, upper, integers }: PreparedProblem): Float64Array {
  const x = lower.map((bound, j) => Math.min(Math.max(0, bound), upper[j]));
  for (const j of integers) x[j] = Math.sign(x[j]) * Math.ceil(Math.abs(x[j]));
  return x;
}

function linearRows(problem: PreparedProblem, rows: readonly number[]): LinearConstraint[] {
  if (rows.length === 0) return [];
  const { map, lower, upper } = problem.constraints;
  const { row, column } = map.jacobianPattern;
  const x = nearOrigin(problem);
  const constants = valuesAt(map, x);
  const terms = Array.from(constants, () => ({
    variables: [] as number[],
    coefficients: [] as number[],
  }));
  for (const [k, entry] of entriesAt(map, x).entries()) {
    terms[row[k]].variables.push(column[k]);
    terms[row[k]].coefficients.push(entry);
    constants[row[k]] -= entry * x[column[k]];
  }
  return rows.map((i) => ({
    ...terms[i],
    lower: lower[i] - constants[i],
    upper: upper[i] - constants[i],
  }));
}

/** For linear constraints and a linear or quadratic objective, which it negates to maximise. */
export function asQuadratic(problem: PreparedProblem): QuadraticProblem {
  const { objective, sign, lower, upper, integers, variables: n } = problem;
  const origin = new Float64Array(n);
  const pattern = objective.hessianPattern;
  const entries = new Float64Array(pattern.row.length);
  objective.hessian(origin, Float64Array.of(sign), entries);
  const full = entries.length > 0 ? expandSymmetric({ order: n, pattern }, entries) : undefined;
  return {
    hessian: full && Array.from(origin, (_, i) => full.subarray(i * n, (i + 1) * n)),
    objective: gradientsAt(objective, origin, [0])[0].map((entry) => sign * entry),
    offset: sign * valuesAt(objective, origin)[0],
    constraints: linearRows(problem, [...problem.constraints.lower.keys()]),
    lower,
    upper,
    integers,
  };
}

/** Which derivatives MISQP is given. Without those of the constraints, none counts as linear. */
export interface Openness {
  readonly gradient: boolean;
  readonly jacobian: boolean;
}

/** The problem for MISQP, and the original positions of its evaluated and linear constraints. */
export function asMisqp(problem: PreparedProblem, open: Openness) {
  const { objective, constraints, lower, upper } = problem;
  const { map } = constraints;
  const rows = [...constraints.lower.keys()];
  const linear = rows.filter((i) => open.jacobian && map.linear[i]);
  const evaluated = rows.filter((i) => !(open.jacobian && map.linear[i]));
  const integers = new Set(problem.integers);
  const derivatives = (x: Float64Array) => ({
    gradient: open.gradient ? gradientsAt(objective, x, [0])[0] : undefined,
    jacobian: open.jacobian ? gradientsAt(map, x, evaluated) : undefined,
  });
  const restated: MisqpProblem = {
    variables: Array.from(lower, (bound, j) => ({
      type: integers.has(j) ? "integer" : "continuous",
      lower: bound,
      upper: upper[j],
    })),
    sense: problem.feasibilityOnly ? "feasibility" : problem.sign > 0 ? "minimize" : "maximize",
    constraints: evaluated.map((i) => ({
      lower: constraints.lower[i],
      upper: constraints.upper[i],
    })),
    linear: linearRows(problem, linear),
    evaluate(x) {
      const values = valuesAt(map, x);
      return { objective: valuesAt(objective, x)[0], constraints: evaluated.map((i) => values[i]) };
    },
    derivatives: open.gradient || open.jacobian ? derivatives : undefined,
  };
  return { problem: restated, evaluated, linear };
}
