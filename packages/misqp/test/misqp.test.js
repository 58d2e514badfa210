import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { depthFirst, leastFractional, misqpSteps, solveMiqp, solveMisqp } from "../src/index.ts";
import { CIRCLE_OPTIMUM, circle, portfolio, watched } from "./examples.js";
import { dice, dot, list, randomQuadratic, satisfies, valueAt } from "./random-problems.js";

const expectNear = (values, expected, digits) => {
  for (const [k, value] of expected.entries()) expect(values[k]).toBeCloseTo(value, digits);
};

describe("answers", () => {
  test.each([[undefined], [[1, 1, 1, 1, 0, 0, 0, 0]], [[1, 1, 1, 1, 1, 1, 1, 1]]])(
    "the portfolio from %j takes no more than NAG's 118 evaluations",
    (start) => {
      const { problem, calls } = watched(portfolio);
      const result = solveMisqp(problem, { start });
      expect(result.status).toBe("locally-optimal");
      expect(result.objective).toBeCloseTo(2.925, 6);
      expectNear(result.x, [0.375, 0, 0.525, 0.1, 1, 0, 1, 1], 5);
      expect(result.evaluations).toBe(calls.length);
      expect(calls.length).toBeLessThanOrEqual(118);
    },
  );

  test("gives the multipliers of the problem with the integers fixed", () => {
    const result = solveMisqp(circle);
    expect(result.objective).toBeCloseTo(CIRCLE_OPTIMUM, 6);
    expect(result.constraints[0]).toBeCloseTo(9, 6);
    expect(result.multipliers.constraints[0]).toBeCloseTo(1 - 3 / Math.sqrt(5), 3);
    const atBound = solveMisqp({ variables: [{ lower: 2 }], evaluate: ([x]) => x * x });
    expect(atBound.multipliers.bounds[0]).toBeCloseTo(4, 4);
  });

  test("solves problem 71 of Hock and Schittkowski, which has no integers", () => {
    const result = solveMisqp(
      {
        variables: list(4, () => ({ lower: 1, upper: 5 })),
        constraints: [{ lower: 25 }, { lower: 40, upper: 40 }],
        evaluate: (x) => ({
          objective: x[0] * x[3] * (x[0] + x[1] + x[2]) + x[2],
          constraints: [x[0] * x[1] * x[2] * x[3], dot(x, x)],
        }),
      },
      { start: [1, 5, 5, 1] },
    );
    expect(result.status).toBe("locally-optimal");
    expect(result.objective).toBeCloseTo(17.0140173, 5);
  });

  test.each([1e-9, 1e9])("an objective of size %d needs no scaling by the caller", (size) => {
    const evaluate = (x) => ({
      ...circle.evaluate(x),
      objective: size * circle.evaluate(x).objective,
    });
    const result = solveMisqp({ ...circle, evaluate });
    expect(result.status).toBe("locally-optimal");
    expectNear(result.x, [Math.sqrt(5), 2], 4);
  });

  test("maximises, or stops at the first feasible point", () => {
    const evaluate = (x) => ({ ...circle.evaluate(x), objective: -circle.evaluate(x).objective });
    const most = solveMisqp({ ...circle, evaluate, sense: "maximize" });
    expect(most.objective).toBeCloseTo(-CIRCLE_OPTIMUM, 6);
    const any = solveMisqp({
      variables: circle.variables,
      constraints: [{ lower: 20, upper: 20 }],
      sense: "feasibility",
      evaluate: ([x, k]) => ({ constraints: [x * x + k * k] }),
    });
    expect(any).toMatchObject({ status: "feasible", objective: 0 });
    expect(dot(any.x, any.x)).toBeCloseTo(20, 6);
  });

  test("a catalogue variable takes only its values, in linear constraints too", () => {
    const values = [16, 2.5, 10, 4, 6, 1.5, 25];
    const { problem, calls } = watched({
      variables: [{ values }, { lower: 0 }],
      linear: [{ coefficients: [1, 1], upper: 12 }],
      evaluate: ([area, y]) => (area - 15) ** 2 + (y - 3) ** 2,
    });
    const result = solveMisqp(problem, { start: [3, 0] });
    expectNear(result.x, [10, 2], 6);
    expect(calls.every(([area]) => values.includes(area))).toBe(true);
    expect(result.warnings).toEqual(["the start was moved to allowed values: x[0] from 3 to 2.5"]);
  });

  test("matches branch-and-bound on convex black boxes, calling only allowed points, once each", () => {
    const property = fc.property(fc.nat(), fc.integer({ min: 2, max: 5 }), (seed, n) => {
      const quadratic = randomQuadratic(dice(seed), n, { rank: n + 1 });
      const integers = list(1 + (seed % n), (j) => j);
      const { problem, calls } = watched({
        variables: quadratic.lower.map((lower, j) => ({
          type: integers.includes(j) ? "integer" : "continuous",
          lower,
          upper: quadratic.upper[j],
        })),
        constraints: quadratic.constraints.map(({ lower, upper }) => ({ lower, upper })),
        evaluate: (x) => ({
          objective: valueAt(quadratic, x),
          constraints: quadratic.constraints.map((row) => dot(row.coefficients, x)),
        }),
      });
      const result = solveMisqp(problem);
      expect(result.status).toBe("locally-optimal");
      expect(satisfies(quadratic, result.x, 1e-7)).toBe(true);
      expect(result.objective).toBeCloseTo(solveMiqp({ ...quadratic, integers }).objective, 3);
      const allowed = (x) =>
        satisfies({ ...quadratic, constraints: [] }, x, 0) &&
        integers.every((j) => Number.isInteger(x[j]));
      expect(calls.every(allowed)).toBe(true);
      expect(new Set(calls.map(String)).size).toBe(calls.length);
    });
    fc.assert(property, { numRuns: 40 });
  });

  test.each([
    { nonMonotone: 1, modifyHessian: false, scaleVariables: false, objectiveScale: 5 },
    { continuousRadius: 0.1, integerRadius: 1, penalty: 1, penaltyFactor: 4, descent: 0.5 },
    { branching: leastFractional, selection: depthFirst, warmStarts: 0, subproblemNodes: 3 },
    { restarts: 0, qpTolerance: 1e-12, descentFactor: 0.5, feasibleSteps: 3, seed: 9 },
  ])("reaches the same optimum under other settings %#", (options) => {
    expect(solveMisqp(circle, options).objective).toBeCloseTo(CIRCLE_OPTIMUM, 5);
  });

  test("a longer difference step sees through noise", () => {
    const evaluate = ([x, k]) => (x - 1) ** 2 + (k - 2) ** 2 + 1e-7 * Math.sin(1e9 * x);
    const options = { differenceStep: 1e-3, tolerance: 1e-5, restarts: 0 };
    const result = solveMisqp({ variables: circle.variables, evaluate }, options);
    expect(result.status).toBe("locally-optimal");
    expectNear(result.x, [1, 2], 2);
  });
});

describe("derivatives", () => {
  const partly = { ...circle, derivatives: ([x]) => ({ jacobian: [[2 * x, undefined]] }) };
  const whole = (slope) => ({
    ...circle,
    derivatives: ([x]) => ({ gradient: [slope * (x - 3), Number.NaN], jacobian: [[2 * x, 77]] }),
  });

  test("may be supplied in whole or in part, and supplying them saves evaluations", () => {
    const [all, some] = [whole(2), partly].map((p) => solveMisqp(p, { restarts: 2 }));
    expect(all.objective).toBeCloseTo(CIRCLE_OPTIMUM, 6);
    expect(some.objective).toBeCloseTo(CIRCLE_OPTIMUM, 6);
    expect(all.evaluations).toBeLessThan(some.evaluations);
  });

  test("are verified on request, and a wrong one is named", () => {
    const options = { verifyDerivatives: true, start: [5, 0] };
    expect(solveMisqp(whole(2), options).status).toBe("locally-optimal");
    expect(() => solveMisqp(whole(2.01), options)).toThrow(
      /the objective by x\[0\] is given as 4.02, but is near 4/,
    );
  });
});

describe("limits", () => {
  test("the monitor sees the best point, at the chosen frequency, and can stop the run", () => {
    const seen = [];
    const monitor = (progress) => (seen.push(progress) === 3 ? "stop" : undefined);
    const result = solveMisqp(circle, { monitor, monitorFrequency: 2 });
    expect(seen.map((progress) => progress.iteration)).toEqual([0, 2, 4]);
    expect(result).toMatchObject({ status: "stopped", x: seen[2].x });
  });

  test.each([1, 7, 20])("stops after %d evaluations at the best feasible one", (maxEvaluations) => {
    const { problem, calls } = watched(circle);
    const result = solveMisqp(problem, { maxEvaluations });
    const feasible = calls.map(circle.evaluate).filter((e) => e.constraints[0] <= 9 + 1e-7);
    expect(calls.length).toBe(maxEvaluations);
    expect(result.status).toBe("iteration-limit");
    expect(result.objective).toBeCloseTo(Math.min(...feasible.map((e) => e.objective)), 5);
  });

  test("can be interrupted inside a subproblem that would never end", () => {
    const roll = dice(1);
    const rows = list(4, () => list(40, () => roll(1, 999)));
    const { problem, calls } = watched({
      variables: list(40, () => ({ type: "binary" })),
      constraints: rows.map(() => ({ lower: 9000.5, upper: 9000.5 })),
      evaluate: (x) => ({ objective: 0, constraints: rows.map((row) => dot(row, x)) }),
    });
    const steps = misqpSteps(problem, { subproblemNodes: Infinity });
    for (let k = 0; k < 150; k++) steps.next();
    expect(calls.length).toBe(41);
    expect(steps.next({ status: "time-limit", reason: "late" }).value.status).toBe("time-limit");
    expect(solveMisqp(problem, { subproblemNodes: Infinity, timeLimit: 0.1 }).status).toBe(
      "time-limit",
    );
  });
});

describe("trouble", () => {
  test.each([
    ["throws", () => JSON.parse("{")],
    ["gives NaN", () => Number.NaN],
    ["gives a bare infinity", () => Infinity],
    ["gives an infinite constraint", () => ({ objective: 0, constraints: [Infinity] })],
  ])("goes on past an evaluation that %s, at the start too", (_, fail) => {
    const evaluate = (x) => (x[0] < 1 || x[1] === 3 ? fail() : circle.evaluate(x));
    const result = solveMisqp({ ...circle, evaluate });
    expect(result.objective).toBeCloseTo(CIRCLE_OPTIMUM, 6);
    expect(result.failedEvaluations).toBeGreaterThan(0);
    expect(result.warnings[0]).toMatch(/evaluations failed/);
  });

  test("says why when every evaluation fails", () => {
    const evaluate = () => new Error("no licence");
    expect(solveMisqp({ ...circle, evaluate })).toMatchObject({
      status: "failed",
      reason: expect.stringContaining("no licence"),
    });
  });

  test("moves a fractional or out-of-bounds start, and says so", () => {
    const { problem, calls } = watched(circle);
    const { warnings } = solveMisqp(problem, { start: [7, 1.4], maxEvaluations: 1 });
    expect(calls).toEqual([[5, 1]]);
    expect(warnings[0]).toContain("x[0] from 7 to 5, x[1] from 1.4 to 1");
  });

  test.each([
    [
      { variables: [{ type: "integer", lower: 0.2, upper: 0.8 }] },
      /variables\[0\] hold no integer/,
    ],
    [{ variables: [{ values: [] }] }, /catalogue/],
    [
      { variables: [{ type: "integer" }], linear: [{ coefficients: [2], lower: 1, upper: 1 }] },
      /linear/,
    ],
  ])("proves infeasibility without an evaluation %#", (outline, reason) => {
    const result = solveMisqp({ ...outline, evaluate: () => 0 });
    expect(result).toMatchObject({ status: "infeasible", evaluations: 0 });
    expect(result.reason).toMatch(reason);
  });

  test("claims no optimum where it is infeasible, unbounded or at a kink", () => {
    const stuck = solveMisqp({ ...circle, constraints: [{ upper: -1 }] });
    expect(stuck.status).toBe("locally-infeasible");
    expect(stuck.residuals.feasibility).toBeCloseTo(1, 3);
    for (const type of ["continuous", "integer"]) {
      const endless = solveMisqp({ variables: [{ type }], evaluate: ([x]) => x });
      expect(endless.reason).toMatch(/unbounded/);
    }
    const kink = solveMisqp({ variables: [{}], evaluate: ([x]) => Math.abs(x - Math.PI) });
    expect(kink.x[0]).toBeCloseTo(Math.PI, 5);
    expect(kink.reason).toMatch(/not smooth/);
  });

  test.each([
    [{ variables: [{ type: "int" }] }, {}, /variables\[0\].type must be/],
    [{ variables: [{ lowr: 0 }] }, {}, /did you mean "lower"/],
    [{ variables: [{ lower: Number.NaN }] }, {}, /variables\[0\].lower must be a number/],
    [{ sense: "max" }, {}, /sense must be/],
    [{ evaluate: () => 1 }, {}, /constraints has 0 entries, but needs 1/],
    [{ evaluate: () => undefined }, {}, /an evaluation must be an object/],
    [{ evaluate: async () => 1 }, {}, /solveMisqpAsync/],
    [{}, { start: [1] }, /start has 1 entries, but needs 2/],
    [{}, { restart: 1 }, /did you mean "restarts"/],
    [{}, { concurrency: 0 }, /"concurrency" must be a whole number, one or more/],
  ])("refuses bad input %#", (change, options, message) => {
    expect(() => solveMisqp({ ...circle, ...change }, options)).toThrow(message);
  });
});
