import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Differentiable, Graph, Op } from "../src/graph/index.ts";
import * as math from "../src/index.ts";

const { checkDerivatives, Model, sin, toNonlinear } = math;

/** Value, gradient and full Hessian of a model's objective. */
function objectiveAt(model, point) {
  const { objective } = toNonlinear(model.flatten());
  const x = Float64Array.from(point);
  const gradient = new Float64Array(x.length);
  objective.gradient(x, gradient);
  const { row, column } = objective.hessianPattern;
  const entries = new Float64Array(row.length);
  objective.hessian(x, entries);
  const hessian = point.map(() => point.map(() => 0));
  entries.forEach((value, k) => {
    hessian[row[k]][column[k]] += value;
    if (row[k] !== column[k]) hessian[column[k]][row[k]] += value;
  });
  return { value: objective.value(x), gradient: [...gradient], hessian };
}

test("Rosenbrock's function has its textbook derivatives", () => {
  const model = new Model();
  model.vector("x", 2);
  model.minimize`100 * (x[1] - x[0]^2)^2 + (1 - x[0])^2`;
  expect(objectiveAt(model, [2, 3])).toEqual({
    value: 101,
    gradient: [802, -200],
    hessian: [
      [3602, -800],
      [-800, 200],
    ],
  });
});

test.each(
  "abs sqrt exp log sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh".split(" "),
)("%s agrees with Math and with differences", (name) => {
  const model = new Model();
  const at = name === "acosh" ? [1.5, 1.2] : [0.5, 0.7];
  model.vector("x", 2);
  model.minimize(`${name}(x[0] * x[1])`);
  expect(objectiveAt(model, at).value).toBe(Math[name](at[0] * at[1]));
  expect(checkDerivatives(toNonlinear(model.flatten()), { at }).errors).toEqual([]);
});

/** Each step joins two earlier results, as an expression and as a number. All stay in their domains. */
const STEPS = [
  [(a, b) => a.add(b.mul(0.5)), (a, b) => a + 0.5 * b],
  [(a, b) => a.sub(b), (a, b) => a - b],
  [(a, b) => sin(a).mul(b), (a, b) => Math.sin(a) * b],
  [(a, b) => a.div(b.pow(2).add(1)), (a, b) => a / (b * b + 1)],
  [(a, b) => sin(a).add(2).pow(math.cos(b)), (a, b) => (Math.sin(a) + 2) ** Math.cos(b)],
  [(a, b) => math.atan2(a, b.pow(2).add(1)), (a, b) => Math.atan2(a, b * b + 1)],
  [(a, b) => math.norm([a, b, 1]), (a, b) => Math.hypot(a, b, 1)],
  [(a) => math.tanh(a).pow(3), (a) => Math.tanh(a) ** 3],
];

test("random expressions with shared parts have the right values and derivatives", () => {
  const point = fc.array(
    fc.integer({ min: -100, max: 100 }).map((k) => k / 70),
    { minLength: 4, maxLength: 4 },
  );
  const program = fc.array(fc.tuple(fc.nat(STEPS.length - 1), fc.nat(), fc.nat()), {
    minLength: 1,
    maxLength: 12,
  });
  fc.assert(
    fc.property(point, program, (at, steps) => {
      const model = new Model();
      const [expressions, numbers] = [[...model.vector("x", 4)], [...at]];
      for (const [kind, p, q] of steps) {
        const [i, j] = [p % numbers.length, q % numbers.length];
        expressions.push(STEPS[kind][0](expressions[i], expressions[j]));
        numbers.push(STEPS[kind][1](numbers[i], numbers[j]));
      }
      const [last, before] = expressions.toReversed();
      model.minimize(last);
      model.subjectTo(math.constant(expressions).le(0));
      model.subjectTo`[${last}, ${before}; ${before}, 1] ⪰ 0`;
      expect(objectiveAt(model, at).value).toBeCloseTo(numbers.at(-1), 9);
      expect(checkDerivatives(toNonlinear(model.flatten()), { at }).errors).toEqual([]);
    }),
    { numRuns: 200 },
  );
});

test("a sum built term by term keeps a sparse Hessian", () => {
  const n = 20_000;
  const model = new Model();
  const x = model.vector("x", n);
  let total = x.at(0);
  for (let i = 1; i < n; i++) total = total.add(sin(x.at(i).mul(x.at(i - 1))));
  model.minimize(total);
  expect(toNonlinear(model.flatten()).objective.hessianPattern.row.length).toBe(2 * n - 1);
});

test("a deep expression does not overflow the stack", () => {
  const model = new Model();
  let [expression, value, slope, bend] = [model.scalar("x"), 1, 1, 0];
  for (let k = 0; k < 100_000; k++) {
    expression = sin(expression);
    const [s, c] = [Math.sin(value), Math.cos(value)];
    [value, slope, bend] = [s, c * slope, c * bend - s * slope ** 2];
  }
  model.minimize(expression);
  const found = objectiveAt(model, [1]);
  expect(found.value).toBe(value);
  expect(found.gradient[0] / slope).toBeCloseTo(1, 8);
  expect(found.hessian[0][0] / bend).toBeCloseTo(1, 8);
});

test("parts that are used twice at each of 200 levels are visited once", () => {
  const model = new Model();
  let [a, b] = [model.scalar("a"), model.scalar("b")];
  for (let k = 0; k < 200; k++) [a, b] = [a.add(b), a.sub(b)];
  model.minimize(a.div(2 ** 100).pow(2));
  expect(objectiveAt(model, [3, 5]).gradient).toEqual([6, 0]);
});

test("a norm has the subgradient 0 at its apex", () => {
  const model = new Model();
  model.vector("x", 2);
  model.minimize`norm(x) + exp(x[0])`;
  expect(objectiveAt(model, [0, 0])).toEqual({
    value: 1,
    gradient: [1, 0],
    hessian: [
      [1, 0],
      [0, 0],
    ],
  });
});

test("NaN in the branch not taken stays there", () => {
  const graph = new Graph();
  const x = graph.variable(0);
  const root = graph.product(x, graph.apply(Op.sqrt, x));
  const map = new Differentiable(graph, [
    graph.select(graph.apply(Op.less, x, graph.zero), graph.power(x, 2), root),
  ]);
  const [value, slope, gradient, bend] = [0, 1, 2, 3].map(() => new Float64Array(1));
  map.values([-3], value);
  map.jacobian([-3], slope);
  map.gradient([-3], [1], gradient);
  map.hessian([-3], [1], bend);
  expect([...value, ...slope, ...gradient, ...bend]).toEqual([9, -6, -6, 2]);
});

describe("checkDerivatives", () => {
  const objective = {
    value: ([x, y]) => x * x * y,
    gradient: ([x, y]) => [2 * x * y, x * x],
    hessian: ([x, y]) => [
      [2 * y, 2 * x],
      [2 * x, 0],
    ],
  };
  const constraints = {
    count: 3,
    values: ([x, y]) => [x * y, y ** 3, x],
    jacobian: ([x, y]) => [
      [y, x],
      [0, 3 * y * y],
      [1, 0],
    ],
    hessian: ([, y], w) => [
      [0, w[0]],
      [w[0], 6 * y * w[1]],
    ],
  };
  const problem = { kind: "nonlinear", variables: 2, names: ["x", "y"], objective, constraints };

  test("passes right derivatives, and those left out", () => {
    expect(checkDerivatives(problem)).toEqual({ ok: true, errors: [] });
    expect(checkDerivatives({ ...problem, objective: { value: objective.value } }).ok).toBe(true);
  });

  test("names a wrong entry of a gradient, which the start of zeros would hide", () => {
    const gradient = ([x, y]) => [x * y, x * x];
    const { ok, errors } = checkDerivatives({ ...problem, objective: { ...objective, gradient } });
    expect(ok).toBe(false);
    expect(errors.map(({ variables }) => variables)).toEqual([[0]]);
    expect(errors[0].message).toMatch(/^objective: the derivative by x is given as/);
  });

  test("finds the constraint whose Hessian is wrong", () => {
    const hessian = ([, y], w) => [
      [0, w[0]],
      [w[0], 3 * y * w[1]],
    ];
    const { errors } = checkDerivatives(
      { ...problem, constraints: { ...constraints, hessian } },
      { at: [1, 2] },
    );
    expect(errors.map(({ message }) => message)).toEqual([
      "constraints[1]: the second derivative by y and y is given as 6, but differences give 12",
    ]);
  });

  test("finds an entry that the pattern lacks", () => {
    const short = {
      ...objective,
      hessianPattern: { row: [0], column: [0] },
      hessian: ([, y]) => [2 * y],
    };
    const { errors } = checkDerivatives({ ...problem, objective: short }, { at: [1, 2] });
    expect(errors).toMatchObject([{ place: "objective", variables: [1, 0], given: 0 }]);
  });

  test("stays inside the bounds", () => {
    const value = ([x]) => (x < 1 || x > 1.001 ? Number.NaN : x ** 3);
    const narrow = { kind: "nonlinear", variables: 1, lower: 1, upper: 1.001 };
    const withSlope = (k) => ({ ...narrow, objective: { value, gradient: ([x]) => [k * x * x] } });
    expect(checkDerivatives(withSlope(3), { at: [1] }).ok).toBe(true);
    expect(checkDerivatives(withSlope(2), { at: [1] }).errors[0].estimated).toBeCloseTo(3, 6);
    expect(() => checkDerivatives(withSlope(3), { at: [0] })).toThrow("outside its bounds");
  });
});
