import { defaultKernels } from "@loewner/linalg";
import { conicProblem, conicSteps, runSteps } from "@loewner/problem";
import { canonicalProblem, EntryList, keyStarts, slackAt } from "@loewner/problem/toolkit";
import fc from "fast-check";
import { EigenvalueDecomposition, inverse, Matrix } from "ml-matrix";
import { describe, expect, it } from "vitest";
import { dualCheck, primalViolation, randomNumbers } from "../../../test/support/conic.js";
import { ipmMethod, solveIpm } from "../../ipm-sdp/src/index.ts";
import { cutBlock } from "../src/cut.ts";
import { Decomposition } from "../src/decomposition.ts";
import { chordalCost, chordalMethod } from "../src/index.ts";
import { onCliques } from "../src/method.ts";

const kernels = defaultKernels();
const solve = (problem, method, options) => runSteps(conicSteps(problem, method, options));
const square = (n, values) => Matrix.from1DArray(n, n, [...values]);
const leastEigenvalue = (values) => {
  const a = square(Math.sqrt(values.length), values);
  return Math.min(...new EigenvalueDecomposition(a, { assumeSymmetric: true }).realEigenvalues);
};

/** A problem with one matrix block, whose entries `write` adds as (k, i, j, value). */
function oneBlock(size, objective, write) {
  const list = new EntryList();
  write((k, i, j, value) => list.add(k, 0, i, j, value));
  const blocks = [{ cone: "semidefinite", size }];
  const entries = list.toEntries();
  return canonicalProblem({
    kind: "conic",
    objective: Float64Array.from(objective),
    blocks,
    entries,
  });
}

/** Four matrices on a random sparse pattern. S = I at x = 0, and Y = I is feasible. */
function randomProblem(n, seed) {
  const random = randomNumbers(seed);
  const c = [0, 0, 0, 0];
  const entries = [];
  for (let j = 0; j < n; j++) {
    entries.push([0, j, j, -1]);
    for (let i = j; i < n; i++) {
      if (i > j && Math.abs(random()) > 2.5 / n) continue;
      for (let k = 0; k < c.length; k++) {
        const value = random();
        entries.push([k + 1, i, j, value]);
        if (i === j) c[k] += value;
      }
    }
  }
  return oneBlock(n, c, (add) => {
    for (const entry of entries) add(...entry);
  });
}

/** No merging, and some. */
const COSTS = [(order) => 4 ** order, (order) => 100 + order ** 3];

/** Cuts every matrix block, however small. */
function cutAll({ blocks, entries }, cost) {
  const start = keyStarts(entries.block, blocks.length);
  return blocks.map(({ cone, size }, b) => {
    const [matrix, row, column] = [entries.matrix, entries.row, entries.column].map((values) =>
      values.subarray(start[b], start[b + 1]),
    );
    if (cone !== "semidefinite") return undefined;
    return cutBlock(size, { matrix, row, column }, cost, Number.POSITIVE_INFINITY).cut;
  });
}

const alwaysCutting = (cost) => ({
  interior: false,
  iterates: (problem, context) => onCliques(problem, cutAll(problem, cost), ipmMethod(), context),
});

function forRandomProblems(numRuns, check) {
  const order = fc.integer({ min: 6, max: 30 });
  fc.assert(
    fc.property(order, fc.integer(), fc.constantFrom(...COSTS), (n, seed, cost) => {
      check(randomProblem(n, seed), cost, n);
    }),
    { numRuns },
  );
}

describe("on random sparse patterns", () => {
  it("the cliques hold every entry, and those with a given row form one subtree", () => {
    forRandomProblems(60, (problem, cost, n) => {
      const [{ rows, separators, parent, homes }] = cutAll(problem, cost);
      const { row, column } = problem.entries;
      expect(homes.every((k, e) => rows[k].includes(row[e]) && rows[k].includes(column[e]))).toBe(
        true,
      );
      const tops = new Array(n).fill(0);
      for (const [k, own] of rows.entries()) {
        expect(parent[k] === -1 || parent[k] > k).toBe(true);
        expect(separators[k]).toEqual(own.filter((i) => rows[parent[k]]?.includes(i)));
        for (const i of own) if (!separators[k].includes(i)) tops[i]++;
      }
      expect(tops).toEqual(new Array(n).fill(1));
    });
  });

  it("a definite slack splits into semidefinite cliques that meet the new constraints", () => {
    forRandomProblems(20, (problem, cost, n) => {
      const decomposition = new Decomposition(problem, cutAll(problem, cost));
      const x = new Float64Array(4).fill(0.03);
      const start = {
        x,
        slack: slackAt(problem, x),
        dual: [Float64Array.from(Matrix.eye(n).to1DArray())],
      };
      const reduced = decomposition.reduce(start, kernels);
      for (const [k, implied] of slackAt(decomposition.problem, reduced.x).entries()) {
        expect(leastEigenvalue(implied)).toBeGreaterThan(-1e-8);
        expect(Math.max(...implied.map((v, p) => Math.abs(v - reduced.slack[k][p])))).toBeLessThan(
          1e-12,
        );
      }
    });
  });

  it("the optimum is that of the whole problem, and the completed Y is feasible", () => {
    forRandomProblems(15, (problem, cost) => {
      const result = solve(problem, alwaysCutting(cost));
      expect(result.status).toBe("optimal");
      expect(result.objective).toBeCloseTo(solveIpm(problem).objective, 4);
      expect(primalViolation(problem, result.x)).toBeLessThan(1e-6);
      const { value, violation } = dualCheck(problem, result.dual);
      expect(value).toBeCloseTo(result.objective, 4);
      expect(violation).toBeLessThan(1e-6);
    });
  });
});

/** The least t with t I − A ⪰ 0, for the adjacency matrix A of a path, or of a cycle. */
const largestEigenvalue = (n, { closed = false, cost = 1 } = {}) =>
  oneBlock(n, [cost], (add) => {
    for (let i = 0; i < n; i++) add(1, i, i, 1);
    for (let i = closed ? 0 : 1; i < n; i++) add(0, i, (i + n - 1) % n, 1);
  });

describe("chordalMethod", () => {
  const method = chordalMethod(ipmMethod());

  it("finds the largest eigenvalue of a long path, and holds Y on small cliques", () => {
    const n = 1500;
    const result = solve(largestEigenvalue(n), method);
    expect([result.status, ...result.methods]).toEqual(["optimal", "chordal-ipm"]);
    expect(result.objective).toBeCloseTo(2 * Math.cos(Math.PI / (n + 1)), 6);
    const { pieces } = result.compactDual[0];
    expect(Math.max(...pieces.map(({ rows }) => rows.length))).toBeLessThan(40);
  });

  it("completes Y with the largest determinant: its inverse vanishes off the cliques", () => {
    const n = 12;
    const problem = largestEigenvalue(n, { closed: true });
    const result = solve(problem, alwaysCutting(COSTS[0]), { tolerance: 1e-2 });
    const { pieces } = result.compactDual[0];
    const w = inverse(square(n, result.dual[0]));
    const isFree = (i, j) => !pieces.some(({ rows }) => rows.includes(i) && rows.includes(j));
    const free = w.to2DArray().flatMap((row, i) => row.filter((_, j) => isFree(i, j)));
    expect(free).toHaveLength(n * n - n - 2 * (2 * n - 3));
    expect(Math.max(...free.map(Math.abs)) / w.max()).toBeLessThan(1e-6);
  });

  it("takes fewer iterations from a start near the solution", () => {
    const problem = largestEigenvalue(60, { closed: true });
    const cutting = alwaysCutting(COSTS[1]);
    const warm = solve(problem, cutting, { start: solveIpm(problem, { tolerance: 1e-4 }) });
    expect(warm.status).toBe("optimal");
    expect(warm.objective).toBeCloseTo(2, 6);
    expect(warm.iterations).toBeLessThan(solve(problem, cutting).iterations);
  });

  it("proves a problem unbounded, or infeasible", () => {
    const unbounded = largestEigenvalue(30, { cost: -1 });
    const rising = solve(unbounded, alwaysCutting(COSTS[0]));
    expect([rising.status, rising.ray[0]]).toEqual(["unbounded", expect.closeTo(1, 9)]);

    // Whatever the first diagonal entry is, the rest of the matrix is indefinite.
    const infeasible = oneBlock(30, [1], (add) => {
      add(1, 0, 0, 1);
      for (let i = 1; i < 30; i++) add(0, i, i, -1);
      for (let i = 1; i < 30; i++) add(0, i, i - 1, 1);
    });
    const result = solve(infeasible, alwaysCutting(COSTS[0]));
    expect(result.status).toBe("infeasible");
    const { value, violation } = dualCheck(infeasible, result.certificate, 0);
    expect(value).toBeCloseTo(1, 9);
    expect(violation).toBeLessThan(1e-6);
  });

  it("leaves small blocks whole", () => {
    const constraints = [
      {
        cone: "semidefinite",
        coefficients: [
          [
            [1, 0],
            [0, 1],
          ],
        ],
        constant: [
          [0, 1],
          [1, 0],
        ],
      },
    ];
    const result = solve(conicProblem({ objective: [1], constraints }), method);
    expect([result.status, result.compactDual]).toEqual(["optimal", undefined]);
    expect(result.objective).toBeCloseTo(1, 6);
  });

  it("refuses what is not a method", () => {
    expect(() => chordalMethod(ipmMethod)).toThrow(/needs a ConicMethod/);
  });
});

describe("chordalCost", () => {
  it("grows with the order of a band, and no faster", () => {
    const [small, large] = [2000, 20_000].map((n) => chordalCost(largestEigenvalue(n)));
    expect(small.decomposed).toBeLessThan(small.whole / 4);
    expect(large.decomposed / small.decomposed).toBeCloseTo(10, 0);
  });

  it("cuts nothing where variables in distant cliques would fill the Schur complement", () => {
    const n = 1000;
    const band = (partner) =>
      oneBlock(n, new Array(3 * n).fill(1), (add) => {
        for (let k = 0; k < 3 * n; k++) {
          const i = Math.floor(k / 3);
          add(k + 1, i, Math.max(0, i - (k % 3)), 1);
          add(k + 1, partner(i, k), partner(i, k), 1);
        }
      });
    expect(chordalCost(band((i) => i)).cliques).toBeGreaterThan(20);
    expect(chordalCost(band((_, k) => (k * 617) % n)).cliques).toBe(0);
  });
});
