import { canonicalProblem } from "@loewner/problem/toolkit";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { lowRankCost } from "../src/cost.ts";
import { solveLowRank } from "../src/index.ts";
import {
  bisection,
  cycle,
  fromEntries,
  full,
  laplacian,
  largestError,
  lovasz,
  matrixBlock,
  maxCut,
  ones,
  range,
  unitDiagonal,
} from "./problems.js";

const clique = (nodes) => nodes.flatMap((i, k) => nodes.slice(0, k).map((j) => [i, j, 1]));
const cosine = (n) => Math.cos(Math.PI / n);
const rankOf = ({ compactDual }) => compactDual[0].pieces[0].rank;

/** Weights of both signs on a torus, the kind of graph with the worst conditioning. */
const torus = (k) =>
  range(k * k).flatMap((v) => [
    [v, (v + k) % (k * k), Math.sign(Math.sin(v * v + 1))],
    [v, v - (v % k) + ((v + 1) % k), Math.sign(Math.cos(3 * v * v))],
  ]);

describe("closed forms", () => {
  const twoCliques = [...clique(range(8)), ...clique(range(16).slice(8)), [0, 8, 1]];
  it.each([
    ["the cut of an odd cycle", maxCut(101, cycle(101)), (101 * (1 + cosine(101))) / 2],
    ["the cut of a clique", maxCut(30, clique(range(30))), 30 ** 2 / 4],
    ["the bisection of a cycle", bisection(40, cycle(40)), -20 * (1 - cosine(20))],
    ["Lovász's number of an odd cycle", lovasz(9, cycle(9)), (9 * cosine(9)) / (1 + cosine(9))],
    ["a bisection whose factor has rank one", bisection(16, twoCliques.slice(0, -1)), 0],
  ])("finds %s", (_, problem, optimum) => {
    const result = solveLowRank(problem);
    expect(result.status).toBe("optimal");
    expect(Math.abs(result.objective - optimum)).toBeLessThan(3e-7 * (1 + Math.abs(optimum)));
    expect(largestError(problem, result)).toBeLessThan(1e-7);
  });
});

describe("random problems, against residuals recomputed from the data", () => {
  const graphs = fc.integer({ min: 4, max: 24 }).chain((n) => {
    const node = fc.nat(n - 1);
    const edge = fc.tuple(node, node, fc.integer({ min: -5, max: 5 })).filter(([i, j]) => i !== j);
    const sizes = fc.array(fc.constantFrom(0.01, 0.5, 1, 3, 100), { minLength: n, maxLength: n });
    return fc.tuple(fc.constant(n), fc.array(edge, { maxLength: 4 * n, size: "max" }), sizes);
  });
  const kinds = {
    "a weighted diagonal": (n, edges, sizes) => ({
      ...maxCut(n, edges),
      objective: Float64Array.from(sizes),
    }),
    "a balance": bisection,
    "bounds on the diagonal": (n, edges) =>
      fromEntries(
        ones(n),
        [matrixBlock(n), { cone: "diagonal", size: n }],
        [...laplacian(edges), ...unitDiagonal(n), ...range(n).map((i) => [i + 1, 1, i, i, 2])],
      ),
    "a fixed entry and an inequality": (n, edges) =>
      fromEntries(
        [...ones(n), 0.6, -0.4],
        [matrixBlock(n), { cone: "diagonal", size: 1 }],
        [
          ...laplacian(edges),
          ...unitDiagonal(n),
          [n + 1, 0, 0, 1, 1],
          [n + 2, 0, 2, 3, 1],
          [n + 2, 1, 0, 0, -1],
        ],
      ),
  };
  it.each(Object.entries(kinds))("solves those with %s", (_, make) => {
    const property = fc.property(graphs, (graph) => {
      const problem = make(...graph);
      const result = solveLowRank(problem);
      expect(result.reason ?? result.status).toBe("optimal");
      expect(largestError(problem, result)).toBeLessThan(1e-7);
    });
    fc.assert(property, { numRuns: 25 });
  });
});

describe("full matrices that are sparse but for a term of rank one", () => {
  const n = 36;
  const graph = [...laplacian(torus(6)), ...unitDiagonal(n)];
  const outer = (k, weight, b) =>
    full(k, n).map(([, , i, j]) => [k, 0, i, j, weight * b[i] * b[j]]);
  const withSum = (sum, size, more = []) =>
    fromEntries([...ones(n), sum], [matrixBlock(size)], [...graph, ...full(n + 1, n), ...more]);
  const slack = [[n + 1, 0, n, n, 1]];
  const operations = (problem) => lowRankCost(canonicalProblem(problem)).operations;

  it.each([
    ["a given sum", withSum(100, n), 1],
    ["a balance beside an empty row", withSum(0, n + 1), 0],
    ["a balance with a slack", withSum(0, n + 1, slack), 0],
  ])("solves a cut with %s", (_, problem, furtherConstraints) => {
    const result = solveLowRank(problem);
    expect(result.status).toBe("optimal");
    expect(largestError(problem, result)).toBeLessThan(1e-7);
    expect(lowRankCost(canonicalProblem(problem))).toMatchObject({ furtherConstraints });
  });

  it.each([1, 400])("solves a cut whose sum is at most %d", (sum) => {
    const problem = withSum(sum, n + 1, slack);
    const result = solveLowRank(problem);
    expect(result.status).toBe("optimal");
    expect(largestError(problem, result)).toBeLessThan(1e-7);
  });

  it("finds the term in the objective, whatever its vector and sign", () => {
    const entry = fc.constantFrom(-2, -1, -0.3, 0.25, 0.5, 1, 3);
    const property = fc.property(
      entry,
      fc.array(entry, { minLength: n, maxLength: n }),
      (weight, b) => {
        const problem = fromEntries(ones(n), [matrixBlock(n)], [...graph, ...outer(0, weight, b)]);
        expect(operations(problem)).toBeLessThan(
          operations(
            maxCut(
              n,
              clique(range(n)).map(([i, j]) => [i, j, Math.sin(i * j)]),
            ),
          ) / 2,
        );
        const result = solveLowRank(problem);
        expect(result.status).toBe("optimal");
        expect(largestError(problem, result)).toBeLessThan(1e-7);
      },
    );
    fc.assert(property, { numRuns: 15 });
  });
});

describe("the rank", () => {
  const problem = maxCut(144, torus(12));
  const cold = solveLowRank(problem);

  it("grows from a cut, which is a stationary point of rank one", () => {
    const signs = range(144).map((i) => Math.sign(cold.dual[0][i]));
    const cut = signs.flatMap((s) => signs.map((t) => s * t));
    const result = solveLowRank(problem, { start: { x: cold.x, dual: [cut] } });
    expect(result.status).toBe("optimal");
    expect(result.objective).toBeCloseTo(cold.objective, 4);
    expect(rankOf(result)).toBeGreaterThan(3);
  });

  it("grows beyond the first guess where the solution needs it", () => {
    // Y = I is the only feasible point.
    const pairs = clique(range(14)).map(([i, j], k) => [15 + k, 0, i, j, 1]);
    const entries = [...laplacian(cycle(14)), ...unitDiagonal(14), ...pairs];
    const result = solveLowRank(
      fromEntries([...ones(14), ...pairs.map(() => 0)], [matrixBlock(14)], entries),
    );
    expect(result).toMatchObject({ status: "optimal", objective: expect.closeTo(7, 5) });
    expect(rankOf(result)).toBe(16);
  });

  it("is taken from a start, which saves iterations", () => {
    const rough = solveLowRank(problem, { tolerance: 1e-4 });
    const warm = solveLowRank(problem, { start: rough });
    expect(warm.status).toBe("optimal");
    expect(warm.iterations).toBeLessThan(cold.iterations);
  });
});

describe("what it cannot do", () => {
  it("calls no point of an infeasible problem optimal", () => {
    const entries = [...laplacian(cycle(5)), ...unitDiagonal(5), [6, 0, 0, 1, 1]];
    const { status } = solveLowRank(fromEntries([...ones(5), 3], [matrixBlock(5)], entries));
    expect(["failed", "unbounded"]).toContain(status);
  });

  it("stops at its limits, with the point so far", () => {
    const problem = maxCut(144, torus(12));
    expect(solveLowRank(problem, { maxOperations: 1e5 }).reason).toMatch(/operations are spent/);
    const early = solveLowRank(problem, { maxIterations: 1 });
    expect(early).toMatchObject({ status: "iteration-limit", iterations: 1 });
    expect(early.dual[0][0]).toBeCloseTo(1, 12);
  });

  it("refuses other cones and bad options", () => {
    const cone = fromEntries([1], [{ cone: "second-order", size: 2 }], [[1, 0, 0, 0, 1]]);
    expect(() => solveLowRank(cone)).toThrow(/semidefinite and diagonal blocks alone/);
    expect(() => solveLowRank(maxCut(3, cycle(3)), { maxOperations: 0 })).toThrow(/positive/);
    expect(() => solveLowRank(maxCut(3, cycle(3)), { maxOperation: 1 })).toThrow(/maxOperations/);
  });
});

it("has a cost only where diagonal constraints bound the whole matrix", () => {
  const cost = (problem) => lowRankCost(canonicalProblem(problem));
  const counts = (diagonalConstraints, furtherConstraints) => ({
    diagonalConstraints,
    furtherConstraints,
  });
  expect(cost(bisection(10, cycle(10)))).toMatchObject(counts(10, 0));
  expect(cost(lovasz(10, cycle(10)))).toMatchObject(counts(1, 10));
  expect(
    cost(fromEntries([1], [matrixBlock(2)], [...unitDiagonal(1), [0, 0, 1, 0, 1]])),
  ).toBeUndefined();
});

it("predicts more work on a long graph than on a short one with as many edges", () => {
  const operations = (edges) => lowRankCost(canonicalProblem(maxCut(400, edges))).operations;
  const path = cycle(400).slice(0, -1);
  const tree = path.map(([, j]) => [(j - 1) >> 1, j, 1]);
  expect(operations(path)).toBeGreaterThan(10 * operations(tree));
});
