import { defaultKernels } from "@loewner/linalg";
import fc from "fast-check";
import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { describe, expect, it } from "vitest";
import { dualCheck, primalViolation, randomNumbers } from "../../../test/support/conic.js";
import { conicSteps, dimacsErrors, runSteps } from "../src/index.ts";
import { coneViolation, EntryList, expandBlock, factoredMatrix, slackAt } from "../src/toolkit.ts";

const kernels = defaultKernels();
const range = (n, first = 0) => Int32Array.from({ length: n }, (_, i) => first + i);
const leastEigenvalue = (n, a) =>
  new EigenvalueDecomposition(Matrix.from1DArray(n, n, a), { assumeSymmetric: true })
    .realEigenvalues[0];

/** Minimise Σ xᵢ with diag(x) − A ⪰ 0, for disjoint paths A: x is the degree, and Y is all ones. */
function paths(lengths, isolated = 0) {
  const list = new EntryList();
  let n = 0;
  for (const length of [...lengths, ...new Array(isolated).fill(1)]) {
    for (let k = 0; k < length; k++, n++) {
      list.add(n + 1, 0, n, n, 1);
      if (k > 0) list.add(0, 0, n, n - 1, 3);
    }
  }
  const blocks = [{ cone: "semidefinite", size: n }];
  const objective = new Float64Array(n).fill(1);
  return { kind: "conic", objective, blocks, entries: list.toEntries() };
}

/** The solution of such a problem once presolved, with `dualOf(order)` for each matrix. */
function solutionOf({ objective, blocks, entries }, dualOf) {
  const x = new Float64Array(objective.length);
  const { matrix, block, row, column, value } = entries;
  const variableAt = new Map();
  for (const [e, k] of matrix.entries()) if (k > 0) variableAt.set(`${block[e]} ${row[e]}`, k - 1);
  for (const [e, k] of matrix.entries()) {
    if (k > 0) continue;
    for (const i of [row[e], column[e]]) x[variableAt.get(`${block[e]} ${i}`)] += value[e];
  }
  const dual = blocks.map(({ size }, b) => (b < 2 ? new Float64Array(size).fill(1) : dualOf(size)));
  return { x, dual };
}

const asFactor = (n) => factoredMatrix(n, 2, new Float64Array(2 * n).fill(Math.SQRT1_2));
const asCliques = (order) => ({
  order,
  pieces: [...range(order - 1)].map((i) => ({
    rows: range(2, i),
    values: Float64Array.of(1, 1, 1, 1),
  })),
});

const yielding = (name, make) => ({
  name,
  interior: false,
  *iterates(problem, context) {
    yield make(problem, context);
    return `${name} is done`;
  },
});
const solve = (problem, methods) => runSteps(conicSteps(problem, methods));

describe.each([
  ["a factor", asFactor],
  ["cliques", asCliques],
])("a dual given as %s", (_, form) => {
  const exact = yielding("exact", (problem) => solutionOf(problem, form));

  it("is judged, restored across components, and expanded when read", () => {
    const problem = paths([110, 4], 2);
    const result = solve(problem, exact);
    expect(result.status).toBe("optimal");
    expect(result.objective).toBeCloseTo(6 * 112, 9);
    expect(result.compactDual[0].order).toBe(116);
    expect(dualCheck(problem, result.dual).violation).toBeLessThan(1e-9);
    expect(dualCheck(problem, result.dual).value).toBeCloseTo(6 * 112, 9);
    expect(result.slack).toEqual(slackAt(problem, result.x));
  });

  it("needs no full matrix", () => {
    const result = solve(paths([50_000]), exact);
    expect(result.status).toBe("optimal");
    expect(result.objective).toBeCloseTo(6 * 49_999, 6);
  });

  it("is no solution if S is outside its cone, whatever the method says", () => {
    const cheat = yielding("cheat", (problem) => {
      const { x, dual } = solutionOf(problem, form);
      x[3] += 0.01;
      x[90] -= 0.01;
      return { x, dual, violation: 0 };
    });
    const problem = paths([120]);
    const result = solve(problem, cheat);
    expect(result.status).toBe("inaccurate");
    const violation = primalViolation(problem, result.x) / 4;
    expect(result.dimacs[3] / violation).toBeGreaterThan(1 - 1e-6);
    expect(result.dimacs[3] / violation).toBeLessThan(1.002);
  });
});

describe("a completion", () => {
  it("keeps the known entries, and has the least eigenvalue of its worst clique", () => {
    const shape = [fc.integer({ min: 1, max: 8 }), fc.constantFrom(0, 0.1)];
    fc.assert(
      fc.property(fc.integer(), ...shape, (seed, rank, shift) => {
        const [random, n] = [randomNumbers(seed), 24];
        const r = Matrix.zeros(n, rank).apply(function (i, j) {
          this.set(i, j, random());
        });
        const y = r.mmul(r.transpose()).sub(Matrix.eye(n).mul(shift));
        const cliques = [0, 3, 6, 9, 12, 15, 18].map((first) => [...range(6, first)]);
        const pieces = cliques.map((rows) => ({
          rows: Int32Array.from(rows),
          values: Float64Array.from(y.selection(rows, rows).to1DArray()),
        }));
        const worst = Math.max(0, ...pieces.map(({ values }) => -leastEigenvalue(6, values)));
        const matrix = { order: n, pieces };
        const block = { cone: "semidefinite", size: n };
        expect(coneViolation([block], [matrix], "dual", kernels)).toBeCloseTo(worst, 10);
        const full = expandBlock(matrix, kernels);
        for (const rows of cliques) {
          for (const i of rows) for (const j of rows) expect(full[i + j * n]).toBe(y.get(i, j));
        }
        expect(-leastEigenvalue(n, full)).toBeLessThan(1.002 * worst + 1e-9);
      }),
      { numRuns: 20 },
    );
  });

  it("is refused for pieces that close a cycle", () => {
    const pieces = [
      [0, 1],
      [1, 2],
      [2, 3],
      [0, 3],
    ].map((rows) => ({ rows: Int32Array.from(rows), values: Float64Array.of(1, 1, 1, 1) }));
    expect(() => expandBlock({ order: 4, pieces }, kernels)).toThrow(/piece 3 shares/);
  });
});

describe("the errors of a large sparse block", () => {
  it("count what S holds outside the pattern", () => {
    const [problem, n] = [paths([120]), 120];
    const x = new Float64Array(n).fill(7);
    const [slack, dual] = [slackAt(problem, x), [new Float64Array(n * n).fill(1)]];
    slack[0][50] = slack[0][50 * n] = 20;
    slack[0][n + 1] += 2;
    const errors = dimacsErrors(problem, { x, slack, dual });
    expect(errors[2]).toBeCloseTo(Math.hypot(20, 20, 2) / 4, 12);
    expect((-4 * errors[3]) / leastEigenvalue(n, slack[0])).toBeCloseTo(1, 2);
  });
});

describe("a hand-over", () => {
  const rough = yielding("rough", (problem) => {
    const { x, dual } = solutionOf(problem, asFactor);
    return { x: x.map((value) => 1.0001 * value), dual };
  });

  it("passes on the best point, skips who declines, and stops at a solution", () => {
    const finish = yielding("finish", (_, { inherited }) => {
      const { x, dual } = inherited.point();
      return { x: x.map((value) => value / 1.0001), dual };
    });
    const declines = { ...rough, name: "declines", accepts: (_, error) => error < 1e-6 };
    const result = solve(paths([5]), [rough, declines, finish, rough]);
    expect([result.status, ...result.methods]).toEqual(["optimal", "rough", "finish"]);
  });

  it("keeps the first point if the next method does worse", () => {
    const worse = yielding("worse", (problem) =>
      solutionOf(problem, (n) => new Float64Array(n * n)),
    );
    for (const keepsBasis of [false, true]) {
      const result = solve(paths([5]), [{ ...rough, keepsBasis }, worse]);
      expect([result.status, ...result.methods]).toEqual(["inaccurate", "rough", "worse"]);
      expect(result.objective).toBeCloseTo(24.0024, 9);
    }
  });
});
