import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  bisection,
  cycle,
  fromEntries,
  laplacian,
  largestError,
  lovasz,
  matrixBlock,
  maxCut,
  ones,
  range,
  unitDiagonal,
} from "../../low-rank/test/problems.js";
import { solve } from "../src/index.ts";
import { loadSolveSteps } from "../src/lazy.ts";
import { routeOptions } from "../src/options.ts";
import { planSteps } from "../src/routes/conic-methods.ts";
import { planConic } from "../src/routes/conic-plan.ts";
import { lowRankMethods } from "../src/routes/low-rank.ts";

/** Joins each vertex to those that lie these distances further round a circle. */
const circulant = (n, steps) => range(n).flatMap((i) => steps.map((s) => [i, (i + s) % n, 1]));

/** The largest eigenvalue of its Laplacian. The bound on its cut is n / 4 times that. */
const spectralRadius = (n, steps) =>
  Math.max(
    ...range(n).map((k) =>
      steps.reduce((sum, s) => sum + 2 - 2 * Math.cos((2 * Math.PI * k * s) / n), 0),
    ),
  );

/** For a prime p = 4 k + 1, the graph of the squares has the Lovász number √p. */
const squares = (p) => [...new Set(range(p).map((i) => (i * i) % p))].filter((s) => s && 2 * s < p);
const paley = (p) => lovasz(p, circulant(p, squares(p)));

const STEPS = [1, 7, 31];
const shortGraph = maxCut(200, circulant(200, STEPS));
const shortCut = 50 * spectralRadius(200, STEPS);

/** The same constraints on the diagonal, and Y₀₁ = ½. */
const withFixedEntry = fromEntries(
  [...ones(200), 1],
  [matrixBlock(200)],
  [...laplacian(circulant(200, STEPS)), ...unitDiagonal(200), [201, 0, 0, 1, 1]],
);

/** Each variable has its own place, and also shares one with all others. */
const overlapping = fromEntries(
  ones(1000),
  [matrixBlock(100)],
  circulant(100, range(11).slice(1)).flatMap(([i, j], k) => [
    [k + 1, 0, i, j, 1],
    [k + 1, 0, 0, 0, 1],
  ]),
);

/** A variable for each entry of a band. */
const freeBand = fromEntries(
  ones(5 * 2000),
  [matrixBlock(2000)],
  circulant(2000, range(5)).map(([i, j], k) => [k + 1, 0, i, j, 1]),
);

function finish(steps) {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

describe("the plan", () => {
  const cases = [
    ["a small cut", maxCut(20, cycle(20)), "ipm"],
    ["the cut of a short graph", shortGraph, "low-rank"],
    ["a bisection", bisection(200, circulant(200, STEPS)), "low-rank"],
    ["a cut with a fixed entry", withFixedEntry, "low-rank"],
    ["the cut of a long graph", maxCut(3001, cycle(3001)), "chordal"],
    ["a Lovász number with many edges", paley(101), "semismooth-newton"],
    ["a Lovász number with few edges", lovasz(200, circulant(200, STEPS)), "ipm"],
    ["many variables in a long band", freeBand, "chordal"],
    ["many variables that overlap", overlapping, "ipm"],
  ];

  it.each(cases)("for %s begins as expected, and ends with ipm", (_, problem, first) => {
    const { methods } = planConic(problem);
    expect([methods[0], methods.at(-1)]).toEqual([first, "ipm"]);
  });

  it("risks less on the low-rank method where constraints lie off the diagonal", () => {
    expect(planConic(withFixedEntry).maxOperations).toBeLessThan(
      planConic(shortGraph).maxOperations / 2,
    );
  });

  it("depends neither on the size of the values nor on the order of the entries", () => {
    const scale = fc.double({ min: 1e-6, max: 1e6, noNaN: true });
    const property = fc.property(fc.constantFrom(...cases), scale, fc.nat(), (each, by, turn) => {
      const [, problem] = each;
      const turned = (values) => values.map((_, e) => values[(e + turn) % values.length]);
      const entries = Object.fromEntries(
        Object.entries(problem.entries).map(([key, values]) => [key, turned(values)]),
      );
      entries.value = entries.value.map((value) => by * value);
      expect(planConic({ ...problem, entries }).methods).toEqual(planConic(problem).methods);
    });
    fc.assert(property, { numRuns: 16 });
  });
});

describe("solve", () => {
  const cosine = Math.cos(Math.PI / 1501);
  it.each([
    ["low-rank", "low-rank", /200 constraints fix the diagonal/, shortGraph, shortCut],
    ["semismooth-newton", "penalty-barrier", /2526 variables/, paley(101), Math.sqrt(101)],
    ["chordal-ipm", "ipm", /cliques/, maxCut(1501, cycle(1501)), (1501 * (1 + cosine)) / 2],
  ])("finds a closed form by %s, and says why", (method, solver, why, problem, optimum) => {
    const result = solve(problem, { form: "primal" });
    expect(result).toMatchObject({ status: "optimal", solver, methods: [method] });
    expect(result.choice).toMatch(why);
    expect(Math.abs(result.objective / optimum - 1)).toBeLessThan(5e-7);
  });

  it("makes the same choice when it loads only what it needs", async () => {
    for (const problem of [shortGraph, maxCut(20, cycle(20))]) {
      const file = {
        kind: "conic-file",
        format: "sdpa",
        sense: "minimize",
        problem,
        fullMatrices: [],
      };
      const [lazy, eager] = [finish(await loadSolveSteps(file)), solve(problem)];
      expect([lazy.choice, lazy.objective]).toEqual([eager.choice, eager.objective]);
    }
  });

  it("makes no choice where the options name a solver, or what only one has", () => {
    for (const options of [{ solver: "ipm" }, { direction: "nt" }]) {
      const { methods, choice } = solve(shortGraph, { ...options, maxIterations: 1 });
      expect([methods, choice]).toEqual([["ipm"], undefined]);
    }
  });
});

describe("the hand-over", () => {
  const plan = { methods: ["low-rank", "ipm"], why: "it is tried" };
  const run = (problem, maxOperations, options = {}) =>
    finish(planSteps({ ...plan, problem, maxOperations }, routeOptions(options), lowRankMethods));

  it("lets ipm finish what the low-rank method cannot afford, and says so", () => {
    const problem = maxCut(60, circulant(60, [1, 7]));
    const result = run(problem, 1e3);
    expect(result).toMatchObject({ status: "optimal", solver: "ipm", methods: plan.methods });
    expect(result.choice).toBe(
      "it is tried; but low-rank gave up (the allowed operations are spent), and ipm took over",
    );
    expect(result.objective).toBeCloseTo(15 * spectralRadius(60, [1, 7]), 4);
    expect(largestError(problem, result)).toBeLessThan(1e-7);
  });

  it("lets ipm prove that the dual has no point", () => {
    const entries = [...laplacian(cycle(5)), ...unitDiagonal(5), [6, 0, 0, 1, 1]];
    const result = run(fromEntries([...ones(5), 3], [matrixBlock(5)], entries), 1e6);
    expect(result).toMatchObject({ status: "unbounded", solver: "ipm" });
  });

  it("goes on to the finishing methods, as ipm alone would", () => {
    const [problem, options] = [bisection(8, cycle(8)), { tolerance: 1e-16 }];
    const { methods } = solve(problem, options);
    expect(methods.length).toBeGreaterThan(1);
    expect(run(problem, 1e3, options).methods).toEqual(["low-rank", ...methods]);
  });

  it("does not happen at a limit, which counts for all methods together", () => {
    expect(run(shortGraph, 1e12, { maxIterations: 1 })).toMatchObject({
      status: "iteration-limit",
      solver: "low-rank",
      choice: plan.why,
    });
    expect(run(shortGraph, 1e3, { maxIterations: 4 })).toMatchObject({
      solver: "ipm",
      iterations: 4,
    });
  });
});
