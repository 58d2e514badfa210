import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  checkCallbacks,
  expandSymmetric,
  kktResiduals,
  linearConstraints,
  polynomialMatrix,
  prepareNonlinear,
  quadraticFunction,
} from "../src/index.ts";

const problem = (rest) => ({ kind: "nonlinear", variables: 2, ...rest });
const NONE = { stationarity: 0, feasibility: 0, complementarity: 0, dualFeasibility: 0 };

/** A map's Jacobian and weighted Hessian at x, as objects keyed by place. */
function derivatives(map, x, weights) {
  const collect = ({ row, column }, fill) => {
    const values = new Float64Array(row.length);
    fill(values);
    const sums = {};
    for (const [k, value] of values.entries()) {
      sums[`${row[k]},${column[k]}`] = (sums[`${row[k]},${column[k]}`] ?? 0) + value;
    }
    return sums;
  };
  return [
    collect(map.jacobianPattern, (out) => map.jacobian(x, out)),
    collect(map.hessianPattern, (out) => map.hessian(x, weights, out)),
  ];
}

describe("builders", () => {
  test("a polynomial matrix has the derivatives that differences give", () => {
    const small = fc.integer({ min: -3, max: 3 });
    const term = fc.record({
      variables: fc.array(fc.nat(2), { maxLength: 4 }),
      matrix: fc.tuple(small, small, small).map(([a, b, c]) => [
        [a, b],
        [b, c],
      ]),
    });
    const point = fc.tuple(small, small, small).map((x) => Float64Array.from(x, (v) => v / 2));
    fc.assert(
      fc.property(fc.array(term, { maxLength: 5 }), point, (terms, x) => {
        const given = problem({
          variables: 3,
          matrixInequalities: [polynomialMatrix({ order: 2, terms })],
        });
        const [exact, differenced] = ["exact", "differences"].map((derivatives) => {
          return prepareNonlinear(given, { derivatives }).matrixInequalities[0];
        });
        const entries = new Float64Array(exact.map.size);
        exact.map.values(x, entries);
        const direct = [0, 1, 2, 3].map((p) =>
          terms.reduce(
            (sum, { variables, matrix }) =>
              sum + variables.reduce((v, j) => v * x[j], matrix.flat()[p]),
            0,
          ),
        );
        expect([...expandSymmetric(exact, entries)]).toEqual(
          direct.map((v) => expect.closeTo(v, 9)),
        );
        const weights = entries.map((_, k) => k + 1);
        const expected = derivatives(differenced.map, x, weights);
        for (const [order, sums] of derivatives(exact.map, x, weights).entries()) {
          for (const [place, v] of Object.entries(sums))
            expect(v).toBeCloseTo(expected[order][place], 2);
        }
      }),
    );
  });

  test("a quadratic's nonzeros stand for both triangles", () => {
    const sparse = quadraticFunction({
      constant: 1,
      quadratic: { row: [0, 0], column: [0, 1], value: [2, 3] },
    });
    expect(sparse.value(Float64Array.of(2, 5))).toBe(1 + 4 + 30);
  });
});

describe("KKT residuals", () => {
  const objective = quadraticFunction({ linear: [1, 1] });

  test("vanish at a solution with bounds and rows, and show each kind of error", () => {
    const constraints = linearConstraints({ matrix: [[0, -2]], upper: -4 });
    const given = problem({ objective, constraints, lower: [1, -Infinity] });
    const at = (x, bounds, y) =>
      kktResiduals(given, { x, multipliers: { bounds, constraints: [y] } });
    expect(at([1, 2], [1, 0], -0.5)).toEqual(NONE);
    expect(at([1, 2], [1, 0], -1).stationarity).toBe(1);
    expect(at([1, 1], [1, 0], -0.5).feasibility).toBe(0.5);
    expect(at([3, 2], [1, 0], -0.5).complementarity).toBe(2 / 5);
    expect(at([1, 2], [1, 1], 0).dualFeasibility).toBe(1);
  });

  test("cover matrix inequalities, matrix variables and rotated cones", () => {
    const x = [1, 1];
    const matrix = {
      order: 2,
      values: ([a, b]) => [
        [a, 1],
        [1, b],
      ],
    };
    const given = problem({ objective, matrixInequalities: [matrix] });
    const solved = kktResiduals(given, {
      x,
      multipliers: { matrixInequalities: [[1, -1, -1, 1]] },
    });
    expect(Math.max(...Object.values(solved))).toBeLessThan(1e-9);
    expect(kktResiduals(given, { x: [0.5, 0.5] }).feasibility).toBeCloseTo(0.5, 12);

    const cone = { size: 3, rotated: true, values: ([a, b]) => [a, b, Math.SQRT2] };
    const multipliers = { cones: [[1, 1, -Math.SQRT2]] };
    const turned = kktResiduals(problem({ objective, cones: [cone] }), { x, multipliers });
    expect(Math.max(...Object.values(turned))).toBeLessThan(1e-9);

    const bounded = problem({ variables: 3, matrixVariables: [{ order: 2, first: 0, upper: 2 }] });
    expect(kktResiduals(bounded, { x: [2, 1, 2] }).feasibility).toBeCloseTo(1, 12);
  });
});

test("differences never step over a bound", () => {
  const value = ([x]) => (x < 0 ? Number.NaN : x * x + 3 * x);
  const { objective } = prepareNonlinear(problem({ variables: 1, lower: 0, objective: { value } }));
  const out = new Float64Array(1);
  objective.jacobian(Float64Array.of(0), out);
  expect(out[0]).toBeCloseTo(3, 8);
});

const value = () => 0;
const values = () => [0, 0];
const thrower = () => {
  throw new Error("no licence");
};

test.each([
  [{ lower: [0, 3], upper: 2, names: ["a", "b"] }, /bounds of variable 1 \("b"\) are crossed/],
  [{ lower: [0] }, /lower has 1 entries, but needs 2/],
  [{ upper: [0, Number.NaN] }, /upper\[1\] cannot be NaN/],
  [{ start: [0, Infinity] }, /start\[1\] must be a finite number/],
  [{ integers: [2] }, /integers\[0\] is 2, outside 0 to 1/],
  [{ constraint: {} }, /did you mean "constraints"/],
  [{ sense: "max" }, /sense must be/],
  [{ variables: 1e12 }, /variables must be a whole number/],
  [{ objective: { value: 3 } }, /objective.value must be a function/],
  [{ objective: { value() {} } }, /objective.value must return a number/],
  [
    { objective: { value, gradient: () => [1] } },
    /objective.gradient returned 1 numbers, but must give 2/,
  ],
  [{ objective: { value, gradient: thrower } }, /objective.gradient threw .*: no licence/],
  [
    { objective: { value, hessian: () => [1, 2, 3, 4] } },
    /objective.hessian is not symmetric: entry \(1, 0\)/,
  ],
  [
    { constraints: { count: 2, values, lower: 1, upper: [1, 0] } },
    /bounds of constraint 1 are crossed/,
  ],
  [
    { constraints: { count: 2, values: () => [0, Number.NaN] } },
    /constraints.values gave NaN in entry 1/,
  ],
  [{ constraints: { count: 2, values: async () => [0, 0] } }, /returned a promise/],
  [
    { constraints: { count: 2, values, jacobianPattern: { row: [0], column: [2] } } },
    /jacobianPattern.column\[0\] is 2/,
  ],
  [
    { matrixInequalities: [{ name: "A", order: 2, values: () => [1, 2, 3, 4] }] },
    /matrixInequalities\["A"\].values is not symmetric/,
  ],
  [{ matrixVariables: [{ order: 2, first: 0 }] }, /needs x\[0\] to x\[2\], but there are 2/],
  [
    { matrixVariables: [{ order: 1, first: 0, lower: 2, upper: 1 }] },
    /eigenvalues of matrixVariables\[0\] are crossed/,
  ],
  [
    { cones: [{ size: 1, rotated: true, values }] },
    /cones\[0\].size must be a whole number from 2/,
  ],
])("refuses %j", (part, message) => {
  const check = () => checkCallbacks(prepareNonlinear(problem(part)), new Float64Array(2), 2);
  expect(check).toThrow(message);
});

test("the builders name an asymmetric or ragged matrix", () => {
  const terms = [
    {
      variables: [0],
      matrix: [
        [1, 2],
        [0, 1],
      ],
    },
  ];
  expect(() => polynomialMatrix({ order: 2, terms })).toThrow(/terms\[0\].matrix is not symmetric/);
  expect(() => linearConstraints({ matrix: [[1, 2], [3]] })).toThrow(/matrix\[1\] has 1 entries/);
});
