import { readFileSync } from "node:fs";
import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { describe, expect, test, vi } from "vitest";
import { dataPath, hasData } from "../../../test/support/data.js";
import { constant, Model } from "../src/index.ts";

vi.spyOn(console, "log").mockImplementation(() => {});

const example = (name) => import(`../../../examples/models/${name}.js`);
const eigenvalues = (rows) => new EigenvalueDecomposition(new Matrix(rows)).realEigenvalues;
const cycle = (n) => Array.from({ length: n }, (_, i) => [i, (i + 1) % n]);

test("the Lovász numbers of the Petersen graph and the pentagon are 4 and √5", async () => {
  const { result, lovaszNumber } = await example("lovasz-number");
  expect(result.status).toBe("optimal");
  expect(result.objective).toBeCloseTo(4, 5);
  expect(lovaszNumber(5, cycle(5)).objective).toBeCloseTo(Math.sqrt(5), 5);
});

test("max-cut bounds an odd cycle as in closed form, and rounds to its best cut", async () => {
  const { maxCut } = await example("max-cut");
  let seed = 1;
  const random = () => {
    seed = (seed * 16807) % 2147483647;
    return seed / 2147483647;
  };
  const { bound, size, side } = maxCut(9, cycle(9), random);
  expect(bound).toBeCloseTo((9 / 2) * (1 + Math.cos(Math.PI / 9)), 5);
  expect([size, cycle(9).filter(([i, j]) => side[i] !== side[j]).length]).toEqual([8, 8]);
});

test("the Lyapunov function decreases along both systems, and none exists for a wide range", async () => {
  const { commonLyapunov, spring } = await example("lyapunov");
  const systems = [spring(1), spring(3)];
  const P = new Matrix(commonLyapunov(systems).value("P"));
  expect(Math.min(...eigenvalues(P))).toBeGreaterThan(1 - 1e-6);
  for (const A of systems) {
    const half = P.mmul(new Matrix(A));
    expect(Math.max(...eigenvalues(half.transpose().add(half)))).toBeLessThan(-1 + 1e-6);
  }
  expect(commonLyapunov([spring(1), spring(10)]).status).toBe("infeasible");
});

test("the nearest correlation matrices are the published ones", async () => {
  const { nearestCorrelation, H } = await example("nearest-correlation");
  const plain = nearestCorrelation([
    [1, 1, 0],
    [1, 1, 1],
    [0, 1, 1],
  ]);
  expect(plain.status).toBe("optimal");
  expect(plain.X[0].map((value) => value.toFixed(4))).toEqual(["1.0000", "0.7607", "0.1573"]);
  const { X } = nearestCorrelation(H, 10);
  expect(X[0].map((value) => Number(value.toFixed(4)))).toEqual([
    1, -0.3775, -0.223, 0.7098, -0.4272, -0.0704,
  ]);
  expect(Math.max(...eigenvalues(X)) / Math.min(...eigenvalues(X))).toBeCloseTo(10, 4);
});

test("the bilinear matrix inequality reaches its published minimum", async () => {
  const { result } = await example("bilinear-matrix-inequality");
  expect(result.status).toBe("locally-optimal");
  expect(result.value`[x, y, λ]`.map((value) => Number(value.toFixed(4)))).toEqual([
    1.0488, 1.4178, -0.9565,
  ]);
});

test("the polynomial matrix inequality reaches √3", async () => {
  const { result } = await example("polynomial-matrix-inequality");
  expect(result.status).toBe("locally-optimal");
  expect(result.objective).toBeCloseTo(Math.sqrt(3), 5);
});

describe("static output feedback", async () => {
  const { hermiteBlocks, stabilisingGain } = await example("static-output-feedback");
  function closedLoopAbscissa({ A, B, C }) {
    const K = new Matrix(stabilisingGain(A, B, C));
    return Math.max(...eigenvalues(new Matrix(B).mmul(K).mmul(new Matrix(C)).add(A)));
  }

  test("builds the Hermite matrix of a cubic", () => {
    const { value } = new Model().solution({ x: [] });
    expect(hermiteBlocks([2, 3, 5, 7].map(constant)).map((H) => value(H))).toEqual([
      [
        [12, 28],
        [28, 70],
      ],
      [[2]],
    ]);
  });

  test("stabilises an unstable plant, and gives no gain where there is none", () => {
    const A = [
      [0, 1, 0],
      [0, 0, 1],
      [2, 1, -4],
    ];
    expect(
      closedLoopAbscissa({
        A,
        B: [[0], [0], [1]],
        C: [
          [1, 0, 0],
          [0, 1, 0],
        ],
      }),
    ).toBeLessThan(0);
    // Position alone cannot damp a double integrator.
    expect(
      stabilisingGain(
        [
          [0, 1],
          [0, 0],
        ],
        [[0], [1]],
        [[1, 0]],
        { starts: 3 },
      ),
    ).toBeUndefined();
  });

  const systems =
    "AC1 AC2 AC3 AC4 AC6 AC7 AC8 AC11 AC12 AC15 AC16 AC17 HE1 HE2 HE5 REA1 REA2 DIS1 DIS2 DIS3 MFP TF1 TF2 TF3 PSM NN1 NN4 NN5 NN8 NN9 NN10 NN12 NN13 NN14 NN15 NN16 NN17";
  test.skipIf(!hasData).each(systems.split(" "))("stabilises COMPleib's %s", (name) => {
    const system = JSON.parse(
      readFileSync(dataPath("control", "compleib", `${name}.json`), "utf8"),
    );
    expect(closedLoopAbscissa(system)).toBeLessThan(0);
  });
});
