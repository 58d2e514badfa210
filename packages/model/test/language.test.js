import { sparseFromDense } from "@loewner/linalg";
import { InputError } from "@loewner/problem";
import fc from "fast-check";
import { Matrix } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { block, constant, dot, linearCombination, Model, sum, trace } from "../src/index.ts";

function sample() {
  const model = new Model();
  const t = model.scalar("t", { start: 2 });
  const x = model.vector("x", 3, { start: [1, -2, 3] });
  const K = model.matrix("K", 2, 3, {
    start: [
      [1, 2, 3],
      [4, 5, 6],
    ],
  });
  const P = model.symmetric("P", 2, {
    start: [
      [2, 1],
      [1, 3],
    ],
  });
  return { model, t, x, K, P, ...model.solution({ x: model.flatten().start }) };
}

test.each([
  ["-t^2 + 2^-1", -3.5],
  ["2^3^2 / 8 / 4 - 1 - 1", 14],
  ["t ** 3 * 1e-1 + .2", 1],
  ["x' * x", 14],
  ["x[0:2]' * P * x[:2]", 10],
  ["K * x", [6, 12]],
  [
    "x[1:] * x[1:]'",
    [
      [4, -6],
      [-6, 9],
    ],
  ],
  ["K'[2, 1] + K[1, :][0]", 10],
  [
    "K[:, 1:]",
    [
      [2, 3],
      [5, 6],
    ],
  ],
  ["x .* x - x^2 + 6 ./ x", [6, -3, 2]],
  [
    "P .^ 2",
    [
      [4, 1],
      [1, 9],
    ],
  ],
  [
    "[P, x[:2]; x[:2]', t]",
    [
      [2, 1, 1],
      [1, 3, -2],
      [1, -2, 2],
    ],
  ],
  [
    "[P, 0; 0, t]",
    [
      [2, 1, 0],
      [1, 3, 0],
      [0, 0, 2],
    ],
  ],
  ["[t; x] + [1, 1, 1, 1]", [3, 2, -1, 4]],
  ["trace(K * K') - sumSquares(K) + dot(P, eye(2))", 5],
  [
    "diag(diag(P)) + ones(2, 2)",
    [
      [3, 1],
      [1, 4],
    ],
  ],
  [
    "[norm(x, 1), norm(x, Infinity), norm([3, 4]), max(x), min(x), prod(x), sum(K)]",
    [6, 3, 5, 3, -2, -6, 21],
  ],
  ["max(x, 0, -x)", [1, 2, 3]],
  ["cos(pi) * t", -2],
])("%s", (formula, expected) => {
  expect(sample().value(formula)).toEqual(expected);
});

test("methods, arrays of expressions and inserted data mix", () => {
  const { t, x, P, value } = sample();
  const A = [
    [0, 1],
    [2, 0],
  ];
  expect(value(constant(A).T.mul(P).add(P.mul(A)))).toEqual([
    [4, 8],
    [8, 2],
  ]);
  expect(value`${new Matrix(A)} * ${[t, 1]} + ${Float64Array.of(1, 1)}`).toEqual([2, 5]);
  expect(value(sum([P, A, t]))).toEqual([
    [4, 4],
    [5, 5],
  ]);
  expect(value(block([[x.at([0, 2]), A]]))).toEqual([
    [1, 0, 1],
    [-2, 2, 0],
  ]);
  expect(
    value(
      linearCombination(x, [
        A,
        sparseFromDense(A),
        [
          [1, 0],
          [0, 1],
        ],
      ]),
    ),
  ).toEqual([
    [3, -1],
    [-2, 3],
  ]);
  expect(
    value(
      dot(
        sparseFromDense(
          [
            [1, 2],
            [2, 0],
          ],
          { symmetric: true },
        ),
        P,
      ),
    ),
  ).toBe(6);
});

test("data is copied when it is used", () => {
  const { P, value } = sample();
  const A = [
    [1, 0],
    [0, 1],
  ];
  const product = P.mul(A);
  A[0][0] = 9;
  expect(value(product)).toEqual(value(P));
});

test("products and traces equal ml-matrix's, for variable, dense and sparse factors", () => {
  const matrix = (m, n) =>
    fc.array(fc.array(fc.integer({ min: -3, max: 3 }), { minLength: n, maxLength: n }), {
      minLength: m,
      maxLength: m,
    });
  const size = fc.integer({ min: 1, max: 4 });
  const pair = fc.tuple(size, size).chain(([m, n]) => fc.tuple(matrix(m, n), matrix(n, m)));
  fc.assert(
    fc.property(pair, fc.nat(2), fc.nat(2), (data, ...kinds) => {
      const model = new Model();
      const [a, b] = data.map((start, k) =>
        kinds[k] === 0
          ? model.matrix(`M${k}`, start.length, start[0].length, { start })
          : constant(kinds[k] === 1 ? start : sparseFromDense(start)),
      );
      const { value } = model.solution({ x: model.flatten().start });
      const expected = new Matrix(data[0]).mmul(new Matrix(data[1]));
      expect(new Matrix(value(a.mul(b))).sub(expected).norm()).toBe(0);
      expect(value(trace(a.mul(b))) - expected.trace()).toBe(0);
      expect(value(dot(a.T, b)) - expected.trace()).toBe(0);
    }),
  );
});

test("the trace of a product does not multiply it out", () => {
  const model = new Model();
  const X = model.symmetric("X", 60);
  model.minimize`trace(${Matrix.ones(60, 60)} * ${X})`;
  const { graph } = model.flatten();
  expect(graph.start[graph.size]).toBe(60 * 60);
});

test("variables and rows are named entry by entry, and a symmetric constraint gives each row once", () => {
  const { model } = sample();
  model.symmetric("S", 3, { binary: true });
  model.subjectTo`box: -1 <= P + 1 <= ${[[5, 6], [6, 7]]}`;
  model.subjectTo`t >= 1`;
  const { nameOf, variables, constraints, integers, upper } = model.flatten();
  expect(Array.from(variables, (_, j) => nameOf(j)).join(" ")).toBe(
    "t x[0] x[1] x[2] K[0,0] K[1,0] K[0,1] K[1,1] K[0,2] K[1,2] P[0,0] P[1,0] P[1,1] " +
      "S[0,0] S[1,0] S[2,0] S[1,1] S[2,1] S[2,2]",
  );
  expect([0, 1, 2, 3].map(constraints.nameOf)).toEqual([
    "box[0,0]",
    "box[1,0]",
    "box[1,1]",
    "constraint1",
  ]);
  expect([...constraints.upper]).toEqual([5, 6, 7, Infinity]);
  expect(Array.from(integers, (j) => upper[j])).toEqual([1, 1, 1, 1, 1, 1]);
});

describe("a mistake is refused where it is written", () => {
  test.each([
    ["K + P <= 0", "cannot add a 2 × 3 matrix and a 2 × 2 matrix"],
    ["K * P <= 0", "cannot multiply a 2 × 3 matrix by a 2 × 2 matrix"],
    ["x * x <= 0", "use dot"],
    ["x <= [1, 2]", "cannot compare a vector of length 3 and a row vector of length 2"],
    ["[P, x] <= 0", "block row 0 has a 2 × 2 matrix and a vector of length 3"],
    ["trace(K) <= 0", "square matrix, not a 2 × 3 matrix"],
    ["x[3] <= 0", "index 3 is not in a vector of length 3"],
    ["x[0.5] <= 0", "index 0.5 is not in"],
    ["x[t] <= 0", "is not in a vector"],
    ["K[1] <= 0", "needs a row and a column"],
    ["K[:, :2] ⪰ 0", "entries (1, 0) and (0, 1) differ"],
    ["[1, 2; 3, 4] * P ⪰ 0", "needs a symmetric matrix"],
    ["P ⪰ 1", "use eye"],
    ["P^2 <= 0", "ambiguous"],
    ["t < 1", "cannot be strict"],
    ["t <= x[0] <= 1", "must be constants"],
    ["t >= Infinity", "nothing is at least Infinity"],
    ["t / 0 <= 1", "division by zero"],
    ["t + log(-1) <= 1", "this one is NaN"],
    ["sinn(t) <= 1", 'unknown function "sinn"; did you mean "sin"?'],
    ["constructor(t) <= 1", 'unknown function "constructor"'],
    ["sin(t, t) <= 1", "sin cannot take 2 inputs"],
    ["k <= 1", 'unknown variable "k"; did you mean "K"?'],
    ["2 t <= 1", 'in `2 t <= 1`: expected an operator, found "t"'],
    ["(t <= 1", 'expected ")"'],
    ["t + 1", "needs a relation"],
    ["x: t <= 1", 'the name "x" is taken'],
    [`${"(".repeat(5000)}t`, "levels deep"],
  ])("%#: %s", (formula, message) => {
    expect(() => sample().model.subjectTo(formula)).toThrow(message);
  });

  test("in methods and declarations", () => {
    const { model, t, x } = sample();
    expect(() => x.add([1, 2])).toThrow("a vector of length 3 and a vector of length 2");
    expect(() => x.add([1, Number.NaN, 3])).toThrow("entry 1 is NaN");
    expect(() => x.add([[1, 2], [3]])).toThrow("row 1 of a matrix has 1 entries");
    expect(() => model.minimize`t + ${undefined}`).toThrow("not undefined");
    expect(() => t + 1).toThrow("JavaScript's operators");
    expect(() => t.add(sample().t)).toThrow("two models");
    expect(() => model.minimize(sample().t)).toThrow("another model");
    expect(() => model.minimize(x)).toThrow("must be a scalar, not a vector of length 3");
    expect(() => model.vector("y", 2.5)).toThrow("whole number");
    expect(() => model.symmetric("Y", 1e6)).toThrow("the limit is");
    expect(() => model.vector("y", 2, { lowr: 0 })).toThrow('did you mean "lower"');
    expect(() => model.vector("y", 2, { upper: [1] })).toThrow(
      "is a vector of length 1, but the variable is",
    );
    expect(model.flatten().variables.length).toBe(13);
    model.vector("long", 10_000);
    for (const formula of ["long * long'", "diag(long)", "t * eye(10000)", "[long, 0; 0, long']"]) {
      expect(() => model.expression(formula)).toThrow("the limit is");
    }
    expect(model.expression("eye(10000) * long").rows).toBe(10_000);
  });

  test("any text gives a constraint or our own error", () => {
    const words =
      "t x K P 0 1 2 + - * / ^ .* ' ( ) [ ] , ; : <= == ⪰ sum( eye( norm( diag( max( ones( block( dot(".split(
        " ",
      );
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...words), { maxLength: 8 }), (pieces) => {
        try {
          sample().model.subjectTo(
            `${pieces.join(" ")}${pieces[0]?.endsWith("(") ? ")" : ""} <= 1`,
          );
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
        }
      }),
      { numRuns: 3000 },
    );
  });
});
