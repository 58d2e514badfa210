// Each kind that presolve removes must come back with a right point and right multipliers.
import { conicProblem } from "@loewner/problem";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  dualCheck,
  plantedProblem,
  primalViolation,
  randomNumbers,
} from "../../../test/support/conic.js";
import { solveIpm } from "../src/index.ts";

const blocks = [
  { cone: "semidefinite", size: 4 },
  { cone: "diagonal", size: 4 },
  { cone: "zero", size: 1 },
];
const times = (data, factor) => data.map((v) => (Array.isArray(v) ? times(v, factor) : v * factor));
const plus = (a, b) => a.map((v, i) => (Array.isArray(v) ? plus(v, b[i]) : v + b[i]));
const mapData = (constraint, change) => ({
  ...constraint,
  coefficients: constraint.coefficients.map(change),
  constant: change(constraint.constant),
});
const add = (d, ...more) => ({ ...d, constraints: [...d.constraints, ...more] });
const replace = (d, b, ...fresh) => ({
  ...d,
  constraints: d.constraints.toSpliced(b, 1, ...fresh),
});
const withVariable = (d, cost, coefficient) => ({
  objective: [...d.objective, cost],
  constraints: d.constraints.map((c) => ({
    ...c,
    coefficients: [...c.coefficients, coefficient(c)],
  })),
});
const scalarRows = (d, cone, lastCoefficients, constant) => ({
  cone,
  coefficients: d.objective.map((_, i) => (i === d.objective.length - 1 ? lastCoefficients : null)),
  constant,
});
const combination = (c) => plus(times(c.coefficients[1], 0.3), c.coefficients[2]);

/** A new variable that enters like a matrix of its own and is held at 2 by the given rows. */
function heldAtTwo(d, cone, coefficients, constant) {
  const square = (data) => data.map((v) => (Array.isArray(v) ? square(v) : v * v));
  const wider = withVariable(d, 0, (c) => square(c.coefficients[1]));
  for (const c of wider.constraints) c.constant = plus(c.constant, times(c.coefficients.at(-1), 2));
  return add(wider, scalarRows(wider, cone, coefficients, constant));
}

const disguises = {
  "a repeated inequality": (d) =>
    add(
      d,
      mapData(d.constraints[1], (v) => times(v, 4)),
    ),
  "a dependent equality": (d) =>
    add(
      d,
      mapData(d.constraints[2], (v) => times(v, -0.7)),
    ),
  "an equality as two inequalities": (d) =>
    replace(d, 2, { ...mapData(d.constraints[2], ([v]) => [v, -2 * v]), cone: "diagonal" }),
  "a dependent variable": (d) =>
    withVariable(d, 0.3 * d.objective[1] + d.objective[2], combination),
  "an unused variable": (d) => withVariable(d, 0, () => null),
  "a variable fixed by an equality": (d) => heldAtTwo(d, "zero", [3], [6]),
  "a variable fixed by its bounds": (d) => heldAtTwo(d, "diagonal", [1, -5], [2, -10]),
  "constraints with no variable": (d) =>
    add(
      d,
      scalarRows(d, "diagonal", null, [0, -1]),
      scalarRows(d, "second-order", null, [-5, 3, 4]),
      scalarRows(d, "semidefinite", null, [
        [-1, 1],
        [1, -1],
      ]),
    ),
  "a long matrix of rank one": (d) => {
    // A new variable that costs nothing, in a block that always holds.
    const b = Array.from({ length: 12 }, (_, i) => (i % 5 === 1 ? 0 : i - 5.5));
    const wider = withVariable(d, 0, () => null);
    const outer = b.map((p) => b.map((q) => p * q));
    const band = b.map((_, i) => b.map((_, j) => (i === j ? -2 : +(Math.abs(i - j) === 1))));
    return add(wider, scalarRows(wider, "semidefinite", outer, band));
  },
  "a block that splits": (d) => {
    const [matrix, scalars] = d.constraints;
    // Rows of the matrix alternate with the scalars.
    const weave = (a, s) =>
      Array.from({ length: 8 }, (_, i) =>
        Array.from({ length: 8 }, (_, j) => {
          if (i % 2 === 0 && j % 2 === 0) return a[i / 2][j / 2];
          return i === j ? s[(i - 1) / 2] : 0;
        }),
      );
    const coefficients = matrix.coefficients.map((a, i) => weave(a, scalars.coefficients[i]));
    const constant = weave(matrix.constant, scalars.constant);
    return { ...d, constraints: [{ ...matrix, coefficients, constant }, d.constraints[2]] };
  },
};

describe.each(Object.entries(disguises))("%s", (_, disguise) => {
  it("leaves the optimum as it is, from a cold and a warm start", () => {
    const property = fc.property(fc.nat(), (seed) => {
      const { description, optimum } = plantedProblem(seed, 5, blocks);
      const problem = conicProblem(disguise(description));
      const rough = solveIpm(problem, { tolerance: 1e-2 });
      for (const result of [solveIpm(problem), solveIpm(problem, { start: rough })]) {
        expect(result.status).toBe("optimal");
        expect(result.objective).toBeCloseTo(optimum, 4);
        expect(primalViolation(problem, result.x)).toBeLessThan(1e-6);
        const dual = dualCheck(problem, result.dual);
        expect(dual.violation).toBeLessThan(2e-6);
        expect(dual.value).toBeCloseTo(optimum, 4);
      }
    });
    fc.assert(property, { numRuns: 12 });
  });
});

describe("contradictions", () => {
  const { description: d } = plantedProblem(7, 5, blocks);
  const equality = d.constraints[2];
  const contradictions = {
    "equalities that disagree": add(d, { ...equality, constant: [equality.constant[0] + 1] }),
    "crossed bounds": add(d, scalarRows(d, "diagonal", [2, -1], [2, 0])),
    "one variable fixed twice": add(d, scalarRows(d, "zero", [1, 1], [1, 2])),
    "a false constant row": add(d, scalarRows(d, "diagonal", null, [1])),
    "a false constant cone": add(d, scalarRows(d, "rotated-second-order", null, [-1, -1, 2])),
    "a false constant matrix": add(
      d,
      scalarRows(d, "semidefinite", null, [
        [-1, 2],
        [2, -1],
      ]),
    ),
  };

  it.each(Object.entries(contradictions))("%s are refuted without an iteration", (_, wrong) => {
    const problem = conicProblem(wrong);
    const result = solveIpm(problem);
    expect(result).toMatchObject({ status: "infeasible", iterations: 0 });
    const check = dualCheck(problem, result.certificate, 0);
    expect(check.value).toBeCloseTo(1, 9);
    expect(check.violation).toBeLessThan(1e-9);
  });

  it("a dependent variable with a cost of its own is a ray", () => {
    const problem = conicProblem(withVariable(d, 17, combination));
    const { status, x, ray } = solveIpm(problem);
    expect(status).toBe("unbounded");
    expect(primalViolation(problem, ray, 0)).toBeLessThan(1e-9);
    expect(primalViolation(problem, x)).toBeLessThan(1e-6);
  });
});

it("finds the optimum whatever the units of variables, rows and objective", () => {
  const property = fc.property(fc.nat(), (seed) => {
    const { description: d, optimum } = plantedProblem(seed, 5, blocks);
    const random = randomNumbers(seed + 1);
    const unit = (digits) => 10 ** (digits * random());
    const columns = d.objective.map(() => unit(6));
    const worth = unit(4);
    const constraints = d.constraints.map((constraint) => {
      const r = constraint.constant.map(() => unit(3));
      const scaled = mapData(constraint, (data) =>
        data.map((v, i) => (Array.isArray(v) ? v.map((a, j) => a * (r[i] * r[j])) : v * r[i] ** 2)),
      );
      return { ...scaled, coefficients: scaled.coefficients.map((f, i) => times(f, columns[i])) };
    });
    const objective = d.objective.map((c, i) => c * columns[i] * worth);
    const result = solveIpm(conicProblem({ objective, constraints }));
    expect(result.status).toBe("optimal");
    expect(Math.abs(result.objective / worth - optimum)).toBeLessThan(
      1e-5 * (1 + Math.abs(optimum)),
    );
  });
  fc.assert(property, { numRuns: 100 });
});

describe("constants of very different sizes", () => {
  const [topLeft, bottomRight] = [
    [
      [1, 0],
      [0, 0],
    ],
    [
      [0, 0],
      [0, 1],
    ],
  ];

  it.each([1e-12, 1e-6, 1e12])("[x 1; 1 %d] ⪰ 0 needs x to be the reciprocal", (a) => {
    const constant = [
      [0, -1],
      [-1, -a],
    ];
    const constraints = [{ cone: "semidefinite", coefficients: [topLeft], constant }];
    const result = solveIpm(conicProblem({ objective: [1], constraints }));
    expect(result.status).toBe("optimal");
    expect(result.objective * a).toBeCloseTo(1, 6);
  });

  it.each([1e10, 1e20, 1e30])("bounds of %d that stand for none change nothing", (bound) => {
    const constraints = [
      {
        cone: "semidefinite",
        coefficients: [topLeft, bottomRight],
        constant: [
          [0, -3],
          [-3, 0],
        ],
      },
      {
        cone: "diagonal",
        coefficients: [
          [-1, 0],
          [0, -1],
        ],
        constant: [-bound, -bound],
      },
    ];
    const result = solveIpm(conicProblem({ objective: [1, 4], constraints }));
    expect(result.status).toBe("optimal");
    expect(result.objective).toBeCloseTo(12, 5);
  });
});
