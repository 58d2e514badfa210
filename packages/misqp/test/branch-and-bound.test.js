import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  bestOfAll,
  bestOfTwo,
  branchAndBound,
  depthFirst,
  leastFractional,
  mostFractional,
  pseudoCost,
  solveMiqp,
  solveQp,
} from "../src/index.ts";
import { dice, list, randomQuadratic, satisfies, valueAt, wholePoints } from "./random-problems.js";

const strategies = [mostFractional, leastFractional, pseudoCost].flatMap((branching) =>
  [bestOfAll, bestOfTwo, depthFirst].map((selection) => ({ branching, selection })),
);

function expectEveryStrategy(problem, least) {
  for (const strategy of strategies) {
    const result = solveMiqp(problem, strategy);
    expect(result.status).toBe(least < Infinity ? "optimal" : "infeasible");
    if (least === Infinity) continue;
    expect(satisfies(problem, result.x)).toBe(true);
    expect(problem.integers.every((j) => Number.isInteger(result.x[j]))).toBe(true);
    expect(valueAt(problem, result.x)).toBeCloseTo(least, 4);
    expect(result.bound).toBeLessThanOrEqual(least + 1e-7);
  }
}

/** Split numbers into two equal halves: easy to state, slow to prove. */
function marketSplit(n) {
  const roll = dice(3);
  const rows = list(3, () => list(n, () => roll(1, 99)));
  const halves = rows.map((row) => row.reduce((sum, a) => sum + a) / 2);
  return {
    hessian: list(n, (i) => list(n, (j) => rows.reduce((sum, row) => sum + row[i] * row[j], 0))),
    objective: list(n, (j) => -rows.reduce((sum, row, i) => sum + row[j] * halves[i], 0)),
    offset: halves.reduce((sum, half) => sum + half ** 2 / 2, 0),
    lower: 0,
    upper: 1,
    integers: list(n, (j) => j),
  };
}

describe("solveMiqp", () => {
  test("equals enumeration on up to 12 integers, for every rule and selection", () => {
    const property = fc.property(fc.nat(), fc.integer({ min: 1, max: 12 }), (seed, n) => {
      const shape = { width: n > 7 ? 1 : 3, feasible: seed % 4 > 0 };
      const problem = { ...randomQuadratic(dice(seed), n, shape), integers: list(n, (j) => j) };
      let least = Infinity;
      for (const x of wholePoints(problem.lower, problem.upper)) {
        if (satisfies(problem, x)) least = Math.min(least, valueAt(problem, x));
      }
      expectEveryStrategy(problem, least);
    });
    fc.assert(property, { numRuns: 100 });
  });

  test("equals enumeration with continuous variables beside the integers", () => {
    const property = fc.property(fc.nat(), fc.integer({ min: 1, max: 4 }), (seed, k) => {
      const problem = randomQuadratic(dice(seed), k + 4, { width: 2, feasible: seed % 4 > 0 });
      let least = Infinity;
      for (const y of wholePoints(problem.lower.slice(0, k), problem.upper.slice(0, k))) {
        const [lower, upper] = [problem.lower, problem.upper].map((b) => [...y, ...b.slice(k)]);
        const rest = solveQp({ ...problem, lower, upper });
        if (rest.status === "optimal") least = Math.min(least, rest.objective);
      }
      expectEveryStrategy({ ...problem, integers: list(k, (j) => j) }, least);
    });
    fc.assert(property, { numRuns: 60 });
  });

  test("cuts keep the optimum of fixed-charge problems, and save nodes", () => {
    const nodes = { true: 0, false: 0 };
    const property = fc.property(fc.nat(), (seed) => {
      const roll = dice(seed);
      const demand = () => ({
        coefficients: list(12, (j) => (j < 6 ? roll(0, 2) : roll(-1, 1))),
        lower: roll(3, 25),
      });
      const problem = {
        objective: list(12, (j) => (j < 6 ? roll(1, 4) : roll(10, 40))),
        constraints: [
          ...list(3, demand),
          ...list(6, (j) => ({
            variables: [j, j + 6],
            coefficients: [2, -roll(9, 40)],
            upper: roll(0, 1),
          })),
        ],
        lower: 0,
        upper: list(12, (j) => (j < 6 ? Infinity : roll(1, 3))),
        integers: list(6, (j) => j + 6),
      };
      const [tight, plain] = [true, false].map((cuts) => {
        const result = solveMiqp(problem, { cuts });
        nodes[cuts] += result.iterations;
        return result;
      });
      expect(tight.status).toBe(plain.status);
      if (plain.status === "optimal") expect(tight.objective).toBeCloseTo(plain.objective, 3);
    });
    fc.assert(property, { numRuns: 100 });
    expect(nodes.true).toBeLessThan(0.8 * nodes.false);
  });

  test("returns the incumbent and the bound at each kind of limit", () => {
    const problem = marketSplit(40);
    const byNodes = solveMiqp(problem, { maxIterations: 50 });
    expect(byNodes).toMatchObject({ status: "iteration-limit", iterations: 50 });
    expect(byNodes.bound).toBeLessThan(byNodes.objective);
    expect(byNodes.x.every(Number.isInteger)).toBe(true);
    expect(solveMiqp(problem, { timeLimit: 0.02 }).status).toBe("time-limit");
    const byGap = solveMiqp(problem, { gap: 1.5 });
    expect(byGap.status).toBe("optimal");
    expect(byGap.gap).toBeGreaterThan(0.5);
  });

  test("rounding and a start each give an incumbent before any branching", () => {
    const problem = marketSplit(20);
    const root = (options) => solveMiqp(problem, { maxIterations: 1, ...options });
    expect(root({ rounding: false }).objective).toBeNaN();
    expect(root({}).objective).toBeGreaterThan(0);
    const start = list(20, (j) => j % 2);
    expect([...root({ rounding: false, start }).x]).toEqual(start);
  });

  test("a large coefficient cannot hide behind an almost whole value", () => {
    const result = solveMiqp({
      objective: [-1, 10],
      constraints: [{ coefficients: [1, -1e8], upper: 0 }],
      lower: 0,
      upper: [5, 1],
      integers: [1],
    });
    expect(result.status).toBe("optimal");
    expect(result.objective).toBeCloseTo(0, 7);
  });

  test("tells unbounded from infeasible, and ends on an endless tree", () => {
    const ray = { objective: [-1, 0], lower: 0, upper: [Infinity, 1], integers: [0, 1] };
    expect(solveMiqp(ray).status).toBe("unbounded");
    const constraints = [{ coefficients: [0, 2], lower: 1, upper: 1 }];
    expect(solveMiqp({ ...ray, constraints }).status).toBe("infeasible");
    const parity = [{ coefficients: [2, -2], lower: 1, upper: 1 }];
    const endless = solveMiqp({ objective: [0, 0], constraints: parity, integers: [0, 1] });
    expect(["failed", "infeasible"]).toContain(endless.status);
  });

  test("bounds that hold no integer are infeasible", () => {
    const result = solveMiqp({ objective: [1], lower: 0.2, upper: 0.8, integers: [0] });
    expect(result).toMatchObject({
      status: "infeasible",
      reason: expect.stringMatching(/variable 0/),
    });
  });
});

describe("branchAndBound", () => {
  const nearest = (trusted) => ({
    lower: [-5, -5],
    upper: [5, 5],
    integers: [0, 1],
    solve({ lower, upper }) {
      const centre = [1.4, -2.7];
      const x = lower.map((bound, j) => Math.min(Math.max(centre[j], bound), upper[j]));
      const objective = Math.hypot(x[0] - centre[0], x[1] - centre[1]);
      return trusted(x) ? { bound: objective, x, objective } : { bound: -Infinity };
    },
  });

  test("takes a caller's own relaxation, and works round nodes where it fails", () => {
    const result = branchAndBound(nearest((x) => x.every(Number.isInteger)));
    expect(result.status).toBe("optimal");
    expect([...result.x]).toEqual([1, -3]);
  });

  test("is not optimal while a node that might be better is undecided", () => {
    const result = branchAndBound(nearest((x) => x[0] !== 1 || x[1] !== -3));
    expect(result.status).toBe("failed");
    expect([...result.x]).toEqual([2, -3]);
    expect(result.bound).toBeLessThanOrEqual(0.5);
  });

  test("names a bad option", () => {
    const relaxation = nearest(() => true);
    expect(() => branchAndBound(relaxation, { brancing: 1 })).toThrow(/did you mean "branching"/);
    expect(() => branchAndBound(relaxation, { gap: -1 })).toThrow(/"gap" must be/);
  });
});
