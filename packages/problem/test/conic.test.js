import { Matrix } from "ml-matrix";
import { describe, expect, it } from "vitest";
import { presolve } from "../src/conic/presolve/index.ts";
import {
  checkConicProblem,
  conicProblem,
  conicSteps,
  dimacsErrors,
  runSteps,
} from "../src/index.ts";
import { canonicalProblem } from "../src/toolkit.ts";

// Minimise 3 x subject to x I ⪰ [2 1; 1 2]: x = 3, with Y = 1.5 [1 1; 1 1].
const constraint = {
  cone: "semidefinite",
  coefficients: [Matrix.eye(2)],
  constant: [
    [2, 1],
    [1, 2],
  ],
};
const problem = conicProblem({ objective: [3], constraints: [constraint] });
const point = (x, slack, dual) => ({
  x: Float64Array.of(x),
  slack: [Float64Array.from(slack)],
  dual: [Float64Array.from(dual)],
});

describe("the DIMACS errors", () => {
  it("vanish at the solution", () => {
    const errors = dimacsErrors(problem, point(3, [1, -1, -1, 1], [1.5, 1.5, 1.5, 1.5]));
    for (const error of errors) expect(error).toBeCloseTo(0, 14);
  });

  it("match their formulas elsewhere", () => {
    // S has eigenvalues −1 and 1, and Y has −2 and 4.
    const errors = dimacsErrors(problem, point(4, [0, 1, 1, 0], [1, 3, 3, 1]));
    const expected = [1 / 4, 2 / 4, 4 / 3, 1 / 3, (12 - 10) / 23, 6 / 23];
    for (const [k, error] of errors.entries()) expect(error).toBeCloseTo(expected[k], 14);
  });

  it("refuse a point of the wrong shape, or an unsymmetric one", () => {
    const s = [1, 0, 0, 1];
    expect(() => dimacsErrors(problem, point(3, [1], s))).toThrow(/slack\[0\] has 1 numbers/);
    expect(() => dimacsErrors(problem, point(3, s, [1, 0, 2, 1]))).toThrow(/dual\[0\] is not symm/);
    expect(() => dimacsErrors(problem, point(Number.NaN, s, s))).toThrow(/x\[0\] is NaN/);
  });
});

describe("bad input", () => {
  const build = (change) => () =>
    conicProblem({ objective: [3], constraints: [{ ...constraint, ...change }] });

  it.each([
    [{ cone: "semidefinit" }, /did you mean "semidefinite"/],
    [{ constnat: null }, /did you mean "constant"/],
    [{ coefficients: [] }, /constraints\[0\] has 0 coefficients/],
    [{ coefficients: [[[1]]] }, /coefficients\[0\] has size 1, but the block has size 2/],
    [
      {
        constant: [
          [1, 2],
          [3, 4],
        ],
      },
      /constraints\[0\].constant is not symmetric/,
    ],
    [{ constant: [[1, 2], [2]] }, /row 1 has 1 numbers/],
    [
      {
        constant: [
          [1, 2],
          [2, Number.NaN],
        ],
      },
      /constant\[1\]\[1\] is NaN/,
    ],
  ])("names the fault in %j", (change, message) => {
    expect(build(change)).toThrow(message);
  });

  it("names an entry out of range", () => {
    const row = problem.entries.row.with(1, 2);
    const wrong = { ...problem, entries: { ...problem.entries, row } };
    expect(() => checkConicProblem(wrong)).toThrow(/entry 1 at \(2, 0\) lies outside block 0/);
  });

  it("refuses a problem beyond memory before it allocates", () => {
    const huge = { ...problem, blocks: [{ cone: "semidefinite", size: 2e9 }] };
    expect(() => conicSteps(huge, {})).toThrow(/presolve would need 400 GB/);
  });
});

it("presolve splits blocks, fixes variables and drops what is dependent", () => {
  const f = (...rows) => rows;
  const matrix = (a, b, c) => f([a, 0, b], [0, c, 0], [b, 0, a]);
  const given = conicProblem({
    objective: [1, 2, 5, 0],
    constraints: [
      {
        cone: "semidefinite",
        coefficients: [matrix(1, 0, 1), matrix(2, 0, 2), matrix(0, 1, 0), null],
      },
      { cone: "diagonal", coefficients: [null, null, [1, -1], null], constant: [4, -4] },
    ],
  });
  const { problem: reduced, objectiveScale } = presolve(canonicalProblem(given));
  expect(reduced.objective).toHaveLength(1);
  expect(reduced.offset / objectiveScale).toBe(20);
  expect(reduced.blocks).toEqual([
    { cone: "zero", size: 0 },
    { cone: "diagonal", size: 1 },
    { cone: "semidefinite", size: 2 },
  ]);
});

describe("a method of one's own", () => {
  const constantMethod = (interior, make) => ({
    interior,
    *iterates({ objective, blocks, entries }) {
      const [f0, f1] = [0, 1].map((k) => entries.value[entries.matrix.indexOf(k)]);
      const { x, s, y } = make(f0 / 2, f1, objective[0]);
      const pad = (values) => blocks.map((_, b) => Float64Array.from(b === 2 ? values : []));
      yield { x: Float64Array.of(x), slack: pad(s), dual: pad(y) };
      return "that was all";
    },
  });

  it("gets optimal for the solution", () => {
    const method = constantMethod(false, (unit, f1, c) => ({
      x: (3 * unit) / f1,
      s: [unit, -unit, -unit, unit],
      y: Array(4).fill(c / f1 / 2),
    }));
    expect(runSteps(conicSteps(problem, method))).toMatchObject({
      status: "optimal",
      objective: 9,
    });
  });

  it("cannot pass off a point outside the cone, even by claiming to be interior", () => {
    // The other eigenvalue meets every equation, with no gap.
    const method = constantMethod(true, (unit, f1, c) => ({
      x: unit / f1,
      s: Array(4).fill(-unit),
      y: [1, -1, -1, 1].map((sign) => (sign * c) / f1 / 2),
    }));
    const result = runSteps(conicSteps(problem, method));
    expect(result).toMatchObject({ status: "failed", reason: "that was all" });
    expect(result.dimacs[3]).toBeCloseTo(2 / 3, 12);
  });
});
